package offcut.solver.lengths;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import offcut.solver.model.Granularity;
import offcut.solver.model.Incumbent;
import offcut.solver.model.Layout;
import offcut.solver.model.Problem;
import org.jspecify.annotations.Nullable;

/** The best layout found for each limit on the number of lengths. */
final class BestLayouts {
    private final StockLengths lengths;
    private final Problem problem;
    private final double step;

    /** By the number of lengths that they cut. Each beats all before it. */
    private final NavigableMap<Integer, Layout> layouts = new TreeMap<>();

    private final NavigableMap<Integer, Double> cutoffs = new TreeMap<>();

    BestLayouts(StockLengths lengths) {
        this.lengths = lengths;
        problem = lengths.problem;
        step = Granularity.ofCosts(problem);
        keep(0, Layout.of(problem, List.of()));
    }

    Layout within(int limit) {
        return Objects.requireNonNull(layouts.floorEntry(limit)).getValue();
    }

    /** Only a cost up to this is an improvement. It is infinite while no layout cuts every piece. */
    double cutoff(int limit) {
        return Objects.requireNonNull(cutoffs.floorEntry(limit)).getValue();
    }

    /** Says whether it was an improvement. */
    boolean offer(@Nullable Layout layout) {
        if (layout == null) {
            return false;
        }
        int count = lengths.of(layout).size();
        if (!layout.beats(within(count))) {
            return false;
        }
        layouts.tailMap(count, false).values().removeIf(other -> !other.beats(layout));
        cutoffs.keySet().retainAll(layouts.keySet());
        keep(count, layout);
        return true;
    }

    private void keep(int count, Layout layout) {
        boolean complete = layout.length() == problem.orderedLength();
        layouts.put(count, layout);
        cutoffs.put(count, complete ? new Incumbent(problem, layout, 0, step).cutoff() : Double.POSITIVE_INFINITY);
    }
}
