package offcut.solver.lengths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import offcut.solver.model.Budget;
import offcut.solver.model.Granularity;
import offcut.solver.model.Problem;
import offcut.solver.pricing.Pricer;
import org.jspecify.annotations.Nullable;

/**
 * Bounds for every set of lengths, from the prices of the few sets whose relaxation was solved. At any prices the pieces
 * have a value, and a bar of each length holds at most some part of it. So no set is cheaper than that value at its best
 * length's cost for each unit held (Farley 1990), and none is cheaper than the whole bars that hold it.
 */
final class PriceBounds {
    /** What one list of prices says. */
    static final class Cut {
        final double[] prices;

        /** The value of the pieces, less what the leftovers can take of it. */
        final double need;

        /** For each length, the most value on one bar, beyond what its remainder would earn without it. */
        final double[] held;

        Cut(double[] prices, double need, double[] held) {
            this.prices = prices;
            this.need = need;
            this.held = held;
        }
    }

    private static final int MOST_CUTS = 300;
    private static final int CUTS_FOR_WHOLE_BARS = 4;
    private static final double ROUNDING = 1e-11;

    private final StockLengths lengths;
    private final Problem problem;
    private final Pricer pricer;
    private final List<Cut> cuts = new ArrayList<>();

    /** For each kind of bar, and for each length, the least that any load on it costs. */
    private final double[] leastOfKind;

    private final double[] leastOfLength;
    private final double leastOfLeftovers;
    private final double step;

    /**
     * Whether a load's net cost is linear in the prices. Otherwise it is only concave, and so known between zero and the
     * prices that were tried, but not beyond them.
     */
    private final boolean linear;

    PriceBounds(StockLengths lengths, Budget budget) {
        this.lengths = lengths;
        problem = lengths.problem.withoutExtraSetups();
        pricer = Pricer.forBounds(problem, budget);
        step = Granularity.ofCosts(problem);
        linear = problem.credit.none()
                && !problem.hasOptional()
                && Arrays.stream(problem.bars).noneMatch(bar -> bar.leftover() && bar.cost() != 0);
        pricer.prepare(new double[problem.sizes()], problem.demand, problem.largestCapacity(), budget);
        leastOfKind = new double[problem.bars.length];
        Arrays.setAll(
                leastOfKind,
                bar -> Math.min(
                        problem.bars[bar].cost(), problem.credit.none() ? Double.MAX_VALUE : pricer.leastNet(bar)));
        leastOfLength = ofLengths(leastOfKind);
        leastOfLeftovers = ofLeftovers(leastOfKind);
    }

    List<Cut> cuts() {
        return cuts;
    }

    /** Learns from the prices of a set, unless they say nothing new of it. An optional piece's is at most its penalty. */
    void add(double[] prices, List<Integer> set, Budget budget) {
        if (cuts.size() == MOST_CUTS) {
            return;
        }
        pricer.prepare(prices, problem.demand, problem.largestCapacity(), budget);
        double[] net = new double[leastOfKind.length];
        Arrays.setAll(net, bar -> Math.min(leastOfKind[bar], pricer.leastNet(bar)));
        double value = 0;
        double size = 0;
        for (int i = 0; i < prices.length; i++) {
            value += prices[i] * problem.demand[i];
            size += Math.abs(prices[i]) * problem.demand[i];
        }
        double[] held = ofLengths(net);
        Arrays.setAll(held, length -> leastOfLength[length] - held[length]);
        Cut cut = new Cut(prices, Math.max(0, value - ROUNDING * size + ofLeftovers(net) - leastOfLeftovers), held);
        budget.spend(60L * net.length + 10L * cuts.size() * set.size());
        Cut known = strongest(set);
        if (known == null || bound(cut, set) > bound(known, set) + 1e-6 * size) {
            cuts.add(cut);
        }
    }

    /** The prices that say most of the set, scaled so that they hold for it; null if there are none. */
    double @Nullable [] bestPrices(List<Integer> set) {
        Cut cut = strongest(set);
        double scale = cut == null ? 0 : scale(cut, set);
        return cut != null && scale > 0 && Double.isFinite(scale)
                ? Arrays.stream(cut.prices).map(price -> price * scale).toArray()
                : null;
    }

    /** A set's bound by this cut is the least of those of its lengths. */
    double bound(Cut cut, int length) {
        return boundAt(cut, scale(cut, length));
    }

    /** As if bars could be bought in fractions, by the cuts from this index on. */
    double inFractions(List<Integer> set, int from, Budget budget) {
        double bound = Double.NEGATIVE_INFINITY;
        for (Cut cut : cuts.subList(from, cuts.size())) {
            bound = Math.max(bound, bound(cut, set));
        }
        budget.spend(30 + (4 + 4L * set.size()) * (cuts.size() - from));
        return bound;
    }

    /** With whole bars. It is no more exact than it takes to tell that it is above the cutoff. */
    double inWholeBars(List<Integer> set, double cutoff, Budget budget) {
        if (!linear || cuts.isEmpty()) {
            return Double.NEGATIVE_INFINITY;
        }
        List<Cut> strongest = new ArrayList<>(CUTS_FOR_WHOLE_BARS + 1);
        double[] bounds = new double[CUTS_FOR_WHOLE_BARS + 1];
        for (Cut cut : cuts) {
            double bound = bound(cut, set);
            int at = strongest.size();
            for (; at > 0 && bounds[at - 1] < bound; at--) {
                bounds[at] = bounds[at - 1];
            }
            if (at < CUTS_FOR_WHOLE_BARS) {
                bounds[at] = bound;
                strongest.add(at, cut);
                strongest
                        .subList(Math.min(strongest.size(), CUTS_FOR_WHOLE_BARS), strongest.size())
                        .clear();
            }
        }
        budget.spend(300 + (6 + 4L * set.size()) * cuts.size());
        return new WholeBars(strongest, set, leastOfLength, budget).least(bounds[0], step, cutoff);
    }

    private @Nullable Cut strongest(List<Integer> set) {
        return cuts.stream()
                .max(Comparator.comparingDouble(cut -> bound(cut, set)))
                .orElse(null);
    }

    private double bound(Cut cut, List<Integer> set) {
        return boundAt(cut, scale(cut, set));
    }

    private double boundAt(Cut cut, double scale) {
        return scale < 0 ? Double.NEGATIVE_INFINITY : leastOfLeftovers + (cut.need == 0 ? 0 : scale * cut.need);
    }

    private double scale(Cut cut, List<Integer> set) {
        double scale = Double.POSITIVE_INFINITY;
        for (int i = 0; i < set.size(); i++) {
            scale = Math.min(scale, scale(cut, set.get(i)));
        }
        return scale;
    }

    /** The largest multiple of the prices at which such a bar costs no less than it holds; negative if there is none. */
    private double scale(Cut cut, int length) {
        if (leastOfLength[length] <= 0) {
            return -1;
        }
        double scale = leastOfLength[length] / cut.held[length];
        return linear ? scale : Math.min(1, scale);
    }

    private double[] ofLengths(double[] ofKind) {
        double[] least = new double[lengths.count()];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (int length = 0; length < least.length; length++) {
            for (int bar : lengths.kinds(length)) {
                least[length] = Math.min(least[length], ofKind[bar]);
            }
        }
        return least;
    }

    private double ofLeftovers(double[] ofKind) {
        double sum = 0;
        for (int bar = 0; bar < ofKind.length; bar++) {
            sum += problem.bars[bar].leftover() ? problem.bars[bar].supply() * Math.min(0, ofKind[bar]) : 0;
        }
        return sum;
    }
}
