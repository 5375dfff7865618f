package offcut.solver.pricing;

import java.util.Arrays;
import offcut.solver.mitre.Shapes;
import offcut.solver.mitre.Shapes.Lie;
import offcut.solver.model.Budget;
import offcut.solver.model.Problem;

/**
 * For every end and every room, an upper bound on what the pieces behind that end can earn in the room, with the mismatch of
 * their mitres. Under a limit on pieces it has a layer for each number still allowed. It lets any piece repeat, and rounds lengths down to its cells. Entries are integers, rounded up, because the
 * JIT vectorises an integer maximum.
 */
final class SequenceTable {
    private static final int MOST_PIECES_A_BAR = 200;
    private static final int MOST_LAYERS = 12;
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

    // By layer, what can be earned behind each end, and from a piece on that has each start.
    private final int[][][] behind;
    private final int[][][] from;

    private final int[] remainders;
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
        behind = new int[layers(problem)][shapes.ends()][cells];
        from = new int[layers(problem)][shapes.ends()][cells];
        remainders = new int[cells];
        shifted = new int[cells];
    }

    /** Whether the problem has mitres or a limit on pieces, and few enough angles and pieces on a bar for this table. */
    static boolean suits(Problem problem) {
        return (problem.rules.arranger() != null || layers(problem) > 1)
                && mostPieces(problem) <= MOST_PIECES_A_BAR
                && passes(problem, problem.rules.shapes()) * FEWEST_CELLS <= MOST_ENTRIES;
    }

    static long mostPieces(Problem problem) {
        return problem.largestCapacity() / problem.span[problem.sizes() - 1];
    }

    /** Layer k is for bars with room for k more pieces behind the next. A single layer is for any number. */
    private static int layers(Problem problem) {
        int limit = problem.rules.maxPieces();
        return limit < mostPieces(problem) && limit <= MOST_LAYERS ? limit : 1;
    }

    private static long passes(Problem problem, Shapes shapes) {
        long passes = (long) shapes.ends() * shapes.ends();
        for (int size = 0; size < problem.sizes(); size++) {
            passes += shapes.lies(problem.kind(size).shape()).length;
        }
        return passes * layers(problem);
    }

    /** About how far the rounding of prices lifts a bound. */
    double rounding() {
        return (cells / block + 1) * quantum;
    }

    /** Behind the end of the piece with this place on the bar, counted from 0. */
    double behind(int place, int end, long room) {
        return value(behind[layer(place)][end], room);
    }

    /** From the start of the piece with this place on. */
    double from(int place, int start, long room) {
        return value(from[layer(place)][start], room);
    }

    private int layer(int place) {
        return Math.max(0, from.length - 1 - place);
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
            remainders[c] = c < allowed ? (int) Math.ceil(credits[c] / quantum) : BARRED;
        }
        int step = from.length == 1 ? block : cells;
        long passes = 0;
        for (int layer = 0; layer < from.length; layer++) {
            for (int end = 1; end < shapes.ends(); end++) {
                Arrays.fill(from[layer][end], BARRED);
                Arrays.fill(behind[layer][end], BARRED);
            }
            for (int first = 0; first < cells; first += step) {
                int last = Math.min(cells, first + step);
                // A single layer refers to itself, and so needs its pieces before the joints in front of them.
                if (from.length > 1) {
                    addJoints(layer, layer - 1, first, last);
                }
                passes += addPieces(prices, open, layer, first, last) + (long) shapes.ends() * (shapes.ends() - 1);
                if (from.length == 1) {
                    addJoints(layer, layer, first, last);
                }
            }
        }
        budget.spend(passes * (25 + step / 5) + (long) cells * (4 + from.length * shapes.ends() / 4));
    }

    private int addPieces(double[] prices, int[] open, int layer, int first, int last) {
        int passes = 0;
        for (int size = problem.longestWithin(last * cell); size < prices.length; size++) {
            if (open[size] > 0) {
                int earning = (int) Math.ceil(prices[size] / quantum);
                for (Lie lie : shapes.lies(problem.kind(size).shape())) {
                    raise(from[layer][lie.start()], behind[layer][lie.end()], problem.span[size], earning, first, last);
                    passes++;
                }
            }
        }
        return passes;
    }

    /** Behind an end comes the remainder or, unless the next layer is negative, a piece of that layer. */
    private void addJoints(int layer, int nextLayer, int first, int last) {
        for (int end = 1; end < shapes.ends(); end++) {
            raise(behind[layer][end], remainders, shapes.mismatch(end, Shapes.BAR_END), 0, first, last);
            for (int start = 1; start < shapes.ends() && nextLayer >= 0; start++) {
                raise(behind[layer][end], from[nextLayer][start], shapes.mismatch(end, start), 0, first, last);
            }
        }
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
