package offcut.shop.tuning;

import java.util.List;
import offcut.cutting.BadInputException;
import offcut.shop.aggregate.Alerts;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.material.Alert;
import offcut.shop.material.CalibrationResult;
import offcut.shop.material.Counter;
import offcut.shop.material.Material;
import offcut.shop.material.PlanningSettings;
import offcut.shop.message.MaterialMessage;
import offcut.shop.message.Notice;
import offcut.shop.message.Notice.Recalibrate.Reason;
import offcut.shop.store.Table;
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

    private final MaterialAggregate books;
    private final Alerts alerts;
    private @Nullable CalibrationResult inForce;

    public Calibrations(MaterialAggregate books, Alerts alerts) {
        this.books = books;
        this.alerts = alerts;
        inForce = books.draft.get(Table.CALIBRATIONS, CalibrationResult.IN_FORCE);
    }

    /** Null until the material is defined. */
    @Nullable
    public PlanningSettings setup() {
        Material material = books.material();
        return material == null ? null : new PlanningSettings(material, inForce, books.get(Counter.SHORTEST_PIECE));
    }

    public void redefined(@Nullable Material before, Material after) {
        CalibrationResult proposed = proposed();
        if (before != null && !after.calibratesLike(before)) {
            books.set(Counter.SETTINGS_CHANGED_AT, books.version());
            dropProposal();
            if ((inForce != null || proposed != null) && books.get(Counter.ORDERS_PLANNED) > 0) {
                request(Reason.SETTINGS);
            }
        } else if (proposed != null && !after.approveCalibrations()) {
            apply(proposed);
        }
    }

    public void receive(CalibrationResult result) {
        Material material = books.material();
        if (material == null) {
            throw new BadInputException("material \"" + books.materialId + "\" is not defined; define it first");
        }
        long basis = result.basis() == null ? books.version() : Math.min(result.basis(), books.version());
        if (!books.firstSight("calibration " + result.id()) || basis < books.get(Counter.CALIBRATED_AT)) {
            return;
        }
        if (basis < books.get(Counter.SETTINGS_CHANGED_AT)) {
            // It is for settings that are gone. With a calibration in force, their change asked for the next already.
            if (inForce == null) {
                request(Reason.SETTINGS);
            }
            return;
        }
        books.set(Counter.CALIBRATED_AT, basis);
        books.set(Counter.NEXT_REQUEST_AT, repeatAt(result.shiftAfterOrder()));
        alerts.resolve(Alert.Type.CALIBRATION_FAILED);
        if (material.approveCalibrations()) {
            books.draft.put(Table.CALIBRATIONS, CalibrationResult.PROPOSED, result);
            alerts.raise(
                    Alert.Type.CALIBRATION_WAITING,
                    "Calibration " + result.id() + " proposes a threshold of "
                            + material.unit().text(result.calibration().threshold()) + ". Approve or dismiss it.");
        } else {
            apply(result);
        }
    }

    public void failed(MaterialMessage.CalibrationFailed failure) {
        if (!books.firstSight("failure " + failure.requestId())) {
            return;
        }
        books.set(Counter.NEXT_REQUEST_AT, books.get(Counter.ORDERS_PLANNED) + FIRST_AFTER);
        alerts.raise(
                Alert.Type.CALIBRATION_FAILED,
                "The calibration failed, and the settings in force stay. It is " + "requested again after "
                        + FIRST_AFTER + " more orders. The cause: " + failure.cause());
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
        boolean isInForce = inForce != null && inForce.id().equals(review.calibrationId());
        if (isInForce != review.approved()) {
            throw new BadInputException("subject \"" + review.calibrationId() + "\" is not the calibration that waits; "
                    + (proposed == null ? "none does" : "that is \"" + proposed.id() + "\""));
        }
    }

    public void requestIfDue() {
        long dueAt = books.get(Counter.NEXT_REQUEST_AT);
        if (books.get(Counter.ORDERS_PLANNED) >= (dueAt == 0 ? FIRST_AFTER : dueAt)) {
            // The answer sets the next request anew. This one is for a request that is never answered.
            books.set(Counter.NEXT_REQUEST_AT, books.get(Counter.ORDERS_PLANNED) + AMPLE_HISTORY);
            request(inForce == null && proposed() == null ? Reason.FIRST : Reason.HISTORY);
        }
    }

    private long repeatAt(long shiftAfterOrder) {
        long history = books.get(Counter.ORDERS_PLANNED) - shiftAfterOrder;
        return (shiftAfterOrder > 0 ? HISTORIES_AFTER_DRIFT : List.of(AMPLE_HISTORY))
                .stream()
                        .filter(wanted -> history < wanted / 2)
                        .findFirst()
                        .map(wanted -> shiftAfterOrder + wanted)
                        .orElse(NEVER);
    }

    private void request(Reason reason) {
        String id = books.materialId + "-" + reason + "-" + books.version();
        books.draft.tell(new Notice.Recalibrate(books.materialId, id, reason, null, books.now));
    }

    private void apply(CalibrationResult result) {
        inForce = result;
        books.draft.put(Table.CALIBRATIONS, CalibrationResult.IN_FORCE, result);
        dropProposal();
    }

    private @Nullable CalibrationResult proposed() {
        return books.draft.get(Table.CALIBRATIONS, CalibrationResult.PROPOSED);
    }

    private void dropProposal() {
        books.draft.delete(Table.CALIBRATIONS, CalibrationResult.PROPOSED);
        alerts.resolve(Alert.Type.CALIBRATION_WAITING);
    }
}
