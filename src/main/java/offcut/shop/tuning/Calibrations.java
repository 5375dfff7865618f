package offcut.shop.tuning;

import java.util.List;
import java.util.Objects;
import offcut.cutting.BadInputException;
import offcut.shop.aggregate.Alerts;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.aggregate.SeenIds;
import offcut.shop.material.Alert;
import offcut.shop.material.CalibrationResult;
import offcut.shop.material.Counter;
import offcut.shop.material.Material;
import offcut.shop.message.MaterialMessage;
import offcut.shop.message.Notice;
import offcut.shop.message.Notice.Recalibrate.Reason;
import org.jspecify.annotations.Nullable;

/** Decides when a material asks for a calibration by itself, and which calibration is in force. */
public final class Calibrations {
    /** Orders before the first request, and between a failure and the next try. */
    private static final int FIRST_AFTER = 30;

    /** A calibration that had fewer than half this many orders to learn from is repeated once there are this many. */
    private static final int AMPLE_HISTORY = 200;

    /** The same for one that followed a drift, which the monitor finds within a few orders. */
    private static final List<Integer> HISTORIES_AFTER_DRIFT = List.of(20, 60, AMPLE_HISTORY);

    private static final long NEVER = Long.MAX_VALUE;

    private final MaterialAggregate state;
    private final Alerts alerts;

    public Calibrations(MaterialAggregate state) {
        this.state = state;
        alerts = state.alerts();
    }

    public void redefined(@Nullable Material before) {
        Material after = Objects.requireNonNull(state.definition());
        if (after.retired()) {
            dropProposal();
            alerts.resolve(Alert.Type.CALIBRATION_FAILED, "");
            return;
        }
        CalibrationResult proposed = proposed();
        if (before != null && !after.calibratesLike(before)) {
            state.set(Counter.SETTINGS_CHANGED_AT, state.version());
            dropProposal();
            if ((inForce() != null || proposed != null) && state.get(Counter.ORDERS_PLANNED) > 0) {
                request(Reason.SETTINGS);
            }
        } else if (proposed != null && !after.approveCalibrations()) {
            apply(proposed);
        }
    }

    public void receive(CalibrationResult result) {
        Material material = state.definition();
        if (material == null) {
            throw new BadInputException("material \"" + state.id() + "\" is not defined; define it first");
        }
        long basis = result.basis() == null ? state.version() : Math.min(result.basis(), state.version());
        if (!SeenIds.firstSight(state, "calibration " + result.id()) || basis < state.get(Counter.CALIBRATED_AT)) {
            return;
        }
        if (basis < state.get(Counter.SETTINGS_CHANGED_AT)) {
            // It is for settings that are gone. With a calibration in force, their change asked for the next already.
            if (inForce() == null) {
                request(Reason.SETTINGS);
            }
            return;
        }
        state.set(Counter.CALIBRATED_AT, basis);
        state.set(Counter.NEXT_REQUEST_AT, repeatAt(result.shiftAfterOrder()));
        alerts.resolve(Alert.Type.CALIBRATION_FAILED, "");
        if (material.approveCalibrations()) {
            state.calibrations().put(CalibrationResult.PROPOSED, result);
            alerts.raise(
                    Alert.Type.CALIBRATION_WAITING,
                    "",
                    "Calibration " + result.id() + " proposes a threshold of "
                            + material.unit().text(result.calibration().threshold()) + ". Approve or dismiss it.");
        } else {
            apply(result);
        }
    }

    public void failed(MaterialMessage.CalibrationFailed failure) {
        if (!SeenIds.firstSight(state, "failure " + failure.requestId())) {
            return;
        }
        state.set(Counter.NEXT_REQUEST_AT, state.get(Counter.ORDERS_PLANNED) + FIRST_AFTER);
        alerts.raise(
                Alert.Type.CALIBRATION_FAILED,
                "",
                "The calibration failed, so nothing has changed. It is tried again after " + FIRST_AFTER
                        + " more orders. The cause: " + failure.cause());
    }

    public void review(MaterialMessage.Review review) {
        CalibrationResult proposed = proposed();
        if (proposed != null && proposed.id().equals(review.calibrationId())) {
            if (review.approved()) {
                apply(proposed);
            } else {
                dropProposal();
            }
            return;
        }
        CalibrationResult inForce = inForce();
        boolean isInForce = inForce != null && inForce.id().equals(review.calibrationId());
        if (isInForce != review.approved()) {
            throw new BadInputException("subject \"" + review.calibrationId() + "\" is not the calibration that waits; "
                    + (proposed == null ? "none does" : "that is \"" + proposed.id() + "\""));
        }
    }

    public void requestIfDue() {
        long dueAt = state.get(Counter.NEXT_REQUEST_AT);
        if (state.get(Counter.ORDERS_PLANNED) >= (dueAt == 0 ? FIRST_AFTER : dueAt)) {
            // The answer sets the next request anew. This one is for a request that is never answered.
            state.set(Counter.NEXT_REQUEST_AT, state.get(Counter.ORDERS_PLANNED) + AMPLE_HISTORY);
            request(inForce() == null && proposed() == null ? Reason.FIRST : Reason.HISTORY);
        }
    }

    private long repeatAt(long shiftAfterOrder) {
        long history = state.get(Counter.ORDERS_PLANNED) - shiftAfterOrder;
        return (shiftAfterOrder > 0 ? HISTORIES_AFTER_DRIFT : List.of(AMPLE_HISTORY))
                .stream()
                        .filter(wanted -> history < wanted / 2)
                        .findFirst()
                        .map(wanted -> shiftAfterOrder + wanted)
                        .orElse(NEVER);
    }

    private void request(Reason reason) {
        Material material = state.definition();
        if (material != null && material.retired()) {
            return;
        }
        String id = state.id() + "-" + reason + "-" + state.version();
        state.changes().tell(new Notice.Recalibrate(state.id(), id, reason, null, state.now()));
    }

    private void apply(CalibrationResult result) {
        state.calibrations().put(CalibrationResult.IN_FORCE, result);
        dropProposal();
    }

    private @Nullable CalibrationResult inForce() {
        return state.calibrations().get(CalibrationResult.IN_FORCE);
    }

    private @Nullable CalibrationResult proposed() {
        return state.calibrations().get(CalibrationResult.PROPOSED);
    }

    private void dropProposal() {
        state.calibrations().remove(CalibrationResult.PROPOSED);
        alerts.resolve(Alert.Type.CALIBRATION_WAITING, "");
    }
}
