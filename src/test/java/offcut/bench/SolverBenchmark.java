package offcut.bench;

import com.google.ortools.Loader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import offcut.calibration.Sequence;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Stock;
import offcut.cutting.Totals;
import offcut.files.InputFile;
import offcut.files.json.JobJson;
import offcut.solver.Effort;
import offcut.solver.Method;
import offcut.solver.lp.MasterComparison;

/** Prints the tables of docs/benchmarks/solver.md: {@code bin/bench solver DATA [SECTION...]}. Every plan passes the checker. */
public final class SolverBenchmark {
    private static final List<String> SECTIONS = List.of("jobs", "saw", "paper", "large", "limits", "arcflow", "lp");
    private static final List<String> BACK_ENDS = List.of("SCIP", "HIGHS", "CP_SAT", "CBC");
    private static final Duration LIMIT = Duration.ofSeconds(10);

    private final Path data;
    private final List<ReferenceJob> shopJobs;

    private SolverBenchmark(Path data) throws IOException {
        this.data = data;
        shopJobs = ReferenceJob.read(data.resolve("shop-jobs.jsonl"));
    }

    public static void main(String[] arguments) throws IOException {
        List<String> asked = Stream.of(arguments).skip(1).toList();
        if (arguments.length == 0 || !SECTIONS.containsAll(asked)) {
            System.err.println("Usage: bin/bench solver DATA [SECTION...], where the sections are " + SECTIONS);
            System.exit(2);
        }
        SolverBenchmark benchmark = new SolverBenchmark(Path.of(arguments[0]));
        for (int round = 0; round < 20; round++) {
            benchmark.shopJobs.forEach(shop -> TimedPlan.of(shop.job(), Method.ECOLA, Effort.work(0.005)));
        }
        for (String section : asked.isEmpty() ? SECTIONS : asked) {
            switch (section) {
                case "jobs" -> benchmark.jobs();
                case "saw" -> benchmark.saw();
                case "paper" -> benchmark.paper();
                case "large" -> large();
                case "limits" -> limits();
                case "arcflow" -> benchmark.arcFlow();
                default -> benchmark.linearProgrammes();
            }
        }
    }

    private void jobs() throws IOException {
        heading("Set", "Jobs", "At the reference", "Proven", "Median, ms", "Most, ms", "Missed");
        for (String name : List.of("paper-steel.json", "edge-cases.jsonl", "shop-jobs.jsonl")) {
            jobs(name, ReferenceJob.read(data.resolve(name)), Effort.standard());
        }
        jobs("industrial.jsonl", ReferenceJob.read(data.resolve("industrial.jsonl")), Effort.timeLimit(LIMIT));
        try (Stream<Path> files = Files.list(data.resolve("classic"))) {
            for (Path file : files.sorted().toList()) {
                jobs("classic/" + file.getFileName(), ReferenceJob.read(file), Effort.timeLimit(LIMIT));
            }
        }
    }

    private static void jobs(String name, List<ReferenceJob> jobs, Effort effort) {
        List<Double> millis = new ArrayList<>();
        List<String> missed = new ArrayList<>();
        int proven = 0;
        for (ReferenceJob reference : jobs) {
            TimedPlan timed = TimedPlan.of(reference.job(), Method.ECOLA, effort);
            millis.add(timed.millis());
            proven += timed.plan().totals().optimal() ? 1 : 0;
            if (!reference.reachedBy(timed.plan())) {
                missed.add(reference.job().name());
            }
        }
        int reached = jobs.size() - missed.size();
        row(
                name,
                jobs.size(),
                reached,
                proven,
                TimedPlan.median(millis),
                Collections.max(millis),
                String.join(" ", missed));
    }

    private void saw() throws IOException {
        heading("Set", "Jobs", "At the reference", "Proven", "Median, ms", "Most, ms", "Missed");
        for (String name : List.of("mitres", "limits", "ties")) {
            List<ReferenceJob> jobs = ReferenceJob.read(data.resolve("saw/" + name + ".jsonl"));
            jobs.forEach(warmUp -> TimedPlan.of(warmUp.job(), Method.ECOLA, Effort.standard()));
            jobs(name, jobs, Effort.standard());
        }
        heading("Set", "Effort", "Found", "Reference");
        for (Effort effort : List.of(Effort.standard(), Effort.timeLimit(LIMIT))) {
            sums("planted", effort, Totals::bars, job -> (long) job.best());
        }
        for (Effort effort : List.of(Effort.standard(), Effort.timeLimit(LIMIT.multipliedBy(3)))) {
            sums("set-ups", effort, Totals::setups, ReferenceJob::setups);
        }
    }

