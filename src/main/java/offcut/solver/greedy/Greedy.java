package offcut.solver.greedy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import offcut.solver.model.BarBatch;
import offcut.solver.model.Budget;
import offcut.solver.model.Layout;
import offcut.solver.model.Load;
import offcut.solver.model.Problem;
import offcut.solver.model.Residual;

/**
 * Fills one bar after another, longest pieces first, and repeats each pattern as often as it can. With no trials it is
 * first fit decreasing; with some it looks for the fullest load (Gupta and Ho 1999). Its time grows with the number of
 * lines and not with their quantities, so it can finish any plan that a search had to leave half made.
 */
public final class Greedy {
    private static final int MOST_TRIALS = 3000;
    private static final int WORK_A_PATTERN = 500;

    private final Problem problem;
    private final Budget budget;
    private final int[] open;
    private final int[] unused;
    private final NonZeroIndex liveSizes;
    private final NonZeroIndex liveBars;
    private final int[] sizes;
    private final int[] counts;
    private final int workAStep;
    private int shortest;

    private Greedy(Residual rest, Budget budget) {
        this.budget = budget;
        problem = rest.problem;
        open = rest.open.clone();
        unused = rest.most.clone();
        liveSizes = new NonZeroIndex(open);
        liveBars = new NonZeroIndex(unused);
        sizes = new int[open.length];
        counts = new int[open.length];
        workAStep = 4 * (Integer.SIZE - Integer.numberOfLeadingZeros(open.length));
        shortest = open.length - 1;
    }

    /** The cuts made so far, and first fit decreasing for the rest, on the largest bars first. */
    public static Layout firstFit(Residual rest, Budget budget) {
        int[] order = new int[rest.most.length];
        Arrays.setAll(order, i -> order.length - 1 - i);
        return rest.problem.plain()
                ? new Greedy(rest, budget).complete(rest.cuts(), order, 0)
                : FirstFitByRules.complete(rest, order, 0, budget);
    }

    /** The cuts made so far, and full bars for the rest, of the kinds in this order. The budget limits the trials. */
    public static Layout fullest(Residual rest, int[] order, Budget budget) {
        long patterns = Math.min(rest.pieces(), 2L * rest.open.length + order.length) + 1;
        if (!rest.problem.plain()) {
            return FirstFitByRules.complete(rest, order, budget.left() / patterns, budget);
        }
        Greedy greedy = new Greedy(rest, budget);
        long trials = Math.min(MOST_TRIALS, budget.left() / greedy.workAStep / patterns);
        return greedy.complete(rest.cuts(), order, (int) trials);
    }

    private Layout complete(List<BarBatch> begun, int[] order, int trials) {
        List<BarBatch> cuts = new ArrayList<>(begun);
        for (int kind : order) {
            long capacity = problem.bars[kind].capacity();
            while (unused[kind] > 0 && shortest >= 0 && problem.span[shortest] <= capacity) {
                if (open[shortest] == 0) {
                    shortest--;
                    continue;
                }
                Load load = fill(capacity, trials);
                int smallest = liveBars.from(problem.smallestHolding(load.fill));
                int bar = problem.cost(smallest, load.fill) <= problem.cost(kind, load.fill) ? smallest : kind;
                int times = Math.min(unused[bar], load.timesWithin(open));
                load.takeFrom(open, times);
                unused[bar] -= times;
                cuts.add(new BarBatch(bar, load, times));
            }
        }
        budget.spend(WORK_A_PATTERN * (long) cuts.size() + 10L * (open.length + order.length));
        return Layout.of(problem, cuts);
    }

    /** A depth-first search with its own stack, since a load may hold thousands of sizes. */
    private Load fill(long capacity, int trials) {
        int[] bestSizes = sizes;
        int[] bestCounts = counts;
        long leastRoom = Long.MAX_VALUE;
        long room = capacity;
        int depth = 0;
        int steps = 0;
        int size = next(0, room);
        while (true) {
            for (; size < open.length; size = next(size + 1, room)) {
                sizes[depth] = size;
                counts[depth] = (int) Math.min(open[size], room / problem.span[size]);
                room -= counts[depth++] * problem.span[size];
                steps++;
            }
            if (room < leastRoom) {
                leastRoom = room;
                bestSizes = Arrays.copyOf(sizes, depth);
                bestCounts = Arrays.copyOf(counts, depth);
                steps += 1 + depth / 16;
            }
            if (room == 0 || depth == 0 || ++steps > trials) {
                budget.spend((long) workAStep * steps);
                return new Load(problem, bestSizes, bestCounts);
            }
            // Takes the last piece off. Only two shorter pieces or more can do better in its place.
            int last = sizes[depth - 1];
            room += problem.span[last];
            depth -= --counts[depth - 1] == 0 ? 1 : 0;
            size = next(last + 1, room - problem.span[shortest]);
        }
    }

    private int next(int fromSize, long room) {
        boolean fits = fromSize >= open.length || problem.span[fromSize] <= room;
        return liveSizes.from(fits ? fromSize : problem.longestWithin(room));
    }
}
