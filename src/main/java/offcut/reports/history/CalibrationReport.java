package offcut.reports.history;

import java.util.List;
import java.util.stream.Collectors;
import offcut.calibration.Calibration;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Stock;
import offcut.cutting.Unit;
import offcut.cutting.Worth;
import offcut.reports.format.Figures;
import offcut.reports.format.TextTable;
import offcut.solver.Method;
import offcut.text.Lengths;
import offcut.text.Plain;

/** A calibration in plain text: what to set, what to expect, and the evidence. */
public final class CalibrationReport {
    private static final int MOST_LENGTHS_LISTED = 20;

    private CalibrationReport() {}

    /** The report, for a history with these settings in force and this rack. */
    public static String text(Job setting, Method method, Calibration calibration) {
        Unit unit = setting.unit();
        Calibration.Forecast forecast = calibration.forecast();
        Length before = setting.policy().threshold();
        String change = !calibration.changed() || calibration.threshold().equals(before)
                ? "as before"
                : before == null ? "none before" : "was " + Lengths.show(before, unit);
        String waste = calibration.changed()
                ? ", against " + Figures.percent(forecast.wastePercentBefore()) + " with the settings in force (±"
                        + Figures.points(forecast.uncertainty()) + " points)"
                : "";
        return Figures.title("Calibration", setting) + ": " + method.id() + ", from "
                + Plain.count(calibration.ordersUsed(), "order") + "\n\n"
                + "  Threshold  " + Lengths.show(calibration.threshold(), unit) + " (" + change + ")\n"
                + "  Rack       settles near " + Plain.count(calibration.optimalLeftovers(), "leftover") + "; "
                + calibration.band().low() + " to " + calibration.band().high() + " is normal\n"
                + "  Waste      " + Figures.percent(forecast.wastePercent()) + waste + "\n\n"
                + trials(calibration, unit)
                + worth(calibration.worth(), unit)
                + dead(calibration.notWorthKeeping(setting.stock()), unit)
                + calibration.notes().stream().map(note -> note + "\n").collect(Collectors.joining());
    }

    private static String trials(Calibration calibration, Unit unit) {
        TextTable table = new TextTable("Threshold tried", "Criterion", "Leftovers", "");
        for (Calibration.Trial trial : calibration.trials()) {
            table.add(
                    Lengths.show(trial.threshold(), unit),
                    Figures.amount(trial.criterion()),
                    Figures.mean(trial.leftovers()),
                    calibration.changed() && trial.threshold().equals(calibration.threshold()) ? "chosen" : "");
        }
        return table.text() + "\n";
    }

    private static String worth(Worth worth, Unit unit) {
        if (worth.points().isEmpty()) {
            return "";
        }
        TextTable table = new TextTable("Leftover", "Worth", "Of its length");
        for (Worth.Point point : worth.points()) {
            table.add(
                    Lengths.show(point.length(), unit),
                    Figures.amount(unit.number(point.worth()).doubleValue()) + " " + unit.symbol(),
                    Math.round(100.0
                                    * (double) point.worth().ticks()
                                    / (double) point.length().ticks()) + "%");
        }
        return table.text() + "\n";
    }

    private static String dead(List<Stock> dead, Unit unit) {
        if (dead.isEmpty()) {
            return "";
        }
        String listed = dead.stream()
                .limit(MOST_LENGTHS_LISTED)
                .map(line -> line.quantity() + " × " + Lengths.show(line.length(), unit))
                .collect(Collectors.joining(", "));
        return "On the rack and not worth keeping: " + listed
                + (dead.size() > MOST_LENGTHS_LISTED ? " and more; --format json lists all" : "") + ".\n";
    }
}
