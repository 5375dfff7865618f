package offcut.calibration;

import java.util.ArrayList;
import java.util.List;
import offcut.cutting.Length;
import org.jspecify.annotations.Nullable;

/** The paper's TOP: one sequence from an empty rack at a rising threshold, until the criterion rises. */
final class PaperSearch {
    /** The paper's r. */
    static final int ORDERS = 30;

    private static final int MOST_TRIALS = 40;
    private static final int STEPS_A_PIECE = 10;
    private static final double MOST_OF_BUDGET = 0.5;

    private PaperSearch() {}

    /** The paper picks its step by hand for each case. This is a round tenth of the median piece, which is near them. */
    static Length step(Workload workload) {
        List<Length> lengths = workload.pieceLengths().sorted().toList();
        double step = (double) lengths.get(lengths.size() / 2).ticks() / STEPS_A_PIECE;
        RoundLengths grid = RoundLengths.upTo(step, workload.setting().unit());
        return grid.nearest(Math.max(step, (double) grid.step().ticks()));
    }

    /**
     * Tries {@code first}, then each threshold {@code step} higher. A tie does not end the search, as in the paper's
     * Table 7, and the earliest of the best trials wins. A trial that overfills the rack is passed over.
     */
    static Proposal search(
            SimulationRunner runner, Sequence orders, Length first, Length step, @Nullable Integer capacity) {
        List<Calibration.Trial> trials = new ArrayList<>();
        PolicyResults best = run(runner, orders, first, trials);
        Length next = first.plus(step);
        while (step.exceeds(Length.ZERO)
                && runner.workload().longestBar().exceeds(next)
                && trials.size() < MOST_TRIALS
                && runner.shareSpent() < MOST_OF_BUDGET) {
            PolicyResults tried = run(runner, orders, next, trials);
            boolean fits = tried.fits(capacity);
            if (!best.fits(capacity) || (fits && criterion(runner, tried) < criterion(runner, best))) {
                best = tried;
            } else if (fits && criterion(runner, tried) > criterion(runner, best)) {
                break;
            }
            next = next.plus(step);
        }
        return new Proposal(best.policy(), trials);
    }

    private static PolicyResults run(
            SimulationRunner runner, Sequence orders, Length threshold, List<Calibration.Trial> trials) {
        PolicyResults runs = runner.run(CalibrationPhase.THRESHOLDS, List.of(runner.policy(threshold)), List.of(orders))
                .get(0);
        trials.add(new Calibration.Trial(
                threshold, criterion(runner, runs), runs.runs().get(0).outcome().leftovers()));
        return runs;
    }

    /** The paper knows no set-ups; their cost is added to its criterion. */
    private static double criterion(SimulationRunner runner, PolicyResults runs) {
        Outcome outcome = runs.runs().get(0).outcome();
        return outcome.criterion()
                + SimulatedSequence.setupCost(runner.workload().setting(), outcome.setups());
    }
}
