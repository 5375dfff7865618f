package offcut.solver.pricing;

import offcut.solver.model.BarBatch;
import offcut.solver.model.Load;
import offcut.solver.model.Problem;

/** A variable of the linear programme: one load on one kind of bar. */
public final class Column {
    /** The bar of a column that stands for one piece left unmet. */
    public static final int NO_BAR = -1;

    /** The bar of a column that only steadies the duals. */
    public static final int GUIDE = -2;

    public final int bar;
    public final Load load;
    /** Changes only for a guide. */
    public double cost;

    /** When the column last entered the basis; the pool forgets the stalest first. */
    public long lastUsed;

    public Column(int bar, Load load, double cost) {
        this.bar = bar;
        this.load = load;
        this.cost = cost;
    }

    public static Column of(Problem problem, int bar, Load load) {
        return new Column(bar, load, problem.cost(bar, load));
    }

    public boolean cutsPieces() {
        return bar >= 0 && load.fill > 0;
    }

    public BarBatch times(int count) {
        return new BarBatch(bar, load, count);
    }
}
