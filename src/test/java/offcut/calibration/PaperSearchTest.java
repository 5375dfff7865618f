package offcut.calibration;

import static offcut.cutting.Length.millimetres;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import offcut.cutting.Job;
import offcut.cutting.Piece;
import offcut.cutting.Policy;
import offcut.cutting.Stock;
import offcut.cutting.Worth;
import offcut.solver.Method;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class PaperSearchTest {
    /** The orders leave remainders of 125 and 400, and the shortest piece is 100. */
    private static final Sequence HISTORY = new Sequence(
            Job.of(List.of(Stock.unlimited(millimetres(1000))), List.of())
                    .withPolicy(Policy.keepFrom(millimetres(500))),
            List.of(
                    List.of(new Piece(millimetres(775), 1), new Piece(millimetres(100), 1)),
                    List.of(new Piece(millimetres(600), 1))));

    @Test
    void itGoesOnThroughTiesStopsAtTheFirstRiseAndTakesTheBestTrial() {
        assertThat(search(null).trials())
                .containsExactly(trial(100, 525, 2), trial(110, 525, 2), trial(120, 525, 2), trial(130, 650, 1));
        assertThat(search(null).policy().threshold()).isEqualTo(millimetres(100));
    }

    @Test
    void aTrialThatOverfillsTheRackCannotWin() {
        assertThat(search(1).policy().threshold()).isEqualTo(millimetres(130));
    }

    @Test
    void theClassicMethodLearnsNoWorthAndTakesTheFinalCountAsItsOptimum() {
        Calibration classic = Top.calibrate(CalibrationTask.of(HISTORY, Method.ECOLA_CLASSIC), 1);

        assertThat(classic.threshold()).isEqualTo(millimetres(100));
        assertThat(classic.worth()).isEqualTo(Worth.NONE);
        assertThat(classic.optimalLeftovers()).isEqualTo(2);
        assertThat(classic.band().contains(2)).isTrue();
    }

    private static Proposal search(@Nullable Integer capacity) {
        Workload workload = Workload.of(CalibrationTask.of(HISTORY, Method.ECOLA_CLASSIC));
        try (SimulationRunner runner =
                new SimulationRunner(workload, Method.ECOLA_CLASSIC, SimulationSize.USUAL_HORIZON, 1, Progress.NONE)) {
            return PaperSearch.search(runner, HISTORY, millimetres(100), millimetres(10), capacity);
        }
    }

    private static Calibration.Trial trial(int threshold, double criterion, int leftovers) {
        return new Calibration.Trial(millimetres(threshold), criterion, leftovers);
    }
}
