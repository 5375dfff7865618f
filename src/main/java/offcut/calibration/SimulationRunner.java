package offcut.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Policy;
import offcut.cutting.Worth;
import offcut.pooling.ReleaseJob;
import offcut.pooling.ReleasePlanner;
import offcut.solver.Effort;
import offcut.solver.Method;
import offcut.solver.Planner;

/**
 * Runs one calibration's simulations on its threads, and keeps count of their work. The counts are read only between
 * batches, so nothing depends on the number of threads.
 */
final class SimulationRunner implements AutoCloseable {
    /** The solver's work that one calibration may plan for: about a minute of one core. */
    private static final double WORK = 36e9;

    /** A pooled history has this share of that work on top, to learn from each day's orders as one. */
    private static final double SHARE_FOR_DAYS = 0.35;

    private static final int PILOT_ORDERS = 8;

    // Shares of the standard effort. Most of that goes into proof, which a simulation has no use for.
    private static final double EFFORT_A_PIECE = 1e-4;
    private static final double LEAST_EFFORT = 2e-3;
    private static final double MOST_EFFORT = 0.04;

    /** With less, a release would not finish looking ahead, and its rack would not be the one that the service sees. */
    private static final double EFFORT_FOR_LATER_PIECES = 0.045;

    private final Workload workload;
    private final Method method;
    private final int horizon;
    private final Progress progress;
    private final ExecutorService pool;
    private final AtomicLong work = new AtomicLong();
    private final AtomicLong plans = new AtomicLong();
    private final double allowed;
    private double shareOfRuns = 1;

    SimulationRunner(Workload workload, Method method, int horizon, int threads, Progress progress) {
        this(workload, method, horizon, WORK, threads(threads), neverBack(progress));
    }

    private SimulationRunner(
            Workload workload, Method method, int horizon, double allowed, ExecutorService pool, Progress progress) {
        this.workload = workload;
        this.method = method;
        this.horizon = horizon;
        this.allowed = allowed;
        this.pool = pool;
        this.progress = progress;
    }

    /** A runner on the same threads that plans each day's orders as one and does not look ahead, which is far cheaper. */
    SimulationRunner byDays(ReleaseCalendar calendar, Random random) {
        SimulationRunner days = new SimulationRunner(
                workload.byDays(calendar, random), method, horizon, SHARE_FOR_DAYS * WORK, pool, progress);
        days.pilot();
        return days;
    }

    /** Notes that only this share of the usual runs will be made here, so that each can be longer. */
    void expectShareOfRuns(double share) {
        shareOfRuns = share;
    }

    private static ExecutorService threads(int count) {
        return Executors.newFixedThreadPool(count, task -> {
            Thread thread = new Thread(task, "offcut-top");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** A stage may run again, as the search does for a small rack. */
    private static Progress neverBack(Progress progress) {
        DoubleAccumulator most = new DoubleAccumulator(Math::max, 0);
        return (stage, share) -> {
            most.accumulate(share);
            progress.report(stage, most.get());
        };
    }

    Workload workload() {
        return workload;
    }

    /** Plans a few orders of all sizes, to learn what one costs. */
    void pilot() {
        List<List<Piece>> bySize = workload.orders().stream()
                .sorted(Comparator.comparingDouble(Workload::size))
                .toList();
        List<List<Piece>> sample = IntStream.range(0, PILOT_ORDERS)
                .mapToObj(i -> bySize.get((int) ((i + 0.5) * bySize.size() / PILOT_ORDERS)))
                .toList();
        // The last releases of a book are cheaper than the others, so a pooled pilot is longer.
        List<Sequence> pilot = workload.calendar() == null
                ? List.of(new Sequence(workload.setting(), sample))
                : workload.draw(1, 2 * PILOT_ORDERS, new Random(PILOT_ORDERS));
        run(CalibrationPhase.PILOT, List.of(policy(workload.lowestThreshold())), pilot);
    }

    /** What the whole budget buys, at the mean cost of the plans so far. */
    SimulationSize simulationSize() {
        return SimulationSize.of(
                workload.orders().size(), horizon, (int) (allowed / shareOfRuns * plans.get() / work.get()));
    }

    double shareSpent() {
        return work.get() / allowed;
    }

    /** A policy with this threshold, the material's waste factor and no worth. */
    Policy policy(Length threshold) {
        return policy(threshold, Worth.NONE);
    }

    Policy policy(Length threshold, Worth worth) {
        return new Policy(threshold, workload.setting().policy().wasteFactor(), worth);
    }

    /** Runs every policy on the same sequences, each from an empty rack. */
    List<PolicyResults> run(CalibrationPhase stage, List<Policy> policies, List<Sequence> sequences) {
        int each = sequences.size();
        List<SimulatedSequence> runs = map(
                IntStream.range(0, policies.size() * each).boxed().toList(),
                i -> SimulatedSequence.of(
                        simulator(policies.get(i / each)), sequences.get(i % each), workload.thresholds()),
                share -> report(stage, share));
        return IntStream.range(0, policies.size())
                .mapToObj(i -> new PolicyResults(policies.get(i), runs.subList(i * each, (i + 1) * each)))
                .toList();
    }

    Simulator simulator(Policy policy) {
        return new Simulator(workload.setting().withPolicy(policy), this::plan, this::planRelease);
    }

    Plan plan(Job job) {
        stopIfInterrupted();
        return counted(solve(job, method));
    }

    private Plan planRelease(ReleaseJob release) {
        stopIfInterrupted();
        return counted(solve(release, method));
    }

    static Planner.Outcome solve(Job job, Method method) {
        return Planner.solve(job, method, effort(job));
    }

    static Planner.Outcome solve(ReleaseJob release, Method method) {
        return ReleasePlanner.solve(release, method, effort(release.dueJob()), Effort.work(EFFORT_FOR_LATER_PIECES));
    }

    private static Effort effort(Job job) {
        long pieces = job.pieces().stream().mapToLong(Piece::quantity).sum();
        return Effort.work(Math.max(LEAST_EFFORT, Math.min(MOST_EFFORT, EFFORT_A_PIECE * pieces)));
    }

    private Plan counted(Planner.Outcome outcome) {
        work.addAndGet(outcome.work());
        plans.incrementAndGet();
        return outcome.plan();
    }

    /** Applies the function to all items in parallel, and tells the caller's thread what share is done. */
    <T, R> List<R> map(List<T> items, Function<T, R> function, DoubleConsumer done) {
        List<Future<R>> futures = items.stream()
                .map(item -> pool.submit(() -> function.apply(item)))
                .toList();
        List<R> results = new ArrayList<>();
        for (Future<R> future : futures) {
            stopIfInterrupted();
            results.add(await(future));
            done.accept((double) results.size() / futures.size());
        }
        return results;
    }

    /** Reports that this share of a stage is done. */
    void report(CalibrationPhase stage, double share) {
        progress.report(stage.text(), stage.shareOfWhole(share));
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }

    private static <R> R await(Future<R> future) {
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw interrupted();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e.getCause());
        }
    }

    private static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw interrupted();
        }
    }

    private static CancellationException interrupted() {
        return new CancellationException("the calibration was interrupted");
    }
}
