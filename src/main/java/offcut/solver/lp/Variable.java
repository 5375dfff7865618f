package offcut.solver.lp;

import offcut.solver.pricing.Column;

/**
 * A column in the basis. After a search changes the problem, a variable may be negative or no longer allowed. It then
 * pays a penalty until it reaches zero, so the primal simplex repairs the old basis and no dual simplex is needed.
 */
final class Variable {
    private static final double ZERO = 1e-8;

    final Column column;
    final int group;
    double value;

    /** The column's cost with any penalty. */
    double price;

    private boolean negative;
    private boolean barred;
    private boolean pinned;

    Variable(Column column, int group) {
        this.column = column;
        this.group = group;
        price = column.cost;
    }

    void judge(boolean allowed, double penalty) {
        value = Math.abs(value) < 100 * ZERO ? 0 : value;
        negative = value < 0;
        barred = !allowed;
        pinned = barred && value == 0;
        price = column.cost + (barred && !pinned ? penalty : 0);
        if (negative) {
            // Going below zero must not pay, as it would for a column that is only there to be dear.
            price = (column.cutsPieces() || column.bar == Column.GUIDE ? column.cost : 0) - penalty;
        }
    }

    /** Whether the variable meets zero, and must stop there, when it falls at this rate. */
    boolean blocks(double rate) {
        return rate > 0 ? !negative : negative || pinned;
    }

    /** Moves the value. One that lands on zero is lifted by the tiny {@code nudge}, which keeps pivots from stalling. */
    void fall(double amount, double nudge) {
        value -= amount;
        if (negative) {
            value = Math.min(value, 0);
        } else if (value < ZERO / 10) {
            value = barred || column.bar < 0 ? 0 : ZERO * (1 + nudge);
        }
    }

    /** Whether falling by this much takes a variable that is out of bounds a great deal further out. */
    boolean strays(double amount) {
        return (negative ? amount : barred ? -amount : 0) > Math.abs(value) + 1;
    }

    boolean infeasible() {
        return (negative || barred) && Math.abs(value) > 100 * ZERO;
    }

    boolean usable() {
        return !negative && !barred && value > 100 * ZERO && column.cutsPieces();
    }
}
