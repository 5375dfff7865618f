package offcut.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import offcut.calibration.CalibrationTask;
import offcut.calibration.Outcome;
import offcut.calibration.Sequence;
import offcut.calibration.Shop;
import offcut.calibration.Simulator;
import offcut.calibration.Top;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.PlanChecker;
import offcut.cutting.Policy;
import offcut.cutting.Stock;
import offcut.pooling.OpenOrder;
import offcut.pooling.OpenStacks;
import offcut.pooling.PieceCounts;
import offcut.pooling.ReleaseJob;
import offcut.pooling.ReleasePlanner;
import offcut.solver.Effort;
import offcut.solver.Method;
import offcut.solver.Planner;

/**
 * The order book on generated shops. {@code bin/bench book size} times one large release, and {@code bin/bench book gain [SEEDS]}
 * sets releases against each day's orders cut as one.
 */
public final class BookBenchmark {
    private static final int DUE = 200;
    private static final int BOOK = 5000;
    private static final int ORDERS_A_DAY = 4;
    private static final int HISTORY = 200;
    private static final int FUTURE = 400;
    private static final int DAYS_AHEAD = 5;
    private static final int ROUNDS = 3;

    private BookBenchmark() {}

    public static void main(String[] arguments) {
        if (arguments.length > 0 && arguments[0].equals("gain")) {
            System.out.println(
                    "| Shop | Days ahead | Criterion | Worst seed | Waste | Mean rack | Cut early |\n|---|---|---|---|---|---|---|");
            Shop.ALL.forEach(shop -> gain(shop, arguments.length > 1 ? Integer.parseInt(arguments[1]) : 2));
        } else if (arguments.length == 1 && arguments[0].equals("size")) {
            System.out.println(
                    "| Shop | Stock | Pieces | Work, of the default | Processor time | Waste | Open orders |\n|---|---|---|---|---|---|---|");
            Shop.ALL.forEach(BookBenchmark::size);
        } else {
            System.err.println("Usage: bin/bench book size, or bin/bench book gain [SEEDS]");
            System.exit(2);
        }
    }

    private static void size(Shop shop) {
        List<List<Piece>> pieces = shop.sequence(BOOK, 1).orders();
        List<OpenOrder> orders = IntStream.range(0, BOOK)
                .mapToObj(order -> new OpenOrder("o" + order, order / DUE, pieces.get(order)))
                .toList();
        List<OpenOrder> due = orders.subList(0, DUE);
        List<OpenOrder> later = orders.subList(DUE, BOOK);
        Plan plan = time(shop.name() + " | ample", new ReleaseJob(shop.setting(), due, later, DAYS_AHEAD));
        List<Stock> half = shop.setting().stock().stream()
                .map(line -> line.withQuantity(plan.patterns().stream()
                                .filter(bar -> bar.stock().equals(line))
                                .mapToInt(Pattern::count)
                                .sum()
                        / 2))
                .toList();
        time(shop.name() + " | half", new ReleaseJob(shop.setting().withStock(half), due, later, DAYS_AHEAD));
    }

    private static Plan time(String name, ReleaseJob release) {
        Planner.Outcome outcome = ReleasePlanner.solve(release, Method.ECOLA, Effort.standard());
        Plan plan = outcome.plan();
        if (!PlanChecker.faults(release.jobOf(plan), plan).isEmpty()) {
            throw new IllegalStateException("the plan of " + name + " failed its check");
        }
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int round = 0; round < ROUNDS; round++) {
            long start = clock.getCurrentThreadCpuTime();
            ReleasePlanner.solve(release, Method.ECOLA, Effort.standard());
            least = Math.min(least, clock.getCurrentThreadCpuTime() - start);
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %,d | %.2f | %.1f s | %.2f%% | %d |%n",
                name,
                PieceCounts.pieces(plan.patterns()).stream()
                        .mapToLong(Piece::quantity)
                        .sum(),
                (double) outcome.work() / Effort.STANDARD_WORK,
                least / 1e9,
                100 * (1 - plan.materialYield()),
                OpenStacks.most(plan.patterns()));
        return plan;
    }

    private record Run(Outcome outcome, double shareEarly) {}

    private static void gain(Shop shop, int seeds) {
        List<Outcome> daily = IntStream.rangeClosed(1, seeds)
                .mapToObj(seed -> run(byDay(shop.sequence(HISTORY, seed)), byDay(shop.sequence(FUTURE, 1000 + seed)))
                        .outcome())
                .toList();
        for (int ahead : new int[] {0, DAYS_AHEAD}) {
            List<Run> runs = IntStream.rangeClosed(1, seeds)
                    .mapToObj(seed -> run(
                            shop.book(HISTORY, ORDERS_A_DAY, ahead, seed),
                            shop.book(FUTURE, ORDERS_A_DAY, ahead, 1000 + seed)))
                    .toList();
            DoubleSummaryStatistics ratios = IntStream.range(0, seeds)
                    .mapToDouble(i ->
                            runs.get(i).outcome().criterion() / daily.get(i).criterion())
                    .summaryStatistics();
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d | %.2f | %.2f | %.2f%% against %.2f%% | %.1f against %.1f | %.0f%% |%n",
                    shop.name(),
                    ahead,
                    ratios.getAverage(),
                    ratios.getMax(),
                    mean(runs, run -> run.outcome().wastePercent()),
                    mean(daily, Outcome::wastePercent),
                    mean(runs, run -> run.outcome().meanLeftovers()),
                    mean(daily, Outcome::meanLeftovers),
                    100 * mean(runs, Run::shareEarly));
        }
    }

    private static Run run(Sequence history, Sequence future) {
        Policy policy = Top.calibrate(
                        CalibrationTask.of(history, Method.ECOLA),
                        Runtime.getRuntime().availableProcessors())
                .policy(Policy.USUAL_WASTE_FACTOR);
        Map<String, LocalDate> due = new HashMap<>();
        Optional.ofNullable(future.schedule())
                .ifPresent(dates -> dates.orders().forEach(order -> due.put(order.orderId(), order.dueDate())));
        List<Length> early = new ArrayList<>();
        Simulator simulator = new Simulator(future.setting().withPolicy(policy), Method.ECOLA, Effort.standard());
        simulator.cutAll(
                future,
                step -> PieceCounts.pieces(step.plan().patterns()).stream()
                        .filter(piece -> !Objects.equals(step.release(), due.get(piece.orderId())))
                        .forEach(piece -> early.add(piece.totalLength())));
        double length = future.setting()
                .unit()
                .number(early.stream().reduce(Length.ZERO, Length::plus))
                .doubleValue();
        return new Run(simulator.outcome(), length / simulator.outcome().pieceLength());
    }

    private static Sequence byDay(Sequence sequence) {
        return new Sequence(
                sequence.setting(),
                IntStream.range(0, sequence.orders().size() / ORDERS_A_DAY)
                        .mapToObj(
                                day -> sequence.orders().subList(day * ORDERS_A_DAY, (day + 1) * ORDERS_A_DAY).stream()
                                        .flatMap(List::stream)
                                        .toList())
                        .toList());
    }

    private static <T> double mean(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).average().orElseThrow();
    }
}
