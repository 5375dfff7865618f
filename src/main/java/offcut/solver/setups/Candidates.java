package offcut.solver.setups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import offcut.solver.lp.Prices;
import offcut.solver.model.Budget;
import offcut.solver.model.Load;
import offcut.solver.model.Problem;
import offcut.solver.pricing.Column;
import offcut.solver.pricing.Pricer;
import org.jspecify.annotations.Nullable;

/**
 * Every column that could cut some pieces within a given cost, with those pieces' sizes numbered anew. A way to cut them costs
 * at least the bound plus the <i>excess</i> of each of its bars.
 */
final class Candidates {
    private static final int MOST_COLUMNS = 100_000;
    private static final int WORK_A_COLUMN = 400;

    final int[] wholeSize;
    final int[] open;
    final long[] span;
    final int pieces;
    final int[] bars;
    final double bound;

    Column[] columns = new Column[0];
    int[][] sizes = new int[0][];
    double[] excess = new double[0];

    private final Problem problem;
    private final Prices prices;
    private final int[] wholeOpen;

    /** For these numbers of pieces by size and of bars by kind. */
    Candidates(Problem problem, Prices prices, int[] wholeOpen, int[] bars) {
        this.problem = problem;
        this.prices = prices;
        this.wholeOpen = wholeOpen;
        this.bars = bars;
        wholeSize = IntStream.range(0, wholeOpen.length)
                .filter(size -> wholeOpen[size] > 0)
                .toArray();
        open = new int[wholeSize.length];
        span = new long[wholeSize.length];
        int count = 0;
        double sum = 0;
        for (int size = 0; size < open.length; size++) {
            open[size] = wholeOpen[wholeSize[size]];
            span[size] = problem.span[wholeSize[size]];
            count += open[size];
            sum += open[size] * prices.ofSize[wholeSize[size]];
        }
        pieces = count;
        for (int bar = 0; bar < bars.length; bar++) {
            sum += counted(bar) * Math.min(bars[bar], pieces);
        }
        bound = sum;
    }

    private double counted(int bar) {
        return bar == Column.NO_BAR ? 0 : Math.min(0, prices.leastNet[bar]);
    }

    /**
     * Lists the columns for bars that cost at most this much together.
     *
     * @param random shuffles them; without it the lowest excess comes first
     * @return false if they are too many for the budget
     */
    boolean list(Pricer pricer, double mostCost, @Nullable SplittableRandom random, Budget budget) {
        int most = (int) Math.min(MOST_COLUMNS, budget.left() / WORK_A_COLUMN);
        List<Column> found = new ArrayList<>();
        pricer.prepareForAll(prices.ofSize, wholeOpen, problem.largestCapacity(), budget);
        for (int bar = 0; bar < bars.length; bar++) {
            if (bars[bar] > 0
                    && !pricer.addAll(bar, Math.nextUp(mostCost - bound + counted(bar)), most, found, budget)) {
                return false;
            }
        }
        for (int size : wholeSize) {
            if (problem.optional(size)) {
                Load piece = new Load(problem, new int[] {size}, new int[] {1});
                found.add(new Column(Column.NO_BAR, piece, problem.skipCost(problem.length(size))));
            }
        }
        long[] order = new long[found.size()];
        Arrays.setAll(
                order,
                j -> (long) Float.floatToIntBits(random == null ? (float) excess(found.get(j)) : random.nextFloat())
                                << 32
                        | j);
        Arrays.sort(order);
        columns = new Column[order.length];
        sizes = new int[order.length][];
        excess = new double[order.length];
        for (int j = 0; j < order.length; j++) {
            columns[j] = found.get((int) order[j]);
            excess[j] = excess(columns[j]);
            sizes[j] = columns[j].load.sizes.clone();
            for (int i = 0; i < sizes[j].length; i++) {
                sizes[j][i] = Arrays.binarySearch(wholeSize, sizes[j][i]);
            }
        }
        budget.spend(500 + 120L * order.length);
        return true;
    }

    private double excess(Column column) {
        return Math.max(0, column.cost - column.load.value(prices.ofSize) - counted(column.bar));
    }
}
