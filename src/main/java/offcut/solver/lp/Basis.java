package offcut.solver.lp;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Predicate;
import offcut.solver.model.Budget;
import offcut.solver.model.Load;

/**
 * A simplex basis with generalised upper bounds (Dantzig and Van Slyke 1967). The columns fall into groups, and each
 * group's values sum to its supply. One <i>key</i> variable of each group takes up the difference, so the matrix has a
 * row for each size only, however many leftovers the rack holds.
 */
final class Basis {
    private static final double SMALLEST_PIVOT = 1e-7;
    private static final double SLACK = 1e-10;

    final double[] duals;

    private final Inverse inverse;
    private final Variable[] rows;
    private final Variable[] keys;
    private final double[] direction;
    private final double[] scratch;
    private final int[] rowsOfGroup;

    // The variables that the entering one moves, and the rate at which each falls.
    private final Variable[] movers;
    private final double[] rates;
    private final int[] moverOfKey;
    private int moving;
    private int noise = 1;

    // Pricing asks for a group's dual once for each column, so it is kept until the basis changes.
    private final double[] groupDuals;
    private final long[] groupDualVersions;
    private long version = 1;

    /** Starts from a variable with one piece for each size, and a key for each group. */
    Basis(Variable[] rows, Variable[] keys) {
        this.rows = rows;
        this.keys = keys;
        int sizes = rows.length;
        inverse = new Inverse(sizes);
        duals = new double[sizes];
        direction = new double[sizes];
        scratch = new double[sizes];
        rowsOfGroup = new int[sizes];
        movers = new Variable[2 * sizes + 1];
        rates = new double[2 * sizes + 1];
        groupDuals = new double[keys.length];
        groupDualVersions = new long[keys.length];
        moverOfKey = new int[keys.length];
        Arrays.fill(moverOfKey, -1);
    }

    double groupDual(int group) {
        if (groupDualVersions[group] != version) {
            groupDualVersions[group] = version;
            groupDuals[group] = keys[group].price - keys[group].column.load.value(duals);
        }
        return groupDuals[group];
    }

    void forEach(Consumer<Variable> action) {
        for (Variable variable : rows) {
            action.accept(variable);
        }
        for (Variable variable : keys) {
            action.accept(variable);
        }
    }

    /**
     * Works out values and duals afresh for these quantities.
     *
     * @return false if rounding has spoiled the inverse
     */
    boolean restate(int[] open, double[] supplies, Predicate<Variable> allowed, double penalty) {
        version++;
        double largest = 1;
        for (int size = 0; size < rows.length; size++) {
            scratch[size] = open[size];
            largest = Math.max(largest, open[size]);
        }
        for (int group = 0; group < keys.length; group++) {
            keys[group].value = supplies[group];
            keys[group].column.load.addTo(scratch, -supplies[group]);
        }
        inverse.times(scratch, direction);
        for (int row = 0; row < rows.length; row++) {
            Variable key = keys[rows[row].group];
            rows[row].value = direction[row];
            key.value -= direction[row];
            rows[row].column.load.addTo(scratch, -direction[row]);
            key.column.load.addTo(scratch, direction[row]);
        }
        for (double error : scratch) {
            if (!(Math.abs(error) < 1e-7 + 1e-10 * largest)) {
                return false;
            }
        }
        forEach(variable -> variable.judge(allowed.test(variable), penalty));
        for (int row = 0; row < rows.length; row++) {
            scratch[row] = rows[row].price - keys[rows[row].group].price;
        }
        inverse.leftTimes(scratch, duals);
        return true;
    }

    /**
     * Inverts the basis anew.
     *
     * @return false if it has become singular
     */
    boolean invert(Budget budget) {
        version++;
        Variable[] variables = rows.clone();
        boolean[] taken = new boolean[rows.length];
        inverse.reset();
        for (Variable variable : variables) {
            aim(variable);
            int best = -1;
            for (int row = 0; row < rows.length; row++) {
                if (!taken[row] && (best < 0 || Math.abs(direction[row]) > Math.abs(direction[best]))) {
                    best = row;
                }
            }
            if (Math.abs(direction[best]) < SMALLEST_PIVOT) {
                return false;
            }
            taken[best] = true;
            rows[best] = variable;
            budget.spend(inverse.pivot(best, direction, duals, 0));
        }
        return true;
    }

