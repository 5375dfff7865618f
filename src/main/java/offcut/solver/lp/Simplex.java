package offcut.solver.lp;

import java.util.ArrayList;
import java.util.List;
import offcut.solver.model.BarBatch;
import offcut.solver.model.BarKind;
import offcut.solver.model.Budget;
import offcut.solver.model.Incumbent;
import offcut.solver.model.Load;
import offcut.solver.model.Problem;
import offcut.solver.model.Residual;
import offcut.solver.pricing.Column;

/**
 * The linear programme over the columns found so far: how often to cut each, so that every open piece is cut once. It
 * keeps its basis and its pool of columns from one point of a search to the next.
 *
 * <p>Each kind of bar has two groups in the {@link Basis}: the bars that may be cut, and those that must be, for which
 * staying idle is very dear. A last group holds a column for each size that leaves one piece unmet.
 */
final class Simplex {
    /** In dearest bars. A low penalty keeps the duals near where they were, so that few pivots repair the basis. */
    private static final double FIRST_PENALTY = 0.01;

    private static final double PENALTY_GROWTH = 16;

    /** The cost of what is not allowed at all, in dearest bars. */
    private static final double FORBIDDEN = 50;

    private final Problem problem;
    private final double dearest;
    private final double tolerance;

    private final Column[] unmet;
    private final Column[] idle;
    private final double[] supplies;
    private final List<Column> guides = new ArrayList<>();
    private final ColumnPool pool;
    private final long workToPrice;
    private final Column[] candidates;
    private final double[] edges;
    private Basis basis;
    private int[] open;
    private long mostRoom;
    private double penalty;

    private long pivots;
    private long lastRestated;

    Simplex(Incumbent incumbent) {
        problem = incumbent.problem;
        open = problem.demand;
        double most = 0;
        for (BarKind bar : problem.bars) {
            most = Math.max(most, Math.abs(bar.cost()) + problem.credit.largestSize(bar.usable()));
        }
        double penaltyOfFullBar = incumbent.penaltyRate() * problem.largestCapacity();
        dearest = Math.max(most, penaltyOfFullBar);
        tolerance = 1e-11 * dearest;
        unmet = new Column[problem.sizes()];
        for (int size = 0; size < unmet.length; size++) {
            Load piece = new Load(problem, new int[] {size}, new int[] {1});
            unmet[size] =
                    new Column(Column.NO_BAR, piece, incumbent.mayLeave(size) ? incumbent.penalty(size) : forbidden());
        }
        Load empty = new Load(problem, new int[0], new int[0]);
        idle = new Column[2 * problem.bars.length + 1];
        for (int group = 0; group < idle.length; group++) {
            idle[group] = new Column(group / 2, empty, group % 2 == 0 ? 0 : forbidden());
        }
        supplies = new double[idle.length];
        supplies[idle.length - 1] = 1e15;
        candidates = new Column[8 + problem.sizes() / 4];
        edges = new double[candidates.length];
        pool = new ColumnPool(problem.sizes());
        workToPrice = 15L + Math.min(15, problem.bars.length / 200);
        basis = firstBasis(incumbent.best().cuts());
    }

    /** A cut that uses up its kind of bar starts as that kind's key, which spares a large rack most of its pivots. */
    private Basis firstBasis(List<BarBatch> cuts) {
        Variable[] rows = new Variable[unmet.length];
        for (int size = 0; size < rows.length; size++) {
            rows[size] = new Variable(unmet[size], idle.length - 1);
        }
        Variable[] keys = new Variable[idle.length];
        for (int group = 0; group < keys.length; group++) {
            keys[group] = new Variable(idle[group], group);
        }
        for (BarBatch cut : cuts) {
            Column column = Column.of(problem, cut.bar(), cut.load());
            pool.add(column);
            if (cut.count() == problem.bars[cut.bar()].supply()) {
                keys[2 * cut.bar()] = new Variable(column, 2 * cut.bar());
            }
        }
        return new Basis(rows, keys);
    }

    double forbidden() {
        return FORBIDDEN * dearest;
    }

    /** A reduced cost nearer to zero than this is zero. */
    double tolerance() {
        return tolerance;
    }

    /** Turns to the pieces and bars of another point of the search. */
    void moveTo(Residual rest, long room, Budget budget) {
        open = rest.open;
        mostRoom = room;
        for (int bar = 0; bar < problem.bars.length; bar++) {
            int forced = Math.max(0, rest.fewest[bar]);
            supplies[2 * bar] = rest.most[bar] - forced;
            supplies[2 * bar + 1] = forced;
        }
        penalty = FIRST_PENALTY * dearest;
        gather(budget);
        restate(budget);
    }

    private void gather(Budget budget) {
        List<Column> standing = new ArrayList<>(guides);
        for (Column column : unmet) {
            if (open[column.load.sizes[0]] > 0) {
                standing.add(column);
            }
        }
        for (int group = 0; group < idle.length - 1; group++) {
            if (supplies[group] > 0) {
                standing.add(idle[group]);
            }
        }
        pool.choose(
                standing,
                column -> supplies[2 * column.bar] + supplies[2 * column.bar + 1] > 0 && fits(column),
                budget);
    }

    private boolean fits(Column column) {
        return (column.bar != Column.GUIDE || !guides.isEmpty())
                && column.load.within(open)
                && (!column.cutsPieces() || problem.bars[column.bar].capacity() - column.load.fill <= mostRoom);
    }

    private void restate(Budget budget) {
        lastRestated = pivots;
        budget.spend(100 + (long) unmet.length * (20 + unmet.length) * 2 / 3 + 15L * idle.length);
        if (!restated() && !(basis.invert(budget) && restated())) {

            basis = firstBasis(List.of());
            restated();
        }
    }

