package offcut.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import offcut.solver.lp.Prices;
import offcut.solver.lp.Relaxation;
import offcut.solver.model.Budget;
import offcut.solver.model.Incumbent;
import offcut.solver.model.Load;
import offcut.solver.model.Residual;
import offcut.solver.pricing.Column;
import org.jspecify.annotations.Nullable;

/**
 * Every column that an improvement could use, lowest excess first. A layout scores the bound of the {@link Prices} plus
 * the <i>excess</i> of each of its bars, so no column whose excess is more than the gap can be part of one.
 */
final class CandidateColumns {
    private static final int MOST_COLUMNS = 100_000;
    private static final int WORK_A_COLUMN = 400;

    final Column[] columns;
    final double[] excess;

    private CandidateColumns(List<Column> found, Residual rest, Prices prices) {
        double[] unsorted = new double[found.size()];
        long[] order = new long[found.size()];
        for (int j = 0; j < order.length; j++) {
            Column column = found.get(j);
            double net = column.cost - column.load.value(prices.ofSize);
            unsorted[j] = Math.max(0, net - (column.bar == Column.NO_BAR ? 0 : prices.counted(rest, column.bar)));
            order[j] = (long) Float.floatToIntBits((float) unsorted[j]) << 32 | j;
        }
        Arrays.sort(order);
        columns = new Column[order.length];
        excess = new double[order.length];
        for (int j = 0; j < order.length; j++) {
            columns[j] = found.get((int) order[j]);
            excess[j] = unsorted[(int) order[j]];
        }
    }

    /** Null if the columns are too many for the budget. */
    static @Nullable CandidateColumns of(
            Relaxation relaxation, Residual rest, Prices prices, double gap, Budget budget) {
        Incumbent incumbent = relaxation.incumbent;
        int most = (int) Math.min(MOST_COLUMNS, budget.left() / WORK_A_COLUMN);
        List<Column> found = new ArrayList<>();
        relaxation.pricer.prepareForAll(prices.ofSize, rest.open, rest.mostRoom(incumbent), budget);
        for (int bar = 0; bar < rest.most.length; bar++) {
            double limit = Math.nextUp(gap + prices.counted(rest, bar));
            if (rest.affordable(bar, incumbent) > 0 && !relaxation.pricer.addAll(bar, limit, most, found, budget)) {
                return null;
            }
        }
        for (int size = 0; size < rest.open.length && incumbent.mayLeaveAny(); size++) {
            if (incumbent.mayLeave(size)) {
                Load piece = new Load(rest.problem, new int[] {size}, new int[] {1});
                found.add(new Column(Column.NO_BAR, piece, incumbent.penalty(size)));
            }
        }
        budget.spend(60L * found.size());
        return new CandidateColumns(found, rest, prices);
    }
}
