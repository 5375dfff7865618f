package offcut.solver;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import offcut.cutting.Job;
import offcut.solver.lengths.LengthSearch;
import offcut.solver.lengths.StockLengths;
import offcut.solver.model.Budget;
import offcut.solver.model.Layout;
import offcut.solver.model.Problem;
import offcut.solver.model.Solution;
import offcut.solver.setups.SetupOptimiser;
import org.jspecify.annotations.Nullable;

/** Plans a job that has more lengths of new bar than it may cut. */
final class LimitedLengths {
    /** Of the effort, where plans with other limits are wanted too. */
    private static final double SHARE_FOR_OWN_LIMIT = 0.87;

    /** Plans are made for each limit up to this one, beside the job's own and the next. */
    private static final int MOST_COMPARED = 6;

    private final Problem problem;
    private final int limit;
    private final LengthSearch search;

    private LimitedLengths(Problem problem, StockLengths lengths, int limit) {
        this.problem = problem;
        this.limit = limit;
        search = new LengthSearch(lengths, limit);
    }

    /** Null if the limit cannot bind. */
    static @Nullable LimitedLengths of(Job job, Problem problem) {
        if (job.maxStockLengths() == 0 || problem.sizes() == 0) {
            return null;
        }
        StockLengths lengths = new StockLengths(problem);
        return lengths.count() > job.maxStockLengths()
                ? new LimitedLengths(problem, lengths, job.maxStockLengths())
                : null;
    }

    Solution solve(Method method, Budget budget) {
        Layout start = search.start(part -> Planner.heuristic(SetupOptimiser.byBars(part), method, budget), budget);
        return method == Method.ECOLA ? search.solve(budget) : LengthSearch.judge(problem, start);
    }

    SortedMap<Integer, Solution> solveEachLimit(Budget budget) {
        Solution own = solve(Method.ECOLA, budget.share(SHARE_FOR_OWN_LIMIT));
        List<Integer> others = IntStream.concat(
                        IntStream.of(limit + 1), IntStream.range(1, Math.min(limit, MOST_COMPARED + 1)))
                .boxed()
                .toList();
        for (int i = 0; i < others.size(); i++) {
            search.solveFor(others.get(i), budget.share(i == 0 ? 0.5 : 1.0 / (others.size() - i)));
        }
        SortedMap<Integer, Solution> solutions = new TreeMap<>();
        others.forEach(other -> solutions.put(other, LengthSearch.judge(problem, search.best(other))));
        Layout last = search.best(limit);
        solutions.put(
                limit, last.length() == own.layout().length() ? own.with(last) : LengthSearch.judge(problem, last));
        return solutions;
    }
}
