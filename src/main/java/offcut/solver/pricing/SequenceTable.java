package offcut.solver.pricing;

import java.util.Arrays;
import offcut.solver.mitre.Arranger;
import offcut.solver.mitre.Shapes;
import offcut.solver.mitre.Shapes.Lie;
import offcut.solver.model.Budget;
import offcut.solver.model.Problem;

/**
 * For every end and every room, an upper bound on what the pieces behind that end can earn in the room, with the mismatch of
 * their mitres. It lets any piece repeat, and rounds lengths down to its cells. Entries are integers, rounded up, because the
 * JIT vectorises an integer maximum.
 */
final class SequenceTable {
    private static final int MOST_PIECES_A_BAR = 200;
    private static final int FEWEST_CELLS = 1024;
    private static final int MOST_CELLS = 8192;
    private static final int CELLS_A_SIZE = 64;
    private static final long USUAL_ENTRIES = 4_000_000;
    private static final long MOST_ENTRIES = 20_000_000;
    private static final int RANGE = 1 << 28;
    private static final int BARRED = -4 * RANGE;

    private final Problem problem;
    private final Shapes shapes;
    private final long cell;
    private final int cells;

    /** The cells of the shortest piece. A block of so many depends only on the blocks before it. */
    private final int block;

    private final double[] credits;

    // What can be earned behind each end, and from a piece on that has each start.
    private final int[][] behind;
    private final int[][] from;

    private final int[] shifted;
    private double quantum;

    SequenceTable(Problem problem, Shapes shapes) {
        this.problem = problem;
        this.shapes = shapes;
        long wanted =
                Math.min(Math.min(MOST_CELLS, CELLS_A_SIZE * problem.sizes()), USUAL_ENTRIES / passes(problem, shapes));
        cell = problem.largestCapacity() / Math.max(FEWEST_CELLS, wanted) + 1;
        cells = (int) (problem.largestCapacity() / cell) + 1;
        block = (int) (problem.span[problem.sizes() - 1] / cell);
        credits = new double[cells];
        for (int c = 0; c < cells && !problem.credit.none(); c++) {
            // Rounding leaves the true room below the cell's, by any amount.
            long remainder = c * cell - problem.overhang();
            credits[c] = Math.max(
                    c == 0 ? 0 : credits[c - 1], problem.credit.most(c == 0 ? 0 : remainder, remainder + cell - 1));
        }
        behind = new int[shapes.ends()][cells];
        from = new int[shapes.ends()][cells];
        shifted = new int[cells];
    }

    /** Whether the problem has mitres, and few enough angles and pieces on a bar for this table. */
    static boolean affordable(Problem problem) {
        Arranger arranger = problem.rules.arranger();
        return arranger != null
                && problem.largestCapacity() / problem.span[problem.sizes() - 1] <= MOST_PIECES_A_BAR
                && passes(problem, arranger.shapes) * FEWEST_CELLS <= MOST_ENTRIES;
    }

    private static long passes(Problem problem, Shapes shapes) {
        long passes = (long) shapes.ends() * shapes.ends();
        for (int size = 0; size < problem.sizes(); size++) {
            passes += shapes.lies(problem.kind(size).shape()).length;
        }
        return passes;
    }

    /** About how far the rounding of prices lifts a bound. */
    double rounding() {
        return (cells / block + 1) * quantum;
    }

    double behind(int end, long room) {
        return value(behind[end], room);
    }

    double from(int start, long room) {
        return value(from[start], room);
    }

    private double value(int[] row, long room) {
        int entry = room < 0 ? BARRED : row[(int) (room / cell)];
        return entry < -2 * RANGE ? Double.NEGATIVE_INFINITY : quantum * entry;
    }

    void fill(double[] prices, int[] open, long mostRoom, Budget budget) {
        double steepest = 0;
        for (int size = 0; size < prices.length; size++) {
            long wholeCells = problem.span[size] / cell;
            steepest = Math.max(steepest, open[size] > 0 ? Math.abs(prices[size]) / wholeCells : 0);
        }
        quantum = Math.max(cells * steepest + credits[cells - 1], Double.MIN_NORMAL * RANGE) / RANGE;
        // Each piece and each joint is rounded down by up to a cell.
        int allowed = (int) Math.max(0, Math.min(cells, mostRoom / cell + 2L * (cells / block) + 3));
        for (int c = 0; c < cells; c++) {
            from[Shapes.BAR_END][c] = c < allowed ? (int) Math.ceil(credits[c] / quantum) : BARRED;
        }
        for (int end = 1; end < from.length; end++) {
            Arrays.fill(from[end], BARRED);
            Arrays.fill(behind[end], BARRED);
        }
        long passes = 0;
        for (int first = 0; first < cells; first += block) {
            passes += fillBlock(prices, open, first, Math.min(cells, first + block));
        }
        budget.spend(passes * (25 + block / 5) + (long) cells * (4 + from.length / 4));
    }

    private int fillBlock(double[] prices, int[] open, int first, int last) {
        int passes = from.length * from.length;
        for (int size = problem.longestWithin(last * cell); size < prices.length; size++) {
            if (open[size] > 0) {
                int earning = (int) Math.ceil(prices[size] / quantum);
                for (Lie lie : shapes.lies(problem.kind(size).shape())) {
                    raise(from[lie.start()], behind[lie.end()], problem.span[size], earning, first, last);
                    passes++;
                }
            }
        }
        for (int end = 1; end < from.length; end++) {
            for (int start = 0; start < from.length; start++) {
                raise(behind[end], from[start], shapes.mismatch(end, start), 0, first, last);
            }
        }
        return passes;
    }

    /** The loop reads and writes at one index, as the JIT vectorises no other; the copy does the shifting. */
    private void raise(int[] row, int[] source, long length, int earning, int first, int last) {
        int shift = (int) Math.min(last, length / cell);
        int begin = Math.max(first, shift);
        int[] before = shifted;
        System.arraycopy(source, begin - shift, before, begin, last - begin);
        for (int c = begin; c < last; c++) {
            row[c] = Math.max(row[c], before[c] + earning);
        }
    }
}
