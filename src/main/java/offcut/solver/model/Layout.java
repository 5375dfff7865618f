package offcut.solver.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A plan in the solver's terms.
 *
 * @param length the length of the pieces cut, in ticks
 * @param cost the sum of {@link Problem#cost} over the bars
 * @param rackGrowth the number of leftovers made, less the number used
 */
public record Layout(List<BarBatch> cuts, long length, double cost, long rackGrowth, long bars) {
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
        long length = 0;
        double cost = 0;
        long rackGrowth = 0;
        long bars = 0;
        for (Map.Entry<BarBatch, Integer> entry : counts.entrySet()) {
            BarBatch cut = entry.getKey().times(entry.getValue());
            BarKind bar = problem.bars[cut.bar()];
            long fill = cut.load().fill;
            joined.add(cut);
            length += (fill - problem.kerf * cut.load().pieces()) * cut.count();
            cost += problem.cost(cut.bar(), fill) * cut.count();
            rackGrowth += problem.credit.keeps(bar.remainder(fill)) ? cut.count() : 0;
            rackGrowth -= bar.leftover() ? cut.count() : 0;
            bars += cut.count();
        }
        return new Layout(joined, length, cost, rackGrowth, bars);
    }

    /** The contract's order: more cut, a lower objective, a smaller rack, fewer bars, fewer patterns. */
    public boolean beats(Layout other) {
        if (length != other.length) {
            return length > other.length;
        }
        if (Math.abs(cost - other.cost) > ROUNDING * Math.abs(cost)) {
            return cost < other.cost;
        }
        if (rackGrowth != other.rackGrowth) {
            return rackGrowth < other.rackGrowth;
        }
        return bars != other.bars ? bars < other.bars : cuts.size() < other.cuts.size();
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
