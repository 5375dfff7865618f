package offcut.solver.bound;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import offcut.solver.model.BarKind;
import offcut.solver.model.Budget;
import offcut.solver.model.Incumbent;
import offcut.solver.model.Problem;
import offcut.solver.model.Residual;
import org.jspecify.annotations.Nullable;

/**
 * Bounds from lengths alone, as if pieces could be poured into the bars. Where bars can be filled without waste, which
 * is where the relaxation proves least, the best choice of whole bars is the optimum and shows a dive what to aim for.
 */
public final class LengthBound {
    private static final int MOST_KINDS = 24;
    private static final long MOST_WORK = 20_000_000;

    private final Problem problem;
    private final SpareRoom spare;
    private final long fill;

    /** The kinds of bar, cheapest for each tick first. */
    private final int[] order;

    // The search for whole bars.
    private final Map<Long, Double> seen = new HashMap<>();
    private final int[] mix;
    private int[] bestMix;
    private double best;
    private boolean settled;

    public LengthBound(Problem problem) {
        this.problem = problem;
        spare = new SpareRoom(problem);
        long sum = 0;
        for (int size = 0; size < problem.sizes(); size++) {
            sum += problem.optional(size) ? 0 : problem.span[size] * problem.demand[size];
        }
        fill = sum;
        Integer[] kinds = new Integer[problem.bars.length];
        Arrays.setAll(kinds, bar -> problem.bars.length - 1 - bar);
        Arrays.sort(kinds, Comparator.comparingDouble(this::rateOf));
        order = new int[kinds.length];
        Arrays.setAll(order, i -> kinds[i]);
        mix = new int[order.length];
        bestMix = new int[0];
    }

    private double rateOf(int bar) {
        return (problem.bars[bar].cost() - spare.lift) / problem.bars[bar].capacity();
    }

    public boolean stockSuffices() {
        return room(0) >= fill;
    }

    public int[] cheapestFirst() {
        return order;
    }

    /** What one more tick of pieces costs, if the cheapest bars are filled first. */
    public double rate() {
        return rate(0, fill);
    }

    private double rate(int from, long wanted) {
        long missing = wanted;
        double rate = spare.rate;
        for (int i = from; i < order.length && missing > 0; i++) {
            rate = Math.max(rate, rateOf(order[i]));
            missing -= problem.bars[order[i]].capacity() * problem.bars[order[i]].supply();
        }
        return rate;
    }

    /** What the bars that are cheaper than the rate save on it. */
    private double saving(int from, double rate) {
        double saving = 0;
        for (int i = from; i < order.length && rateOf(order[i]) < rate; i++) {
            BarKind bar = problem.bars[order[i]];
            saving += (rate - rateOf(order[i])) * bar.capacity() * bar.supply();
        }
        return saving;
    }

    private double poured(int from, long wanted) {
        double rate = rate(from, wanted);
        return rate * wanted - saving(from, rate);
    }

    /** No layout of every piece that must be cut costs less. */
    public double ofAllPieces() {
        return problem.hasOptional()
                ? Math.max(atRate(rate(), fill), atRate(Math.max(rate(), problem.skipCost(1)), fill))
                : poured(0, fill);
    }

    /** The bound if each tick of fill has this price, and an optional piece is left out where that is cheaper. */
    private double atRate(double rate, long wanted) {
        double bound = rate * wanted - saving(0, rate);
        for (int size = 0; size < problem.sizes() && problem.hasOptional(); size++) {
            if (problem.optional(size)) {
                bound += problem.demand[size]
                        * Math.min(rate * problem.span[size], problem.skipCost(problem.length(size)));
            }
        }
        return bound;
    }

    /** No layout that cuts this length, or more, has an objective below that of one with this length and cost. */
    public double ofLength(long length) {
        double rate = Math.max(problem.wasteFactor, rate(0, length));
        if (!problem.plain()) {
            // Rounding may leave a span two ticks short of its piece's material.
            return atRate(rate, length - 2L * problem.pieces());
        }
        long fewestPieces = 0;
        long missing = length;
        for (int size = 0; size < problem.sizes() && missing > 0; size++) {
            long count = Math.min(problem.demand[size], (missing - 1) / problem.length(size) + 1);
            fewestPieces += count;
            missing -= count * problem.length(size);
        }
        return rate * (length + fewestPieces * problem.kerf) - saving(0, rate);
    }

    /** Finds the best choice of whole bars, unless that is known, and raises the bound to it if the work suffices. */
    public void wholeBars(Incumbent incumbent, Budget budget) {
        if (settled || incumbent.mayLeaveAny() || incumbent.proven() || order.length > MOST_KINDS) {
            return;
        }
        best = incumbent.score();
        Budget part = budget.part(MOST_WORK);
        choose(0, fill, 0, part);
        seen.clear();
        settled = !part.over();
        incumbent.raiseBound(settled ? best : Double.NEGATIVE_INFINITY);
    }

    /** The problem with only the best choice of whole bars; null if there is none, or it is out of reach. */
    @Nullable
    public Residual aim(Incumbent incumbent) {
        if (bestMix.length == 0 || best > incumbent.cutoff() || best < incumbent.bound()) {
            return null;
        }
        return new Residual(problem, problem.credit.none() ? new int[order.length] : bestMix, bestMix);
    }

    private void choose(int position, long missing, double cost, Budget budget) {
        if (position == order.length) {
            double total = missing > 0 ? best : cost - spare.mostCredit(-missing, budget);
            if (total < best - 1e-13 * Math.abs(best)) {
                best = total;
                bestMix = mix.clone();
            }
            return;
        }
        Double before = seen.get(missing * 0x9E3779B97F4A7C15L + position);
        if (before != null && before <= cost) {
            return;
        }
        seen.put(missing * 0x9E3779B97F4A7C15L + position, cost);
        BarKind bar = problem.bars[order[position]];
        int enough = (int) Math.max(0, Math.min(bar.supply(), (missing - 1) / bar.capacity() + 1));
        // The bound is convex in the count, so each direction ends where it passes the best and still rises.
        for (int step = -1; step <= 1; step += 2) {
            double last = Double.POSITIVE_INFINITY;
            for (int count = step < 0 ? enough : enough + 1; count >= 0 && count <= bar.supply(); count += step) {
                long stillMissing = missing - count * bar.capacity();
                double sum = cost + count * (bar.cost() - spare.lift);
                double bound = sum + poured(position + 1, stillMissing);
                budget.spend(60 + 8L * (order.length - position));
                if (budget.over() || stillMissing > room(position + 1) || (bound >= best && bound >= last)) {
                    break;
                }
                last = bound;
                mix[order[position]] = count;
                if (bound < best) {
                    choose(position + 1, stillMissing, sum, budget);
                }
            }
        }
    }

    private double room(int from) {
        double room = 0;
        for (int i = from; i < order.length; i++) {
            room += (double) problem.bars[order[i]].capacity() * problem.bars[order[i]].supply();
        }
        return room * (1 + 1e-15);
    }
}
