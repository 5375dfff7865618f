package offcut.solver.pricing;

import java.util.stream.IntStream;
import offcut.solver.mitre.Arranger;
import offcut.solver.model.Budget;
import offcut.solver.model.Load;
import offcut.solver.model.LoadRules;
import offcut.solver.model.Problem;

/** The table's search under limits and mitres. The table knows neither, so it only prunes, and each load is checked. */
final class RulePricer extends TablePricer {
    private final LoadRules rules;
    private final boolean lengthsRepeat;

    /** The highest price of each size and the shorter ones, or zero. */
    private final double[] highestPrice;

    // How many pieces and how many lengths the first so many sizes in hand have.
    private final int[] pieces;
    private final int[] lengths;

    RulePricer(Problem problem) {
        super(problem);
        rules = problem.rules;
        lengthsRepeat = IntStream.range(0, problem.sizes())
                        .mapToLong(size -> problem.kind(size).length())
                        .distinct()
                        .count()
                < problem.sizes();
        highestPrice = new double[problem.sizes() + 1];
        pieces = new int[problem.sizes() + 1];
        lengths = new int[problem.sizes() + 1];
    }

    @Override
    public void prepare(double[] prices, int[] open, long room, Budget budget) {
        super.prepare(prices, open, room, budget);
        for (int size = prices.length - 1; size >= 0; size--) {
            highestPrice[size] = Math.max(highestPrice[size + 1], open[size] > 0 ? prices[size] : 0);
        }
    }

    @Override
    boolean overrates() {
        return true;
    }

    @Override
    double upperBound(int fromSize, int depth, long room) {
        double bound = super.upperBound(fromSize, depth, room);
        if (depth == 0 || !rules.limited()) {
            return bound;
        }
        spendSteps(1);
        pieces[depth] = pieces[depth - 1] + counts[depth - 1];
        long more = lengths[depth] == rules.maxLengths() && !lengthsRepeat ? 0 : rules.maxPieces() - pieces[depth];
        double credit = problem.credit.none() ? 0 : problem.credit.most(0, Math.max(0, room - problem.overhang()));
        return Math.min(bound, more * highestPrice[fromSize] + credit + rounding());
    }

    @Override
    int admitted(int depth, int fitting) {
        boolean known = false;
        for (int j = 0; j < depth && lengthsRepeat && !known; j++) {
            known = problem.kind(sizes[j]).length()
                    == problem.kind(sizes[depth]).length();
        }
        spendSteps(1);
        lengths[depth + 1] = lengths[depth] + (known ? 0 : 1);
        return lengths[depth + 1] > rules.maxLengths() ? 0 : Math.min(fitting, rules.maxPieces() - pieces[depth]);
    }

    @Override
    double shortfall(Load load, long room) {
        Arranger arranger = rules.arranger();
        if (arranger == null || load.arrangement == null) {
            return 0;
        }
        spendSteps(arranger.takeWork() / WORK_A_STEP);
        if (!load.arrangement.best()) {
            arranger.noteMissedOrders();
        }
        long remainder = room - problem.overhang();
        return load.arrangement.mismatch() > room
                ? Double.POSITIVE_INFINITY
                : problem.credit.of(remainder) - problem.credit.of(remainder - load.arrangement.withLastCut());
    }
}
