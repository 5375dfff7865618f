package offcut.bench;

import java.util.ArrayList;
import java.util.Collections;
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
    private static final int ORDERS = 500;
    private static final int ROUNDS = 4;

    private final Random random = new Random(1);
    private long solverNanos;

    private RackBenchmark() {}

    public static void main(String[] arguments) {
        double small = 0;
        double large = 0;
        // All rounds but the last are for the JIT.
        for (int round = 0; round < ROUNDS; round++) {
            small = new RackBenchmark().microsAnOrder(50);
            large = new RackBenchmark().microsAnOrder(5_000);
        }
        System.out.println(String.format(
                Locale.ROOT,
                "Outside the solver, the median order takes %.0f µs on a rack of 50 and %.0f µs on one of 5,000: %.2f times as long",
                small,
                large,
                large / small));
    }

    private double microsAnOrder(int rack) {
        DryRun shop = new DryRun((job, method, effort) -> {
            long start = System.nanoTime();
            Plan plan = Planner.plan(job, method, effort);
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
        }
        Collections.sort(nanos);
        return nanos.get(ORDERS / 2) / 1e3;
    }

    private List<MovementItem> found(int count) {
        return Stream.generate(() -> new MovementItem((double) random.nextInt(600, 6000), 1, null, null, null, null))
                .limit(count)
                .toList();
    }
}
