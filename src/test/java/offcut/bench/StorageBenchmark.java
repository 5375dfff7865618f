package offcut.bench;

import java.util.Locale;
import java.util.stream.IntStream;
import offcut.events.CutReportEvent;
import offcut.events.CutStatus;
import offcut.events.OrderEvent;
import offcut.events.PlanEvent;
import offcut.messaging.Topic;
import offcut.streams.topology.DryRun;

/** The bytes that an order adds to the stores, as keys and values before any compression: {@code bin/bench storage}. */
public final class StorageBenchmark {
    private static final int MATERIALS = 20;
    private static final int ORDERS = 10_000;

    private StorageBenchmark() {}

    public static void main(String[] arguments) {
        DryRun shop = new DryRun();
        IntStream.range(0, MATERIALS).forEach(number -> shop.publish(LoadOrders.material(number)));
        for (OrderEvent order : LoadOrders.of(ORDERS, MATERIALS)) {
            shop.publish(order);
            shop.settle();
        }
        report("Planned", shop);
        for (PlanEvent plan : shop.on(Topic.PLANS)) {
            shop.publish(CutReportEvent.newBuilder()
                    .setReportId("r")
                    .setPlanId(plan.getPlanId())
                    .setStatus(CutStatus.FINISHED)
                    .build());
            shop.settle();
        }
        report("Reported as cut", shop);
    }

    private static void report(String stage, DryRun shop) {
        long bytes = shop.store.entrySet().stream()
                .mapToLong(entry -> entry.getKey().length + entry.getValue().length)
                .sum();
        System.out.printf(Locale.ROOT, "%s: %,d bytes an order%n", stage, bytes / ORDERS);
    }
}
