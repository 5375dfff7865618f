package offcut.solver.greedy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import offcut.solver.mitre.Arranger;
import offcut.solver.mitre.Shapes;
import offcut.solver.mitre.Shapes.Lie;
import offcut.solver.model.Load;
import offcut.solver.model.Problem;

/** A bar that is being filled from its front, under the limits and with each piece turned to match the one before. */
final class OpenBar {
    private final Problem problem;
    private final Load.Builder pieces;
    private final List<Lie> order = new ArrayList<>();
    private final Set<Long> lengths = new HashSet<>();
    private final List<int[]> rows = new ArrayList<>();
    private final long capacity;
    private long span;
    private long room;
    private int count;
    private int end = Shapes.BAR_END;

    OpenBar(Problem problem, long capacity) {
        this.problem = problem;
        pieces = new Load.Builder(problem);
        this.capacity = capacity;
        room = capacity;
    }

    /** No piece with a longer span can be added. */
    long room() {
        return count == problem.rules.maxPieces() ? 0 : room;
    }

    int firstSize() {
        return rows.get(0)[0];
    }

    /** The share of the bar that is pieces. Under a limit on their number, the share of that counts as well. */
    double fullness() {
        return (double) span / capacity + (double) count / problem.rules.maxPieces() / 8;
    }

    int count() {
        return count;
    }

    /** Adds as many of these pieces as it can; false if that is none. */
    boolean add(int size, int wanted) {
        long length = problem.kind(size).length();
        if (lengths.size() == problem.rules.maxLengths() && !lengths.contains(length)) {
            return false;
        }
        int most = (int) Math.min(Math.min(wanted, problem.rules.maxPieces() - count), room / problem.span[size]);
        Arranger arranger = problem.rules.arranger();
        int added = 0;
        if (arranger == null) {
            added = most;
            room -= most * problem.span[size];
        }
        while (arranger != null && added < most && lay(arranger.shapes, size)) {
            added++;
        }
        if (added > 0) {
            count += added;
            span += added * problem.span[size];
            lengths.add(length);
            rows.add(new int[] {size, added});
        }
        return added > 0;
    }

    private boolean lay(Shapes shapes, int size) {
        Lie best = null;
        long least = Long.MAX_VALUE;
        for (Lie lie : shapes.lies(problem.kind(size).shape())) {
            long taken = shapes.mismatch(end, lie.start()) + problem.span[size];
            if (taken < least && taken + shapes.mismatch(lie.end(), Shapes.BAR_END) <= room) {
                best = lie;
                least = taken;
            }
        }
        if (best != null) {
            order.add(best);
            end = best.end();
            room -= least;
        }
        return best != null;
    }

    Load load() {
        rows.forEach(row -> pieces.add(row[0], row[1]));
        return pieces.build(List.copyOf(order));
    }
}
