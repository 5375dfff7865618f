package offcut.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import offcut.solver.hash.VisitedStates;
import offcut.solver.lp.Prices;
import offcut.solver.lp.Relaxation;
import offcut.solver.model.BarBatch;
import offcut.solver.model.Budget;
import offcut.solver.model.Incumbent;
import offcut.solver.model.Residual;
import offcut.solver.pricing.Column;

/**
 * Tries every way to finish a layout from the {@link CandidateColumns}, as an exact cover: it branches on the size or the bar
 * with the fewest columns left, and turns back when the excess passes the gap or the state has been seen for less.
 */
final class ExactSearch {
    private static final int DEEPEST = 400;
    private static final int MOST_LIVE = 4_000_000;
    private static final int DEAD_END = Integer.MIN_VALUE;

    private final Incumbent incumbent;
    private final Residual rest;
    private final Budget budget;
    private final Column[] columns;
    private final double[] excess;
    private final double[] leastNet;
    private final double bound;
    private final int[] open;
    private final int[] left;
    private final int[] owed;
    private final boolean[] forced;
    private final boolean[] scarce;
    private final List<Column> path = new ArrayList<>();
    private final VisitedStates visited = new VisitedStates();

    // What the last call of keepLive found for each size and each bar.
    private final int[] columnsOfSize;
    private final int[] columnsOfBar;
    private final double[] leastExcessPerTick;

    /** A stack of lists of the columns that still fit, one list for each level. */
    private int[] live;

    private long unmetLength;
    private boolean complete = true;

    private ExactSearch(Incumbent incumbent, Residual rest, Prices prices, CandidateColumns shortlist, Budget budget) {
        this.incumbent = incumbent;
        this.rest = rest;
        this.budget = budget;
        columns = shortlist.columns;
        excess = shortlist.excess;
        leastNet = prices.leastNet;
        bound = prices.bound(rest, incumbent);
        open = rest.open.clone();
        owed = rest.fewest.clone();
        left = new int[owed.length];
        forced = new boolean[owed.length];
        scarce = new boolean[owed.length];
        for (int bar = 0; bar < left.length; bar++) {
            left[bar] = rest.affordable(bar, incumbent);
            forced[bar] = owed[bar] > 0;
            scarce[bar] = left[bar] < rest.pieces();
        }
        columnsOfSize = new int[open.length];
        columnsOfBar = new int[left.length];
        leastExcessPerTick = new double[open.length];
        live = new int[4 * columns.length];
        Arrays.setAll(live, j -> j);
    }

    /** Offers the incumbent every improvement that begins with these cuts; true if none can have been missed. */
    static boolean run(Relaxation relaxation, Residual rest, Prices prices, Budget budget) {
        Incumbent incumbent = relaxation.incumbent;
        double gap = incumbent.cutoff() - prices.bound(rest, incumbent);
        if (gap < 0) {
            return true;
        }
        CandidateColumns shortlist = CandidateColumns.of(relaxation, rest, prices, gap, budget);
        if (shortlist == null) {
            return false;
        }
        ExactSearch search = new ExactSearch(incumbent, rest, prices, shortlist, budget);
        search.visit(0, shortlist.columns.length, rest.pieces(), 0, rest.cost());
        return search.complete;
    }

    /** Visits the state that the path has reached; the columns that fitted its parent are in {@code live[from..to)}. */
    private void visit(int from, int to, int pieces, double spent, double cost) {
        if (pieces == 0) {
            offer(cost);
            return;
        }
        if (budget.over() || path.size() > DEEPEST || to > MOST_LIVE || incumbent.proven()) {
            complete = false;
            return;
        }
        budget.spend(40 + 4L * (open.length + left.length));
        if (!visited.improves(hash(), cost)) {
            return;
        }
        int end = keepLive(from, to, gap() - spent);
        int row = tightestRow(gap() - spent);
        if (row == DEAD_END) {
            return;
        }
        // The row's columns go first. Each child sees only those after its own, so no set is tried in two orders.
        int others = moveToFront(to, end, row);
        for (int at = to; at < others && complete; at++) {
            Column column = columns[live[at]];
            double more = excess[live[at]] + beyondOwed(column.bar);
            if (spent + more <= gap()) {
                cut(column, 1);
                visit(at, end, pieces - column.load.pieces(), spent + more, cost + column.cost);
                cut(column, -1);
            }
        }
        if (row < 0 && owed[~row] <= 0) {
            int idle = left[~row];
            left[~row] = 0;
            visit(others, end, pieces, spent - idle * leastNet[~row], cost);
            left[~row] = idle;
        }
    }

