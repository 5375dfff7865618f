package offcut.reports.history;

import java.util.Objects;
import java.util.stream.Collectors;
import offcut.buying.Valuation;
import offcut.cutting.Job;
import offcut.cutting.Unit;
import offcut.reports.format.Figures;
import offcut.reports.format.TextTable;
import offcut.stocking.StockAdvice;
import offcut.text.Plain;

/** Advice on the lengths to stock, in plain text. */
public final class StockAdviceReport {
    private StockAdviceReport() {}

    public static String text(Job setting, Valuation valuation, StockAdvice advice) {
        String notes = advice.notes().stream().map(note -> note + "\n").collect(Collectors.joining());
        if (advice.options().isEmpty()) {
            return notes;
        }
        Unit unit = setting.unit();
        boolean weighed = valuation.weightPerMetre() != null;
        boolean priced = advice.options().get(0).money() != null;
        String period = advice.ordersPerYear() == null
                ? "in " + Figures.amount(StockAdvice.ORDERS_WITHOUT_A_YEAR) + " orders"
                : "a year";
        TextTable table =
                new TextTable("Lengths", "Waste", "Saves " + period, weighed ? "Weight" : "", priced ? "Money" : "");
        table.add("as now", Figures.percent(advice.wastePercentNow()), "", "", "");
        Unit large = unit.imperial() ? Unit.FT : Unit.M;
        for (StockAdvice.Option option : advice.options()) {
            StockAdvice.Estimate money = option.money();
            table.add(
                    Figures.lengths(option.lengths(), unit),
                    Figures.percent(option.wastePercent()),
                    estimate(option.metres(), 1 / Valuation.metres(large.one()), large.symbol()),
                    weighed ? estimate(option.metres(), Objects.requireNonNull(valuation.weightPerMetre()), "kg") : "",
                    money == null ? "" : estimate(money, 1, valuation.currency()));
        }
        return "Lengths to stock: chosen on " + Plain.count(advice.ordersLearned(), "order") + ", and judged on "
                + advice.ordersJudged() + " later ones\n\n" + table.text() + "\n"
                + advice.best()
                        .map(best -> "Advice: stock " + Figures.lengths(best.lengths(), unit) + ".")
                        .orElse("None of these is sure to beat the lengths that you have.")
                + " ± is the 95% interval.\n"
                + (advice.ordersPerYear() == null
                        ? ""
                        : "A year is taken as " + Figures.amount(advice.ordersPerYear()) + " orders.\n")
                + notes;
    }

    private static String estimate(StockAdvice.Estimate estimate, double factor, String unit) {
        return (Figures.amount(Math.rint(10 * factor * estimate.value()) / 10) + " ± "
                        + Figures.amount(Math.rint(10 * factor * estimate.margin()) / 10) + " " + unit)
                .strip();
    }
}
