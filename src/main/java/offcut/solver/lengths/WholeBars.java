package offcut.solver.lengths;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import offcut.solver.model.Budget;

/** The cheapest whole numbers of a set's bars that hold the pieces' value at each of some prices. */
final class WholeBars {
    private static final int MOST_STEPS = 600;
    private static final int WORK_A_STEP = 25;

    private final Budget budget;

    // By position: the lengths from the dearest for what they hold at the first prices to the cheapest.
    private final double[] costs;
    private final double[][] held;
    private final double[][] needs;

    private int steps;
    private double best;
    private double enough;

    WholeBars(List<PriceBounds.Cut> cuts, List<Integer> set, double[] costOfLength, Budget budget) {
        this.budget = budget;
        double[] first = cuts.get(0).held;
        List<Integer> order = new ArrayList<>(set);
        order.sort(Comparator.comparingDouble(length -> first[length] / costOfLength[length]));
        costs = new double[order.size()];
        held = new double[order.size()][cuts.size()];
        needs = new double[order.size()][cuts.size()];
        for (int at = 0; at < costs.length; at++) {
            costs[at] = costOfLength[order.get(at)];
            for (int cut = 0; cut < cuts.size(); cut++) {
                held[at][cut] = cuts.get(cut).held[order.get(at)];
                needs[0][cut] = cuts.get(cut).need;
            }
        }
    }

    /**
     * Their cost, or some cost above the cutoff if theirs is, or the given bound if there are too many numbers to try.
     *
     * @param step of the costs, or 0
     */
    double least(double inFractions, double step, double cutoff) {
        if (inFractions > cutoff || inFractions <= 0) {
            return inFractions;
        }
        best = Math.nextUp(cutoff + step / 2);
        // A cost that is found within one step of the bound is the least. The first value of best is no such cost.
        enough = Math.min(best, inFractions + step * (1 - 1e-6));
        choose(0, 0);
        budget.spend((long) WORK_A_STEP * steps);
        return steps > MOST_STEPS ? inFractions : best;
    }

    private void choose(int at, double cost) {
        int last = costs.length - 1;
        if (at == last) {
            double count = 0;
            for (int cut = 0; cut < needs[at].length; cut++) {
                count = needs[at][cut] > 0 ? Math.max(count, Math.ceil(needs[at][cut] / held[at][cut] - 1e-9)) : count;
            }
            best = Math.min(best, cost + count * costs[at]);
            return;
        }
        double cheapestRate = costs[last] / held[last][0];
        for (int count = 0; best >= enough && ++steps <= MOST_STEPS; count++) {
            double sum = cost + count * costs[at];
            for (int cut = 0; cut < needs[at].length; cut++) {
                needs[at + 1][cut] = needs[at][cut] - count * held[at][cut];
            }
            // Each further bar costs more than it saves of the cheapest, so this only rises.
            if (sum + Math.max(0, needs[at + 1][0]) * cheapestRate >= best) {
                return;
            }
            choose(at + 1, sum);
        }
    }
}
