package offcut.solver.lengths;

import java.util.List;
import java.util.function.Function;
import offcut.solver.model.Budget;
import offcut.solver.model.Incumbent;
import offcut.solver.model.Layout;
import offcut.solver.model.Problem;
import offcut.solver.model.Solution;
import offcut.solver.model.Subproblem;
import offcut.solver.search.Optimiser;
import offcut.solver.setups.SetupOptimiser;
import offcut.solver.ties.TieBreak;
import org.jspecify.annotations.Nullable;

/**
 * Plans a problem that has more lengths of new bar than it may cut. It plans without the limit for a bound, adds the best
 * length one at a time, exchanges lengths, and last goes through every set that the {@link PriceBounds} leave open.
 */
public final class LengthSearch {
    // Shares of the work that is left at each step.
    private static final double SHARE_WITHOUT_LIMIT = 0.06;
    private static final double SHARE_TO_ADD = 0.35;
    private static final double SHARE_TO_EXCHANGE = 0.4;
    private static final double SHARE_TO_EXHAUST = 0.4;
    private static final double SHARE_TO_SCREEN = 0.2;
    private static final double LARGE_SHARE_TO_SCREEN = 0.5;
    private static final double LARGE_SHARE_FOR_LEADER = 0.7;
    private static final double SHARE_FOR_LEADERS = 0.45;
    private static final double SHARE_FOR_BOUND = 0.02;
    private static final double SHARE_FOR_BEST_SET = 0.25;
    private static final double SHARE_TO_REPACK = 0.97;

    /** With work for fewer first searches than this, sets are not compared, and only the best one is improved. */
    private static final int FEWEST_SEARCHES = 8;

    /** With work for fewer than this, sets are compared by their relaxations, and only a few are searched. */
    private static final int MANY_SEARCHES = 250;

    private static final int LEADERS = 2;
    private static final long LEAST_WORK_WITHOUT_LIMIT = 3_000_000;

    private final StockLengths lengths;
    private final Problem problem;
    private final int limit;
    private final BestLayouts best;
    private @Nullable SetSearch sets;
    private boolean searchesAreCheap;
    private double freeBound = Double.NEGATIVE_INFINITY;

    /** The limit is below the number of lengths. */
    public LengthSearch(StockLengths lengths, int limit) {
        this.lengths = lengths;
        this.limit = limit;
        problem = lengths.problem;
        best = new BestLayouts(lengths);
    }

    /** Runs a heuristic on all lengths, and if it cuts too many, again on those that suit its loads best. */
    public Layout start(Function<Problem, Layout> heuristic, Budget budget) {
        Layout free = Layout.of(problem, heuristic.apply(problem).cuts());
        best.offer(free);
        if (lengths.of(free).size() > limit) {
            Budget own = Budget.of(Budget.ENDLESS);
            List<Integer> set = new Refit(lengths, free, own.part(100_000_000)).bestSet(limit);
            best.offer(onlyWith(set, heuristic, own));
            if (best.within(limit).length() < free.length()) {
                best.offer(onlyWith(lengths.roomiest(limit), heuristic, own));
            }
            budget.spend(own.spent());
        }
        return best.within(limit);
    }

    /** After {@link #start}, and never worse. */
    public Solution solve(Budget budget) {
        Solution free = withoutLimit(budget);
        boolean proven = isAsGood(free);
        freeBound = free.layout().length() == problem.orderedLength() ? free.bound() : Double.NEGATIVE_INFINITY;
        double bound = freeBound;
        long searches = budget.left() / (1 + firstWork(budget));
        searchesAreCheap = searches >= MANY_SEARCHES;
        if (!proven && searches >= FEWEST_SEARCHES) {
            SetSearch search = new SetSearch(lengths, best, budget);
            sets = search;
            boolean exhausted = searchesAreCheap && compareBySearching(search, free, budget);
            if (!searchesAreCheap) {
                compareByRelaxing(search, free, budget);
            }
            if (Optimiser.searchProves(problem) && !isAsGood(free)) {
                proven = exhausted;
                bound = proven ? bound : search.raise(limit, bound, budget.share(SHARE_FOR_BOUND));
            }
        }
        if (!proven && !isAsGood(free)) {
            improveBestSet(limit, budget.share(sets == null ? 2 * SHARE_FOR_BEST_SET : SHARE_FOR_BEST_SET));
            new LengthRepack(lengths, best, limit).run(bound, budget.share(SHARE_TO_REPACK));
        }
        breakTies(budget);
        return judge(free, bound, proven || isAsGood(free));
    }

    /** After {@link #solve}, a short search for another limit. It may improve on what that found, too. */
    public void solveFor(int otherLimit, Budget budget) {
        SetSearch search = sets;
        refit(best.within(limit), otherLimit, budget);
        if (freeBound > best.cutoff(otherLimit)) {
            return;
        }
        if (search != null && searchesAreCheap) {
            search.exchange(otherLimit, budget);
        } else if (otherLimit > limit) {
            new LengthRepack(lengths, best, otherLimit).run(freeBound, budget);
        } else {
            improveBestSet(otherLimit, budget);
        }
    }

    public Layout best(int anyLimit) {
        return best.within(anyLimit);
    }

