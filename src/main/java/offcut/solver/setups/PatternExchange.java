package offcut.solver.setups;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import offcut.solver.lp.Prices;
import offcut.solver.model.BarBatch;
import offcut.solver.model.Budget;
import offcut.solver.model.Incumbent;
import offcut.solver.model.Layout;
import offcut.solver.model.Problem;
import offcut.solver.pricing.Pricer;
import org.jspecify.annotations.Nullable;

/**
 * A walk among layouts: it frees a few patterns and cuts their pieces in another way that costs no more. Most steps only
 * change the patterns, and so open the way for a later one that saves a set-up.
 */
final class PatternExchange {
    private static final int FEWEST_PATTERNS = 3;
    private static final int MOST_PATTERNS = 7;
    private static final int REBUILDS_OF_ALL = 3;
    private static final int WORK_A_STEP = 300_000;

    /** How many patterns are drawn to find one that shares sizes with those already freed. */
    private static final int DRAWS = 4;

    /** Patterns that are taken out of the layout, and all the pieces and bars that are then free. */
    private static final class Freed {
        final List<BarBatch> cuts = new ArrayList<>();
        final int[] open;
        final int[] bars;

        Freed(int[] open, int[] bars) {
            this.open = open;
            this.bars = bars;
        }

        void add(BarBatch cut) {
            cuts.add(cut);
            cut.load().takeFrom(open, -cut.count());
            bars[cut.bar()] += cut.count();
        }
    }

    private final Incumbent incumbent;
    private final Problem problem;
    private final Pricer pricer;
    private final Prices prices;
    private final CostSteps steps;
    private final SplittableRandom random = new SplittableRandom(3);
    private final SequentialPatterns sequential;

    private List<BarBatch> cuts = new ArrayList<>();
    private int[] skipped = new int[0];
    private int[] unused = new int[0];
    private double cost = Double.POSITIVE_INFINITY;

    /** About what a rebuild takes, divided by the square of its patterns. */
    private double workASquare = 20_000;

    /** The share of the affordable excess up to which columns are listed. It falls while they are too many. */
    private double reach = 1;

    PatternExchange(Incumbent incumbent, Pricer pricer, Prices prices, CostSteps steps) {
        this.incumbent = incumbent;
        this.pricer = pricer;
        this.prices = prices;
        this.steps = steps;
        problem = incumbent.problem;
        sequential = new SequentialPatterns(problem, pricer, prices, random);
    }

    /** Frees a few patterns at a time, and tries every other way to cut their pieces. */
    void exchange(Budget budget) {
        catchUp();
        while (incumbent.open(budget) && !cuts.isEmpty()) {
            step(
                    FEWEST_PATTERNS + random.nextInt(MOST_PATTERNS - FEWEST_PATTERNS + 1),
                    this::search,
                    budget.part(WORK_A_STEP));
        }
    }

    /** Frees any number of patterns, up to all, and cuts their pieces again one pattern at a time. */
    void rebuild(Budget budget) {
        catchUp();
        while (incumbent.open(budget) && !cuts.isEmpty()) {
            // A rebuild that the work does not suffice for is lost whole.
            double most = Math.min(cuts.size(), Math.sqrt(budget.left() / workASquare));
            int wanted = 2 + (int) StrictMath.pow(most, 0.5 + 0.5 * random.nextDouble());
            long before = budget.spent();
            step(wanted, this::cutInSequence, budget);
            workASquare = 0.8 * workASquare + 0.2 * (budget.spent() - before) / ((double) wanted * wanted);
        }
    }

    /** The same for all patterns at once, a few times. In a job with room to spare, that gains most. */
    void rebuildAll(Budget budget) {
        for (int i = 0; i < REBUILDS_OF_ALL && incumbent.open(budget); i++) {
            catchUp();
            step(cuts.size(), this::cutInSequence, budget);
        }
    }

    private @Nullable List<BarBatch> cutInSequence(Freed freed, Budget budget) {
        return sequential.cut(freed.open, freed.bars, budget);
    }

    private void catchUp() {
        if (incumbent.score() < cost) {
            moveTo(incumbent.best());
        }
    }

    private void moveTo(Layout layout) {
        cuts = new ArrayList<>(layout.cuts());
        skipped = layout.open(problem);
        unused = layout.unused(problem);
        cost = layout.cost();
        incumbent.offer(layout);
    }

    private void step(int patterns, BiFunction<Freed, Budget, @Nullable List<BarBatch>> method, Budget budget) {
        List<BarBatch> others = new ArrayList<>(cuts);
        Freed freed = new Freed(skipped.clone(), unused.clone());
        while (freed.cuts.size() < patterns && !others.isEmpty()) {
            freed.add(others.remove(draw(others, freed)));
        }
        budget.spend(1000 + 20L * cuts.size() + 100L * freed.cuts.size());
        List<BarBatch> placed = method.apply(freed, budget);
        if (placed != null) {
            others.addAll(placed);
            budget.spend(150L * others.size());
            Layout layout = Layout.of(problem, others);
            if (layout.cost() <= cost + steps.tolerance()) {
                moveTo(layout);
            }
        }
    }

    private @Nullable List<BarBatch> search(Freed freed, Budget budget) {
        double barCost = 0;
        double allowed = steps.tolerance();
        for (int size = 0; size < skipped.length && problem.hasOptional(); size++) {
            barCost += problem.skipCost(skipped[size] * problem.length(size));
        }
        for (BarBatch cut : freed.cuts) {
            barCost += cut.count() * problem.cost(cut.bar(), cut.load());
            allowed += problem.setups.extra(cut.count());
        }
        allowed += barCost;
        CostSteps fromHere = steps.from(barCost);
        Candidates candidates = new Candidates(problem, prices, freed.open, freed.bars);
        double mostCost = candidates.bound + reach * (fromHere.roundDown(allowed) - candidates.bound);
        boolean listed = candidates.list(pricer, mostCost, random, budget);
        reach = listed ? Math.min(1, reach * 1.05) : Math.max(1e-6, reach * 0.8);
        return listed
                ? new SetupSearch(problem, candidates, fromHere, false, budget).cheapest(allowed, freed.cuts)
                : null;
    }

    /** Patterns that bring few new sizes combine best. */
    private int draw(List<BarBatch> from, Freed freed) {
        int chosen = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int draw = freed.cuts.isEmpty() ? 1 : DRAWS; draw > 0; draw--) {
            int index = random.nextInt(from.size());
            double unfamiliar = 0;
            for (int size : from.get(index).load().sizes) {
                unfamiliar += freed.open[size] == 0 ? 1 : -0.5;
            }
            chosen = unfamiliar < least ? index : chosen;
            least = Math.min(least, unfamiliar);
        }
        return chosen;
    }
}
