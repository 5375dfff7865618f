package offcut.solver.lengths;

import offcut.solver.model.Budget;
import java.util.function.Function;
import offcut.solver.model.Incumbent;
import offcut.solver.model.Layout;
import java.util.List;
import org.jspecify.annotations.Nullable;
import offcut.solver.search.Optimiser;
import offcut.solver.model.Problem;
import offcut.solver.setups.SetupOptimiser;
import offcut.solver.model.Solution;
import offcut.solver.model.Subproblem;
import offcut.solver.ties.TieBreak;
/**
 * Plans a problem that has more lengths of new bar than it may cut. It plans without the limit for a bound, adds the best
 * length one at a time, exchanges lengths, and last goes through every set that the {@link PriceBounds} leave open.
 */
public final class LengthSearch {
    // Shares of the work that is left at each step.
    private static final double SHARE_WITHOUT_LIMIT = 0.1;
    private static final double SHARE_TO_ADD = 0.4;
    private static final double SHARE_TO_EXCHANGE = 0.5;
    private static final double SHARE_TO_EXHAUST = 0.6;
    private static final double SHARE_FOR_BOUND = 0.05;
    private static final double SHARE_FOR_BEST_SET = 0.8;

    /** With work for fewer first searches than this, sets are not compared, and only the best one is improved. */
    private static final int FEWEST_SEARCHES = 8;

    private static final int ROUNDS_OF_BEST_SET = 3;
    private static final long LEAST_WORK_WITHOUT_LIMIT = 3_000_000;

    private final StockLengths lengths;
    private final Problem problem;
    private final int limit;
    private final BestLayouts best;
    private @Nullable SetSearch sets;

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
        double bound = free.layout().length() == problem.orderedLength() ? free.bound() : Double.NEGATIVE_INFINITY;
        if (!proven && firstWork(budget) <= budget.left() / FEWEST_SEARCHES) {
            SetSearch search = new SetSearch(lengths, best, budget);
            sets = search;
            addOneAtATime(search, free, budget.share(SHARE_TO_ADD));
            if (!isAsGood(free)) {
                search.exchange(limit, budget.share(SHARE_TO_EXCHANGE));
            }
            proven = !isAsGood(free) && search.exhaust(limit, bound, budget.share(SHARE_TO_EXHAUST));
            double raised = proven || isAsGood(free) ? bound : search.raise(limit, bound, budget.share(SHARE_FOR_BOUND));
            proven &= Optimiser.searchProves(problem);
            bound = Optimiser.searchProves(problem) ? raised : bound;
        }
        for (int round = ROUNDS_OF_BEST_SET; round > 0 && !proven && !isAsGood(free); round--) {
            improveBestSet(limit, budget.share(SHARE_FOR_BEST_SET / round));
        }
        breakTies(budget);
        return judge(free, bound, proven || isAsGood(free));
    }

    /** After {@link #solve}, a short search for another limit. It may improve on what that found, too. */
    public void solveFor(int otherLimit, Budget budget) {
        SetSearch search = sets;
        if (search == null) {
            refit(best.within(limit), otherLimit, budget);
            improveBestSet(otherLimit, budget);
        } else if (otherLimit > limit) {
            List<Integer> set = lengths.of(best.within(limit));
            search.addBest(set, budget.share(0.6));
            search.exchange(otherLimit, budget);
        } else {
            search.exchange(otherLimit, budget.share(0.6));
            search.exhaust(otherLimit, 0, budget);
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
        double known = Math.max(plain.bound(), layout.length() == free.layout().length() ? free.bound() : plain.bound());
        if (layout.length() < problem.orderedLength()) {
            return new Solution(layout, Math.min(known, layout.cost()), false);
        }
        Incumbent incumbent = Incumbent.complete(problem, layout);
        incumbent.raiseBound(Math.max(known, bound));
        return new Solution(layout, incumbent.costBound(), incumbent.proven());
    }

    private Solution withoutLimit(Budget budget) {
        long work = LEAST_WORK_WITHOUT_LIMIT + 2 * Math.min(Budget.ENDLESS / 4, Optimiser.firstWork(problem));
        Solution free = SetSolver.solve(problem, best.within(lengths.count()), budget.share(SHARE_WITHOUT_LIMIT).part(work));
        best.offer(free.layout());
        refit(free.layout(), limit, budget);
        return free;
    }

    /** Whether the best layout within the limit is as good as any can be without it. */
    private boolean isAsGood(Solution free) {
        Layout layout = best.within(limit);
        return free.optimal()
                ? layout.length() == free.layout().length() && layout.cost() <= free.layout().cost() + 1e-13 * Math.abs(layout.cost())
                : free.layout().length() == problem.orderedLength() && free.bound() > best.cutoff(limit);
    }

    private long firstWork(Budget budget) {
        return Optimiser.firstWork(lengths.part(lengths.roomiest(limit), budget).problem);
    }

    private void addOneAtATime(SetSearch search, Solution free, Budget budget) {
        List<Integer> set = List.of();
        while (set.size() < limit && !budget.over() && !isAsGood(free)) {
            set = search.addBest(set, budget.share(1.0 / (limit - set.size())));
        }
    }

    private void improveBestSet(int anyLimit, Budget budget) {
        Layout layout = best.within(anyLimit);
        List<Integer> set = lengths.of(layout);
        Subproblem part = lengths.part(set.isEmpty() ? lengths.roomiest(anyLimit) : set, budget);
        if (part.problem.sizes() > 0) {
            Layout found = SetSolver.solve(part.problem, part.inPart(layout.cuts()), budget.share(0.95)).layout();
            best.offer(Layout.of(problem, part.inWhole(found)));
            refit(best.within(anyLimit), anyLimit, budget);
        }
    }

    private void breakTies(Budget budget) {
        Layout layout = best.within(limit);
        if (!layout.cuts().isEmpty()) {
            Subproblem part = lengths.part(lengths.of(layout), budget);
            best.offer(Layout.of(problem, part.inWhole(TieBreak.apply(part.problem, part.inPart(layout.cuts()), budget))));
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
