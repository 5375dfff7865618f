package offcut.solver;

/** A variable of the linear programme: one load on one kind of bar. */
final class Column {
    /** The bar of a column that stands for one piece left unmet. */
    static final int NO_BAR = -1;

    /** The bar of a column that only steadies the duals. */
    static final int GUIDE = -2;

    final int bar;
    final Load load;
    /** Changes only for a guide. */
    double cost;

    /** When the column last entered the basis; the pool forgets the stalest first. */
    long lastUsed;

    Column(int bar, Load load, double cost) {
        this.bar = bar;
        this.load = load;
        this.cost = cost;
    }

    static Column of(Problem problem, int bar, Load load) {
        return new Column(bar, load, problem.cost(bar, load.fill));
    }

    boolean cutsPieces() {
        return bar >= 0 && load.fill > 0;
    }

    BarBatch times(int count) {
        return new BarBatch(bar, load, count);
    }
}
