package offcut.solver.setups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import offcut.solver.hash.VisitedStates;
import offcut.solver.model.BarBatch;
import offcut.solver.model.Budget;
import offcut.solver.model.Problem;
import offcut.solver.pricing.Column;
import org.jspecify.annotations.Nullable;

/**
 * Tries every way to cut some pieces as a few patterns, each with its number of bars. It is an exact cover like the search for
 * a proof, in which each pattern also pays its extra set-up, and a bound on the set-ups to come prunes as well.
 */
final class SetupSearch {
    private static final int DEEPEST = 200;
    private static final int MOST_LIVE = 4_000_000;
    private static final int DEAD_END = -1;

    private final Problem problem;
    private final CostSteps steps;
    private final Budget budget;
    private final Candidates candidates;
    private final int[] open;
    private final int[] left;
    private final @Nullable VisitedStates visited;

    // The path: a column and its number of bars at each depth.
    private final int[] columnAt;
    private final int[] timesAt;

    // What the last call of keepLive found for each size: its choices, and the least that all of its pieces will add.
    private final int[] choices;
    private final double[] leastExcess;
    private final double[] leastExtra;
    private final double[] leastOfBoth;
    private final double[] perPiece;

    /** A stack of lists of the columns that still fit, one list for each level. */
    private int[] live;

    private double allowed;
    private List<BarBatch> known = List.of();
    private @Nullable List<BarBatch> found;
    private boolean complete = true;

    SetupSearch(Problem problem, Candidates candidates, CostSteps steps, boolean remember, Budget budget) {
        this.problem = problem;
        this.candidates = candidates;
        this.steps = steps;
        this.budget = budget;
        open = candidates.open.clone();
        left = candidates.bars.clone();
        visited = remember ? new VisitedStates() : null;
        columnAt = new int[Math.min(DEEPEST, candidates.pieces) + 1];
        timesAt = new int[columnAt.length];
        choices = new int[open.length];
        leastExcess = new double[open.length];
        leastExtra = new double[open.length];
        leastOfBoth = new double[open.length];
        perPiece = new double[open.length];
        live = new int[4 * candidates.columns.length];
        Arrays.setAll(live, j -> j);
    }

    /** The cheapest cuts found, other than the known ones, that cost no more than is allowed; or null. */
    @Nullable
    List<BarBatch> cheapest(double mostCost, List<BarBatch> knownCuts) {
        allowed = mostCost;
        known = knownCuts;
        visit(0, candidates.columns.length, 0, candidates.pieces, 0, 0, 0);
        return found;
    }

    /** Whether nothing cheaper can have been missed. */
    boolean complete() {
        return complete;
    }

    /** The columns that fitted the parent are in {@code live[from..to)}. The excess is that of the bars' cost over the bound. */
    private void visit(int from, int to, int depth, int pieces, double excess, double extra, double barCost) {
        if (pieces == 0) {
            offer(depth, barCost + extra);
            return;
        }
        if (budget.over() || depth == DEEPEST || to > MOST_LIVE) {
            complete = false;
            return;
        }
        if (visited != null && !visited.improves(hash(), barCost + extra)) {
            return;
        }
        int end = keepLive(from, to, mostExcess(extra) - excess);
        int size = tightestSize(excess, extra);
        if (size == DEAD_END) {
            return;
        }
        // The size's columns go first. Each child sees only those after its own, so no set is tried in two orders.
        int others = moveToFront(to, end, size);
        for (int at = to; at < others && complete; at++) {
            int j = live[at];
            Column column = candidates.columns[j];
            columnAt[depth] = j;
            for (int times = mostTimes(j); times > 0 && complete; times--) {
                double newExtra = extra + (column.bar == Column.NO_BAR ? 0 : problem.setups.extra(times));
                double newExcess = excess + times * candidates.excess[j];
                budget.spend(15);
                if (newExcess <= mostExcess(newExtra)) {
                    timesAt[depth] = times;
                    cut(j, times);
                    visit(
                            at + 1,
                            end,
                            depth + 1,
                            pieces - times * column.load.pieces(),
                            newExcess,
                            newExtra,
                            barCost + times * column.cost);
                    cut(j, -times);
                }
            }
        }
    }

    private double mostExcess(double extra) {
        return steps.roundDown(allowed - extra) - candidates.bound;
    }

    private int mostTimes(int j) {
        int bar = candidates.columns[j].bar;
        int times = bar == Column.NO_BAR ? Integer.MAX_VALUE : left[bar];
        int[] sizes = candidates.sizes[j];
        int[] counts = candidates.columns[j].load.counts;
        for (int i = 0; i < sizes.length && times > 0; i++) {
            times = Math.min(times, counts[i] == 1 ? open[sizes[i]] : open[sizes[i]] / counts[i]);
        }
        return times;
    }

