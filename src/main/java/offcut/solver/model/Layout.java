package offcut.solver.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A plan in the solver's terms.
 *
 * @param length the length of the pieces cut, in ticks, without the optional ones
 * @param cost the sum of {@link Problem#cost} over the bars, with the extra set-ups and the optional pieces left out
 * @param firstTie what decides between equal costs, the lower the better: the number of leftovers made less the number
 *     used, or the waste if nothing is kept
 * @param longestRemainder the longest single one if nothing is kept, and else 0
 */
public record Layout(List<BarBatch> cuts, long length, double cost, long firstTie, long bars, long longestRemainder) {
    /** Costs are sums in floating point, so two that agree to this share are equal. */
    private static final double ROUNDING = 1e-13;

    /** The layout of these cuts, with equal patterns joined. */
    public static Layout of(Problem problem, List<BarBatch> cuts) {
        Map<BarBatch, Integer> counts = new LinkedHashMap<>();
        for (BarBatch cut : cuts) {
            if (cut.count() > 0) {
                counts.merge(cut.times(1), cut.count(), Integer::sum);
            }
        }
        List<BarBatch> joined = new ArrayList<>(counts.size());
        boolean keepsNothing = problem.credit.keepsNothing();
        long length = 0;
        long skipped = problem.optionalLength();
        double cost = 0;
        long firstTie = 0;
        long bars = 0;
        long longestRemainder = 0;
        for (Map.Entry<BarBatch, Integer> entry : counts.entrySet()) {
            BarBatch cut = entry.getKey().times(entry.getValue());
            BarKind bar = problem.bars[cut.bar()];
            long required = cut.load().length(problem, false);
            long optional = problem.hasOptional() ? cut.load().length(problem, true) : 0;
            long remainder = bar.remainder(cut.load().used);
            joined.add(cut);
            length += required * cut.count();
            skipped -= optional * cut.count();
            cost += problem.cost(cut.bar(), cut.load()) * cut.count() + problem.setups.extra(cut.count());
            bars += cut.count();
            if (keepsNothing) {
                firstTie += (bar.length() - required - optional) * cut.count();
                longestRemainder = Math.max(longestRemainder, remainder);
            } else {
                firstTie += (problem.credit.keeps(remainder) ? cut.count() : 0) - (bar.leftover() ? cut.count() : 0);
            }
        }
        return new Layout(joined, length, cost + problem.skipCost(skipped), firstTie, bars, longestRemainder);
    }

    /** The order of goals: more cut, a lower objective, the first tie, fewer bars, a longer remainder, fewer patterns. */
    public boolean beats(Layout other) {
        if (length != other.length) {
            return length > other.length;
        }
        if (Math.abs(cost - other.cost) > ROUNDING * Math.abs(cost)) {
            return cost < other.cost;
        }
        if (firstTie != other.firstTie) {
            return firstTie < other.firstTie;
        }
        if (bars != other.bars) {
            return bars < other.bars;
        }
        return longestRemainder != other.longestRemainder
                ? longestRemainder > other.longestRemainder
                : cuts.size() < other.cuts.size();
    }

    /** For a part of a plan whose other bars have a remainder this long. */
    public Layout besideRemainder(long remainder) {
        return new Layout(cuts, length, cost, firstTie, bars, Math.max(longestRemainder, remainder));
    }

    /** The better of the two; this one on a tie. */
    public Layout or(Layout other) {
        return other.beats(this) ? other : this;
    }

    /** How many pieces of each size are not cut. */
    public int[] open(Problem problem) {
        int[] open = problem.demand.clone();
        for (BarBatch cut : cuts) {
            cut.load().takeFrom(open, cut.count());
        }
        return open;
    }

    /** How many bars of each kind are not cut. */
    public int[] unused(Problem problem) {
        int[] unused = problem.supplies();
        for (BarBatch cut : cuts) {
            unused[cut.bar()] -= cut.count();
        }
        return unused;
    }
}
