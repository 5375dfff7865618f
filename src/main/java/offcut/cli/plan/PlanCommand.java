package offcut.cli.plan;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import offcut.cli.input.JobFlags;
import offcut.cli.input.MaterialJob;
import offcut.cli.terminal.ExitCode;
import offcut.cutting.BadInputException;
import offcut.cutting.Job;
import offcut.cutting.Plan;
import offcut.cutting.PlanChecker;
import offcut.cutting.Stock;
import offcut.cutting.Unmet;
import offcut.files.InputFile;
import offcut.files.json.CalibrationJson;
import offcut.pooling.OpenStacks;
import offcut.reports.sheet.LongScrap;
import offcut.solver.Effort;
import offcut.solver.Method;
import offcut.solver.Planner;
import offcut.text.Lengths;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code offcut plan}. */
@Command(
        name = "plan",
        description = "Plans a cut list or a JSON job, with no service running.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "Examples:",
            "  offcut plan job.json",
            "  offcut plan list.xlsx --stock 6000 --stock 7000x4 --kerf 3 -o sheet.pdf",
            "  offcut plan list.csv --unit in --stock 16ft --kerf 1/8 --threshold 24",
            "  offcut plan list.csv --stock 6000..18000:100 --max-stock-lengths 2",
            "  offcut plan list.csv --stock-table stock.csv --rack rack.csv --rack-out rack.csv",
            "  offcut plan job.json --format labels -o labels.pdf",
            "  offcut plan nc-files/ --stock 12000 --template saw.txt -o to-saw/",
            "",
            "Exit codes: 0 done, 1 failure, 2 bad input, 3 some pieces are not cut."
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class PlanCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description =
                    "A cut list (a table, a workbook, DSTV, KISS, BVBS or BTLx; in files, a folder or a zip), a JSON job, or JSON Lines of jobs; - for standard input.")
    private List<Path> inputs;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            order = 1,
            description =
                    "text, json, html, pdf, csv, xlsx, labels or zpl. Default: by the name of --output, else text.")
    private PlanOutput.@Nullable Format format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 2,
            description = "Write to this file.")
    private @Nullable Path output;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            order = 3,
            defaultValue = "ecola",
            description = "ecola (the default), ecola-classic or cola.")
    private String method;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            order = 4,
            description =
                    "Search this long at most for each plan. Without it, effort is counted in work, and the same input gives the same plan.")
    private @Nullable Double timeLimit;

    @Option(
            names = "--calibration",
            paramLabel = "FILE",
            order = 5,
            description = "Use the threshold and the worth of leftovers from offcut calibrate --format json.")
    private @Nullable Path calibration;

    @Option(names = "--timings", order = 6, description = "Add totals.solveMillis to JSON.")
    private boolean timings;

    @Option(
            names = "--show-orders",
            order = 6,
            description =
                    "Show each piece's order from a cut list, and sequence the bars so that few orders are open at once.")
    private boolean showOrders;

    @Mixin
    private PurchaseOutput purchases;

    @Mixin
    private RackOutput rack;

    @Mixin
    private MachineFlags machine;

    @Mixin
    private JobFlags flags;

    @Override
    public Integer call() throws IOException {
        Method chosen = Method.of(Plain.line(method));
        Effort effort =
                timeLimit == null ? Effort.standard() : Effort.timeLimit(Duration.ofNanos((long) (timeLimit * 1e9)));
        PlanOutput destination = new PlanOutput(
                format, output, read(), machine, spec.commandLine().getOut());
        purchases.check(read());
        requireDifferent(outputs());
        boolean unmet = false;
        List<Plan> keepingNothing = new ArrayList<>();
        List<MaterialJob> jobs = jobs();
        rack.start(jobs, flags.tables(), read());
        int left = jobs.size();
        for (MaterialJob material : jobs) {
            Job job = material.job();
            long start = System.nanoTime();
            Map<Integer, Plan> byLimit = plans(job, chosen, effort);
            Duration time = Duration.ofNanos(System.nanoTime() - start);
            byLimit.forEach((limit, plan) -> check(job.withMaxStockLengths(limit), plan));
            Plan plan = Objects.requireNonNull(byLimit.get(job.maxStockLengths()));
            purchases.add(material, material.purchase(plan, byLimit));
            destination.add(
                    rack.cut(material, plan), timings ? time : null, --left == 0 ? purchases.behindThePlans() : null);
            if (job.policy().threshold() == null && LongScrap.of(List.of(plan)).isPresent()) {
                keepingNothing.add(plan);
            }
            unmet |= !plan.unmet().isEmpty();
            warnIfNothingFits(job, plan);
            if (!destination.showsUnmet()) {
                tellUnmet(plan);
            }
        }
        destination.finish();
        purchases.finish();
        rack.finish();
        LongScrap.of(keepingNothing)
                .ifPresent(scrap -> spec.commandLine()
                        .getErr()
                        .println("warning: " + scrap + "; pass --threshold with the shortest length that you keep"));
        outputs().forEach(file -> spec.commandLine().getErr().println("Wrote " + file));
        return unmet ? ExitCode.UNMET : ExitCode.DONE;
    }

    private List<MaterialJob> jobs() {
        List<MaterialJob> jobs = flags.jobs(InputFile.of(inputs), showOrders);
        if (calibration == null) {
            return jobs;
        }
        CalibrationJson learned = CalibrationJson.read(InputFile.read(calibration));
        return jobs.stream().map(own -> own.withJob(learned.applyTo(own.job()))).toList();
    }

    /** The job's plan under its limit on the lengths of new bar, and those with other limits that show what it costs. */
    private static Map<Integer, Plan> plans(Job job, Method method, Effort effort) {
        Map<Integer, Plan> byLimit = new TreeMap<>(
                method == Method.ECOLA
                        ? Planner.planEachLimit(job, effort)
                        : Map.of(job.maxStockLengths(), Planner.plan(job, method, effort)));
        byLimit.replaceAll((limit, plan) -> OpenStacks.sequence(plan, job.saw()));
        return byLimit;
    }

    /** The files that are read, and so must not be written. */
    private List<Path> read() {
        return Stream.of(
                        inputs,
                        machine.inputs(),
                        flags.tables().files(),
                        Stream.ofNullable(calibration).toList())
                .flatMap(List::stream)
                .toList();
    }

    private List<Path> outputs() {
        return Stream.of(Optional.ofNullable(output), purchases.file(), rack.file())
                .flatMap(Optional::stream)
                .toList();
    }

    private static void requireDifferent(List<Path> outputs) {
        if (outputs.stream()
                        .map(file -> file.toAbsolutePath().normalize())
                        .distinct()
                        .count()
                < outputs.size()) {
            throw new BadInputException("two outputs would go to one file; give each a name of its own");
        }
    }

    private static void check(Job job, Plan plan) {
        List<String> faults = PlanChecker.faults(job, plan);
        if (!faults.isEmpty()) {
            throw new IllegalStateException("the plan for " + Plain.quote(job.name())
                    + " failed its check and is not shown: " + Plain.line(Plain.shorten(faults.get(0), 500))
                    + "; try another --method, and please report this");
        }
    }

    private void tellUnmet(Plan plan) {
        PrintWriter err = spec.commandLine().getErr();
        for (Unmet unmet : plan.unmet()) {
            err.println("not cut: " + unmet.piece().quantity() + " × "
                    + Lengths.show(unmet.piece().length(), plan.unit())
                    + (plan.name().isEmpty() ? "" : " of " + Plain.quote(plan.name())) + ": "
                    + unmet.reason().text());
        }
    }

    private void warnIfNothingFits(Job job, Plan plan) {
        if (plan.patterns().isEmpty()
                && !plan.unmet().isEmpty()
                && plan.unmet().stream().allMatch(unmet -> unmet.reason() == Unmet.Reason.LONGER_THAN_ANY_BAR)) {
            job.stock().stream()
                    .map(Stock::length)
                    .max(Comparator.naturalOrder())
                    .ifPresent(longest -> spec.commandLine()
                            .getErr()
                            .println("warning: no piece fits the longest bar, of " + Lengths.show(longest, job.unit())
                                    + "; check the units. A length may name its own, as in --stock 6m"));
        }
    }
}
