package offcut.calibration;

import java.util.concurrent.CancellationException;
import offcut.cutting.BadInputException;
import offcut.solver.Method;

/**
 * TOP: finds the settings under which a material's orders make the lowest criterion, by simulating them. For {@link
 * Method#ECOLA} those are a threshold and a worth curve; for the other methods it is the paper's search for a threshold.
 */
public final class Top {
    private Top() {}

    /** Calibrates without reporting progress. */
    public static Calibration calibrate(CalibrationTask task, int threads) {
        return calibrate(task, threads, Progress.NONE);
    }

    /**
     * Calibrates. The same task gives the same result on any machine and with any number of threads, and the work is
     * bounded whatever the history.
     *
     * @throws BadInputException if the history has no piece that a new bar can yield
     * @throws CancellationException if the calling thread is interrupted; its interrupt flag stays set
     */
    public static Calibration calibrate(CalibrationTask task, int threads, Progress progress) {
        return calibrate(task, SimulationSize.USUAL_HORIZON, threads, progress);
    }

    /** Calibrates for a criterion that is summed over this many orders. */
    static Calibration calibrate(CalibrationTask task, int horizon, int threads, Progress progress) {
        if (threads < 1) {
            throw new BadInputException("threads is " + threads + "; give 1 or more");
        }
        try (SimulationRunner runner =
                new SimulationRunner(Workload.of(task), task.method(), horizon, threads, progress)) {
            runner.pilot();
            return new CalibrationProcedure(task, runner).calibrate();
        }
    }
}
