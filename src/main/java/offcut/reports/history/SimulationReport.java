package offcut.reports.history;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import offcut.buying.Valuation;
import offcut.calibration.Comparison;
import offcut.calibration.Outcome;
import offcut.calibration.Schedule;
import offcut.calibration.Sequence;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Policy;
import offcut.cutting.Unit;
import offcut.reports.format.Figures;
import offcut.reports.format.TextTable;
import offcut.solver.Method;
import offcut.text.Lengths;
import offcut.text.Plain;

/** A simulation, or a comparison of several, in plain text. */
public final class SimulationReport {
    private static final String HEIGHTS = "▁▂▃▄▅▆▇█";
    private static final int WIDTH = 60;

    private SimulationReport() {}

    /** The report of one simulation, whose rack held {@code counts} leftovers after each plan. */
    public static String text(Sequence history, Method method, Outcome outcome, List<Integer> counts) {
        Job setting = history.setting();
        Schedule schedule = history.schedule();
        Unit unit = setting.unit();
        Policy policy = setting.policy();
        return Figures.title("Simulation", setting) + ": " + method.id() + ", " + Plain.count(outcome.orders(), "order")
                + (schedule == null
                        ? ""
                        : " in " + Plain.count(counts.size(), "release") + ahead(schedule.cutAheadDays()))
                + ", threshold " + threshold(policy, unit)
                + (policy.worth().points().isEmpty() ? "" : " with a worth curve") + "\n\n"
                + "  New bars   " + Figures.amount((double) outcome.newBars()) + ", "
                + length(outcome.newLength(), unit) + "\n"
                + "  Waste      " + length(outcome.waste(), unit) + ", " + Figures.percent(outcome.wastePercent())
                + "\n"
                + "  Criterion  " + Figures.amount(outcome.criterion()) + "\n"
                + (pricesSetups(setting) ? "  Set-ups    " + Figures.amount((double) outcome.setups()) + "\n" : "")
                + "  Rack       " + Plain.count(outcome.leftovers(), "leftover") + " at the end, "
                + Figures.mean(outcome.meanLeftovers()) + " on average, " + outcome.mostLeftovers() + " at most\n"
                + (outcome.mostLeftovers() == 0
                        ? ""
                        : "             " + skyline(counts, outcome.mostLeftovers()) + "\n")
                + unmet(outcome.unmetPieces());
    }

    public static String text(Job setting, Valuation valuation, Comparison comparison) {
        Unit unit = setting.unit();
        TextTable table = new TextTable("Method", "Threshold", "Waste", "", "New bars", "Mean rack", "Criterion");
        for (Comparison.Row row : comparison.rows()) {
            Outcome outcome = row.outcome();
            table.add(
                    name(row),
                    threshold(row.policy(), unit),
                    length(outcome.waste(), unit),
                    Figures.percent(outcome.wastePercent()),
                    Figures.amount((double) outcome.newBars()),
                    Figures.mean(outcome.meanLeftovers()),
                    Figures.amount(outcome.criterion()));
        }
        Comparison.Row first = comparison.rows().get(0);
        Comparison.Row last = comparison.rows().get(comparison.rows().size() - 1);
        double stored = last.outcome().leftoverChange() - first.outcome().leftoverChange();
        return Figures.title("Comparison", setting) + ": TOP learned from the first "
                + Plain.count(comparison.ordersLearned(), "order") + ", and all are judged on the last "
                + comparison.ordersJudged() + "\n\n" + table.text() + "\n"
                + (last.cutAheadDays() == null
                        ? ""
                        : "The pooled rows cut the orders of each due date as one, by ecola with TOP.\n")
                + "Beside " + name(first) + ", " + (last.cutAheadDays() == null ? name(last) : "the last row")
                + " makes "
                + change(first.outcome().waste(), last.outcome().waste(), unit) + " waste.\nIt takes "
                + change(first.outcome().newLength(), last.outcome().newLength(), unit) + " new material, and leaves "
                + length(Math.abs(stored), unit) + (stored > 0 ? " more" : " less") + " on the rack.\n"
                + saving(comparison, last, unit, valuation)
                + (pricesSetups(setting)
                        ? "It takes " + Plain.count(last.outcome().setups(), "set-up") + ", against "
                                + first.outcome().setups() + ".\n"
                        : "")
                + unmet(comparison.rows().stream()
                        .mapToLong(row -> row.outcome().unmetPieces())
                        .max()
                        .orElseThrow());
    }

    /** Empty for a material with neither a weight nor prices. */
    private static String saving(Comparison comparison, Comparison.Row row, Unit unit, Valuation valuation) {
        List<String> parts = new ArrayList<>();
        Double kilograms = valuation.kilograms(comparison.wasteSaved(row) * Valuation.metres(unit.one()));
        if (kilograms != null) {
            parts.add("wastes " + Figures.kilograms(Math.abs(kilograms)) + (kilograms < 0 ? " more" : " less"));
        }
        BigDecimal money = comparison.moneySaved(row);
        if (money != null) {
            parts.add("costs " + Figures.money(money.abs(), valuation.currency())
                    + (money.signum() < 0 ? " more" : " less"));
        }
        return parts.isEmpty()
                ? ""
                : "On these " + Plain.count(comparison.ordersJudged(), "order") + " it " + String.join(" and ", parts)
                        + ".\n";
    }

    private static boolean pricesSetups(Job setting) {
        return setting.saw().setupCost().ticks() > 0;
    }

    private static String name(Comparison.Row row) {
        Integer days = row.cutAheadDays();
        return days == null ? row.method().id() + (row.calibrated() ? " with TOP" : "") : "pooled" + ahead(days);
    }

    private static String ahead(int days) {
        return days == 0 ? "" : ", " + Plain.count(days, "day") + " ahead";
    }

    private static String threshold(Policy policy, Unit unit) {
        Length threshold = policy.threshold();
        return threshold == null ? "none" : Lengths.show(threshold, unit);
    }

    private static String length(double number, Unit unit) {
        return Figures.amount(number) + " " + unit.symbol();
    }

    private static String change(double before, double after, Unit unit) {
        double change = Math.abs(after - before);
        return length(change, unit)
                + (before == 0 ? "" : " (" + Figures.mean(100 * change / before) + "%)")
                + (after > before ? " more" : " less");
    }

    private static String unmet(long pieces) {
        return pieces == 0
                ? ""
                : "\nThe stock could not yield " + Plain.count(pieces, "piece") + ", which the figures leave out.\n";
    }

    private static String skyline(List<Integer> counts, int most) {
        int width = Math.min(WIDTH, counts.size());
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < width; i++) {
            long count = counts.get((i + 1) * counts.size() / width - 1);
            line.append(HEIGHTS.charAt((int) (count * HEIGHTS.length() / (most + 1L))));
        }
        return line.toString();
    }
}
