package offcut.solver.ties;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import offcut.solver.model.BarBatch;
import offcut.solver.model.Budget;
import offcut.solver.model.Layout;
import offcut.solver.model.Load;
import offcut.solver.model.Problem;

/**
 * Fewer patterns for the same bars: any two or three patterns on one kind of bar are laid out as one fewer, where that
 * is no worse in any other way. The idea is KOMBI's (Foerster and Wäscher 2000).
 */
final class PatternMerge {
    private static final int STEPS_A_SPLIT = 200;
    private static final int MOST_SIZES = 60;

    private final Problem problem;
    private final Budget budget;
    private final long longestRemainder;

    // The attempt in progress: the pooled pieces go on `first` bars with one load and `second` bars with another.
    private final int[] onFirst = new int[MOST_SIZES];
    private List<BarBatch> old = List.of();
    private List<BarBatch> merged = List.of();
    private Load pool;
    private int first;
    private int second;
    private int steps;

    private PatternMerge(Problem problem, long longestRemainder, Budget budget) {
        this.longestRemainder = longestRemainder;
        this.problem = problem;
        this.budget = budget;
        pool = new Load.Builder(problem).build();
    }

    static Layout apply(Problem problem, Layout layout, Budget budget) {
        List<BarBatch> cuts = new ArrayList<>(layout.cuts());
        cuts.sort(Comparator.comparingInt(BarBatch::bar).thenComparingInt(BarBatch::count));
        PatternMerge merge = new PatternMerge(problem, layout.longestRemainder(), budget);
        for (int last = 1; last < cuts.size() && !budget.over(); last++) {
            last -= merge.mergeWithEarlier(cuts, last) ? Math.min(2, last) : 0;
        }
        return cuts.size() < layout.cuts().size() ? layout.or(Layout.of(problem, cuts)) : layout;
    }

    /** On success the new cuts stand where the last one stood, and the list is one shorter. */
    private boolean mergeWithEarlier(List<BarBatch> cuts, int last) {
        int bar = cuts.get(last).bar();
        for (int i = last - 1; i >= 0 && cuts.get(i).bar() == bar; i--) {
            for (int j = i; j >= 0 && cuts.get(j).bar() == bar && !budget.over(); j--) {
                old = i == j ? List.of(cuts.get(last), cuts.get(i)) : List.of(cuts.get(last), cuts.get(i), cuts.get(j));
                if (merge()) {
                    cuts.addAll(last + 1, merged);
                    cuts.remove(last);
                    cuts.remove(i);
                    if (j < i) {
                        cuts.remove(j);
                    }
                    return true;
                }
            }
        }
        return false;
    }

    private boolean merge() {
        Load.Builder pieces = new Load.Builder(problem);
        int bars = 0;
        for (BarBatch cut : old) {
            bars += cut.count();
            for (int j = 0; j < cut.load().sizes.length; j++) {
                pieces.add(cut.load().sizes[j], cut.load().counts[j] * cut.count());
            }
        }
        pool = pieces.buildUnarranged();
        budget.spend(100 + 20L * pool.sizes.length);
        int mostOnSecond = old.size() == 2 ? 0 : bars / 2;
        for (second = 0; second <= mostOnSecond && pool.sizes.length <= MOST_SIZES && !budget.over(); second++) {
            first = bars - second;
            steps = 0;
            boolean found = share(0, 0, 0);
            budget.spend(10 + 8L * steps);
            if (found) {
                return true;
            }
        }
        return false;
    }

    private boolean share(int position, long firstFill, long secondFill) {
        long capacity = problem.bars[old.get(0).bar()].capacity();
        if (firstFill > capacity || secondFill > capacity) {
            return false;
        }
        if (position == pool.sizes.length) {
            return firstFill > 0 && (second == 0 || secondFill > 0) && accept();
        }
        long span = problem.span[pool.sizes[position]];
        for (int count = pool.counts[position] / first; count >= 0 && steps++ < STEPS_A_SPLIT; count--) {
            int left = pool.counts[position] - count * first;
            onFirst[position] = count;
            if ((second == 0 ? left : left % second) == 0
                    && share(position + 1, firstFill + count * span, secondFill + left / Math.max(1, second) * span)) {
                return true;
            }
        }
        return false;
    }

    private boolean accept() {
        Load.Builder one = new Load.Builder(problem);
        Load.Builder other = new Load.Builder(problem);
        for (int j = 0; j < pool.sizes.length; j++) {
            one.add(pool.sizes[j], onFirst[j]);
            other.add(pool.sizes[j], (pool.counts[j] - onFirst[j] * first) / Math.max(1, second));
        }
        int bar = old.get(0).bar();
        List<BarBatch> shared =
                List.of(new BarBatch(bar, one.build(), first), new BarBatch(bar, other.build(), second));
        if (shared.stream().anyMatch(cut -> cut.load().fill > problem.bars[bar].capacity())) {
            steps += 40 + (int) (problem.rules.takeWork() / 8);
            return false;
        }
        Layout layout = Layout.of(problem, shared);
        merged = layout.cuts();
        steps += 80;
        steps += (int) (problem.rules.takeWork() / 8);
        Layout before = Layout.of(problem, old);
        long elsewhere = before.longestRemainder() < longestRemainder ? longestRemainder : 0;
        return merged.size() < old.size() && layout.besideRemainder(elsewhere).beats(before.besideRemainder(elsewhere));
    }
}