    private void sums(String name, Effort effort, ToLongFunction<Totals> found, ToLongFunction<ReferenceJob> reference)
            throws IOException {
        List<ReferenceJob> jobs = ReferenceJob.read(data.resolve("saw/" + name + ".jsonl"));
        long sum = jobs.stream()
                .map(job -> TimedPlan.of(job.job(), Method.ECOLA, effort).plan().totals())
                .mapToLong(found)
                .sum();
        row(
                name,
                effort.equals(Effort.standard()) ? "default" : "time limit",
                sum,
                jobs.stream().mapToLong(reference).sum());
    }

    /** The orders of each case in turn, with the rack that the earlier ones leave. */
    private void paper() {
        heading("Case", "Orders", "Proven", "Median, ms", "Most, ms");
        for (int number = 1; number <= 4; number++) {
            Sequence sequence = paperCase(number);
            Map<Length, Integer> rack = new TreeMap<>();
            List<Double> millis = new ArrayList<>();
            int proven = 0;
            for (List<Piece> order : sequence.orders()) {
                List<Stock> stock = new ArrayList<>(sequence.setting().stock());
                rack.forEach((length, count) -> stock.add(Stock.leftovers(length, count)));
                Job job = sequence.setting().withStock(stock).withPieces(order);
                TimedPlan timed = TimedPlan.of(job, Method.ECOLA, Effort.standard());
                millis.add(timed.millis());
                proven += timed.plan().totals().optimal() ? 1 : 0;
                for (Pattern pattern : timed.plan().patterns()) {
                    rack.merge(
                            pattern.stock().length(), pattern.stock().leftover() ? -pattern.count() : 0, Integer::sum);
                    rack.merge(pattern.remainder(), pattern.remainderKept() ? pattern.count() : 0, Integer::sum);
                }
                rack.values().removeIf(count -> count == 0);
            }
            row(number, millis.size(), proven, TimedPlan.median(millis), Collections.max(millis));
        }
    }

    private Sequence paperCase(int number) {
        return JobJson.sequence(InputFile.read(data.resolve("sequences/paper" + number + "-1.json")));
    }

    private static void large() {
        heading("Job", "Effort", "Gap, % of the pieces", "Gap, % of the new bars", "Proven", "ms");
        GeneratedJobs jobs = new GeneratedJobs(Long.getLong("seed", 7));
        for (double[] range : new double[][] {{0.01, 0.25}, {0.02, 0.5}, {0.2, 0.4}, {0.1, 0.7}}) {
            large(jobs.manyLengths(range[0], range[1]), "10 s", Effort.timeLimit(LIMIT));
        }
        for (int[] order : new int[][] {{20, 30}, {30, 800}, {100, 200}, {200, 100}, {600, 100}}) {
            large(jobs.largeRack(order[0], order[1]), "default", Effort.standard());
        }
        for (int[] order : new int[][] {{40, 20}, {100, 50}, {300, 5}}) {
            large(jobs.fineMetric(order[0], order[1]), "default", Effort.standard());
            large(jobs.mixedInches(order[0], order[1]), "default", Effort.standard());
        }
        for (int[] limits : new int[][] {{0, 1}, {0, 2}, {4, 0}}) {
            large(jobs.limitedSaw(limits[0], limits[1]), "default", Effort.standard());
        }
    }

    private static void large(Job job, String effortName, Effort effort) {
        TimedPlan timed = TimedPlan.of(job, Method.ECOLA, effort);
        Plan plan = timed.plan();
        long newLength = plan.patterns().stream()
                .filter(pattern -> !pattern.stock().leftover())
                .mapToLong(pattern -> pattern.stock().length().ticks() * pattern.count())
                .sum();
        String ofNew = newLength == 0 ? "none cut" : percent(gap(job, plan), newLength);
        String ofPieces = percent(gap(job, plan), plan.pieceLength().ticks());
        row(job.name(), effortName, ofPieces, ofNew, plan.totals().optimal() ? "yes" : "no", timed.millis());
    }

    /** The gap to the bound in ticks of material, each of which adds the waste factor to the objective. */
    private static double gap(Job job, Plan plan) {
        Totals totals = plan.totals();
        return (totals.objective() - totals.lowerBound())
                * job.unit().one().ticks()
                / job.policy().wasteFactor();
    }

