package offcut.solver.pricing;

import java.util.Arrays;
import java.util.List;
import offcut.solver.model.Budget;
import offcut.solver.model.Load;
import offcut.solver.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Prices by a depth-first search on exact lengths, which a {@link KnapsackTable} steers. An exact table leads straight
 * to the best load; a coarse one only prunes, so a load that is found always truly fits.
 */
public sealed class TablePricer implements Pricer permits RulePricer {
    static final long WORK_A_STEP = 8;
    private static final int STEPS_A_SEARCH = 4000;
    private static final int STEPS_A_FURTHER_SEARCH = 150;

    /** A size is withheld once the columns of this round could cut it this many times over. */
    private static final long CLAIMS = 2;

    /** A table that is coarse or holds withheld sizes promises too much. These shares of its gain are tried in turn. */
    private static final double[] COARSE_HOPES = {0.7, 0};

    private static final double[] EXACT_HOPES = {1, 0};

    final Problem problem;

    // The load in hand.
    final int[] sizes;
    final int[] counts;

    private final KnapsackTable table;
    private final long[] ranking;
    private double[] prices = new double[0];
    private int[] wholeOpen = new int[0];
    private long mostRoom;

    // The open pieces less the sizes that this round withholds; see claim.
    private int[] open = new int[0];
    private final long[] claimed;
    private boolean anyWithheld;

    // The search in progress: it reports loads that earn more than the floor.
    private int bar;
    private double floor;
    private long stepsLeft;
    private int mostColumns;
    private @Nullable List<Column> all;
    private @Nullable Load best;

    TablePricer(Problem problem) {
        this(problem, KnapsackTable.MOST_EXACT_ENTRIES);
    }

    TablePricer(Problem problem, long mostExactEntries) {
        this.problem = problem;
        table = new KnapsackTable(problem, mostExactEntries);
        sizes = new int[problem.sizes()];
        counts = new int[problem.sizes()];
        ranking = new long[problem.sizes()];
        claimed = new long[problem.sizes()];
    }

    @Override
    public void prepare(double[] newPrices, int[] newOpen, long room, Budget budget) {
        prices = newPrices;
        open = newOpen.clone();
        wholeOpen = newOpen;
        Arrays.fill(claimed, 0);
        anyWithheld = false;
        mostRoom = room;
        table.fill(prices, open, room, budget);
        budget.spend(10L * problem.bars.length);
    }

    @Override
    public double rounding() {
        return table.rounding();
    }

    @Override
    public double leastNet(int kind) {
        return problem.bars[kind].cost() - table.upperBound(0, problem.bars[kind].capacity());
    }

    /** Takes the best load for each of several longest sizes, which gives columns that differ. */
    @Override
    public boolean addBest(int kind, double limit, int wanted, List<Column> columns, Budget budget) {
        long capacity = problem.bars[kind].capacity();
        double needed = problem.bars[kind].cost() - limit;
        int ranked = rank(capacity, needed, budget);
        boolean complete = overrates() && !anyWithheld;
        int found = 0;
        for (int r = ranked - 1; r >= 0 && found < wanted; r--) {
            int size = (int) ranking[r];
            double gain = promise(size, capacity) - needed;
            best = null;
            int steps = anyWithheld || gain < table.rounding() ? STEPS_A_FURTHER_SEARCH : STEPS_A_SEARCH;
            for (double hope : overrates() || anyWithheld ? COARSE_HOPES : EXACT_HOPES) {
                floor = Math.max(needed, needed + hope * gain - table.rounding());
                stepsLeft = steps;
                branch(size, 0, capacity, 0);
                budget.spend(WORK_A_STEP * (steps - stepsLeft));
                if (best != null) {
                    columns.add(Column.of(problem, kind, best));
                    found++;
                    claim(kind, best);
                    break;
                }
            }
            complete &= stepsLeft > 0;
            if (budget.over()) {
                return false;
            }
        }
        return complete && found == 0;
    }

    /**
     * The best loads all want the same few overpriced sizes, and the simplex can use only one or two of those. Making the
     * later ones do without saves it about two pivots in three.
     */
    private void claim(int kind, Load load) {
        long times = Math.min(problem.bars[kind].supply(), load.timesWithin(wholeOpen));
        for (int j = 0; j < load.sizes.length; j++) {
            int size = load.sizes[j];
            claimed[size] += times * load.counts[j];
            if (claimed[size] >= CLAIMS * wholeOpen[size]) {
                open[size] = 0;
                anyWithheld = true;
            }
        }
    }

