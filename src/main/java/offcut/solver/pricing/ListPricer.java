package offcut.solver.pricing;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import offcut.solver.mitre.Arranger;
import offcut.solver.model.Budget;
import offcut.solver.model.Load;
import offcut.solver.model.Problem;
import org.jspecify.annotations.Nullable;

/** Prices a small order by listing every load once. It is exact on any grid, and needs no table. */
final class ListPricer implements Pricer {
    private static final int INDEX_BITS = 20;
    private static final int MOST_LOADS = 30_000;

    private final Problem problem;

    // The loads form a tree: each is its parent plus one piece, and load 0 is empty.
    private int[] parent = new int[64];
    private int[] lastSize = new int[64];
    private int[] countOfLast = new int[64];
    private long[] fillOf = new long[64];
    private int loads = 1;

    /** With mitres, each load in its best order. */
    private Load[] arranged = new Load[0];

    // The rest is in order of fill, so that each bar holds a prefix of the loads.
    private int[] loadAt = new int[0];
    private long[] fills = new long[0];
    private double[] values = new double[0];
    private double[] valueOfLoad = new double[0];
    private final double[][] costs;
    private final int[] bestAt;
    private long mostRoom;

    private ListPricer(Problem problem) {
        this.problem = problem;
        costs = new double[problem.bars.length][];
        bestAt = new int[problem.bars.length];
    }

    /** Null if there are more pairs of a load and a bar that holds it. */
    static @Nullable ListPricer ifAtMost(Problem problem, long mostColumns, Budget budget) {
        ListPricer pricer = new ListPricer(problem);
        boolean few = pricer.list(mostColumns);
        budget.spend(20L * pricer.loads);
        Arranger arranger = problem.rules.arranger();
        if (!few || (arranger != null && !pricer.arrange(arranger, budget))) {
            return null;
        }
        pricer.sort(budget);
        return pricer;
    }

    private boolean list(long mostColumns) {
        long capacity = problem.bars[costs.length - 1].capacity();
        long columns = 0;
        boolean limited = problem.rules.limited();
        for (int load = 0; load < loads; load++) {
            int first = Math.max(lastSize[load], problem.longestWithin(capacity - fillOf[load]));
            for (int size = first; size < problem.sizes(); size++) {
                int count = size == lastSize[load] ? countOfLast[load] + 1 : 1;
                if (count <= problem.demand[size] && (!limited || admits(load, size))) {
                    add(load, size, count);
                    columns += costs.length - problem.smallestHolding(fillOf[loads - 1]);
                }
            }
            if (columns > mostColumns || loads > Math.min(MOST_LOADS, mostColumns / 2)) {
                return false;
            }
        }
        return true;
    }

    /** Whether one more piece of this size keeps the limits. */
    private boolean admits(int from, int size) {
        int pieces = 1;
        int lengths = 1;
        for (int load = from; load > 0; load = parent[load]) {
            pieces++;
            boolean first = countOfLast[load] == 1 && !sameLength(lastSize[load], size);
            for (int before = parent[load]; before > 0 && first; before = parent[before]) {
                first = !sameLength(lastSize[before], lastSize[load]);
            }
            lengths += first ? 1 : 0;
        }
        return pieces <= problem.rules.maxPieces() && lengths <= problem.rules.maxLengths();
    }

    private boolean sameLength(int size, int other) {
        return problem.kind(size).length() == problem.kind(other).length();
    }

    /** Gives each load the fill of its best order, in place of the sum of its spans. False if the work ran out. */
    private boolean arrange(Arranger arranger, Budget budget) {
        Load[] all = new Load[loads];
        for (int load = 1; load < loads; load++) {
            all[load] = load(load);
            fillOf[load] = Math.min(all[load].fill, problem.largestCapacity() + 1);
            budget.spend(80 + arranger.takeWork());
            if (!Objects.requireNonNull(all[load].arrangement).best()) {
                arranger.noteMissedOrders();
            }
            if (budget.over()) {
                return false;
            }
        }
        arranged = all;
        return true;
    }

    @Override
    public boolean listsAll() {
        return true;
    }