    /**
     * One pivot.
     *
     * @param cautious whether to refuse a step that takes the basis much further from feasible
     * @return false if it refused, or nothing stops the entering variable; either way the penalty is too low
     */
    boolean enter(Variable entering, double reducedCost, boolean cautious, Budget budget) {
        version++;
        aim(entering);
        findMovers(entering.group);
        int stopper = ratioTest();
        budget.spend(80 + 3L * rows.length + 10L * moving);
        if (stopper < 0) {
            return false;
        }
        Variable leaving = movers[stopper];
        entering.value = Math.abs(leaving.value / rates[stopper]);
        for (int i = 0; i < moving && cautious; i++) {
            if (movers[i].strays(entering.value * rates[i])) {
                return false;
            }
        }
        for (int i = 0; i < moving; i++) {
            noise = noise * 1_664_525 + 1_013_904_223;
            movers[i].fall(entering.value * rates[i], (noise >>> 8) * 0x1p-24);
        }
        int row = leaving.equals(keys[leaving.group]) ? demoteKey(leaving.group, entering) : rowOf(leaving);
        if (row < 0) {
            keys[leaving.group] = entering;
        } else {
            budget.spend(inverse.pivot(row, direction, duals, reducedCost));
            rows[row] = entering;
        }
        return true;
    }

    /** The squared length of the edge along which this column would enter. */
    double edge(Load load, int group) {
        inverse.times(load, keys[group].column.load, direction);
        return 1 + Inverse.dot(direction, direction);
    }

    private void aim(Variable variable) {
        inverse.times(variable.column.load, keys[variable.group].column.load, direction);
    }

    private void findMovers(int enteringGroup) {
        movers[0] = keys[enteringGroup];
        rates[0] = 1;
        moverOfKey[enteringGroup] = 0;
        moving = 1;
        for (int row = 0; row < rows.length; row++) {
            if (Math.abs(direction[row]) > 1e-11) {
                int group = rows[row].group;
                if (moverOfKey[group] < 0) {
                    moverOfKey[group] = moving;
                    movers[moving] = keys[group];
                    rates[moving++] = 0;
                }
                rates[moverOfKey[group]] -= direction[row];
                movers[moving] = rows[row];
                rates[moving++] = direction[row];
            }
        }
        for (int i = 0; i < moving; i++) {
            moverOfKey[movers[i].group] = -1;
        }
    }

    /** Harris's test: of the variables that reach zero at nearly the same time, the one with the safest pivot. */
    private int ratioTest() {
        double longest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < moving; i++) {
            double speed = Math.abs(rates[i]);
            double distance = Math.abs(movers[i].value) + SLACK;
            if (distance < longest * speed && speed > SMALLEST_PIVOT && movers[i].blocks(rates[i])) {
                longest = distance / speed;
            }
        }
        int stopper = -1;
        double fastest = SMALLEST_PIVOT;
        for (int i = 0; i < moving; i++) {
            double speed = Math.abs(rates[i]);
            if (Math.abs(movers[i].value) <= longest * speed * (1 + 1e-15)
                    && speed > fastest
                    && movers[i].blocks(rates[i])) {
                stopper = i;
                fastest = speed;
            }
        }
        return stopper;
    }

    /** Swaps a group's key with another of its variables, and gives the old key's row; -1 if there is no other. */
    private int demoteKey(int group, Variable entering) {
        int count = 0;
        int best = -1;
        for (int row = 0; row < rows.length; row++) {
            if (rows[row].group == group) {
                rowsOfGroup[count++] = row;
                best = best < 0 || rows[row].value > rows[best].value ? row : best;
            }
        }
        if (best >= 0) {
            inverse.negateSum(best, rowsOfGroup, count);
            Variable key = keys[group];
            keys[group] = rows[best];
            rows[best] = key;
            aim(entering);
        }
        return best;
    }

    private int rowOf(Variable variable) {
        int row = 0;
        while (!rows[row].equals(variable)) {
            row++;
        }
        return row;
    }
}