    /** Lists the sizes that could be the longest of a load that earns what is needed, the most promising last. */
    private int rank(long capacity, double needed, Budget budget) {
        int ranked = 0;
        stepsLeft = 0;
        for (int size = problem.longestWithin(capacity); size < ranking.length; size++) {
            double gain = promise(size, capacity) - needed;
            if (gain > table.rounding() / 8) {
                ranking[ranked++] = (long) Float.floatToIntBits((float) gain) << 32 | size;
            }
        }
        Arrays.sort(ranking, 0, ranked);
        budget.spend(WORK_A_STEP * (ranking.length / 2 - stepsLeft) + 20L * ranked);
        return ranked;
    }

    private double promise(int size, long capacity) {
        long most = open[size] == 0 ? 0 : Math.min(open[size], capacity / problem.span[size]);
        if (most > STEPS_A_SEARCH) {
            return table.upperBound(size, capacity);
        }
        double promise = Double.NEGATIVE_INFINITY;
        for (long count = most; count > 0; count--) {
            promise = Math.max(
                    promise, count * prices[size] + table.upperBound(size + 1, capacity - count * problem.span[size]));
        }
        stepsLeft -= most;
        return promise;
    }

    @Override
    public boolean addAll(int kind, double limit, int most, List<Column> columns, Budget budget) {
        long steps = Math.min(budget.left() / WORK_A_STEP, (long) most * (problem.sizes() + 50));
        int before = columns.size();
        bar = kind;
        all = columns;
        mostColumns = most;
        floor = problem.bars[kind].cost() - limit;
        stepsLeft = steps;
        extend(0, 0, problem.bars[kind].capacity(), 0);
        all = null;
        budget.spend(WORK_A_STEP * (steps - stepsLeft) + 60L * (columns.size() - before));
        return stepsLeft > 0 && columns.size() <= most;
    }

    private boolean going() {
        return stepsLeft > 0 && (all == null || all.size() <= mostColumns);
    }

    private void extend(int fromSize, int depth, long room, double earned) {
        for (int size = Math.max(fromSize, problem.longestWithin(room)); size < sizes.length && going(); size++) {
            if (open[size] > 0) {
                if (earned + upperBound(size, depth, room) <= floor) {
                    return;
                }
                branch(size, depth, room, earned);
            }
        }
    }

    private void branch(int size, int depth, long room, double earned) {
        long span = problem.span[size];
        sizes[depth] = size;
        for (int count = admitted(depth, (int) Math.min(open[size], room / span));
                count > 0 && stepsLeft > 0;
                count--) {
            stepsLeft--;
            long roomLeft = room - count * span;
            double sum = earned + count * prices[size];
            counts[depth] = count;
            if (sum + upperBound(size + 1, depth + 1, roomLeft) > floor) {
                stepsLeft -= 3;
                report(depth + 1, roomLeft, sum);
                extend(size + 1, depth + 1, roomLeft, sum);
            }
        }
    }

    private void report(int depth, long room, double earned) {
        double total = earned + problem.credit.of(room - problem.overhang());
        if (room > mostRoom || total <= floor) {
            return;
        }
        Load load = new Load(problem, Arrays.copyOf(sizes, depth), Arrays.copyOf(counts, depth));
        stepsLeft -= depth;
        total -= shortfall(load, room);
        if (total <= floor) {
            return;
        }
        if (all != null) {
            all.add(Column.of(problem, bar, load));
        } else {
            best = load;
            floor = total + table.rounding();
        }
    }

    /** Whether the table may promise more than any load earns. */
    boolean overrates() {
        return table.coarse();
    }

    /** The most that this size and the shorter ones can earn in the room, behind the first {@code depth} in hand. */
    double upperBound(int fromSize, int depth, long room) {
        return table.upperBound(fromSize, room);
    }

    /** How many of the pieces that fit may be added, of the size in hand at this depth. */
    int admitted(int depth, int fitting) {
        return fitting;
    }

    /** How much less a load earns than one of its span would, which leaves this room; infinite if it does not fit. */
    double shortfall(Load load, long room) {
        return 0;
    }

    void spendSteps(long steps) {
        stepsLeft -= steps;
    }
}