    private boolean restated() {
        return basis.restate(
                open, supplies, variable -> supplies[variable.group] > 0 && fits(variable.column), penalty);
    }

    /** Makes an infeasible basis dearer; false if the penalty is already as high as makes sense. */
    boolean raisePenalty(Budget budget) {
        if (penalty > PENALTY_GROWTH * forbidden()) {
            return false;
        }
        penalty *= PENALTY_GROWTH;
        restate(budget);
        return true;
    }

    /** Takes those of the columns that would improve the solution, and says whether there were any. */
    boolean add(List<Column> columns, Budget budget) {
        if (pool.crowded()) {
            gather(budget);
        }
        pool.skipToEnd();
        int before = pool.size();
        for (Column column : columns) {
            if (reducedCost(column) < -tolerance) {
                column.lastUsed = pivots;
                pool.add(column);
            }
        }
        return pool.size() > before;
    }

    /**
     * Pivots until no known column improves the solution, or about this much work is done. It takes a handful of
     * improving columns at a time, and enters those with the steepest edge.
     *
     * @return whether no known column improves the solution
     */
    boolean optimise(long work, Budget budget) {
        long stop = budget.spent() + work;
        while (!budget.over() && budget.spent() < stop) {
            int count = findCandidates(budget);
            if (count == 0) {
                return true;
            }
            for (int round = count / 4; round >= 0 && count > 0; round--) {
                count = enterBest(count, budget);
            }
            if (pivots - lastRestated > 500 + 4L * unmet.length) {
                restate(budget);
            }
        }
        return false;
    }

    private int findCandidates(Budget budget) {
        int count = 0;
        int seen = 0;
        for (; seen < pool.size() && count < candidates.length; seen++) {
            Column column = pool.next();
            if (reducedCost(column) < -tolerance) {
                edges[count] = basis.edge(column.load, groupOf(column));
                budget.spend(30 + (column.load.sizes.length + 4L) * (40 + unmet.length) / 6);
                candidates[count++] = column;
            }
        }
        budget.spend(20 + workToPrice * seen);
        return count;
    }

    /** Enters the best candidate, and gives the number that are still worth a look. */
    private int enterBest(int count, Budget budget) {
        int kept = 0;
        int best = -1;
        double steepest = 0;
        for (int i = 0; i < count; i++) {
            double reducedCost = reducedCost(candidates[i]);
            if (reducedCost < -tolerance) {
                double slope = reducedCost * reducedCost / edges[i];
                best = slope > steepest ? kept : best;
                steepest = Math.max(steepest, slope);
                edges[kept] = edges[i];
                candidates[kept++] = candidates[i];
            }
        }
        budget.spend(15L * count);
        if (best >= 0) {
            Column column = candidates[best];
            column.lastUsed = ++pivots;

            Variable entering = new Variable(column, groupOf(column));
            if (!basis.enter(entering, reducedCost(column), penalty < dearest, budget) && !raisePenalty(budget)) {

                basis = firstBasis(List.of());
                restate(budget);
            }
        }
        return kept;
    }

    private double reducedCost(Column column) {
        return column.cost - column.load.value(basis.duals) - basis.groupDual(groupOf(column));
    }

    private int groupOf(Column column) {
        if (column.bar < 0) {
            return idle.length - 1;
        }
        return column.load.fill == 0 ? 2 * column.bar + (column.cost == 0 ? 0 : 1) : dearerGroup(column.bar);
    }

    private int dearerGroup(int bar) {
        int free = 2 * bar;
        int forced = free + 1;
        if (supplies[forced] == 0) {
            return free;
        }
        return supplies[free] > 0 && basis.groupDual(free) > basis.groupDual(forced) ? free : forced;
    }

    double[] duals() {
        return basis.duals;
    }

    /** A load on this bar improves the solution if its net cost is below this. */
    double barDual(int bar) {
        return basis.groupDual(dearerGroup(bar));
    }

    /** The cost of the solution, or infinity while it is not feasible. */
    double value() {
        double[] sum = {0};
        basis.forEach(variable ->
                sum[0] += variable.infeasible() ? Double.POSITIVE_INFINITY : variable.value * variable.column.cost);
        return sum[0];
    }

    /**
     * From the next move on, holds each dual within a box around these prices (du Merle and others 1999), which reaches
     * this share of their mean to either side. Two <i>guide</i> columns for each size do it: a piece more, and one fewer.
     */
    void guide(double[] prices, double width) {
        double mean = 0;
        for (double price : prices) {
            mean += Math.abs(price) / prices.length;
        }
        for (int i = guides.size(); i < 2 * prices.length; i++) {
            guides.add(new Column(Column.GUIDE, new Load(problem, new int[] {i / 2}, new int[] {i % 2 * 2 - 1}), 0));
        }
        for (Column guide : guides) {
            guide.cost = guide.load.value(prices) + width * mean;
        }
    }

    void dropGuides() {
        guides.clear();
    }

    /** Whether the solution leans on a guide. */
    boolean guided() {
        boolean[] any = {false};
        basis.forEach(variable -> any[0] |= variable.column.bar == Column.GUIDE && Math.abs(variable.value) > 1e-6);
        return any[0];
    }

    /** The patterns of the solution. */
    List<FractionalBatch> shares() {
        List<FractionalBatch> shares = new ArrayList<>();
        basis.forEach(variable -> {
            if (variable.usable()) {
                shares.add(new FractionalBatch(variable.column, variable.value));
            }
        });
        return shares;
    }
}
