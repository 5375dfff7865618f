package offcut.solver.lp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import offcut.solver.model.Budget;
import offcut.solver.pricing.Column;

/** The columns found so far, and among them the ones that the simplex may use now. It forgets the stalest. */
final class ColumnPool {
    private final int usualSize;
    private final List<Column> known = new ArrayList<>();
    private final List<Column> allowed = new ArrayList<>();
    private int cursor;

    ColumnPool(int sizes) {
        usualSize = 200 + 6 * sizes;
    }

    void add(Column column) {
        known.add(column);
        allowed.add(column);
    }

    boolean crowded() {
        return known.size() > 3 * usualSize;
    }

    /** Allows the standing columns, and the known ones that pass the test. */
    void choose(List<Column> standing, Predicate<Column> test, Budget budget) {
        if (known.size() > 2 * usualSize) {
            budget.spend(100L * known.size());
            known.sort(Comparator.comparingLong(column -> -column.lastUsed));
            known.subList(usualSize, known.size()).clear();
        }
        allowed.clear();
        allowed.addAll(standing);
        for (Column column : known) {
            if (test.test(column)) {
                allowed.add(column);
            }
        }
        budget.spend(12L * known.size() + 5L * standing.size());
    }

    /** The number of columns allowed. */
    int size() {
        return allowed.size();
    }

    /** The allowed columns in turn, round and round. */
    Column next() {
        cursor = cursor >= allowed.size() ? 0 : cursor;
        return allowed.get(cursor++);
    }

    /** Makes the columns that are added from now on come next. */
    void skipToEnd() {
        cursor = allowed.size();
    }
}
