package offcut.solver.search;

import offcut.solver.bound.LengthBound;
import offcut.solver.greedy.Greedy;
import offcut.solver.model.BarKind;
import offcut.solver.model.Budget;
import offcut.solver.model.Granularity;
import offcut.solver.model.Incumbent;
import offcut.solver.model.Layout;
import offcut.solver.model.Problem;
import offcut.solver.model.Residual;
import offcut.solver.model.Solution;

/** The optimal step 1, in the order of what matters: cut all that the stock allows, at the least cost. */
public final class Optimiser {
    /** While stock is short, a tick left unmet costs this many times the dearest tick of a bar. */
    private static final double PENALTY = 1000;

    private static final double SHARE_FOR_COST = 0.94;
    private static final double SHARE_FOR_LENGTH = 0.67;

    private Optimiser() {}

    /** The answer is never worse than the start. */
    public static Solution solve(Problem problem, Layout start, Budget budget) {
        Layout first = start.or(Greedy.firstFit(Residual.whole(problem), budget));
        return optimise(problem, first, SearchSchedule.WHOLE_JOB, budget.share(SHARE_FOR_COST));
    }

    /** The searches see each mitred load in one order only. That proves nothing unless the order was the best. */
    public static boolean searchProves(Problem problem) {
        return problem.rules.arranger() == null || (problem.rules.missedOrders() == 0 && problem.credit.rising());
    }

    /** Searches until the incumbent is proven or the work is spent. */
    public static void improve(Incumbent incumbent, Budget budget) {
        SearchSchedule.WHOLE_JOB.improve(incumbent, budget);
    }

    /** Takes only the cheap steps that settle most jobs. */
    public static void improveOnce(Incumbent incumbent, Budget budget) {
        SearchSchedule.PART.improve(incumbent, budget);
    }

    /** About what those steps take. */
    public static long firstWork(Problem problem) {
        return Search.firstWork(problem, 1);
    }

    /** For a {@link Subproblem}, which is not split again and whose ties do not matter. */
    public static Layout solvePart(Problem problem, Layout start, Budget budget) {
        return optimise(problem, start, SearchSchedule.PART, budget).layout();
    }

    /** What can be said of a layout without a search. */
    public static Solution judge(Problem problem, Layout layout) {
        return judge(problem, layout, Double.NEGATIVE_INFINITY);
    }

    private static Solution judge(Problem problem, Layout layout, double knownBound) {
        LengthBound lengths = new LengthBound(problem);
        if (layout.length() < problem.orderedLength()) {
            return new Solution(layout, lengths.ofLength(layout.length()), false);
        }
        Incumbent incumbent = Incumbent.complete(problem, layout);
        incumbent.raiseBound(Math.max(knownBound, lengths.ofAllPieces()));
        return new Solution(layout, incumbent.costBound(), incumbent.proven());
    }

    private static Solution optimise(Problem problem, Layout start, SearchSchedule schedule, Budget budget) {
        Layout layout = start;
        boolean cutsMost = true;
        if (layout.length() < problem.orderedLength()) {
            Incumbent longest = longest(problem, layout);
            schedule.improve(longest, budget.share(SHARE_FOR_LENGTH));
            layout = layout.or(Layout.of(problem, longest.best().cuts()));
            cutsMost = longest.proven();
        }
        if (layout.length() == problem.orderedLength()) {
            Incumbent cheapest = Incumbent.complete(problem, layout);
            schedule.improve(cheapest, budget);
            return searchProves(problem)
                    ? new Solution(cheapest.best(), cheapest.costBound(), cheapest.proven())
                    : judge(problem, cheapest.best(), cheapest.boundOfAllOrders());
        }
        // The step of the costs holds only among layouts of one length, so it needs the proof that none cuts more.
        Incumbent cheapest =
                new Incumbent(problem, layout, penalty(problem), cutsMost ? Granularity.ofCosts(problem) : 0);
        schedule.improve(cheapest, budget);
        if (!searchProves(problem)) {
            return judge(problem, cheapest.best());
        }
        double bound = new LengthBound(problem).ofLength(cheapest.best().length());
        return new Solution(cheapest.best(), Math.max(bound, cheapest.costBound()), cutsMost && cheapest.proven());
    }

    /** An incumbent whose score is just the length left unmet. */
    private static Incumbent longest(Problem problem, Layout start) {
        Problem free = problem.freeOfCost();
        Incumbent longest =
                new Incumbent(free, Layout.of(free, start.cuts()), 1, (double) Granularity.ofLengths(problem));
        longest.raiseBound(0);
        return longest;
    }

    private static double penalty(Problem problem) {
        double dearest = problem.wasteFactor;
        for (BarKind bar : problem.bars) {
            dearest = Math.max(dearest, bar.cost() / bar.length());
        }
        return PENALTY * dearest;
    }
}
