package offcut.solver;

/** A pattern in the solution of the linear programme, which may cut a fraction of a bar. */
record FractionalBatch(Column column, double bars) {
    /** The simplex nudges its values, so a number this close to a whole one is whole. */
    static final double FUZZ = 1e-4;

    int wholeBars() {
        return (int) (bars + FUZZ);
    }
}
