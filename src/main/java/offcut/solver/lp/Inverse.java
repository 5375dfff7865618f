package offcut.solver.lp;

import java.util.Arrays;
import offcut.solver.model.Load;

/** The dense inverse of a basis matrix, stored by columns so that every hot loop is one that the JIT vectorises. */
final class Inverse {
    private static final double ZERO = 1e-13;

    private final double[][] columns;

    Inverse(int order) {
        columns = new double[order][order];
        reset();
    }

    void reset() {
        for (int j = 0; j < columns.length; j++) {
            Arrays.fill(columns[j], 0);
            columns[j][j] = 1;
        }
    }

    /** Sets {@code result} to the inverse times the difference of two loads. */
    void times(Load plus, Load minus, double[] result) {
        Arrays.fill(result, 0);
        for (int j = 0; j < plus.sizes.length; j++) {
            add(result, columns[plus.sizes[j]], plus.counts[j]);
        }
        for (int j = 0; j < minus.sizes.length; j++) {
            add(result, columns[minus.sizes[j]], -minus.counts[j]);
        }
    }

    void times(double[] vector, double[] result) {
        Arrays.fill(result, 0);
        for (int j = 0; j < columns.length; j++) {
            if (vector[j] != 0) {
                add(result, columns[j], vector[j]);
            }
        }
    }

    /** Sets {@code result} to a row vector times the inverse. */
    void leftTimes(double[] vector, double[] result) {
        for (int j = 0; j < columns.length; j++) {
            result[j] = dot(vector, columns[j]);
        }
    }

    /** Four sums side by side, since the JIT may not reorder one. */
    static double dot(double[] a, double[] b) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 3 < a.length; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            first += a[i] * b[i];
        }
        return first + second + third + fourth;
    }

    /**
     * Replaces the basis column of this row by the one whose image is {@code direction}, and adds {@code weight} times
     * the new row of the inverse to the duals.
     *
     * @return the work done
     */
    long pivot(int row, double[] direction, double[] duals, double weight) {
        double perPivot = 1 / direction[row];
        long changed = 0;
        for (int j = 0; j < columns.length; j++) {
            double[] column = columns[j];
            double factor = column[row] * perPivot;
            if (Math.abs(factor) > ZERO) {
                add(column, direction, -factor);
                column[row] = factor;
                duals[j] += weight * factor;
                changed++;
            } else {
                column[row] = 0;
            }
        }
        return 2L * columns.length + changed * (8 + columns.length / 6);
    }

    /** Sets one row to minus the sum of the first {@code count} of these rows. */
    void negateSum(int row, int[] summed, int count) {
        for (double[] column : columns) {
            double sum = 0;
            for (int i = 0; i < count; i++) {
                sum += column[summed[i]];
            }
            column[row] = -sum;
        }
    }

    private static void add(double[] to, double[] from, double factor) {
        for (int i = 0; i < to.length; i++) {
            to[i] += factor * from[i];
        }
    }
}
