package offcut.cli.history;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import offcut.calibration.Comparison;
import offcut.calibration.Progress;
import offcut.calibration.Sequence;
import offcut.calibration.Simulator;
import offcut.cli.input.History;
import offcut.cli.terminal.ExitCode;
import offcut.cutting.BadInputException;
import offcut.cutting.PlanChecker;
import offcut.files.json.PlanJson;
import offcut.files.json.ResultJson;
import offcut.reports.history.SimulationReport;
import offcut.solver.Effort;
import offcut.solver.Method;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code offcut simulate}. */
@Command(
        name = "simulate",
        description = "Plans a history of orders in turn, with leftovers carried over.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "Examples:",
            "  offcut simulate history.json --compare",
            "  offcut simulate orders.xlsx --stock 6000 --kerf 3 --threshold 500",
            "  offcut simulate history.json --calibration calibration.json --plans plans.jsonl",
            "",
            "Exit codes: 0 done, 1 failure, 2 bad input, 3 some pieces are not cut."
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class SimulateCommand implements Callable<Integer> {
    @Mixin
    private HistoryFlags flags;

    @Option(
            names = "--compare",
            order = 10,
            description =
                    "Calibrate on the first half of the orders, and compare the methods on the second. Due dates add pooled rows.")
    private boolean compare;

    @Option(
            names = "--plans",
            paramLabel = "FILE",
            order = 11,
            description = "Write the plan of each order, or each release, to this file, as JSON Lines.")
    private @Nullable Path plans;

    private boolean unmet;

    @Override
    public Integer call() throws IOException {
        Method method = flags.method();
        if (compare && (plans != null || flags.given("--method"))) {
            throw new BadInputException("--compare runs every method and keeps no plans; drop --method and --plans");
        }
        List<History> histories = flags.read(compare, compare);
        try (Writer out = plans == null ? Writer.nullWriter() : open(plans)) {
            flags.print(
                    histories,
                    (history, progress) -> compare
                            ? comparison(history, progress)
                            : simulation(history.orders(), method, out, progress));
        } catch (IOException | UncheckedIOException e) {
            throw new IllegalStateException(plans + " could not be written: " + e.getMessage(), e);
        }
        return unmet ? ExitCode.UNMET : ExitCode.DONE;
    }

    private String comparison(History history, Progress progress) {
        Comparison comparison =
                Comparison.of(history.orders(), Runtime.getRuntime().availableProcessors(), progress);
        unmet |= comparison.rows().stream().anyMatch(row -> row.outcome().unmetPieces() > 0);
        return flags.json()
                ? ResultJson.comparison(history.setting(), history.valuation(), comparison)
                : SimulationReport.text(history.setting(), history.valuation(), comparison);
    }

    private String simulation(Sequence history, Method method, Writer out, Progress progress) {
        Simulator simulator = new Simulator(history.setting(), method, Effort.standard());
        List<Integer> counts = new ArrayList<>();
        double orders = history.orders().size();
        simulator.cutAll(history, step -> {
            List<String> faults = PlanChecker.faults(step.job(), step.plan());
            if (!faults.isEmpty()) {
                String what = step.release() == null ? "order " + (counts.size() + 1) : String.valueOf(step.release());
                throw new IllegalStateException("the plan for " + what + " failed its check: "
                        + Plain.line(Plain.shorten(faults.get(0), 500)) + "; please report this");
            }
            if (plans != null) {
                PlanJson.writeSimulated(step.plan(), step.job().saw(), step.release(), out);
            }
            counts.add(simulator.outcome().leftovers());
            progress.report("cutting the orders", simulator.outcome().orders() / orders);
        });
        unmet |= simulator.outcome().unmetPieces() > 0;
        return flags.json()
                ? ResultJson.simulation(history.setting(), method, simulator.outcome(), counts)
                : SimulationReport.text(history, method, simulator.outcome(), counts);
    }

    private Writer open(Path file) throws IOException {
        for (Path input : flags.inputs()) {
            if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                throw new BadInputException("--plans " + file + " would overwrite an input; give another name");
            }
        }
        try {
            return Files.newBufferedWriter(file);
        } catch (IOException e) {
            throw new BadInputException(
                    "--plans " + file + " cannot be written; name a file in a folder that exists", e);
        }
    }
}
