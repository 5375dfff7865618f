package offcut.solver.mitre;

import java.util.List;
import offcut.solver.mitre.Shapes.Lie;
import org.jspecify.annotations.Nullable;

/**
 * What the best known order of some pieces takes of a bar, beyond their lengths and allowances.
 *
 * @param mismatch the least sum of mismatches, which decides whether they fit
 * @param withLastCut the least sum with the widening of the last cut, which decides the remainder
 * @param order the order that has both; null if they are the least of all orders, which can be found again
 */
public record Arrangement(
        long mismatch, long withLastCut, @Nullable List<Lie> order) {
    public static Arrangement of(Shapes shapes, List<Lie> order) {
        long mismatch = 0;
        int end = Shapes.BAR_END;
        for (Lie lie : order) {
            mismatch += shapes.mismatch(end, lie.start());
            end = lie.end();
        }
        mismatch += shapes.mismatch(end, Shapes.BAR_END);
        return new Arrangement(mismatch, mismatch + shapes.widening(end), order);
    }

    /** Whether no other order is better. */
    public boolean best() {
        return order == null;
    }
}
