package offcut.solver.lengths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import offcut.solver.model.BarBatch;
import offcut.solver.model.Budget;
import offcut.solver.model.Layout;
import offcut.solver.model.Problem;
import org.jspecify.annotations.Nullable;

/** Keeps a layout's loads as they are, and puts them on other lengths of new bar. */
final class Refit {
    /** The cost of a load that no length holds. It is beyond any real cost, and sums of it stay finite. */
    private static final double UNPLACED = 1e40;

    private static final int MOST_PASSES = 4;

    private final StockLengths lengths;
    private final Problem problem;
    private final List<BarBatch> onLeftovers = new ArrayList<>();
    private final List<BarBatch> loads = new ArrayList<>();
    private final Budget budget;

    Refit(StockLengths lengths, Layout layout, Budget budget) {
        this.lengths = lengths;
        this.budget = budget;
        problem = lengths.problem;
        layout.cuts().forEach(cut -> (problem.bars[cut.bar()].leftover() ? onLeftovers : loads).add(cut));
        loads.sort(Comparator.comparingLong(cut -> -cut.load().fill));
    }

    /** Each load on the cheapest bar of the set that holds it, the fullest first; null if one finds none. */
    @Nullable
    Layout onto(List<Integer> set) {
        List<Integer> kinds =
                set.stream().flatMap(length -> lengths.kinds(length).stream()).toList();
        int[] left = kinds.stream().mapToInt(bar -> problem.bars[bar].supply()).toArray();
        List<BarBatch> cuts = new ArrayList<>(onLeftovers);
        budget.spend(1000 + (300 + 10L * left.length) * loads.size());
        for (BarBatch cut : loads) {
            for (int open = cut.count(); open > 0; ) {
                int best = -1;
                for (int i = 0; i < left.length; i++) {
                    if (left[i] > 0 && cost(kinds.get(i), cut) < (best < 0 ? UNPLACED : cost(kinds.get(best), cut))) {
                        best = i;
                    }
                }
                if (best < 0) {
                    return null;
                }
                int count = Math.min(open, left[best]);
                cuts.add(new BarBatch(kinds.get(best), cut.load(), count));
                left[best] -= count;
                open -= count;
            }
        }
        return Layout.of(problem, cuts);
    }

    /** A good set of at most this size: it adds the best length again and again, and then chooses each anew. */
    List<Integer> bestSet(int most) {
        List<Integer> candidates = favourites();
        if (candidates.size() <= most) {
            return candidates;
        }
        List<Integer> set = List.of();
        while (set.size() < most && (set.isEmpty() || !budget.over())) {
            set = StockLengths.with(set, bestAddition(set, candidates));
        }
        List<Integer> before = List.of();
        for (int pass = 0; pass < MOST_PASSES && most > 1 && !set.equals(before); pass++) {
            before = set;
            for (int i = 0; i < before.size() && !budget.over(); i++) {
                List<Integer> others = StockLengths.without(set, before.get(i));
                set = others.size() < set.size() ? StockLengths.with(others, bestAddition(others, candidates)) : set;
            }
        }
        return set;
    }

    /** The lengths that are the cheapest for some load. */
    private List<Integer> favourites() {
        SortedSet<Integer> favourites = new TreeSet<>();
        for (BarBatch cut : loads) {
            int best = lengths.count() - 1;
            double least = UNPLACED;
            for (int length = best; length >= 0 && lengths.capacity(length) >= cut.load().fill; length--) {
                double cost = costOn(length, cut);
                best = cost <= least ? length : best;
                least = Math.min(least, cost);
            }
            favourites.add(best);
        }
        budget.spend(8L * loads.size() * lengths.count());
        return List.copyOf(favourites);
    }

    private int bestAddition(List<Integer> set, List<Integer> candidates) {
        double[] now = new double[loads.size()];
        Arrays.setAll(
                now,
                i -> set.stream()
                        .mapToDouble(length -> costOn(length, loads.get(i)))
                        .min()
                        .orElse(UNPLACED));
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int length : candidates) {
            double sum = 0;
            for (int i = 0; i < now.length; i++) {
                sum += Math.min(now[i], costOn(length, loads.get(i)))
                        * loads.get(i).count();
            }
            if (sum <= least && Collections.binarySearch(set, length) < 0) {
                best = length;
                least = sum;
            }
        }
        budget.spend(now.length * (100 + 10L * (candidates.size() + set.size())));
        return best;
    }

    private double costOn(int length, BarBatch cut) {
        double least = UNPLACED;
        for (int bar : lengths.kinds(length)) {
            least = Math.min(least, cost(bar, cut));
        }
        return least;
    }

    private double cost(int bar, BarBatch cut) {
        return cut.load().fill <= problem.bars[bar].capacity() ? problem.cost(bar, cut.load()) : UNPLACED;
    }
}
