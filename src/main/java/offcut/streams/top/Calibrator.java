package offcut.streams.top;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import offcut.calibration.Calibration;
import offcut.calibration.CalibrationTask;
import offcut.cutting.BadInputException;
import offcut.events.CommandAction;
import offcut.events.CommandEvent;
import offcut.events.RecalibrationEvent;
import offcut.messaging.CalibrationEvents;
import offcut.messaging.Outbound;
import offcut.messaging.Topic;
import offcut.shop.material.CalibrationResult;
import offcut.shop.material.Counter;
import offcut.shop.store.UnreadableStateException;
import offcut.shop.tuning.CalibrationInput;
import offcut.shop.view.MaterialState;
import offcut.streams.runtime.UnavailableException;
import offcut.streams.view.CommittedView;
import offcut.text.Plain;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers one recalibration request from the committed state: with a calibration, or with word that it failed. */
public final class Calibrator {
    private static final Logger LOG = LoggerFactory.getLogger(Calibrator.class);

    private final CommittedView view;
    private final Function<CalibrationTask, Calibration> top;

    public Calibrator(CommittedView view, Function<CalibrationTask, Calibration> top) {
        this.view = view;
        this.top = top;
    }

    /**
     * Empty if the request was answered before.
     *
     * @throws BadInputException if its material is not defined
     */
    Optional<Outbound<?>> answer(RecalibrationEvent request) {
        MaterialState known = view.read(tables -> MaterialState.read(tables, request.getMaterial()))
                .orElseThrow(() -> new BadInputException(
                        "material " + Plain.quote(request.getMaterial()) + " is not defined; define it first"));
        if (known.calibrations().anyMatch(result -> result.requestId().equals(request.getRequestId()))) {
            return Optional.empty();
        }
        try {
            return Optional.of(calibrate(request));
        } catch (UnavailableException | UnreadableStateException notTheJobsFault) {
            throw notTheJobsFault;
        } catch (RuntimeException | StackOverflowError fault) {
            if (Thread.currentThread().isInterrupted()) {
                throw new UnavailableException("the calibration was interrupted", fault);
            }
            String cause = fault instanceof BadInputException ? String.valueOf(fault.getMessage()) : fault.toString();
            LOG.warn("The calibration of {} failed: {}", known.id(), cause);
            return Optional.of(new Outbound<>(
                    Topic.COMMANDS,
                    new CommandEvent(
                            known.id(),
                            CommandAction.FAIL_CALIBRATION,
                            request.getRequestId(),
                            cause,
                            null,
                            List.of(),
                            null)));
        }
    }

    private Outbound<?> calibrate(RecalibrationEvent request) {
        // Read in one go, so that the basis is that of the history.
        CalibrationInput input = view.read(tables -> CalibrationInput.prepare(
                tables, MaterialState.read(tables, request.getMaterial()).orElseThrow(), request.getShiftAfterOrder()));
        LOG.debug("Calibrating {} for request {}", request.getMaterial(), request.getRequestId());
        Calibration calibration = input.annotate(top.apply(input.task()));
        // The id is the request's, so that a job which is run twice counts once.
        CalibrationResult result = new CalibrationResult(
                request.getRequestId(),
                request.getRequestId(),
                request.getReason(),
                input.material().counters().get(Counter.VERSION),
                input.shiftAfterOrder(),
                System.currentTimeMillis(),
                calibration);
        LOG.info(
                "Calibrated {} from {} orders: threshold {}, about {} leftovers",
                input.material().id(),
                calibration.ordersUsed(),
                input.material().material().unit().text(calibration.threshold()),
                calibration.optimalLeftovers());
        return new Outbound<>(Topic.CALIBRATIONS, CalibrationEvents.write(input.material(), result));
    }
}
