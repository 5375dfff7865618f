package offcut.cli.history;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import offcut.calibration.Calibration;
import offcut.calibration.CalibrationTask;
import offcut.calibration.Progress;
import offcut.calibration.Top;
import offcut.cli.input.History;
import offcut.cli.input.JobFlags;
import offcut.cli.input.StockFlag;
import offcut.cli.terminal.ExitCode;
import offcut.cutting.BadInputException;
import offcut.cutting.Job;
import offcut.cutting.Stock;
import offcut.files.json.ResultJson;
import offcut.files.json.StockAdviceJson;
import offcut.reports.history.CalibrationReport;
import offcut.reports.history.StockAdviceReport;
import offcut.solver.Method;
import offcut.stocking.StockAdvice;
import offcut.stocking.StockAdvisor;
import offcut.stocking.StockingTask;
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
            "  offcut calibrate orders.csv --stock 6000 --offered 5000..8000:100",
            "  offcut calibrate history.json --format json > calibration.json",
            "  offcut plan job.json --calibration calibration.json"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class CalibrateCommand implements Callable<Integer> {
    private static final double SHARE_FOR_TOP = 0.6;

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

    @Option(
            names = "--offered",
            paramLabel = "BARS",
            order = 13,
            description =
                    "Lengths that a supplier offers, written as for --stock. Adds advice on which to stock. Repeatable.")
    private List<String> offered = new ArrayList<>();

    @Option(
            names = "--orders-per-year",
            paramLabel = "COUNT",
            order = 14,
            description =
                    "Of each material, for what that advice saves a year. Default: from the due dates of a pooled history.")
    private @Nullable Double ordersPerYear;

    @Override
    public Integer call() {
        Method method = flags.method();
        if (sinceShift < 0) {
            throw new BadInputException("--since-shift is " + sinceShift + "; give a number of orders");
        }
        StockingTask.checkOrdersPerYear("--orders-per-year", ordersPerYear);
        flags.print(withOffers(flags.read(true, false)), (history, progress) -> result(history, method, progress));
        return ExitCode.DONE;
    }

    private List<History> withOffers(List<History> histories) {
        List<StockFlag> offers = offered.stream()
                .map(typed -> StockFlag.parse(
                        "--offered", typed, histories.get(0).setting().unit()))
                .toList();
        Map<String, String> named = new LinkedHashMap<>();
        offers.forEach(offer -> named.put(offer.flag(), offer.material()));
        JobFlags.requireKnownMaterials(
                named,
                histories.stream().map(history -> history.setting().name()).toList());
        List<History> all = new ArrayList<>();
        for (History history : histories) {
            List<Stock> bars = StockFlag.barsFor(history.setting().name(), offers, history.valuation());
            if (bars.stream().anyMatch(Stock::counted)) {
                throw new BadInputException("--offered is for bars to buy; give no count");
            }
            all.add(bars.isEmpty() ? history : new History(history.orders(), history.valuation(), bars));
        }
        if (ordersPerYear != null
                && all.stream().allMatch(history -> history.offered().isEmpty())) {
            throw new BadInputException("--orders-per-year is for the advice on lengths to stock; pass --offered too");
        }
        return all;
    }

    private String result(History history, Method method, Progress progress) {
        int threads = Runtime.getRuntime().availableProcessors();
        Job setting = history.setting();
        boolean advises = !history.offered().isEmpty();
        double forTop = advises ? SHARE_FOR_TOP : 1;
        CalibrationTask task = new CalibrationTask(history.orders(), method, sinceShift, pinThreshold, rackCapacity);
        Calibration calibration =
                Top.calibrate(task, threads, (stage, share) -> progress.report(stage, forTop * share));
        StockAdvice advice = advises
                ? StockAdvisor.advise(
                        StockingTask.after(task, calibration, history.offered(), ordersPerYear),
                        threads,
                        (stage, share) -> progress.report(stage, 1 - (1 - forTop) * (1 - share)))
                : null;
        if (flags.json()) {
            return ResultJson.calibration(
                    setting,
                    method,
                    calibration,
                    advice == null ? null : StockAdviceJson.of(advice, setting.unit(), history.valuation()));
        }
        return CalibrationReport.text(setting, method, calibration)
                + (advice == null ? "" : "\n" + StockAdviceReport.text(setting, history.valuation(), advice));
    }
}
