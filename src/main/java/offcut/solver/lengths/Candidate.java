package offcut.solver.lengths;

import java.util.Comparator;
import java.util.List;
import offcut.solver.model.Layout;
import org.jspecify.annotations.Nullable;

/** A set of lengths, and what is known of its best layout. */
final class Candidate {
    /** The most promising first. Among equal bounds, the one with the most slack is the easiest to reach. */
    static final Comparator<Candidate> BY_BOUND = Comparator.<Candidate>comparingDouble(candidate -> candidate.bound)
            .thenComparingDouble(candidate -> candidate.inFractions);

    final List<Integer> set;

    /** No layout of the set that cuts every piece costs less. */
    double bound = Double.NEGATIVE_INFINITY;

    /** The same, if bars could be bought in fractions. */
    double inFractions = Double.NEGATIVE_INFINITY;

    /** How many cuts of the {@link PriceBounds} these two have seen. */
    int cutsSeen;

    boolean relaxed;
    long workToRelax;
    int searches;

    /** Whether it is proven that the set has nothing better than the best layout with as many lengths. */
    boolean closed;

    @Nullable
    Layout layout;

    Candidate(List<Integer> set) {
        this.set = set;
    }
}