    private void cut(int j, int times) {
        Column column = candidates.columns[j];
        for (int i = 0; i < column.load.counts.length; i++) {
            open[candidates.sizes[j][i]] -= times * column.load.counts[i];
        }
        if (column.bar != Column.NO_BAR) {
            left[column.bar] -= times;
        }
    }

    private long hash() {
        long hash = 1;
        for (int size = 0; size < open.length; size++) {
            hash += open[size] * VisitedStates.salt(size);
        }
        for (int bar = 0; bar < left.length; bar++) {
            hash += candidates.bars[bar] < candidates.pieces ? left[bar] * VisitedStates.salt(open.length + bar) : 0;
        }
        budget.spend(20 + 4L * (open.length + left.length));
        return hash;
    }

    /** Copies the columns that still fit to {@code live[to..)}, counts them, and gives the end of the new list. */
    private int keepLive(int from, int to, double allowance) {
        if (live.length < to + (to - from)) {
            live = Arrays.copyOf(live, 2 * live.length + (to - from));
        }
        for (int size = 0; size < open.length; size++) {
            choices[size] = 0;
            leastExcess[size] = Double.POSITIVE_INFINITY;
            leastExtra[size] = Double.POSITIVE_INFINITY;
            leastOfBoth[size] = Double.POSITIVE_INFINITY;
            perPiece[size] = open[size] == 0 ? 0 : 1.0 / open[size];
        }
        int end = to;
        for (int at = from; at < to; at++) {
            int j = live[at];
            int times = candidates.excess[j] <= allowance ? mostTimes(j) : 0;
            if (times > 0) {
                live[end++] = j;
                count(
                        j,
                        candidates.excess[j] * times > allowance
                                ? Math.max(1, (int) (allowance / candidates.excess[j]))
                                : times);
            }
        }
        budget.spend(30 + 6L * open.length + 8L * (to - from) + 30L * (end - to));
        return end;
    }

    /** A bar's excess is shared out by length, and its extra by the part of each size's open pieces that it holds. */
    private void count(int j, int times) {
        Column column = candidates.columns[j];
        int[] sizes = candidates.sizes[j];
        double held = 0;
        for (int i = 0; i < sizes.length; i++) {
            held += column.load.counts[i] * perPiece[sizes[i]];
        }
        double extraPerBar = column.bar == Column.NO_BAR ? 0 : problem.setups.leastExtraPerBar(times);
        double excess = candidates.excess[j] / column.load.span;
        double both = excess + extraPerBar / column.load.span;
        double extra = extraPerBar / held;
        for (int size : sizes) {
            choices[size] += times;
            leastExcess[size] = excess < leastExcess[size] ? excess : leastExcess[size];
            leastExtra[size] = extra < leastExtra[size] ? extra : leastExtra[size];
            leastOfBoth[size] = both < leastOfBoth[size] ? both : leastOfBoth[size];
        }
    }

    /** The size with the fewest choices; a dead end if what is to come costs too much. */
    private int tightestSize(double excess, double extra) {
        double excessToCome = 0;
        double extraToCome = 0;
        double bothToCome = 0;
        int tightest = DEAD_END;
        for (int size = 0; size < open.length; size++) {
            if (open[size] > 0) {
                double span = (double) candidates.span[size] * open[size];
                excessToCome += leastExcess[size] * span;
                bothToCome += leastOfBoth[size] * span;
                extraToCome += leastExtra[size];
                tightest = tightest == DEAD_END || choices[size] < choices[tightest] ? size : tightest;
            }
        }
        boolean possible = choices[tightest] > 0
                && excess + excessToCome <= mostExcess(extra + steps.roundUpExtra(extraToCome))
                && candidates.bound + excess + extra + bothToCome <= allowed;
        return possible ? tightest : DEAD_END;
    }

    /** Puts the size's columns first, in the candidates' order, and gives the place of the first other column. */
    private int moveToFront(int from, int to, int size) {
        int front = from;
        for (int at = from; at < to; at++) {
            int j = live[at];
            if (candidates.columns[j].load.has(candidates.wholeSize[size])) {
                live[at] = live[front];
                live[front++] = j;
            }
        }
        Arrays.sort(live, from, front);
        return front;
    }

    private void offer(int depth, double cost) {
        if (cost <= allowed) {
            List<BarBatch> cuts = new ArrayList<>();
            for (int i = 0; i < depth; i++) {
                Column column = candidates.columns[columnAt[i]];
                if (column.bar != Column.NO_BAR) {
                    cuts.add(column.times(timesAt[i]));
                }
            }
            budget.spend(50L * depth);
            if (cuts.size() != known.size() || !known.containsAll(cuts)) {
                found = cuts;
                allowed = steps.below(cost);
            }
        }
    }
}
