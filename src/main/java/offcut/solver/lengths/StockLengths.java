package offcut.solver.lengths;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import offcut.solver.model.BarKind;
import offcut.solver.model.Budget;
import offcut.solver.model.Layout;
import offcut.solver.model.Problem;
import offcut.solver.model.Subproblem;

/** A problem's different lengths of new bar, numbered from the shortest. A set of them is a sorted list of those numbers. */
public final class StockLengths {
    final Problem problem;

    /** Bars of one length are several kinds if their prices differ. */
    private final List<List<Integer>> kinds = new ArrayList<>();

    private final int[] lengthOfKind;
    private final Map<Integer, Integer> leftovers = new HashMap<>();
    private final Map<Integer, Integer> pieces = new HashMap<>();

    /** The least capacity with which a set can cut all that must be cut. */
    private final long neededCapacity;

    public StockLengths(Problem problem) {
        this.problem = problem;
        lengthOfKind = new int[problem.bars.length];
        long last = 0;
        long largestLeftover = 0;
        for (int bar = 0; bar < lengthOfKind.length; bar++) {
            BarKind kind = problem.bars[bar];
            if (kind.leftover()) {
                leftovers.put(bar, kind.supply());
                largestLeftover = kind.capacity();
            } else {
                if (kind.length() != last) {
                    kinds.add(new ArrayList<>(1));
                }
                last = kind.length();
                kinds.get(kinds.size() - 1).add(bar);
            }
            lengthOfKind[bar] = kind.leftover() ? -1 : kinds.size() - 1;
        }
        long longest = 0;
        for (int size = 0; size < problem.sizes(); size++) {
            pieces.put(size, problem.demand[size]);
            longest = problem.optional(size) ? longest : Math.max(longest, problem.fillAlone(size));
        }
        neededCapacity = longest > largestLeftover ? longest : 0;
    }

    public int count() {
        return kinds.size();
    }

    List<Integer> kinds(int length) {
        return kinds.get(length);
    }

    long capacity(int length) {
        return problem.bars[kinds.get(length).get(0)].capacity();
    }

    /** Whether every piece that must be cut fits such a bar, or a leftover. */
    boolean holdsEveryPiece(int length) {
        return capacity(length) >= neededCapacity;
    }

    /** The set that a layout cuts. */
    List<Integer> of(Layout layout) {
        return layout.cuts().stream()
                .map(cut -> lengthOfKind[cut.bar()])
                .filter(length -> length >= 0)
                .distinct()
                .sorted()
                .toList();
    }

    /** The problem with the leftovers and only these new bars, and without the pieces that fit none of them. */
    Subproblem part(List<Integer> set, Budget budget) {
        Map<Integer, Integer> bars = new HashMap<>(leftovers);
        set.forEach(length -> kinds(length).forEach(bar -> bars.put(bar, problem.bars[bar].supply())));
        Map<Integer, Integer> fitting = new HashMap<>(pieces);
        long largest = bars.keySet().stream()
                .mapToLong(bar -> problem.bars[bar].capacity())
                .max()
                .orElse(0);
        fitting.keySet().removeIf(size -> problem.fillAlone(size) > largest);
        budget.spend(3000 + 250L * (pieces.size() + bars.size()));
        return new Subproblem(problem, List.of(), fitting, bars);
    }

    /** So many lengths with the most material that the pieces could use, which cut the most if bars are counted. */
    List<Integer> roomiest(int most) {
        ToDoubleFunction<Integer> room = length -> (double) capacity(length)
                * Math.min(
                        problem.pieces(),
                        kinds(length).stream()
                                .mapToLong(bar -> problem.bars[bar].supply())
                                .sum());
        return IntStream.range(0, count())
                .boxed()
                .sorted(Comparator.comparingDouble(room).reversed())
                .limit(most)
                .sorted()
                .toList();
    }

    static List<Integer> with(List<Integer> set, int length) {
        List<Integer> larger = new ArrayList<>(set.size() + 1);
        larger.addAll(set);
        larger.add(-Collections.binarySearch(set, length) - 1, length);
        return larger;
    }

    static List<Integer> without(List<Integer> set, int length) {
        return set.stream().filter(other -> other != length).toList();
    }

    static List<List<Integer>> withoutEach(List<Integer> set) {
        return set.stream().map(length -> without(set, length)).toList();
    }
}
