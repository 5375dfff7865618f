package offcut.solver.lengths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import offcut.solver.bound.LengthBound;
import offcut.solver.greedy.Greedy;
import offcut.solver.model.BarBatch;
import offcut.solver.model.Budget;
import offcut.solver.model.Incumbent;
import offcut.solver.model.Layout;
import offcut.solver.model.Problem;
import offcut.solver.model.Residual;
import offcut.solver.model.Subproblem;
import offcut.solver.search.Optimiser;
import org.jspecify.annotations.Nullable;

/**
 * A large neighbourhood search that may change a length. It frees the bars of one length and some wasteful ones, and solves
 * their pieces again with another length in its place. That wins the last steps of length from a large job.
 */
final class LengthRepack {
    private static final int FEWEST_SIZES = 8;
    private static final int MORE_SIZES = 30;
    private static final int MOST_SIZES = 80;
    private static final int DRAWS = 10;
    private static final int NEAR = 4;

    private final StockLengths lengths;
    private final Problem problem;
    private final BestLayouts best;
    private final int limit;
    private final SplittableRandom random = new SplittableRandom(3);
    private Layout layout;

    LengthRepack(StockLengths lengths, BestLayouts best, int limit) {
        this.lengths = lengths;
        this.best = best;
        this.limit = limit;
        problem = lengths.problem;
        layout = best.within(limit);
    }

    /** Until the work is spent, or the best layout meets the bound. */
    void run(double bound, Budget budget) {
        while (!budget.over()
                && bound <= best.cutoff(limit)
                && !lengths.of(layout).isEmpty()) {
            budget.spend(10_000 + 700L * layout.cuts().size());
            move(budget);
        }
    }

    private void move(Budget budget) {
        List<Integer> set = lengths.of(layout);
        int[] unused = layout.unused(problem);
        int old = rarerOfTwo(set, unused);
        int added = random.nextInt(3) == 0
                ? random.nextInt(lengths.count())
                : Math.max(0, Math.min(lengths.count() - 1, old + random.nextInt(-NEAR, NEAR)));
        boolean adds = !set.contains(added) && random.nextInt(3) > 0;
        boolean drops = adds && set.size() == limit;
        List<BarBatch> kept = new ArrayList<>();
        List<BarBatch> freed = new ArrayList<>();
        layout.cuts().forEach(cut -> (drops && lengths.kinds(old).contains(cut.bar()) ? freed : kept).add(cut));
        if (free(kept, freed) > MOST_SIZES) {
            return;
        }
        List<Integer> rest = drops ? StockLengths.without(set, old) : set;
        Subproblem part = part(freed, adds ? StockLengths.with(rest, added) : set, unused);
        if (part != null) {
            kept.addAll(solve(part, freed, drops, budget));
            Layout moved = Layout.of(problem, kept);
            // Equal costs are taken too, which moves the spare room about.
            layout = moved.length() == layout.length() && moved.cost() <= layout.cost() ? moved : layout;
            best.offer(layout);
        }
    }

    /** The freed pieces and leftovers, with the bars of the set that are free; null if a piece fits none of them. */
    private @Nullable Subproblem part(List<BarBatch> freed, List<Integer> set, int[] unused) {
        Map<Integer, Integer> pieces = new HashMap<>();
        Map<Integer, Integer> bars = new HashMap<>();
        set.forEach(length -> lengths.kinds(length).forEach(bar -> bars.put(bar, unused[bar])));
        for (BarBatch cut : freed) {
            if (problem.bars[cut.bar()].leftover() || bars.containsKey(cut.bar())) {
                bars.merge(cut.bar(), cut.count(), Integer::sum);
            }
            for (int j = 0; j < cut.load().sizes.length; j++) {
                pieces.merge(cut.load().sizes[j], cut.load().counts[j] * cut.count(), Integer::sum);
            }
        }
        bars.values().removeIf(count -> count == 0);
        long largest = bars.keySet().stream()
                .mapToLong(bar -> problem.bars[bar].capacity())
                .max()
                .orElse(0);
        return pieces.keySet().stream().allMatch(size -> problem.fillAlone(size) <= largest)
                ? new Subproblem(problem, List.of(), pieces, bars)
                : null;
    }

    private List<BarBatch> solve(Subproblem part, List<BarBatch> freed, boolean drops, Budget budget) {
        long sizes = part.problem.sizes();
        Budget work = budget.part(300_000 + 6000 * sizes * sizes);
        Layout start = drops ? Greedy.firstFit(Residual.whole(part.problem), work) : part.inPart(freed);
        if (start.length() < part.problem.orderedLength()) {
            return List.of();
        }
        Problem byBars = part.problem.withoutExtraSetups();
        Incumbent incumbent = Incumbent.complete(byBars, Layout.of(byBars, start.cuts()));
        if (drops && !problem.hasOptional()) {
            incumbent.seekUpTo(freed.stream()
                    .mapToDouble(cut -> cut.count() * problem.cost(cut.bar(), cut.load()))
                    .sum());
        }
        new LengthBound(byBars).wholeBars(incumbent, work.part(100_000));
        Optimiser.improveOnce(incumbent, work);
        return part.inWhole(incumbent.best());
    }

    private int rarerOfTwo(List<Integer> set, int[] unused) {
        ToIntFunction<Integer> cut = length -> lengths.kinds(length).stream()
                .mapToInt(bar -> problem.bars[bar].supply() - unused[bar])
                .sum();
        return Stream.of(set.get(random.nextInt(set.size())), set.get(random.nextInt(set.size())))
                .min(Comparator.comparingInt(cut))
                .orElseThrow();
    }

    /** Moves single bars to the freed ones, every other one a wasteful one, and gives the number of their sizes. */
    private int free(List<BarBatch> kept, List<BarBatch> freed) {
        BitSet sizes = new BitSet();
        freed.forEach(cut -> Arrays.stream(cut.load().sizes).forEach(sizes::set));
        int wanted = sizes.cardinality() / 2 + FEWEST_SIZES + random.nextInt(MORE_SIZES);
        for (int bars = 0; bars < 2 * wanted && !kept.isEmpty() && (bars < 2 || sizes.cardinality() < wanted); bars++) {
            int chosen = random.nextInt(kept.size());
            for (int draw = bars % 2 == 0 ? DRAWS : 0; draw > 0; draw--) {
                int rival = random.nextInt(kept.size());
                chosen = room(kept.get(rival)) > room(kept.get(chosen)) ? rival : chosen;
            }
            BarBatch cut = kept.get(chosen);
            kept.set(chosen, cut.count() > 1 ? cut.times(cut.count() - 1) : kept.get(kept.size() - 1));
            kept.subList(cut.count() > 1 ? kept.size() : kept.size() - 1, kept.size())
                    .clear();
            freed.add(cut.times(1));
            Arrays.stream(cut.load().sizes).forEach(sizes::set);
        }
        return sizes.cardinality();
    }

    private long room(BarBatch cut) {
        return problem.bars[cut.bar()].capacity() - cut.load().fill;
    }
}
