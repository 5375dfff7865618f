package offcut.solver;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.solver.model.Budget;
import offcut.solver.model.Layout;
import offcut.solver.model.PieceKind;
import offcut.solver.model.Problem;
import offcut.solver.model.Solution;
import offcut.solver.paper.Cola;
import offcut.solver.paper.StepTwo;
import offcut.solver.search.Optimiser;
import offcut.solver.setups.SetupOptimiser;
import offcut.solver.ties.TieBreak;

/** Plans jobs. It keeps no state, so any number of threads may call it at once. */
public final class Planner {
    private static final int WORK_A_JOB = 5000;
    private static final int WORK_A_LINE = 400;

    /**
     * A plan and what it took to find.
     *
     * @param work a count that is the same on every machine; a unit takes about a nanosecond
     */
    public record Outcome(Plan plan, long work) {}

    private Planner() {}

    /** Plans with {@link Method#ECOLA} and the standard effort. */
    public static Plan plan(Job job) {
        return plan(job, Method.ECOLA, Effort.standard());
    }

    /**
     * Plans a job. Pieces that the stock cannot yield are listed in {@link Plan#unmet()}.
     *
     * @param effort limits the search of {@link Method#ECOLA}; the other two methods do a fixed amount of work at most
     */
    public static Plan plan(Job job, Method method, Effort effort) {
        return solve(job, method, effort).plan();
    }

    /** As {@link #plan(Job, Method, Effort)}, for a caller that shares one budget of work among many jobs. */
    public static Outcome solve(Job job, Method method, Effort effort) {
        Budget budget = start(job, effort);
        Problem problem = Problem.of(job);
        Solution answer = answer(job, problem, method, budget);
        return new Outcome(PlanWriter.write(job, problem, answer), budget.spent());
    }

    /**
     * Plans with {@link Method#ECOLA} a job whose optional pieces would otherwise be cut another day. The totals are still
     * those of the job's own objective.
     *
     * @param savings for an optional piece, what cutting it now takes off that objective beside the waste that it avoids;
     *     negative if it is better kept for later. Among pieces that are cut alike, the first in the job decides
     */
    public static Outcome solve(Job job, Function<Piece, Length> savings, Effort effort) {
        Budget budget = start(job, effort);
        Problem problem = Problem.of(job);
        Map<PieceKind, Length> ofKind = new HashMap<>();
        job.pieces().stream()
                .filter(Piece::optional)
                .forEach(piece -> ofKind.putIfAbsent(PieceKind.of(piece, job, problem.rules), savings.apply(piece)));
        Problem priced = problem.withSkipCosts(size -> problem.skipCost(problem.length(size))
                + ofKind.getOrDefault(problem.kind(size), Length.ZERO).ticks());
        Layout found = answer(job, priced, Method.ECOLA, budget).layout();
        Solution judged = problem.sizes() == 0
                ? new Solution(found, 0, true)
                : judge(problem, Layout.of(SetupOptimiser.byBars(problem), found.cuts()));
        return new Outcome(PlanWriter.write(job, problem, judged), budget.spent());
    }

    /**
     * Plans a job that has {@link Job#maxStockLengths} with {@link Method#ECOLA}, and within the same effort also with one
     * length more and with fewer. That shows what each further length saves.
     *
     * @return the plans by their limit. It has only the job's own if the stock has no more lengths than that allows
     */
    public static SortedMap<Integer, Plan> planEachLimit(Job job, Effort effort) {
        Budget budget = start(job, effort);
        Problem problem = Problem.of(job);
        LimitedLengths limited = LimitedLengths.of(job, problem);
        Map<Integer, Solution> answers = limited == null
                ? Map.of(job.maxStockLengths(), answer(job, problem, Method.ECOLA, budget))
                : limited.solveEachLimit(budget);
        SortedMap<Integer, Plan> plans = new TreeMap<>();
        answers.forEach((limit, answer) -> plans.put(limit, PlanWriter.write(job, problem, answer)));
        return plans;
    }

    private static Budget start(Job job, Effort effort) {
        Budget budget = effort.start();
        long lines = (long) job.pieces().size() + job.stock().size();
        // A line takes longer once the job outgrows the processor's caches.
        budget.spend(WORK_A_JOB + lines * (WORK_A_LINE + lines / 100));
        return budget;
    }

    private static Solution judge(Problem problem, Layout byBars) {
        return SetupOptimiser.judge(problem, Optimiser.judge(SetupOptimiser.byBars(problem), byBars));
    }

    static Layout heuristic(Problem byBars, Method method, Budget budget) {
        Layout first = Cola.solve(byBars, budget);
        return method == Method.COLA || byBars.sizes() == 0 ? first : StepTwo.apply(byBars, first);
    }

    private static Solution answer(Job job, Problem problem, Method method, Budget budget) {
        LimitedLengths limited = LimitedLengths.of(job, problem);
        if (limited != null) {
            return limited.solve(method, budget);
        }
        Problem byBars = SetupOptimiser.byBars(problem);
        Layout start = heuristic(byBars, method, budget);
        if (problem.sizes() == 0) {
            return new Solution(start, 0, true);
        }
        if (method != Method.ECOLA) {
            return SetupOptimiser.judge(problem, Optimiser.judge(byBars, start));
        }
        Solution cheapest = problem.setups.haveExtra()
                ? SetupOptimiser.solve(problem, start, budget)
                : Optimiser.solve(problem, start, budget);
        return cheapest.with(TieBreak.apply(problem, cheapest.layout(), budget));
    }
}
