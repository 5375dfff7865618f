package offcut.solver.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import offcut.solver.bound.LengthBound;
import offcut.solver.greedy.Greedy;
import offcut.solver.model.Budget;
import offcut.solver.model.Incumbent;
import offcut.solver.model.Layout;
import offcut.solver.model.Problem;
import offcut.solver.model.Residual;
import offcut.solver.model.Subproblem;

/**
 * A first plan for a job that is too large for one linear programme. The sizes and the bars are dealt out like cards
 * into slices, each a small copy of the whole, and each is solved alone.
 */
final class Slices {
    /** With fewer sizes to combine, a slice wastes more than a greedy plan of the whole. */
    private static final int FEWEST_SIZES = 25;

    private static final int MOST_SLICES = 200;

    private Slices() {}

    /** Uses the fewest slices that the budget can pay for, and does nothing if there is no such number. */
    static void improve(Incumbent incumbent, LengthBound lengths, Budget budget) {
        Problem problem = incumbent.problem;
        int most = Math.min(MOST_SLICES, problem.sizes() / FEWEST_SIZES);
        for (int slices = 2; slices <= most && incumbent.open(budget); slices++) {
            if (Search.firstWork(problem, slices) <= budget.left() / slices) {
                incumbent.offer(Greedy.fullest(solve(problem, slices, budget), lengths.cheapestFirst(), budget));
                return;
            }
        }
    }

    private static Residual solve(Problem problem, int slices, Budget budget) {
        Residual rest = Residual.whole(problem);
        for (int slice = 0; slice < slices && !budget.over(); slice++) {
            Map<Integer, Integer> pieces = new HashMap<>();
            long fill = 0;
            // Each round of dealing runs the other way, so that no slice gets the longer piece of every round.
            for (int round = 0; round * slices < problem.sizes(); round++) {
                int size = round * slices + (round % 2 == 0 ? slice : slices - 1 - slice);
                if (size < problem.sizes()) {
                    pieces.put(size, problem.demand[size]);
                    fill += problem.span[size] * problem.demand[size];
                }
            }
            Map<Integer, Integer> bars = deal(rest, (double) fill / rest.fill());
            budget.spend(500L * (pieces.size() + bars.size()) + 5L * problem.bars.length);
            Subproblem part = new Subproblem(problem, List.of(), pieces, bars);
            if (part.problem.sizes() > 0) {
                Budget share = budget.share(1.0 / (slices - slice));
                Layout start = Greedy.firstFit(Residual.whole(part.problem), share);
                part.inWhole(Optimiser.solvePart(part.problem, start, share)).forEach(rest::take);
            }
        }
        return rest;
    }

    /** This share of the unused bars, evenly from all kinds. */
    private static Map<Integer, Integer> deal(Residual rest, double share) {
        Map<Integer, Integer> bars = new HashMap<>();
        double due = 0;
        for (int bar = rest.most.length - 1; bar >= 0; bar--) {
            due += share * rest.most[bar];
            int dealt = (int) Math.min(rest.most[bar], Math.ceil(due - 1e-9));
            if (dealt > 0) {
                bars.put(bar, dealt);
                due -= dealt;
            }
        }
        return bars;
    }
}
