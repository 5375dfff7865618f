package offcut.calibration;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import offcut.buying.Costs;
import offcut.cutting.BadInputException;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Policy;
import offcut.solver.Effort;
import offcut.solver.Method;
import org.jspecify.annotations.Nullable;

/**
 * What each method would have made of one history. TOP learns from its first half, and every method is judged on the
 * second, which no calibration has seen.
 *
 * @param rows the first is the baseline, {@link Method#COLA} with the history's own settings. A history with a schedule
 *     has pooled rows last
 */
public record Comparison(int ordersLearned, int ordersJudged, List<Row> rows) {
    /**
     * One method, with the history's own policy or with the one that TOP chose for it.
     *
     * @param cutAheadDays that of the releases, or null if each order is planned alone
     * @param materialCost the price of the new bars, less the rack's growth at the lowest price per length; null without prices
     */
    public record Row(
            Method method,
            boolean calibrated,
            Policy policy,
            Outcome outcome,
            @Nullable Integer cutAheadDays,
            @Nullable BigDecimal materialCost) {
        public Row(Method method, boolean calibrated, Policy policy, Outcome outcome) {
            this(method, calibrated, policy, outcome, null, null);
        }
    }

    public Comparison {
        rows = List.copyOf(rows);
    }

    /** Compares the methods. If the history sets no threshold, its own is taken to be the shortest piece. */
    public static Comparison of(Sequence history, int threads, Progress progress) {
        List<List<Piece>> orders = history.orders();
        if (orders.size() < 2) {
            throw new BadInputException("a comparison takes 2 orders or more, and the history has " + orders.size());
        }
        Sequence past = history.part(0, orders.size() / 2);
        Sequence future = history.part(orders.size() / 2, orders.size());
        Schedule schedule = future.schedule();
        List<Row> rows = new ArrayList<>(alone(
                past.withSchedule(null),
                future.withSchedule(null),
                threads,
                part(progress, 0, schedule == null ? 1 : 0.3)));
        if (schedule != null) {
            rows.addAll(pooled(past, future, schedule, threads, part(progress, 0.3, 1)));
        }
        return new Comparison(past.orders().size(), future.orders().size(), rows);
    }

    /** What a row's material costs less than the baseline's; null without prices. */
    public @Nullable BigDecimal moneySaved(Row row) {
        BigDecimal before = rows.get(0).materialCost();
        BigDecimal after = row.materialCost();
        return before == null || after == null ? null : before.subtract(after);
    }

    /** What a row wastes less than the baseline, in the history's unit. */
    public double wasteSaved(Row row) {
        return rows.get(0).outcome().waste() - row.outcome().waste();
    }

    private static List<Row> alone(Sequence past, Sequence future, int threads, Progress progress) {
        Policy own = past.setting().policy();
        if (own.threshold() == null) {
            Length shortest =
                    Workload.of(CalibrationTask.of(past, Method.ECOLA)).lowestThreshold();
            own = new Policy(shortest, own.wasteFactor(), own.worth());
        }
        int horizon = horizon(future);
        Policy classic = Top.calibrate(
                        CalibrationTask.of(past, Method.ECOLA_CLASSIC), horizon, threads, part(progress, 0, 0.1))
                .policy(own.wasteFactor());
        Policy learned = Top.calibrate(
                        CalibrationTask.of(past, Method.ECOLA), horizon, threads, part(progress, 0.1, 0.8))
                .policy(own.wasteFactor());
        return List.of(
                row(future, Method.COLA, false, own, part(progress, 0.8, 0.81)),
                row(future, Method.ECOLA_CLASSIC, true, classic, part(progress, 0.81, 0.82)),
                row(future, Method.ECOLA, false, own, part(progress, 0.82, 0.91)),
                row(future, Method.ECOLA, true, learned, part(progress, 0.91, 1)));
    }

    /** One row that cuts nothing early, and one that does: by the schedule's days, or else by as many as orders are known. */
    private static List<Row> pooled(Sequence past, Sequence future, Schedule schedule, int threads, Progress progress) {
        int ahead = schedule.cutAheadDays() > 0
                ? schedule.cutAheadDays()
                : (int) Math.min(Schedule.MOST_DAYS_AHEAD, schedule.usualLeadDays());
        List<Row> rows = new ArrayList<>();
        for (int days : IntStream.of(0, ahead).distinct().toArray()) {
            Progress share = part(progress, days == 0 ? 0 : 0.5, days == ahead ? 1 : 0.5);
            Policy learned = Top.calibrate(
                            CalibrationTask.of(past.cutAhead(days), Method.ECOLA),
                            horizon(future),
                            threads,
                            part(share, 0, 0.8))
                    .policy(past.setting().policy().wasteFactor());
            rows.add(row(future.cutAhead(days), Method.ECOLA, true, learned, part(share, 0.8, 1)));
        }
        return rows;
    }

    /** Leftovers still on the rack at the end count against a method, so TOP is told how far off the end is. */
    private static int horizon(Sequence future) {
        return Math.max(Workload.FEWEST_ORDERS, Math.min(SimulationSize.USUAL_HORIZON, future.plans()));
    }

    private static Row row(Sequence future, Method method, boolean calibrated, Policy policy, Progress progress) {
        Simulator simulator = new Simulator(future.setting().withPolicy(policy), method, Effort.standard());
        double orders = future.orders().size();
        List<BigDecimal> costs = new ArrayList<>();
        simulator.cutAll(future, step -> {
            Optional.ofNullable(Costs.ofPlan(future.setting().stock(), step.plan()))
                    .ifPresent(costs::add);
            progress.report("cutting the unseen orders", simulator.outcome().orders() / orders);
        });
        Schedule schedule = future.schedule();
        return new Row(
                method,
                calibrated,
                policy,
                simulator.outcome(),
                schedule == null ? null : schedule.cutAheadDays(),
                costs.stream().reduce(BigDecimal::add).orElse(null));
    }

    private static Progress part(Progress whole, double from, double to) {
        return (stage, share) -> whole.report(stage, from * (1 - share) + to * share);
    }
}
