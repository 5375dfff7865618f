package offcut.messaging.mapping;

import java.util.List;
import offcut.calibration.Band;
import offcut.calibration.Calibration;
import offcut.cutting.BadInputException;
import offcut.cutting.Unit;
import offcut.cutting.Worth;
import offcut.events.CalibrationBand;
import offcut.events.CalibrationEvent;
import offcut.events.CalibrationTrial;
import offcut.events.DeadLeftover;
import offcut.events.RecalibrationEvent;
import offcut.events.RequestBand;
import offcut.events.WorthPoint;
import offcut.shop.material.CalibrationResult;
import offcut.shop.message.MaterialMessage;
import offcut.shop.message.Notice;
import offcut.shop.view.MaterialState;

/** Requests for the TOP job, and its answers. */
public final class CalibrationEvents {
    private static final int MOST_ENTRIES = 1_000;
    private static final int MOST_DEAD_LEFTOVERS = 2_000;

    private CalibrationEvents() {}

    public static Addressed<MaterialMessage> read(CalibrationEvent event) {
        Unit unit = Fields.unit(event.getUnit());
        if (event.getOptimalLeftovers() < 0) {
            throw new BadInputException(
                    "optimalLeftovers is " + event.getOptimalLeftovers() + "; it must be 0 or more");
        }
        Calibration calibration = new Calibration(
                Fields.length("threshold", event.getThreshold(), unit),
                new Worth(Fields.each(
                        "worth",
                        event.getWorth(),
                        MOST_ENTRIES,
                        point -> new Worth.Point(
                                Fields.positive("length", point.getLength(), unit),
                                Fields.at("worth", () -> unit.length(point.getWorth()))))),
                event.getOptimalLeftovers(),
                new Band(event.getBand().getLow(), event.getBand().getHigh()),
                Fields.length("deadBelow", event.getDeadBelow(), unit),
                Fields.each(
                        "trials",
                        event.getTrials(),
                        MOST_ENTRIES,
                        trial -> new Calibration.Trial(
                                Fields.length("threshold", trial.getThreshold(), unit),
                                trial.getCriterion(),
                                trial.getLeftovers())),
                new Calibration.Forecast(
                        event.getWastePercent(), event.getWastePercentBefore(), event.getUncertainty()),
                event.getChanged(),
                event.getOrdersUsed(),
                Fields.each("notes", event.getNotes(), MOST_ENTRIES, note -> note));
        return new Addressed<>(
                Fields.id("material", event.getMaterial()),
                new MaterialMessage.Calibrated(new CalibrationResult(
                        Fields.id("calibrationId", event.getCalibrationId(), Fields.DERIVED_ID),
                        event.getRequestId(),
                        event.getReason(),
                        event.getBasis(),
                        event.getShiftAfterOrder(),
                        event.getCalibratedAt(),
                        calibration,
                        event.getStockAdvice() == null ? null : AdviceFields.read(event.getStockAdvice(), unit))));
    }

    /** The calibration in the material's unit, with the leftovers now on its rack that are not worth keeping. */
    public static CalibrationEvent write(MaterialState material, CalibrationResult result) {
        Unit unit = material.material().unit();
        Calibration calibration = result.calibration();
        return CalibrationEvent.newBuilder()
                .setCalibrationId(result.id())
                .setMaterial(material.id())
                .setUnit(unit.symbol())
                .setThreshold(Fields.number(calibration.threshold(), unit))
                .setWorth(calibration.worth().points().stream()
                        .map(point ->
                                new WorthPoint(Fields.number(point.length(), unit), Fields.number(point.worth(), unit)))
                        .toList())
                .setOptimalLeftovers(calibration.optimalLeftovers())
                .setBand(new CalibrationBand(
                        calibration.band().low(), calibration.band().high()))
                .setDeadBelow(Fields.number(calibration.deadBelow(), unit))
                .setNotWorthKeeping(material.usableLeftovers().stream()
                        .filter(result::dead)
                        .limit(MOST_DEAD_LEFTOVERS)
                        .map(leftover -> new DeadLeftover(leftover.id(), Fields.number(leftover.length(), unit)))
                        .toList())
                .setTrials(calibration.trials().stream()
                        .map(trial -> new CalibrationTrial(
                                Fields.number(trial.threshold(), unit), trial.criterion(), trial.leftovers()))
                        .toList())
                .setWastePercent(calibration.forecast().wastePercent())
                .setWastePercentBefore(calibration.forecast().wastePercentBefore())
                .setUncertainty(calibration.forecast().uncertainty())
                .setChanged(calibration.changed())
                .setOrdersUsed(calibration.ordersUsed())
                .setNotes(calibration.notes())
                .setRequestId(result.requestId())
                .setReason(result.reason())
                .setBasis(result.basis())
                .setShiftAfterOrder(result.shiftAfterOrder())
                .setCalibratedAt(result.calibratedAt())
                .setStockAdvice(result.advice() == null ? null : AdviceFields.write(result.advice(), unit))
                .build();
    }

    public static RecalibrationEvent write(Notice.Recalibrate request) {
        RecalibrationEvent.Builder event = RecalibrationEvent.newBuilder()
                .setRequestId(request.requestId())
                .setMaterial(request.material())
                .setReason(request.reason().name())
                .setRecentCounts(List.of())
                .setRequestedAt(request.at());
        Notice.Recalibrate.Drift drift = request.drift();
        if (drift != null) {
            event.setShiftAfterOrder(drift.shiftAfterOrder())
                    .setRecentCounts(drift.recentCounts())
                    .setOptimalLeftovers(drift.target().optimum())
                    .setBand(new RequestBand(
                            drift.target().band().low(), drift.target().band().high()));
        }
        return event.build();
    }

    static void check(RecalibrationEvent request) {
        Fields.id("requestId", request.getRequestId(), Fields.DERIVED_ID);
        Fields.id("material", request.getMaterial());
        Fields.id("reason", request.getReason());
    }
}