    private double gap() {
        return incumbent.cutoff() - bound;
    }

    private double beyondOwed(int bar) {
        return bar != Column.NO_BAR && forced[bar] && owed[bar] <= 0 ? Math.max(0, leastNet[bar]) : 0;
    }

    private void cut(Column column, int times) {
        column.load.takeFrom(open, times);
        if (column.bar == Column.NO_BAR) {
            unmetLength += times * column.load.length(rest.problem, false);
        } else {
            left[column.bar] -= times;
            owed[column.bar] -= times;
        }
        if (times > 0) {
            path.add(column);
        } else {
            path.remove(path.size() - 1);
        }
    }

    private long hash() {
        long hash = unmetLength * VisitedStates.salt(-2);
        for (int size = 0; size < open.length; size++) {
            hash += open[size] * VisitedStates.salt(size);
        }
        for (int bar = 0; bar < left.length; bar++) {
            long state = (scarce[bar] || left[bar] == 0 ? left[bar] + 1 : 0) + ((long) Math.max(0, owed[bar]) << 25);
            hash += state * VisitedStates.salt(open.length + bar);
        }
        return hash;
    }

    /** Copies the columns that still fit to {@code live[to..)}, counts them, and gives the end of the new list. */
    private int keepLive(int from, int to, double allowance) {
        if (live.length < to + 2 * (to - from)) {
            live = Arrays.copyOf(live, 2 * live.length + 2 * (to - from));
        }
        Arrays.fill(columnsOfSize, 0);
        Arrays.fill(columnsOfBar, 0);
        Arrays.fill(leastExcessPerTick, Double.POSITIVE_INFINITY);
        int end = to;
        for (int at = from; at < to; at++) {
            int j = live[at];
            if (excess[j] <= allowance && fits(columns[j])) {
                live[end++] = j;
                count(columns[j], excess[j]);
            }
        }
        budget.spend(5L * (to - from) + 20L * (end - to));
        return end;
    }

    private boolean fits(Column column) {
        boolean barLeft = column.bar == Column.NO_BAR
                ? unmetLength + column.load.length(rest.problem, false) <= incumbent.unmetLength()
                : left[column.bar] > 0;
        return barLeft && column.load.within(open);
    }

    private void count(Column column, double columnExcess) {
        double perTick = columnExcess / column.load.span;
        for (int size : column.load.sizes) {
            columnsOfSize[size]++;
            if (perTick < leastExcessPerTick[size]) {
                leastExcessPerTick[size] = perTick;
            }
        }
        if (column.bar != Column.NO_BAR) {
            columnsOfBar[column.bar]++;
        }
    }

    /** The size, or the complement of the bar, to branch on; a dead end if the excess to come passes the allowance. */
    private int tightestRow(double allowance) {
        double toCome = 0;
        int row = DEAD_END;
        int fewest = Integer.MAX_VALUE;
        for (int size = 0; size < open.length; size++) {
            if (open[size] > 0) {
                toCome += leastExcessPerTick[size] * rest.problem.span[size] * open[size];
                row = columnsOfSize[size] < fewest ? size : row;
                fewest = Math.min(fewest, columnsOfSize[size]);
            }
        }
        for (int bar = 0; bar < left.length; bar++) {
            double idleExcess = owed[bar] > 0 ? Double.POSITIVE_INFINITY : -leastNet[bar] * left[bar];
            if (idleExcess > 0 && columnsOfBar[bar] == 0) {
                toCome += idleExcess;
            } else if (idleExcess > allowance / 4 && columnsOfBar[bar] + 1 < fewest) {
                row = ~bar;
                fewest = columnsOfBar[bar] + 1;
            }
        }
        return toCome > allowance ? DEAD_END : row;
    }

    /** Puts the row's columns first, lowest excess first, and gives the place of the first other column. */
    private int moveToFront(int from, int to, int row) {
        int front = from;
        for (int at = from; at < to; at++) {
            int j = live[at];
            if (row < 0 ? columns[j].bar == ~row : columns[j].load.has(row)) {
                live[at] = live[front];
                live[front++] = j;
            }
        }
        Arrays.sort(live, from, front);
        return front;
    }

    private void offer(double score) {
        if (score <= incumbent.cutoff()) {
            List<BarBatch> cuts = new ArrayList<>(rest.cuts());
            for (Column column : path) {
                if (column.bar != Column.NO_BAR) {
                    cuts.add(column.times(1));
                }
            }
            budget.spend(100L * cuts.size());
            incumbent.offer(cuts);
        }
    }
}
