package offcut.solver.greedy;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import offcut.solver.model.BarBatch;
import offcut.solver.model.Budget;
import offcut.solver.model.Layout;
import offcut.solver.model.Load;
import offcut.solver.model.Problem;
import offcut.solver.model.Residual;

/**
 * First fit decreasing for a job with mitres, limits or optional pieces. A bar is opened only for a piece that must be cut,
 * and optional ones join it where that lowers the cost. With work to spare, it also fills each bar in random ways behind
 * its longest piece, and takes the fullest.
 */
final class FirstFitByRules {
    private static final int WORK_A_PATTERN = 1000;
    private static final int WORK_A_TRY = 60;
    private static final int WORK_A_TRIAL = 600;
    private static final int MOST_TRIALS = 300;

    /** A piece whose span fits may still be refused. After so many refusals a bar tries only much shorter pieces. */
    private static final int REFUSALS_A_BAR = 30;

    /** The same for all empty bars together, which must otherwise try every piece. */
    private static final long REFUSALS_OF_EMPTY_BARS = 5_000_000;

    private final Problem problem;
    private final int[] required;
    private final int[] optional;
    private final int[] unused;
    private final NonZeroIndex requiredSizes;
    private final NonZeroIndex optionalSizes;
    private final NonZeroIndex unusedBars;
    private final List<BarBatch> cuts;
    private final long trials;
    private final SplittableRandom random = new SplittableRandom(4);
    private long tries;
    private long refusalsOfEmptyBars;

    private FirstFitByRules(Residual rest, long trials) {
        this.trials = trials;
        problem = rest.problem;
        required = new int[problem.sizes()];
        optional = new int[problem.sizes()];
        for (int size = 0; size < required.length; size++) {
            (problem.optional(size) ? optional : required)[size] = rest.open[size];
        }
        unused = rest.most.clone();
        requiredSizes = new NonZeroIndex(required);
        optionalSizes = new NonZeroIndex(optional);
        unusedBars = new NonZeroIndex(unused);
        cuts = new ArrayList<>(rest.cuts());
    }

    /** The cuts made so far, and bars of the kinds in this order for the rest. */
    static Layout complete(Residual rest, int[] order, long workAPattern, Budget budget) {
        FirstFitByRules fit = new FirstFitByRules(rest, Math.min(MOST_TRIALS, workAPattern / WORK_A_TRIAL));
        for (int kind : order) {
            boolean fits = true;
            while (fits && fit.unused[kind] > 0) {
                fits = fit.cut(kind);
            }
        }
        budget.spend((long) WORK_A_PATTERN * fit.cuts.size()
                + WORK_A_TRY * (fit.tries + order.length)
                + 10L * rest.open.length
                + rest.problem.rules.takeWork());
        return Layout.of(rest.problem, fit.cuts);
    }

    /** False if no piece that must be cut fits this kind of bar. */
    private boolean cut(int kind) {
        OpenBar bar = new OpenBar(problem, problem.bars[kind].capacity());
        fill(bar, required, requiredSizes, 0);
        if (bar.count() == 0) {
            return false;
        }
        for (long work = tries + trials * WORK_A_TRIAL / WORK_A_TRY; tries < work; ) {
            OpenBar other = atRandom(kind, bar.firstSize());
            bar = other.fullness() > bar.fullness() ? other : bar;
        }
        BarBatch cut = onCheaperBar(kind, bar.load());
        fill(bar, optional, optionalSizes, 0);
        if (bar.count() > cut.load().pieces()) {
            BarBatch fuller = onCheaperBar(kind, bar.load());
            double saved = problem.skipCost(fuller.load().length(problem, true));
            cut = problem.cost(fuller.bar(), fuller.load()) - saved < problem.cost(cut.bar(), cut.load())
                    ? fuller
                    : cut;
        }
        take(cut);
        return true;
    }

    /** Some pieces of the first size and of up to two others, and first fit for the room that they leave. */
    private OpenBar atRandom(int kind, int first) {
        OpenBar bar = new OpenBar(problem, problem.bars[kind].capacity());
        int size = first;
        int last = first;
        for (int others = random.nextInt(3); others >= 0 && size < required.length; others--) {
            long fitting = Math.min(required[size], bar.room() / problem.span[size]);
            bar.add(size, 1 + random.nextInt((int) Math.max(1, fitting)));
            last = size;
            int from = Math.max(size + 1, problem.longestWithin(bar.room()));
            size = from < required.length ? requiredSizes.from(from + random.nextInt(required.length - from)) : from;
        }
        fill(bar, required, requiredSizes, last + 1);
        tries += 5 + bar.count() / 3;
        return bar;
    }

    private void fill(OpenBar bar, int[] open, NonZeroIndex openSizes, int fromSize) {
        int refusals = 0;
        int size = openSizes.from(Math.max(fromSize, problem.longestWithin(bar.room())));
        while (size < open.length) {
            long longest = problem.span[size];
            if (!bar.add(size, open[size])) {
                boolean often =
                        bar.count() == 0 ? ++refusalsOfEmptyBars > REFUSALS_OF_EMPTY_BARS : ++refusals > REFUSALS_A_BAR;
                longest = often ? longest * 7 / 8 : longest;
            }
            tries++;
            size = openSizes.from(Math.max(size + 1, problem.longestWithin(Math.min(longest, bar.room()))));
        }
    }

    /** One bar with this load: of this kind, or of the smallest that holds it. */
    private BarBatch onCheaperBar(int kind, Load load) {
        int smallest = unusedBars.from(problem.smallestHolding(load.fill));
        return new BarBatch(problem.cost(smallest, load) <= problem.cost(kind, load) ? smallest : kind, load, 1);
    }

    /** Repeats the cut as often as it can. */
    private void take(BarBatch cut) {
        Load load = cut.load();
        int times = unused[cut.bar()];
        for (int j = 0; j < load.sizes.length; j++) {
            times = Math.min(times, (required[load.sizes[j]] + optional[load.sizes[j]]) / load.counts[j]);
        }
        for (int j = 0; j < load.sizes.length; j++) {
            (problem.optional(load.sizes[j]) ? optional : required)[load.sizes[j]] -= times * load.counts[j];
        }
        unused[cut.bar()] -= times;
        cuts.add(cut.times(times));
    }
}
