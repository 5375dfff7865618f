package offcut.solver.pricing;

import java.util.Arrays;
import offcut.solver.model.Budget;
import offcut.solver.model.Granularity;
import offcut.solver.model.Problem;

/**
 * For every size and every room, an upper bound on what that size and the shorter ones can earn in the room: their
 * prices, plus the credit for the remainder. A room means the same on every bar, so one table serves them all.
 *
 * <p>Where the job's own grid would make the table too large, a cell covers many rooms and holds the best of them.
 * Such a table stores earnings less an even rate for the room, so that coarseness costs only a piece's small
 * difference from that rate. Entries are integers, rounded up, because the JIT vectorises an integer maximum.
 */
final class KnapsackTable {
    static final long MOST_EXACT_ENTRIES = 2_500_000;

    /** For a table that is filled only now and then. */
    static final long MOST_EXACT_ENTRIES_FOR_BOUNDS = 12_000_000;

    private static final long COARSE_ENTRIES = 600_000;
    private static final int FEWEST_COARSE_CELLS = 2048;
    private static final int MOST_COARSE_CELLS = 16_384;
    private static final int MOST_EXACT_CELLS = 130_000;
    private static final int RANGE = 1 << 29;
    private static final int BARRED = -2 * RANGE - 1;

    private final Problem problem;
    private final long cell;
    private final boolean coarse;
    private final double[] credits;
    private final int[][] storage;
    private final int[][] rows;
    private final int[] shifted;
    private final int[] shiftedMore;
    private final long roundings;
    private double rate;
    private double quantum;

    KnapsackTable(Problem problem, long mostExactEntries) {
        this.problem = problem;
        cell = cell(problem, mostExactEntries);
        coarse = cell != grain(problem);
        int cells = (int) (problem.largestCapacity() / cell) + 1;
        roundings = 2 + Math.min(passes(problem), problem.largestCapacity() / problem.span[problem.sizes() - 1]);
        credits = new double[cells];
        for (int c = 0; c < cells && !problem.credit.none(); c++) {
            long remainder = c * cell - problem.overhang();
            credits[c] = coarse ? problem.credit.most(remainder, remainder + cell - 1) : problem.credit.of(remainder);
        }
        storage = new int[problem.sizes() + 1][cells];
        rows = storage.clone();
        shifted = new int[cells];
        shiftedMore = new int[coarse ? cells : 0];
    }

    /** About what filling the table takes. */
    static long work(Problem problem) {
        return (problem.largestCapacity() / cell(problem, MOST_EXACT_ENTRIES) + 200) * (passes(problem) + 10) / 6;
    }

    private static long grain(Problem problem) {
        return problem.credit.none() ? Granularity.ofFills(problem) : Granularity.ofRooms(problem);
    }

    private static long cell(Problem problem, long mostExactEntries) {
        long grain = grain(problem);
        long exactCells = problem.largestCapacity() / grain;
        long passes = passes(problem);
        long cells = Math.max(FEWEST_COARSE_CELLS, Math.min(MOST_COARSE_CELLS, COARSE_ENTRIES / passes));
        boolean exact =
                exactCells <= 2 * cells || (exactCells <= MOST_EXACT_CELLS && exactCells * passes <= mostExactEntries);
        return exact ? grain : grain * (exactCells / cells + 1);
    }

    private static long passes(Problem problem) {
        long passes = 0;
        for (int size = 0; size < problem.sizes(); size++) {
            long most = Math.min(problem.demand[size], problem.largestCapacity() / problem.span[size]);
            passes += Long.SIZE - Long.numberOfLeadingZeros(most);
        }
        return Math.max(1, passes);
    }

    boolean coarse() {
        return coarse;
    }

    /** About how far rounding lifts a bound. */
    double rounding() {
        return roundings * quantum;
    }

    double upperBound(int fromSize, long room) {
        int entry = rows[fromSize][(int) (room / cell)];
        return entry < -RANGE ? Double.NEGATIVE_INFINITY : rate * room + quantum * entry;
    }

    void fill(double[] prices, int[] open, long mostRoom, Budget budget) {
        chooseScale(prices, open);
        int cells = credits.length;
        int[] last = rows[problem.sizes()];
        int allowed = (int) Math.max(0, Math.min(cells, Math.floorDiv(mostRoom, cell) + 1));
        double perQuantum = 1 / quantum;
        for (int c = 0; c < allowed; c++) {
            last[c] = (int) Math.ceil((credits[c] - rate * cell * c) * perQuantum);
        }
        Arrays.fill(last, allowed, cells, BARRED);
        long passes = 10;
        for (int size = problem.sizes() - 1; size >= 0; size--) {
            long span = problem.span[size];
            long left = Math.min(open[size], problem.largestCapacity() / span);
            rows[size] = left == 0 ? rows[size + 1] : storage[size];
            if (left > 0) {
                System.arraycopy(rows[size + 1], 0, rows[size], 0, cells);
            }
            // Bundles of 1, 2, 4, ... pieces can make up any count.
            for (long bundle = 1; left > 0; left -= bundle, bundle = Math.min(2 * bundle, left)) {
                add(rows[size], bundle * span, (int) Math.ceil(bundle * (prices[size] - rate * span) * perQuantum));
                passes += coarse ? 2 : 1;
            }
        }
        // Rows that outgrow the processor's first cache are slower.
        budget.spend((cells + 200) * passes / (cells > 4096 ? 4 : 6));
    }

    /** Picks the rate, and a quantum for which every entry that is not barred lies within half the range. */
    private void chooseScale(double[] prices, int[] open) {
        double value = 0;
        double fill = 0;
        for (int size = 0; size < prices.length; size++) {
            value += prices[size] * open[size];
            fill += (double) problem.span[size] * open[size];
        }
        rate = coarse && value > 0 ? value / fill : 0;
        double steepest = 0;
        double drift = 0;
        for (int size = 0; size < prices.length; size++) {
            if (open[size] > 0) {
                long span = problem.span[size];
                double slope = Math.abs(prices[size] / span - rate);
                steepest = Math.max(steepest, slope);
                drift += coarse ? Math.min(open[size], Integer.SIZE) * (double) cell : 0;
            }
        }
        double largest = (problem.largestCapacity() + drift) * steepest
                + problem.largestCapacity() * rate
                + problem.credit.largestSize(problem.largestCapacity() - problem.overhang() + cell);
        quantum = Math.max(largest, Double.MIN_NORMAL * RANGE) / (RANGE / 2.1);
    }

    /** The loops read and write at one index, as the JIT vectorises no others; the copies do the shifting. */
    private void add(int[] row, long span, int earning) {
        int cells = row.length;
        int shift = (int) (span / cell);
        int[] before = shifted;
        System.arraycopy(row, 0, before, shift, cells - shift);
        if (span % cell != 0) {
            int[] other = shiftedMore;
            other[shift] = BARRED;
            System.arraycopy(row, 0, other, shift + 1, cells - shift - 1);
            for (int c = shift; c < cells; c++) {
                row[c] = Math.max(row[c], Math.max(before[c], other[c]) + earning);
            }
        } else {
            for (int c = shift; c < cells; c++) {
                row[c] = Math.max(row[c], before[c] + earning);
            }
        }
    }
}
