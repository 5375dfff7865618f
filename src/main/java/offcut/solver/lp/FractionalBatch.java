package offcut.solver.lp;

import offcut.solver.pricing.Column;

/** A pattern in the solution of the linear programme, which may cut a fraction of a bar. */
public record FractionalBatch(Column column, double bars) {
    /** The simplex nudges its values, so a number this close to a whole one is whole. */
    public static final double FUZZ = 1e-4;

    public int wholeBars() {
        return (int) (bars + FUZZ);
    }
}
