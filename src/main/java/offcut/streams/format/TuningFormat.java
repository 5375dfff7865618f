package offcut.streams.format;

import static offcut.streams.format.CuttingFormat.each;
import static offcut.streams.format.CuttingFormat.ifAny;

import java.time.LocalDate;
import java.util.List;
import offcut.calibration.Calibration;
import offcut.calibration.DriftState;
import offcut.cutting.Length;
import offcut.cutting.Worth;
import offcut.shop.material.CalibrationResult;
import offcut.shop.material.MonitorState;
import offcut.shop.material.PastOrder;
import offcut.shop.material.Reading;
import offcut.shop.material.Target;
import offcut.stored.StoredCalibration;
import offcut.stored.StoredDrift;
import offcut.stored.StoredMonitor;
import offcut.stored.StoredPastOrder;
import offcut.stored.StoredReading;
import offcut.stored.StoredTarget;
import offcut.stored.StoredTrial;
import offcut.stored.StoredWorthPoint;

/** What TOP and the monitor keep, to and from its stored types. */
final class TuningFormat {
    private TuningFormat() {}

    static StoredPastOrder write(PastOrder order) {
        return new StoredPastOrder(
                order.position(),
                CuttingFormat.writePieces(order.pieces()),
                order.receivedAt(),
                ifAny(order.day(), LocalDate::toEpochDay));
    }

    static PastOrder read(StoredPastOrder order) {
        return new PastOrder(
                order.getPosition(),
                CuttingFormat.readPieces(order.getPieces()),
                order.getReceivedAt(),
                ifAny(order.getDay(), LocalDate::ofEpochDay));
    }

    static StoredCalibration write(CalibrationResult result) {
        Calibration found = result.calibration();
        Calibration.Forecast forecast = found.forecast();
        return new StoredCalibration(
                result.id(),
                result.requestId(),
                result.reason(),
                result.basis(),
                result.shiftAfterOrder(),
                result.calibratedAt(),
                found.threshold().ticks(),
                each(
                        found.worth().points(),
                        point -> new StoredWorthPoint(
                                point.length().ticks(), point.worth().ticks())),
                found.optimalLeftovers(),
                CuttingFormat.write(found.band()),
                found.deadBelow().ticks(),
                each(
                        found.trials(),
                        trial -> new StoredTrial(
                                trial.threshold().ticks(), finite(trial.criterion()), finite(trial.leftovers()))),
                finite(forecast.wastePercent()),
                finite(forecast.wastePercentBefore()),
                finite(forecast.uncertainty()),
                found.changed(),
                found.ordersUsed(),
                found.notes(),
                CuttingFormat.ifAny(result.advice(), BuyingFormat::write));
    }

    static CalibrationResult read(StoredCalibration stored) {
        Calibration found = new Calibration(
                new Length(stored.getThreshold()),
                new Worth(each(
                        stored.getWorth(),
                        point -> new Worth.Point(new Length(point.getLength()), new Length(point.getWorth())))),
                stored.getOptimalLeftovers(),
                CuttingFormat.read(stored.getBand()),
                new Length(stored.getDeadBelow()),
                each(
                        stored.getTrials(),
                        trial -> new Calibration.Trial(
                                new Length(trial.getThreshold()), trial.getCriterion(), trial.getLeftovers())),
                new Calibration.Forecast(
                        stored.getWastePercent(), stored.getWastePercentBefore(), stored.getUncertainty()),
                stored.getChanged(),
                stored.getOrdersUsed(),
                stored.getNotes());
        return new CalibrationResult(
                stored.getId(),
                stored.getRequestId(),
                stored.getReason(),
                stored.getBasis(),
                stored.getShiftAfterOrder(),
                stored.getCalibratedAt(),
                found,
                CuttingFormat.ifAny(stored.getAdvice(), BuyingFormat::read));
    }

    static StoredReading write(Reading reading) {
        return new StoredReading(
                reading.order(), reading.at(), reading.count(), ifAny(reading.target(), TuningFormat::write));
    }

    static Reading read(StoredReading reading) {
        return new Reading(
                reading.getOrder(),
                reading.getAt(),
                reading.getCount(),
                ifAny(reading.getTarget(), TuningFormat::read));
    }

    static StoredMonitor write(MonitorState state) {
        DriftState drift = state.drift();
        return new StoredMonitor(
                state.ordersPlanned(),
                ifAny(state.target(), TuningFormat::write),
                new StoredDrift(
                        drift.drifting(),
                        drift.evidence(),
                        drift.run(),
                        drift.grace(),
                        drift.nearest(),
                        drift.stalled()),
                state.recentCounts(),
                ifAny(state.alert(), MaterialFormat::write));
    }

    static MonitorState read(StoredMonitor state) {
        StoredDrift drift = state.getDrift();
        return new MonitorState(
                state.getOrdersPlanned(),
                ifAny(state.getTarget(), TuningFormat::read),
                new DriftState(
                        drift.getDrifting(),
                        drift.getEvidence(),
                        drift.getRun(),
                        drift.getGrace(),
                        drift.getNearest(),
                        drift.getStalled()),
                List.copyOf(state.getRecentCounts()),
                ifAny(state.getAlert(), MaterialFormat::read));
    }

    private static StoredTarget write(Target target) {
        return new StoredTarget(target.calibrationId(), target.optimum(), CuttingFormat.write(target.band()));
    }

    private static Target read(StoredTarget target) {
        return new Target(target.getCalibrationId(), target.getOptimum(), CuttingFormat.read(target.getBand()));
    }

    /** These figures are only shown, and an export is JSON, which has no infinity. */
    private static double finite(double figure) {
        return Double.isFinite(figure) ? figure : 0;
    }
}