    private void add(int from, int size, int count) {
        if (loads == parent.length) {
            parent = Arrays.copyOf(parent, 4 * loads);
            lastSize = Arrays.copyOf(lastSize, 4 * loads);
            countOfLast = Arrays.copyOf(countOfLast, 4 * loads);
            fillOf = Arrays.copyOf(fillOf, 4 * loads);
        }
        parent[loads] = from;
        lastSize[loads] = size;
        countOfLast[loads] = count;
        fillOf[loads++] = fillOf[from] + problem.span[size];
    }

    private void sort(Budget budget) {
        fills = new long[loads - 1];
        for (int load = 1; load < loads; load++) {
            fills[load - 1] = fillOf[load] << INDEX_BITS | load;
        }
        Arrays.sort(fills);
        loadAt = new int[fills.length];
        for (int at = 0; at < fills.length; at++) {
            loadAt[at] = (int) (fills[at] & ((1 << INDEX_BITS) - 1));
            fills[at] >>= INDEX_BITS;
        }
        values = new double[fills.length];
        valueOfLoad = new double[loads];
        for (int bar = 0; bar < costs.length; bar++) {
            costs[bar] = new double[firstAbove(problem.bars[bar].capacity())];
            for (int at = 0; at < costs[bar].length; at++) {
                costs[bar][at] = problem.cost(bar, arranged.length == 0 ? fills[at] : arranged[loadAt[at]].used);
            }
            budget.spend(30 + 6L * costs[bar].length);
        }
        budget.spend(40L * loads);
    }

    private int firstAbove(long fill) {
        int low = 0;
        int high = fills.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (fills[middle] > fill) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    @Override
    public void prepare(double[] prices, int[] open, long room, Budget budget) {
        mostRoom = room;
        for (int load = 1; load < loads; load++) {
            int size = lastSize[load];
            valueOfLoad[load] = countOfLast[load] > open[size]
                    ? Double.NEGATIVE_INFINITY
                    : valueOfLoad[parent[load]] + prices[size];
        }
        for (int at = 0; at < values.length; at++) {
            values[at] = valueOfLoad[loadAt[at]];
        }
        long work = 3L * loads;
        for (int bar = 0; bar < costs.length; bar++) {
            double[] cost = costs[bar];
            double least = Double.POSITIVE_INFINITY;
            int best = -1;
            for (int at = cost.length - 1, first = first(bar); at >= first; at--) {
                if (cost[at] - values[at] < least) {
                    least = cost[at] - values[at];
                    best = at;
                }
            }
            bestAt[bar] = best;
            work += 20 + cost.length;
        }
        budget.spend(work);
    }

    private int first(int bar) {
        long leastFill = problem.bars[bar].capacity() - mostRoom;
        return leastFill <= 0 ? 0 : firstAbove(leastFill - 1);
    }

    @Override
    public double rounding() {
        return 0;
    }

    @Override
    public double leastNet(int bar) {
        return bestAt[bar] < 0 ? Double.POSITIVE_INFINITY : costs[bar][bestAt[bar]] - values[bestAt[bar]];
    }

    @Override
    public boolean addBest(int bar, double limit, int wanted, List<Column> columns, Budget budget) {
        if (leastNet(bar) < limit) {
            columns.add(column(bar, bestAt[bar]));
            budget.spend(60);
        }
        return false;
    }

    @Override
    public boolean addAll(int bar, double limit, int mostColumns, List<Column> columns, Budget budget) {
        int before = columns.size();
        for (int at = first(bar); at < costs[bar].length && columns.size() <= mostColumns; at++) {
            if (costs[bar][at] - values[at] < limit) {
                columns.add(column(bar, at));
            }
        }
        budget.spend(costs[bar].length + 50L * (columns.size() - before));
        return columns.size() <= mostColumns;
    }

    private Column column(int bar, int at) {
        return new Column(bar, arranged.length == 0 ? load(loadAt[at]) : arranged[loadAt[at]], costs[bar][at]);
    }

    private Load load(int last) {
        int distinct = 0;
        for (int load = last; load > 0; load = parent[load]) {
            distinct += countOfLast[load] == 1 ? 1 : 0;
        }
        int[] sizes = new int[distinct];
        int[] counts = new int[distinct];
        for (int load = last; load > 0; load = parent[load]) {
            sizes[distinct - 1] = lastSize[load];
            counts[distinct - 1]++;
            distinct -= countOfLast[load] == 1 ? 1 : 0;
        }
        return new Load(problem, sizes, counts);
    }
}
