package offcut.calibration;

import java.util.List;
import offcut.cutting.BadInputException;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Policy;
import offcut.solver.Effort;
import offcut.solver.Method;

/**
 * What each method would have made of one history. TOP learns from its first half, and every method is judged on the
 * second, which no calibration has seen.
 *
 * @param rows the first is the baseline, {@link Method#COLA} with the history's own settings
 */
public record Comparison(int ordersLearned, int ordersJudged, List<Row> rows) {
    /** One method, with the history's own policy or with the one that TOP chose for it. */
    public record Row(Method method, boolean calibrated, Policy policy, Outcome outcome) {}

    public Comparison {
        rows = List.copyOf(rows);
    }

    /** Compares the methods. If the history sets no threshold, its own is taken to be the shortest piece. */
    public static Comparison of(Sequence history, int threads, Progress progress) {
        List<List<Piece>> orders = history.orders();
        if (orders.size() < 2) {
            throw new BadInputException("a comparison takes 2 orders or more, and the history has " + orders.size());
        }
        Sequence past = new Sequence(history.setting(), orders.subList(0, orders.size() / 2));
        Sequence future = new Sequence(history.setting(), orders.subList(orders.size() / 2, orders.size()));
        Policy own = history.setting().policy();
        if (own.threshold() == null) {
            Length shortest =
                    Workload.of(CalibrationTask.of(past, Method.ECOLA)).lowestThreshold();
            own = new Policy(shortest, own.wasteFactor(), own.worth());
        }
        // Leftovers still on the rack at the end count against a method, so TOP is told how far off the end is.
        int horizon = Math.max(
                Workload.FEWEST_ORDERS,
                Math.min(SimulationSize.USUAL_HORIZON, future.orders().size()));
        Policy classic = Top.calibrate(
                        CalibrationTask.of(past, Method.ECOLA_CLASSIC), horizon, threads, part(progress, 0, 0.1))
                .policy(own.wasteFactor());
        Policy learned = Top.calibrate(
                        CalibrationTask.of(past, Method.ECOLA), horizon, threads, part(progress, 0.1, 0.8))
                .policy(own.wasteFactor());
        return new Comparison(
                past.orders().size(),
                future.orders().size(),
                List.of(
                        row(future, Method.COLA, false, own, part(progress, 0.8, 0.81)),
                        row(future, Method.ECOLA_CLASSIC, true, classic, part(progress, 0.81, 0.82)),
                        row(future, Method.ECOLA, false, own, part(progress, 0.82, 0.91)),
                        row(future, Method.ECOLA, true, learned, part(progress, 0.91, 1))));
    }

    private static Row row(Sequence future, Method method, boolean calibrated, Policy policy, Progress progress) {
        Simulator simulator = new Simulator(future.setting().withPolicy(policy), method, Effort.standard());
        for (int i = 0; i < future.orders().size(); i++) {
            simulator.cut(future.orders().get(i));
            progress.report(
                    "cutting the unseen orders", (i + 1.0) / future.orders().size());
        }
        return new Row(method, calibrated, policy, simulator.outcome());
    }

    private static Progress part(Progress whole, double from, double to) {
        return (stage, share) -> whole.report(stage, from * (1 - share) + to * share);
    }
}