    private static String percent(double part, long whole) {
        return "%.3f".formatted(100 * part / whole);
    }

    private static void limits() {
        heading("Job", "ecola-classic, ms", "ecola, ms");
        for (Supplier<Job> extreme : new GeneratedJobs(Long.getLong("seed", 7)).extremes()) {
            Job job = extreme.get();
            double classic =
                    TimedPlan.of(job, Method.ECOLA_CLASSIC, Effort.standard()).millis();
            row(
                    job.name(),
                    classic,
                    TimedPlan.of(job, Method.ECOLA, Effort.standard()).millis());
        }
    }

    /** Every back end gets every tenth job, and the fastest then gets them all. */
    private void arcFlow() {
        Loader.loadNativeLibraries();
        heading("Back end", "Jobs", "Proven", "Median, ms", "Offcut's median, ms", "Median of the ratios");
        List<ReferenceJob> sample = Stream.iterate(0, i -> i < shopJobs.size(), i -> i + 10)
                .map(shopJobs::get)
                .toList();
        Map<Double, String> byTime = new TreeMap<>();
        BACK_ENDS.forEach(backEnd -> byTime.put(arcFlow(backEnd, sample), backEnd));
        arcFlow(byTime.values().iterator().next(), shopJobs);
    }

    private static double arcFlow(String backEnd, List<ReferenceJob> jobs) {
        List<Double> theirs = new ArrayList<>();
        List<Double> ours = new ArrayList<>();
        List<Double> ratios = new ArrayList<>();
        int proven = 0;
        for (ReferenceJob reference : jobs) {
            long start = System.nanoTime();
            OptionalDouble optimum = ArcFlow.optimum(reference.job(), backEnd, LIMIT);
            double millis = (System.nanoTime() - start) / 1e6;
            TimedPlan timed = TimedPlan.of(reference.job(), Method.ECOLA, Effort.standard());
            double criterion = timed.plan().totals().criterion();
            if (optimum.isPresent() && Math.abs(optimum.getAsDouble() - criterion) > 0.01) {
                throw new IllegalStateException(
                        reference.job().name() + ": " + backEnd + " proves " + optimum + ", Offcut has " + criterion);
            }
            proven += optimum.isPresent() ? 1 : 0;
            theirs.add(millis);
            ours.add(timed.millis());
            ratios.add(millis / timed.millis());
        }
        row(backEnd, jobs.size(), proven, TimedPlan.median(theirs), TimedPlan.median(ours), TimedPlan.median(ratios));
        return TimedPlan.median(theirs);
    }

    private void linearProgrammes() throws IOException {
        Loader.loadNativeLibraries();
        heading("Set", "Jobs", "Own simplex, ms", "GLOP, ms", "CLP, ms");
        Sequence paper = paperCase(4);
        List<ReferenceJob> hard = ReferenceJob.read(data.resolve("classic/hard28.jsonl"));
        linearProgrammes(
                "shop-jobs.jsonl", shopJobs.stream().map(ReferenceJob::job).toList());
        linearProgrammes(
                "The paper's case 4",
                paper.orders().stream().map(paper.setting()::withPieces).toList());
        linearProgrammes(
                "classic/hard28.jsonl",
                hard.stream().limit(4).map(ReferenceJob::job).toList());
    }

    private static void linearProgrammes(String name, List<Job> jobs) {
        jobs.forEach(MasterComparison::of);
        List<MasterComparison> runs = jobs.stream().map(MasterComparison::of).toList();
        row(
                name,
                jobs.size(),
                TimedPlan.median(runs.stream().map(MasterComparison::ownMillis).toList()),
                TimedPlan.median(runs.stream().map(MasterComparison::glopMillis).toList()),
                TimedPlan.median(runs.stream().map(MasterComparison::clpMillis).toList()));
    }

    private static void heading(String... titles) {
        System.out.println();
        row((Object[]) titles);
        System.out.println("|---".repeat(titles.length) + "|");
    }

    private static void row(Object... cells) {
        List<String> texts = Stream.of(cells)
                .map(cell -> cell instanceof Double number
                        ? (number < 10 ? "%.2f" : "%,.0f").formatted(number)
                        : cell.toString())
                .toList();
        System.out.println("| " + String.join(" | ", texts) + " |");
    }
}
