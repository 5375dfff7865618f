package offcut.solver.setups;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import offcut.solver.lp.Prices;
import offcut.solver.model.BarBatch;
import offcut.solver.model.Budget;
import offcut.solver.model.Incumbent;
import offcut.solver.model.Layout;
import offcut.solver.model.Problem;
import offcut.solver.pricing.Pricer;

/**
 * A walk among layouts: it frees a few patterns and cuts their pieces in another way that costs no more. Most steps only
 * change the patterns, and so open the way for a later one that saves a set-up.
 */
final class PatternExchange {
    private static final int FEWEST_PATTERNS = 3;
    private static final int MOST_PATTERNS = 7;
    private static final int WORK_A_STEP = 300_000;

    /** How many patterns are drawn to find one that shares sizes with those already freed. */
    private static final int DRAWS = 4;

    private final Incumbent incumbent;
    private final Problem problem;
    private final Pricer pricer;
    private final Prices prices;
    private final CostSteps steps;
    private final SplittableRandom random = new SplittableRandom(3);

    private List<BarBatch> cuts = new ArrayList<>();
    private int[] skipped = new int[0];
    private int[] unused = new int[0];
    private double cost = Double.POSITIVE_INFINITY;

    PatternExchange(Incumbent incumbent, Pricer pricer, Prices prices, CostSteps steps) {
        this.incumbent = incumbent;
        this.pricer = pricer;
        this.prices = prices;
        this.steps = steps;
        problem = incumbent.problem;
    }

    void run(Budget budget) {
        if (incumbent.score() < cost) {
            moveTo(incumbent.best());
        }
        while (incumbent.open(budget) && !cuts.isEmpty()) {
            step(budget);
        }
    }

    private void moveTo(Layout layout) {
        cuts = new ArrayList<>(layout.cuts());
        skipped = layout.open(problem);
        unused = layout.unused(problem);
        cost = layout.cost();
        incumbent.offer(layout);
    }

    private void step(Budget budget) {
        int[] open = skipped.clone();
        int[] bars = unused.clone();
        List<BarBatch> others = new ArrayList<>(cuts);
        List<BarBatch> freed = free(others, open);
        double barCost = 0;
        double extra = 0;
        for (int size = 0; size < open.length && problem.hasOptional(); size++) {
            barCost += problem.skipCost(skipped[size] * problem.length(size));
        }
        for (BarBatch cut : freed) {
            bars[cut.bar()] += cut.count();
            barCost += cut.count() * problem.cost(cut.bar(), cut.load());
            extra += problem.setups.extra(cut.count());
        }
        double allowed = barCost + extra + steps.tolerance();
        CostSteps fromHere = steps.from(barCost);
        Budget work = budget.part(WORK_A_STEP);
        work.spend(1000 + 20L * cuts.size());
        Candidates candidates = new Candidates(problem, prices, open, bars);
        if (candidates.list(pricer, fromHere.roundDown(allowed), random, work)) {
            List<BarBatch> other = new SetupSearch(problem, candidates, fromHere, false, work).cheapest(allowed, freed);
            if (other != null) {
                others.addAll(other);
                budget.spend(150L * others.size());
                moveTo(Layout.of(problem, others));
            }
        }
    }

    /** Takes a few patterns out of the list and adds their pieces. Those that bring few new sizes combine best. */
    private List<BarBatch> free(List<BarBatch> from, int[] open) {
        List<BarBatch> freed = new ArrayList<>();
        int wanted = Math.min(from.size(), FEWEST_PATTERNS + random.nextInt(MOST_PATTERNS - FEWEST_PATTERNS + 1));
        while (freed.size() < wanted) {
            int chosen = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int draw = freed.isEmpty() ? 1 : DRAWS; draw > 0; draw--) {
                int index = random.nextInt(from.size());
                double unfamiliar = 0;
                for (int size : from.get(index).load().sizes) {
                    unfamiliar += open[size] == 0 ? 1 : -0.5;
                }
                chosen = unfamiliar < least ? index : chosen;
                least = Math.min(least, unfamiliar);
            }
            BarBatch cut = from.remove(chosen);
            cut.load().takeFrom(open, -cut.count());
            freed.add(cut);
        }
        return freed;
    }
}
