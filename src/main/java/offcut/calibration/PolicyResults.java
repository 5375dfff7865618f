package offcut.calibration;

import java.util.List;
import java.util.Objects;
import offcut.cutting.Length;
import offcut.cutting.Policy;
import org.jspecify.annotations.Nullable;

/** How one policy fared on several sequences of equal length. */
record PolicyResults(Policy policy, List<SimulatedSequence> runs) {
    /** A rack fits if it is over its capacity after no more than this share of the orders. */
    private static final double RARE = 0.01;

    /** The threshold, of a policy that has one. */
    Length threshold() {
        return Objects.requireNonNull(policy.threshold());
    }

    Observations cost() {
        return Observations.of(runs, SimulatedSequence::cost);
    }

    Observations wastePercent() {
        return Observations.of(runs, run -> run.outcome().wastePercent());
    }

    Observations meanLeftovers() {
        return Observations.of(runs, run -> run.outcome().meanLeftovers());
    }

    LeftoverCounts counts() {
        return new LeftoverCounts(runs.stream().map(SimulatedSequence::counts).toList());
    }

    /** The counts of the leftovers that reach the workload's threshold with this index. */
    LeftoverCounts countsFrom(int threshold) {
        return new LeftoverCounts(
                runs.stream().map(run -> run.countsFrom().get(threshold)).toList());
    }

    boolean fits(@Nullable Integer capacity) {
        return capacity == null || counts().shareAbove(capacity) <= RARE;
    }

    Calibration.Trial trial() {
        return new Calibration.Trial(threshold(), cost().mean(), counts().settled());
    }
}
