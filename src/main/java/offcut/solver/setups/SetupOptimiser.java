package offcut.solver.setups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import offcut.solver.model.BarBatch;
import offcut.solver.model.Budget;
import offcut.solver.model.Incumbent;
import offcut.solver.model.Layout;
import offcut.solver.model.Problem;
import offcut.solver.model.Solution;
import offcut.solver.model.Subproblem;
import offcut.solver.search.Optimiser;

/** Finds the cheapest bars first, as if most set-ups were free, and then trades material against set-ups. */
public final class SetupOptimiser {
    private static final double SHARE_FOR_BARS = 0.3;
    private static final double SHARE_FOR_SETUPS = 0.97;

    /** A job with more sizes is worked on in parts of about this many. */
    private static final int MOST_SIZES = 160;

    private static final int MOST_KINDS_OF_BAR = 100;

    private SetupOptimiser() {}

    /** The nearest problem whose cost is a sum over bars. No layout costs more there than here. */
    public static Problem byBars(Problem problem) {
        return problem.setups.haveExtra() && !hasTwinBars(problem)
                ? problem.withSetupsOfSingleBars()
                : problem.withoutExtraSetups();
    }

    /** The start is a layout of the problem {@link #byBars}, and the answer is never worse. */
    public static Solution solve(Problem problem, Layout start, Budget budget) {
        Solution byBars = Optimiser.solve(byBars(problem), start, budget.share(SHARE_FOR_BARS));
        Layout first = Layout.of(problem, byBars.layout().cuts()).or(Layout.of(problem, start.cuts()));
        Solution known = judge(problem, byBars, first);
        if (known.optimal() || first.cuts().isEmpty()) {
            return known;
        }
        Budget work = budget.share(SHARE_FOR_SETUPS);
        if (first.length() < problem.orderedLength()
                || problem.sizes() > MOST_SIZES
                || problem.bars.length > MOST_KINDS_OF_BAR) {
            return judge(problem, byBars, first.or(inParts(problem, first, work)));
        }
        Incumbent incumbent = Incumbent.complete(problem, first);
        incumbent.raiseBound(known.bound());
        boolean proven = SetupReduction.run(incumbent, work) && Optimiser.searchProves(problem) && !hasTwins(problem);
        Layout best = incumbent.best();
        return proven ? new Solution(best, best.cost(), true) : judge(problem, byBars, best);
    }

    /** What an answer to the problem {@link #byBars} says of the whole one. */
    public static Solution judge(Problem problem, Solution byBars) {
        return problem.setups.haveExtra()
                ? judge(problem, byBars, Layout.of(problem, byBars.layout().cuts()))
                : byBars;
    }

    private static Solution judge(Problem problem, Solution byBars, Layout layout) {
        boolean complete = layout.length() == problem.orderedLength();
        long counted =
                Arrays.stream(problem.bars).filter(bar -> bar.supply() == 1).count();
        long uncounted = complete && problem.setups.bundle() == 0 ? Math.max(0, fewestPatterns(problem) - counted) : 0;
        double bound = byBars.bound() + problem.setups.cost() * uncounted;
        Incumbent incumbent = Incumbent.complete(problem, layout);
        incumbent.raiseBound(bound);
        boolean optimal = incumbent.proven() && (complete || byBars.optimal());
        return new Solution(layout, optimal ? layout.cost() : Math.min(bound, layout.cost()), optimal);
    }

    /** The patterns must hold one piece of every size between them. */
    private static long fewestPatterns(Problem problem) {
        long span = 0;
        long sizes = 0;
        for (int size = 0; size < problem.sizes(); size++) {
            span += problem.optional(size) ? 0 : problem.span[size];
            sizes += problem.optional(size) ? 0 : 1;
        }
        return Math.max(-Math.floorDiv(-span, problem.largestCapacity()), -Math.floorDiv(-sizes, (long)
                problem.rules.maxPieces()));
    }

    /**
     * Whether two patterns that differ here can be one to the saw: on bars that differ in price alone, or with a piece that
     * is ordered both as optional and as not. The search then counts too many set-ups, and proves nothing.
     */
    private static boolean hasTwins(Problem problem) {
        Set<Object> seen = new HashSet<>();
        boolean twins = hasTwinBars(problem);
        for (int size = 0; size < problem.sizes() && problem.hasOptional(); size++) {
            twins |= !seen.add(
                    List.of(problem.kind(size).length(), problem.kind(size).shape()));
        }
        return twins;
    }

    private static boolean hasTwinBars(Problem problem) {
        return Arrays.stream(problem.bars)
                        .map(bar -> List.of(bar.length(), bar.leftover()))
                        .distinct()
                        .count()
                < problem.bars.length;
    }

    /** Solves the pieces of some patterns at a time anew, on their own bars and on the roomiest kind that is left. */
    private static Layout inParts(Problem problem, Layout layout, Budget budget) {
        List<BarBatch> waiting = new ArrayList<>(layout.cuts());
        waiting.sort(Comparator.comparingInt(cut -> cut.load().sizes[0]));
        int[] unused = layout.unused(problem);
        List<BarBatch> cuts = new ArrayList<>();
        for (int from = 0, to = 0; from < waiting.size(); from = to) {
            Set<Integer> sizes = new HashSet<>();
            while (to < waiting.size() && to - from < MOST_KINDS_OF_BAR && sizes.size() < MOST_SIZES / 2) {
                Arrays.stream(waiting.get(to++).load().sizes).forEach(sizes::add);
            }
            List<BarBatch> freed = waiting.subList(from, to);
            Budget share = budget.share((double) (to - from) / (waiting.size() - from));
            cuts.addAll(budget.over() || sizes.size() > MOST_SIZES ? freed : solvePart(problem, freed, unused, share));
        }
        return Layout.of(problem, cuts);
    }

    private static List<BarBatch> solvePart(Problem problem, List<BarBatch> freed, int[] unused, Budget budget) {
        int roomiest = unused.length - 1;
        Subproblem part = new Subproblem(
                problem, freed, Map.of(), unused[roomiest] > 0 ? Map.of(roomiest, unused[roomiest]) : Map.of());
        Incumbent incumbent = Incumbent.complete(part.problem, part.inPart(freed));
        SetupReduction.run(incumbent, budget);
        List<BarBatch> placed = part.inWhole(incumbent.best());
        freed.forEach(cut -> unused[cut.bar()] += cut.count());
        placed.forEach(cut -> unused[cut.bar()] -= cut.count());
        return placed;
    }
}