    /** What can be said of a layout without a search. */
    public static Solution judge(Problem problem, Layout layout) {
        Problem byBars = SetupOptimiser.byBars(problem);
        return SetupOptimiser.judge(problem, Optimiser.judge(byBars, Layout.of(byBars, layout.cuts())));
    }

    private Solution judge(Solution free, double bound, boolean proven) {
        Layout layout = best.within(limit);
        Solution plain = judge(problem, layout);
        if (proven || plain.optimal()) {
            return new Solution(layout, layout.cost(), true);
        }
        double known =
                Math.max(plain.bound(), layout.length() == free.layout().length() ? free.bound() : plain.bound());
        if (layout.length() < problem.orderedLength()) {
            return new Solution(layout, Math.min(known, layout.cost()), false);
        }
        Incumbent incumbent = Incumbent.complete(problem, layout);
        incumbent.raiseBound(Math.max(known, bound));
        return new Solution(layout, incumbent.costBound(), incumbent.proven());
    }

    private Solution withoutLimit(Budget budget) {
        long work = LEAST_WORK_WITHOUT_LIMIT + 2 * Math.min(Budget.ENDLESS / 4, Optimiser.firstWork(problem));
        Solution free = SetSolver.solve(
                problem,
                best.within(lengths.count()),
                budget.share(SHARE_WITHOUT_LIMIT).part(work));
        best.offer(free.layout());
        refit(free.layout(), limit, budget);
        return free;
    }

    /** Whether the best layout within the limit is as good as any can be without it. */
    private boolean isAsGood(Solution free) {
        Layout layout = best.within(limit);
        return free.optimal()
                ? layout.length() == free.layout().length()
                        && layout.cost() <= free.layout().cost() + 1e-13 * Math.abs(layout.cost())
                : free.layout().length() == problem.orderedLength() && free.bound() > best.cutoff(limit);
    }

    private long firstWork(Budget budget) {
        return Optimiser.firstWork(lengths.part(lengths.roomiest(limit), budget).problem);
    }

    /** True if no set is left open. */
    private boolean compareBySearching(SetSearch search, Solution free, Budget budget) {
        Budget toAdd = budget.share(SHARE_TO_ADD);
        List<Integer> set = List.of();
        while (set.size() < limit && !toAdd.over() && !isAsGood(free)) {
            set = search.addBest(set, toAdd.share(1.0 / (limit - set.size())));
        }
        if (!isAsGood(free)) {
            search.exchange(limit, budget.share(SHARE_TO_EXCHANGE));
        }
        return !isAsGood(free) && search.exhaust(limit, freeBound, budget.share(SHARE_TO_EXHAUST));
    }

    private void compareByRelaxing(SetSearch search, Solution free, Budget budget) {
        Budget toAdd = budget.share(SHARE_TO_ADD);
        List<Integer> set = List.of();
        while (set.size() < limit && !toAdd.over() && !isAsGood(free)) {
            Budget step = toAdd.share(1.0 / (limit - set.size()));
            set = search.screen(List.of(set), step.share(set.size() + 1 < limit ? 0.6 : 1));
            if (set.size() < limit) {
                search.searchLeaders(set.size(), 1, step);
            }
        }
        // Where a set's relaxation is far above that of all lengths, the set matters more than the search in it.
        boolean setMatters = search.lowestRelaxed(limit) - freeBound > barCost() / 4;
        Budget toScreen = budget.share(setMatters ? LARGE_SHARE_TO_SCREEN : SHARE_TO_SCREEN);
        for (List<Integer> before = List.of(); !set.equals(before) && !toScreen.over() && !isAsGood(free); ) {
            before = set;
            set = search.screen(StockLengths.withoutEach(set), toScreen);
        }
        search.searchLeaders(
                limit, setMatters ? 1 : LEADERS, budget.share(setMatters ? LARGE_SHARE_FOR_LEADER : SHARE_FOR_LEADERS));
    }

    private double barCost() {
        return problem.bars[problem.bars.length - 1].cost();
    }

    private void improveBestSet(int anyLimit, Budget budget) {
        Layout layout = best.within(anyLimit);
        List<Integer> set = lengths.of(layout);
        Subproblem part = lengths.part(set.isEmpty() ? lengths.roomiest(anyLimit) : set, budget);
        if (part.problem.sizes() > 0) {
            Layout found = SetSolver.solve(part.problem, part.inPart(layout.cuts()), budget.share(0.95))
                    .layout();
            best.offer(Layout.of(problem, part.inWhole(found)));
            refit(best.within(anyLimit), anyLimit, budget);
        }
    }

    private void breakTies(Budget budget) {
        Layout layout = best.within(limit);
        if (!layout.cuts().isEmpty()) {
            Subproblem part = lengths.part(lengths.of(layout), budget);
            best.offer(
                    Layout.of(problem, part.inWhole(TieBreak.apply(part.problem, part.inPart(layout.cuts()), budget))));
        }
    }

    private void refit(Layout layout, int most, Budget budget) {
        Refit refit = new Refit(lengths, layout, budget);
        best.offer(refit.onto(refit.bestSet(most)));
    }

    private @Nullable Layout onlyWith(List<Integer> set, Function<Problem, Layout> heuristic, Budget budget) {
        Subproblem part = lengths.part(set, budget);
        return part.problem.sizes() == 0 ? null : Layout.of(problem, part.inWhole(heuristic.apply(part.problem)));
    }
}
