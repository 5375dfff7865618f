package offcut.cli;

import java.util.concurrent.Callable;
import offcut.calibration.Calibration;
import offcut.calibration.CalibrationTask;
import offcut.calibration.Top;
import offcut.cutting.BadInputException;
import offcut.files.json.ResultJson;
import offcut.reports.CalibrationReport;
import offcut.solver.Method;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code offcut calibrate}. */
@Command(
        name = "calibrate",
        description = "Learns the threshold and the worth of leftovers from a history of orders (TOP).",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "Examples:",
            "  offcut calibrate history.json",
            "  offcut calibrate orders.csv --stock 6000 --kerf 3 --rack-capacity 40",
            "  offcut calibrate history.json --format json > calibration.json",
            "  offcut plan job.json --calibration calibration.json"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CalibrateCommand implements Callable<Integer> {
    @Mixin
    private HistoryFlags flags;

    @Option(
            names = "--rack-capacity",
            paramLabel = "COUNT",
            order = 10,
            description = "The most leftovers that the rack holds.")
    private @Nullable Integer rackCapacity;

    @Option(names = "--pin-threshold", order = 11, description = "Keep the threshold, and learn only the worth.")
    private boolean pinThreshold;

    @Option(
            names = "--since-shift",
            paramLabel = "ORDERS",
            order = 12,
            description = "The order mix shifted this many orders before the end; learn from those.")
    private int sinceShift;

    @Override
    public Integer call() {
        Method method = flags.method();
        if (sinceShift < 0) {
            throw new BadInputException("--since-shift is " + sinceShift + "; give a number of orders");
        }
        flags.print(flags.read(true, false), (history, progress) -> {
            CalibrationTask task = new CalibrationTask(history, method, sinceShift, pinThreshold, rackCapacity);
            Calibration calibration = Top.calibrate(task, Runtime.getRuntime().availableProcessors(), progress);
            return flags.json()
                    ? ResultJson.calibration(history.setting(), method, calibration)
                    : CalibrationReport.text(history.setting(), method, calibration);
        });
        return ExitCode.DONE;
    }
}
