package offcut.shop.planning;

import java.util.List;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Stock;
import offcut.cutting.Totals;
import offcut.cutting.Worth;
import offcut.shop.order.Cut;

/** The figures of a {@link Replacement}, of which the solver saw only a part, and took promised leftovers for pieces. */
final class ReplacementTotals {
    private ReplacementTotals() {}

    /** The bound keeps the solver's gap, so it holds among the plans that keep the same promises in the same way. */
    static Totals of(List<Cut> cuts, Job job, Totals solved) {
        Worth worth = job.policy().worth();
        long bars = 0;
        Length waste = Length.ZERO;
        Length change = Length.ZERO;
        long setups = job.saw().setups(cuts.stream().map(Cut::pattern).toList());
        double beyondCriterion = (double) job.saw().setupCost().ticks() * setups;
        for (Cut cut : cuts) {
            Pattern pattern = cut.pattern();
            Length used = pattern.stock().leftover() ? pattern.stock().length() : Length.ZERO;
            bars += pattern.count();
            waste = waste.plus(pattern.waste().times(pattern.count()));
            change = change.minus(used.times(pattern.count()));
            beyondCriterion += pattern.count() * (worth.of(used).ticks() + surcharge(pattern.stock(), job.stock()));
            for (Cut.Output output : cut.outputs()) {
                change = change.plus(output.length());
                beyondCriterion -= (double) worth.of(output.length()).ticks();
            }
        }
        double unit = (double) job.unit().one().ticks();
        double criterion = (job.policy().wasteFactor() * waste.ticks() + change.ticks()) / unit;
        double objective = criterion + beyondCriterion / unit;
        return new Totals(
                bars,
                waste,
                change,
                criterion,
                objective,
                objective - (solved.objective() - solved.lowerBound()),
                false,
                setups);
    }

    private static double surcharge(Stock bar, List<Stock> stock) {
        Double price = bar.price();
        if (price == null) {
            return 0;
        }
        double lowest = price / bar.length().ticks();
        for (Stock other : stock) {
            Double its = other.price();
            lowest = its == null || other.quantity() == 0
                    ? lowest
                    : Math.min(lowest, its / other.length().ticks());
        }
        return price / lowest - bar.length().ticks();
    }
}
