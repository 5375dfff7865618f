package offcut.pooling;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Policy;
import offcut.cutting.Stock;
import offcut.cutting.Totals;
import offcut.solver.bound.LengthBound;
import offcut.solver.model.Layout;
import offcut.solver.model.Problem;

/** The totals of patterns that were not chosen by their job's own objective. */
final class PlanTotals {
    private PlanTotals() {}

    /** The bound comes from the lengths alone, and nothing is claimed to be optimal. */
    static Totals of(Job job, List<Pattern> patterns) {
        Totals sums = sums(job, patterns);
        long cut = patterns.stream()
                .mapToLong(bar -> bar.pieceLength().ticks() * bar.count())
                .sum();
        double bound = bound(job, cut) / job.unit().one().ticks();
        return withBound(sums, Math.min(sums.objective(), bound), false);
    }

    /** The same totals, for a plan that is known to be optimal. */
    static Totals proven(Totals totals) {
        return withBound(totals, totals.objective(), true);
    }

    /** The totals of patterns that answer the same job as another plan, whose bound therefore holds. */
    static Totals beside(Totals other, Job job, List<Pattern> patterns) {
        Totals sums = sums(job, patterns);
        return other.optimal() && sums.objective() <= other.objective()
                ? proven(sums)
                : withBound(sums, Math.min(sums.objective(), other.lowerBound()), false);
    }

    /** By what one bar's remainder adds to the objective. */
    static List<Pattern> mostWastefulFirst(Job job, List<Pattern> patterns) {
        Policy policy = job.policy();
        ToDoubleFunction<Pattern> loss = bar -> bar.remainderKept()
                ? (double) bar.remainder()
                        .minus(policy.worth().of(bar.remainder()))
                        .ticks()
                : policy.wasteFactor() * bar.remainder().ticks();
        return patterns.stream()
                .sorted(Comparator.comparingDouble(loss).reversed())
                .toList();
    }

    static double objective(Job job, List<Pattern> patterns) {
        return sums(job, patterns).objective();
    }

    private static Totals withBound(Totals sums, double bound, boolean optimal) {
        return new Totals(
                sums.bars(),
                sums.waste(),
                sums.leftoverChange(),
                sums.criterion(),
                sums.objective(),
                bound,
                optimal,
                sums.setups());
    }

    private static Totals sums(Job job, List<Pattern> patterns) {
        Policy policy = job.policy();
        double lowestPricePerTick = job.stock().stream()
                .filter(line -> line.quantity() > 0)
                .mapToDouble(line -> price(line) / line.length().ticks())
                .min()
                .orElse(1);
        long bars = 0;
        Length waste = Length.ZERO;
        Length change = Length.ZERO;
        double beyond = 0;
        for (Pattern pattern : patterns) {
            Stock bar = pattern.stock();
            Length used = bar.leftover() ? bar.length() : Length.ZERO;
            Length worth = policy.worth().of(used).minus(policy.worth().of(pattern.leftover()));
            double surcharge = bar.price() == null
                    ? 0
                    : price(bar) / lowestPricePerTick - bar.length().ticks();
            bars += pattern.count();
            waste = waste.plus(pattern.waste().times(pattern.count()));
            change = change.plus(pattern.leftover().minus(used).times(pattern.count()));
            beyond += pattern.count() * (worth.ticks() + surcharge);
        }
        long setups = job.saw().setups(patterns);
        double unit = (double) job.unit().one().ticks();
        double criterion = (policy.wasteFactor() * waste.ticks() + change.ticks()) / unit;
        double objective = criterion + (beyond + (double) job.saw().setupCost().ticks() * setups) / unit;
        return new Totals(bars, waste, change, criterion, objective, Double.NEGATIVE_INFINITY, false, setups);
    }

    private static double price(Stock line) {
        Double price = line.price();
        return price == null ? Double.POSITIVE_INFINITY : price;
    }

    private static double bound(Job job, long cut) {
        Problem problem = Problem.of(job).withoutExtraSetups();
        if (problem.sizes() == 0) {
            return 0;
        }
        double allOptional = Layout.of(problem, List.of()).cost();
        long length = Math.max(0, Math.min(problem.orderedLength(), cut - (long) (allOptional / problem.wasteFactor)));
        return new LengthBound(problem).ofLength(length) - allOptional - problem.wasteFactor * length;
    }
}
