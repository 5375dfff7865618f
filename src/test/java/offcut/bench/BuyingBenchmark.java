package offcut.bench;

import static offcut.cutting.Length.millimetres;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import offcut.buying.BarLine;
import offcut.buying.Valuation;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.PlanChecker;
import offcut.cutting.Saw;
import offcut.cutting.Stock;
import offcut.cutting.Totals;
import offcut.solver.Effort;
import offcut.solver.Method;
import offcut.solver.Planner;

/**
 * Chooses three of 130 mill lengths for each of a generated project's 30 profiles, and sets that beside adding the best
 * length one at a time. {@code bin/bench buying [EFFORT [SEED]]}: the effort is the share of the standard one for each of
 * the about 390 plans that the comparison makes of a profile, and 0 leaves the comparison out.
 */
public final class BuyingBenchmark {
    private static final int PROFILES = 30;
    private static final int LIMIT = 3;
    private static final int[] PIECE_LENGTHS = {100, 6, 50, 12, 100, 25};

    /** The shortest and the longest piece of beams, columns, braces, clips and a mix, in millimetres. */
    private static final int[][] RANGES = {{3000, 14_000}, {2500, 9000}, {1200, 6500}, {200, 2500}, {300, 12_000}};

    private BuyingBenchmark() {}

    public static void main(String[] arguments) {
        double effort = arguments.length > 0 ? Double.parseDouble(arguments[0]) : 0.05;
        Random random = new Random(arguments.length > 1 ? Long.parseLong(arguments[1]) : 1);
        double seconds = 0;
        double[] sums = new double[4];
        int[] counts = new int[3];
        System.out.println("profile lengths pieces  seconds  waste, mm  bound, mm  one at a time, mm");
        for (int profile = 0; profile < PROFILES; profile++) {
            Job job = job(profile, random);
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            Plan plan = Objects.requireNonNull(
                    Planner.planEachLimit(job, Effort.standard()).get(LIMIT));
            double took = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
            if (!PlanChecker.faults(job, plan).isEmpty() || !plan.unmet().isEmpty()) {
                throw new IllegalStateException("the plan of profile " + profile + " is wrong");
            }
            Totals totals = plan.totals();
            double rival = effort == 0 ? Double.NaN : oneAtATime(job, Effort.work(effort));
            long pieces = job.pieces().stream().mapToLong(Piece::quantity).sum();
            System.out.printf(
                    Locale.ROOT,
                    "%7d %7d %6d %8.2f %10.0f %10.0f %18.0f%n",
                    profile,
                    job.pieces().size(),
                    pieces,
                    took,
                    totals.objective(),
                    totals.lowerBound(),
                    rival);
            seconds += took;
            sums[0] += job.unit().number(plan.pieceLength()).doubleValue();
            sums[1] += totals.objective();
            sums[2] += totals.lowerBound();
            sums[3] += rival;
            counts[0] += totals.optimal() ? 1 : 0;
            counts[1] += totals.objective() < rival ? 1 : 0;
            counts[2] += totals.objective() > rival ? 1 : 0;
        }
        DoubleUnaryOperator percent = waste -> 100 * waste / (sums[0] + waste);
        System.out.printf(
                Locale.ROOT,
                "%.1f s of processor time. Waste %.3f%%, bound %.3f%%, one at a time %.3f%%. %d proven, %d better, %d worse%n",
                seconds,
                percent.applyAsDouble(sums[1]),
                percent.applyAsDouble(sums[2]),
                percent.applyAsDouble(sums[3]),
                counts[0],
                counts[1],
                counts[2]);
    }

    private static Job job(int profile, Random random) {
        int[] range = RANGES[profile % RANGES.length];
        List<Piece> pieces = random.ints(range[0], range[1])
                .distinct()
                .limit(PIECE_LENGTHS[profile % PIECE_LENGTHS.length])
                .mapToObj(length -> new Piece(millimetres(length), 1 + random.nextInt(random.nextInt(4) == 0 ? 16 : 4)))
                .toList();
        List<Stock> mill = new BarLine(millimetres(6000), millimetres(18_900), millimetres(100), Stock.UNLIMITED, null)
                .bars(Valuation.NONE);
        return Job.of(mill, pieces)
                .withSaw(new Saw(millimetres(3), millimetres(20), Length.ZERO))
                .withMaxStockLengths(LIMIT);
    }

    /** The waste after three steps, each of which plans the job with every further length and keeps the best. */
    private static double oneAtATime(Job job, Effort effort) {
        List<Stock> chosen = new ArrayList<>();
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step < LIMIT; step++) {
            Stock best = null;
            for (Stock bar : job.stock()) {
                List<Stock> bars =
                        Stream.concat(chosen.stream(), Stream.of(bar)).toList();
                if (!chosen.contains(bar) && holdsAll(job, bars)) {
                    double waste = Planner.plan(job.withStock(bars), Method.ECOLA, effort)
                            .totals()
                            .objective();
                    best = waste < least ? bar : best;
                    least = Math.min(least, waste);
                }
            }
            Optional.ofNullable(best).ifPresent(chosen::add);
        }
        return least;
    }

    private static boolean holdsAll(Job job, List<Stock> bars) {
        return job.pieces().stream()
                .allMatch(piece -> bars.stream().anyMatch(bar -> job.saw().fits(bar, piece.length(), 1)));
    }
}
