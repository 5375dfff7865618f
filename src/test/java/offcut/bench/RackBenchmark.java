package offcut.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import offcut.cutting.Plan;
import offcut.events.InventoryEvent;
import offcut.events.MovementItem;
import offcut.events.MovementType;
import offcut.events.OrderEvent;
import offcut.events.StockMovementEvent;
import offcut.solver.Planner;
import offcut.streams.topology.DryRun;

/**
 * What an order costs outside the solver, on a small rack and on a large one: the rules of all three stages, the stored
 * format and the events, without Kafka. The rack is brought back to its size after each order, off the clock.
 */
public final class RackBenchmark {
    private static final int ORDERS = 100;
    private static final int ROUNDS = 100;

    private final Random random = new Random(1);
    private final List<Long> solves = new ArrayList<>();
    private long solverNanos;
    private long bars;

    private RackBenchmark() {}

    public static void main(String[] arguments) {
        // All but the last two runs are for the JIT.
        for (int round = 0; round < ROUNDS; round++) {
            new RackBenchmark().microsAnOrder(round % 50 == 0 ? 5_000 : 50);
        }
        double small = new RackBenchmark().report(50);
        double large = new RackBenchmark().report(5_000);
        System.out.println(String.format(Locale.ROOT, "Outside the solver that is %.2f times as long", large / small));
    }

    private double report(int rack) {
        double micros = microsAnOrder(rack);
        System.out.println(String.format(
                Locale.ROOT,
                "On a rack of %,d the median order takes %.0f µs outside the solver, and %.0f µs in it. A plan cuts %.1f bars",
                rack,
                micros,
                medianMicros(solves),
                (double) bars / ORDERS));
        return micros;
    }

    private static double medianMicros(List<Long> nanos) {
        return nanos.stream().sorted().toList().get(nanos.size() / 2) / 1e3;
    }

    private double microsAnOrder(int rack) {
        DryRun shop = new DryRun((job, method, effort) -> {
            long start = System.nanoTime();
            Plan plan = Planner.plan(job, method, effort);
            bars += plan.totals().bars();
            solverNanos += System.nanoTime() - start;
            return plan;
        });
        int[] count = {0};
        shop.subscribe(event ->
                count[0] = event instanceof InventoryEvent inventory ? inventory.getLeftoverCount() : count[0]);
        shop.publish(LoadOrders.material(0));
        List<Long> nanos = new ArrayList<>();
        for (OrderEvent order : LoadOrders.of(ORDERS, 1)) {
            shop.publish(new StockMovementEvent(
                    order.getOrderId(), "m0", MovementType.FOUND, found(Math.max(1, rack - count[0])), "mm"));
            shop.settle();
            solverNanos = 0;
            long start = System.nanoTime();
            shop.publish(order);
            shop.settle();
            nanos.add(System.nanoTime() - start - solverNanos);
            solves.add(solverNanos);
        }
        return medianMicros(nanos);
    }

    private List<MovementItem> found(int count) {
        return Stream.generate(() -> new MovementItem((double) random.nextInt(600, 6000), 1, null, null, null, null))
                .limit(count)
                .toList();
    }
}
