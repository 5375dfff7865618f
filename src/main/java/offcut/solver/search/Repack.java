package offcut.solver.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import offcut.solver.model.BarBatch;
import offcut.solver.model.BarKind;
import offcut.solver.model.Budget;
import offcut.solver.model.Incumbent;
import offcut.solver.model.Layout;
import offcut.solver.model.Problem;
import offcut.solver.model.Subproblem;

/**
 * A large neighbourhood search: frees some wasteful patterns and some others, and solves them again as a {@link Subproblem}.
 * It removes the last millimetres from a good plan, and is the only search for a job too large for anything else.
 */
final class Repack {
    private static final int FEWEST_SIZES = 6;
    private static final int MOST_SIZES = 60;
    private static final int MOST_CUTS = 200;
    private static final int SPARE_KINDS = 20;
    private static final int UNMET_SIZES = 8;
    private static final int NEAR_IN_BARS = 3;

    /** A part is left alone if one load brings in more sizes than this, as on a coil cut into thousands of lengths. */
    private static final int TOO_MANY_SIZES = 300;

    /** How many patterns are drawn to find one wasteful one. */
    private static final int DRAWS = 12;

    private final Incumbent incumbent;
    private final Problem problem;
    private final double rate;
    private final SplittableRandom random = new SplittableRandom(2);
    private List<BarBatch> cuts = new ArrayList<>();
    private int[] open = new int[0];
    private int[] unused = new int[0];

    /** A bar is wasteful as far as it costs more than its fill at this rate. */
    Repack(Incumbent incumbent, double rate) {
        this.incumbent = incumbent;
        this.rate = rate;
        problem = incumbent.problem;
    }

    /** Whether the incumbent is within a few bars of its bound. */
    boolean near() {
        return incumbent.score() - incumbent.bound() <= NEAR_IN_BARS * rate * problem.largestCapacity();
    }

    void run(Budget budget) {
        if (!incumbent.open(budget) || incumbent.best().cuts().isEmpty()) {
            return;
        }
        cuts = new ArrayList<>(incumbent.best().cuts());
        open = incumbent.best().open(problem);
        unused = incumbent.best().unused(problem);
        while (incumbent.open(budget) && !cuts.isEmpty()) {
            long workToOffer = 1000 + 500L * cuts.size();
            long nextOffer = budget.spent() + 10 * workToOffer;
            while (budget.spent() < nextOffer && !budget.over() && !cuts.isEmpty()) {
                repack(free(), budget);
            }
            budget.spend(workToOffer);
            Layout layout = Layout.of(problem, cuts);
            incumbent.offer(layout);
            cuts = new ArrayList<>(layout.cuts());
        }
    }

    /** Takes cuts out of the list. Near the bound single bars are best: they make a part of many sizes and few pieces. */
    private List<BarBatch> free() {
        List<BarBatch> freed = new ArrayList<>();
        int wantedSizes = FEWEST_SIZES + random.nextInt(Math.min(MOST_SIZES, problem.sizes()));
        int mostCuts = Math.min(MOST_CUTS, 2 + random.nextInt(cuts.size()));
        int mostBars = near() && random.nextInt(4) > 0 ? 1 : Integer.MAX_VALUE;
        BitSet sizes = new BitSet();
        int distinct = 0;
        while (!cuts.isEmpty() && distinct < wantedSizes && freed.size() < mostCuts) {
            BarBatch cut = take(draw(freed.size() % 2 == 0 ? DRAWS : 0), mostBars);
            freed.add(cut);
            for (int size : cut.load().sizes) {
                distinct += sizes.get(size) ? 0 : 1;
                sizes.set(size);
            }
        }
        return freed;
    }

    private int draw(int rivals) {
        int chosen = random.nextInt(cuts.size());
        for (int i = 0; i < rivals; i++) {
            int rival = random.nextInt(cuts.size());
            chosen = waste(cuts.get(rival)) > waste(cuts.get(chosen)) ? rival : chosen;
        }
        return chosen;
    }

    /** The room counts a little by itself, for problems in which bars cost nothing. */
    private double waste(BarBatch cut) {
        BarKind bar = problem.bars[cut.bar()];
        long fill = cut.load().span;
        double fair = Math.min(rate, bar.cost() / bar.capacity()) * fill;
        return problem.cost(cut.bar(), cut.load()) - fair + 1e-3 * (bar.capacity() - fill);
    }

    private BarBatch take(int index, int mostBars) {
        BarBatch cut = cuts.get(index);
        if (cut.count() > mostBars) {
            cuts.set(index, cut.times(cut.count() - mostBars));
            return cut.times(mostBars);
        }
        cuts.set(index, cuts.get(cuts.size() - 1));
        cuts.remove(cuts.size() - 1);
        return cut;
    }

    private void repack(List<BarBatch> freed, Budget budget) {
        Subproblem part = new Subproblem(problem, freed, sample(open, UNMET_SIZES), sample(unused, SPARE_KINDS));
        long sizes = part.problem.sizes();
        budget.spend(10_000 + 1000 * (freed.size() + sizes));
        List<BarBatch> placed = freed;
        if (sizes <= TOO_MANY_SIZES) {
            Budget work = budget.part(200_000 + 3000 * sizes * sizes);
            placed = part.inWhole(Optimiser.solvePart(part.problem, part.inPart(freed), work));
        }
        account(freed, -1);
        account(placed, 1);
        cuts.addAll(placed);
    }

    private void account(List<BarBatch> changed, int sign) {
        for (BarBatch cut : changed) {
            cut.load().takeFrom(open, sign * cut.count());
            unused[cut.bar()] -= sign * cut.count();
        }
    }

    /** Some of the amounts above zero, by index. The last is always tried: the largest bar, or the shortest piece. */
    private Map<Integer, Integer> sample(int[] amounts, int wanted) {
        Map<Integer, Integer> sample = new HashMap<>();
        for (int draw = 0; draw < 20 * wanted && sample.size() < wanted; draw++) {
            int index = draw == 0 ? amounts.length - 1 : random.nextInt(amounts.length);
            if (amounts[index] > 0) {
                sample.put(index, amounts[index]);
            }
        }
        return sample;
    }
}
