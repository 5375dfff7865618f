package offcut.streams.top;

import java.util.List;
import java.util.Optional;
import offcut.calibration.Calibration;
import offcut.calibration.Top;
import offcut.cutting.BadInputException;
import offcut.events.CommandAction;
import offcut.events.CommandEvent;
import offcut.events.RecalibrationEvent;
import offcut.messaging.Outbound;
import offcut.messaging.Topic;
import offcut.messaging.mapping.CalibrationEvents;
import offcut.shop.material.CalibrationResult;
import offcut.shop.material.Counter;
import offcut.shop.store.UnreadableStateException;
import offcut.shop.tuning.CalibrationInput;
import offcut.shop.view.MaterialState;
import offcut.stocking.StockAdvice;
import offcut.stocking.StockAdvisor;
import offcut.stocking.StockingTask;
import offcut.streams.runtime.UnavailableException;
import offcut.streams.view.CommittedView;
import offcut.text.Plain;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers one recalibration request from the committed state: with a calibration, or with word that it failed. */
public final class Calibrator {
    private static final Logger LOG = LoggerFactory.getLogger(Calibrator.class);

    private final CommittedView view;
    private final int threads;

    public Calibrator(CommittedView view, int threads) {
        this.view = view;
        this.threads = threads;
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
        Calibration calibration = input.annotate(Top.calibrate(input.task(), threads));
        // The id is the request's, so that a job which is run twice counts once.
        CalibrationResult result = new CalibrationResult(
                request.getRequestId(),
                request.getRequestId(),
                request.getReason(),
                input.material().counters().get(Counter.VERSION),
                input.shiftAfterOrder(),
                System.currentTimeMillis(),
                calibration,
                input.stocking(calibration).map(this::advice).orElse(null));
        LOG.info(
                "Calibrated {} from {} orders: threshold {}, about {} leftovers",
                input.material().id(),
                calibration.ordersUsed(),
                input.material().material().unit().text(calibration.threshold()),
                calibration.optimalLeftovers());
        return new Outbound<>(Topic.CALIBRATIONS, CalibrationEvents.write(input.material(), result));
    }

    /** Advice that cannot be given must not cost the calibration. */
    private StockAdvice advice(StockingTask task) {
        try {
            return StockAdvisor.advise(task, threads, (stage, share) -> {});
        } catch (BadInputException fault) {
            return new StockAdvice(
                    List.of(), 0, 0, 0, null, List.of("No lengths could be chosen: " + fault.getMessage() + "."));
        }
    }
}
