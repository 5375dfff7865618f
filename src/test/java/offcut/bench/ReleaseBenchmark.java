package offcut.bench;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import offcut.solver.Planner;

/**
 * Holds this build against an earlier one on square jobs, at the default effort: {@code bin/bench release DATA OFFCUT.JAR}. The
 * two take turns in one JVM, and each job counts with the least processor time of its rounds.
 */
public final class ReleaseBenchmark {
    private static final int ROUNDS = 3;
    private static final int ROUNDS_TO_WARM_UP = 12;

    /** Only a job that takes less is used to warm up. */
    private static final double QUICK_MILLIS = 10;

    private ReleaseBenchmark() {}

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        if (arguments.length != 2) {
            System.err.println("Usage: bin/bench release DATA JAR, where JAR is lib/offcut.jar of the earlier release");
            System.exit(2);
        }
        Path data = Path.of(arguments[0]);
        List<Function<long[], double[]>> builds =
                List.of(planner(Path.of(arguments[1]).toUri().toURL()), planner(home(Planner.class)));
        List<Path> files = new ArrayList<>(List.of(
                data.resolve("shop-jobs.jsonl"), data.resolve("industrial.jsonl"), data.resolve("saw/ties.jsonl")));
        try (Stream<Path> classic = Files.list(data.resolve("classic"))) {
            files.addAll(classic.sorted().toList());
        }
        System.out.println(
                "| Set | Better | Worse | Proven, then | Proven, now | Time now / then: median | Sum |\n|---|---|---|---|---|---|---|");
        for (Path file : files) {
            compare(
                    file.getFileName().toString(),
                    ReferenceJob.read(file).stream()
                            .map(job -> ReleasedPlanner.numbers(job.job()))
                            .toList(),
                    builds);
        }
    }

    private static void compare(String name, List<long[]> jobs, List<Function<long[], double[]>> builds) {
        double[][][] results = new double[builds.size()][jobs.size()][];
        for (int round = 0; round < ROUNDS_TO_WARM_UP + ROUNDS; round++) {
            for (int j = 0; j < jobs.size(); j++) {
                boolean wanted = round == 0 || round > ROUNDS_TO_WARM_UP || results[0][j][0] < QUICK_MILLIS;
                for (int turn = 0; turn < builds.size() && wanted; turn++) {
                    int build = (turn + round) % builds.size();
                    double[] result = builds.get(build).apply(jobs.get(j));
                    results[build][j] = round == 0 || result[0] < results[build][j][0] ? result : results[build][j];
                }
            }
        }
        int[] quality = new int[3];
        List<Double> ratios = new ArrayList<>();
        for (int j = 0; j < jobs.size(); j++) {
            double[] then = results[0][j];
            double[] now = results[1][j];
            double loss = now[1] != then[1] ? then[1] - now[1] : now[2] - then[2];
            quality[Math.abs(loss) < 1e-6 ? 1 : loss < 0 ? 0 : 2]++;
            ratios.add(now[0] / then[0]);
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %d | %.0f | %.0f | %.2f | %.2f |%n",
                name,
                quality[0],
                quality[2],
                sum(results[0], 3),
                sum(results[1], 3),
                TimedPlan.median(ratios),
                sum(results[1], 0) / sum(results[0], 0));
    }

    private static double sum(double[][] results, int figure) {
        return Stream.of(results).mapToDouble(result -> result[figure]).sum();
    }

    private static URL home(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation();
    }

    @SuppressWarnings("unchecked") // The class is ours, but another loader's.
    private static Function<long[], double[]> planner(URL library) throws ReflectiveOperationException {
        ClassLoader loader = new URLClassLoader(
                new URL[] {library, home(ReleasedPlanner.class)}, ClassLoader.getPlatformClassLoader());
        return (Function<long[], double[]>) loader.loadClass(ReleasedPlanner.class.getName())
                .getConstructor()
                .newInstance();
    }
}
