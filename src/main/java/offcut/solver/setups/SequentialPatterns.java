package offcut.solver.setups;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import offcut.solver.bound.LengthBound;
import offcut.solver.lp.Prices;
import offcut.solver.model.BarBatch;
import offcut.solver.model.Budget;
import offcut.solver.model.Load;
import offcut.solver.model.Problem;
import offcut.solver.pricing.Column;
import offcut.solver.pricing.Pricer;
import org.jspecify.annotations.Nullable;

/**
 * Cuts pieces one pattern at a time, in the manner of Haessler's sequential heuristic: of the best loads for several numbers of
 * bars, it takes the one that costs least for the length that it cuts. Each call weighs things a little differently.
 */
final class SequentialPatterns {
    private static final int COUNTS_TRIED = 5;
    private static final int KINDS_TRIED = 2;
    private static final double NEAR_THE_BEST = 0.125;

    private final Problem problem;
    private final Pricer pricer;
    private final Prices prices;
    private final SplittableRandom random;
    private final double rate;

    // The call in progress.
    private final double[] worth;
    private int[] open = new int[0];
    private int[] bars = new int[0];
    private double finishBonus;
    private boolean scarceBarsFirst;
    private @Nullable BarBatch best;
    private double bestScore;
    private int calls;

    SequentialPatterns(Problem problem, Pricer pricer, Prices prices, SplittableRandom random) {
        this.problem = problem;
        this.pricer = pricer;
        this.prices = prices;
        this.random = random;
        rate = Math.max(problem.wasteFactor, new LengthBound(problem).rate());
        worth = new double[problem.sizes()];
    }

    /** Cuts for these numbers of pieces by size and of bars by kind; null if the bars or the work ran out. */
    @Nullable
    List<BarBatch> cut(int[] pieces, int[] barsByKind, Budget budget) {
        open = pieces.clone();
        bars = barsByKind.clone();
        double byLength = random.nextDouble();
        double noise = 0.03 * random.nextDouble();
        for (int size = 0; size < worth.length; size++) {
            double price = byLength * rate * problem.span[size] + (1 - byLength) * prices.ofSize[size];
            // Long pieces are the hardest to place at the end.
            worth[size] =
                    price * (1 + noise * (random.nextDouble() + (double) problem.span[size] / problem.span[0] - 1));
            worth[size] = problem.optional(size)
                    ? Math.min(worth[size], problem.skipCost(problem.length(size)))
                    : worth[size];
        }
        finishBonus = problem.setups.bundle() == 0 ? 0.7 * random.nextDouble() * problem.setups.cost() : 0;
        scarceBarsFirst = calls++ % 3 != 1;
        List<BarBatch> cuts = new ArrayList<>();
        for (int[] required = required(); required.length > 0; required = required()) {
            BarBatch cut = next(required, budget);
            if (cut == null || budget.over()) {
                return null;
            }
            cut.load().takeFrom(open, cut.count());
            bars[cut.bar()] -= cut.count();
            cuts.add(cut);
        }
        return cuts;
    }

    private int[] required() {
        return IntStream.range(0, open.length)
                .filter(size -> open[size] > 0 && !problem.optional(size))
                .toArray();
    }

    private @Nullable BarBatch next(int[] required, Budget budget) {
        best = null;
        bestScore = Double.POSITIVE_INFINITY;
        Set<Integer> counts = new TreeSet<>();
        int bundle = Math.max(1, problem.setups.bundle());
        for (int i = 0; i < COUNTS_TRIED; i++) {
            int size = required[random.nextInt(required.length)];
            long fitting = Math.min(problem.rules.maxPieces(), problem.largestCapacity() / problem.span[size]);
            int count = Math.max(1, open[size] / (1 + random.nextInt((int) Math.min(fitting, 2 + 2L * i))));
            counts.add(count < bundle ? count : count - count % bundle);
        }
        counts.forEach(count -> tryCount(count, KINDS_TRIED, NEAR_THE_BEST, budget));
        if ((best == null || IntStream.range(0, bars.length).anyMatch(bar -> scarceBarsFirst && bars[bar] == 1))
                && !counts.contains(1)) {
            tryCount(1, KINDS_TRIED, NEAR_THE_BEST, budget);
        }
        if (best == null) {
            // The last pieces may be worth less than an empty bar's remainder.
            tryCount(1, bars.length, 2, budget);
        }
        return best;
    }

    /** Finds the best loads that can be cut this often, up to so many bars' worth above the least net cost. */
    private void tryCount(int count, int kinds, double above, Budget budget) {
        if (budget.over()) {
            return;
        }
        int[] each = new int[open.length];
        double[] withBonus = worth.clone();
        for (int size = 0; size < open.length; size++) {
            each[size] = open[size] / count;
            withBonus[size] +=
                    each[size] > 0 && open[size] % count == 0 && !problem.optional(size) ? finishBonus / open[size] : 0;
        }
        pricer.prepare(withBonus, each, problem.largestCapacity(), budget);
        budget.spend(500 + 15L * open.length + 60L * bars.length);
        List<Column> columns = new ArrayList<>();
        IntStream.range(0, bars.length)
                .filter(bar -> bars[bar] >= count && pricer.leastNet(bar) < Double.POSITIVE_INFINITY)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        bar -> (pricer.leastNet(bar) - counted(bar)) / problem.bars[bar].capacity()))
                .limit(kinds)
                .forEach(bar -> pricer.addBest(
                        bar, pricer.leastNet(bar) + above * rate * problem.bars[bar].capacity(), 1, columns, budget));
        columns.forEach(column -> consider(column, count));
    }

    /** What the relaxation gains by a bar of a scarce kind; if that is set aside, such a bar waits for small quantities. */
    private double counted(int bar) {
        return scarceBarsFirst ? 0 : Math.min(0, prices.leastNet[bar]);
    }

    private void consider(Column column, int wanted) {
        Load load = column.load;
        int most = Math.min(bars[column.bar], load.timesWithin(open));
        int count = problem.setups.extra(most) <= problem.setups.extra(wanted) ? most : wanted;
        double cost = count * (column.cost - load.value(worth) - counted(column.bar)) + problem.setups.extra(count);
        for (int j = 0; j < load.sizes.length; j++) {
            cost -= open[load.sizes[j]] == count * load.counts[j] ? finishBonus : 0;
        }
        double score = cost / count / load.span;
        if (score < bestScore && load.length(problem, false) > 0) {
            bestScore = score;
            best = column.times(count);
        }
    }
}
