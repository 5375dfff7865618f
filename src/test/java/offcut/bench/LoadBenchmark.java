package offcut.bench;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import offcut.calibration.Simulator;
import offcut.cutting.Job;
import offcut.cutting.Piece;
import offcut.cutting.Policy;
import offcut.events.OrderEvent;
import offcut.events.PlanEvent;
import offcut.messaging.Topic;
import offcut.messaging.mapping.MaterialEvents;
import offcut.messaging.mapping.OrderEvents;
import offcut.settings.Settings;
import offcut.shop.message.MaterialMessage;
import offcut.shop.store.Table;
import offcut.solver.Effort;
import offcut.solver.Method;
import offcut.streams.Service;
import offcut.streams.runtime.Observer;
import offcut.streams.topology.PassThrough;
import offcut.testing.Erp;
import offcut.testing.Tap;
import offcut.testing.TestService;

/**
 * Orders a second through the service, beside the bare planner and a topology that only passes them on; then the time
 * from order to plan. Broker, service and clients share this JVM. The argument is the number of orders in the small run.
 */
public final class LoadBenchmark {
    private static final int MATERIALS = 20;
    private static final int PACE = 20;
    private static final int PACED_ORDERS = 600;

    private LoadBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 2_000;
        List<OrderEvent> orders = LoadOrders.of(count, MATERIALS);
        // The first round of each is for the JIT.
        bare(orders);
        PassThrough.ordersASecond(settings(), orders);
        service(LoadOrders.of(3 * count, MATERIALS), MATERIALS);

        double bare = bare(orders);
        double passed = PassThrough.ordersASecond(settings(), orders);
        double served = service(orders, MATERIALS);
        double tenfold = service(LoadOrders.of(10 * count, 10 * MATERIALS), 10 * MATERIALS);
        print(
                "Heap limit %d MB, %d cores",
                Runtime.getRuntime().maxMemory() >> 20, Runtime.getRuntime().availableProcessors());
        print("Bare planner          %6.0f orders/s", bare);
        print("Pass-through topology %6.0f orders/s", passed);
        print(
                "Service               %6.0f orders/s, %.2f of the slower of those",
                served, served / Math.min(bare, passed));
        print("Service, tenfold      %6.0f orders/s, %.2f of the cost for each order", tenfold, served / tenfold);
        latency();
        System.exit(0);
    }

    /** The simulator plans the same orders against the same racks, on one thread as the service does. */
    private static double bare(List<OrderEvent> orders) {
        var material = ((MaterialMessage.Define)
                        MaterialEvents.read(LoadOrders.material(0)).event())
                .material();
        Job setting = Job.of(material.stock(), List.of())
                .withSaw(material.saw())
                .withPolicy(Policy.keepFrom(material.threshold()));
        List<Map<String, List<Piece>>> lines = orders.stream()
                .map(order -> OrderEvents.read(order).event().lines())
                .toList();
        Map<String, Simulator> racks = new HashMap<>();
        long start = System.nanoTime();
        lines.forEach(order -> order.forEach((id, pieces) -> racks.computeIfAbsent(
                        id, key -> new Simulator(setting, Method.ECOLA, Effort.standard()))
                .cut(pieces)));
        return orders.size() / seconds(start);
    }

    /** From the first order sent to the last plan read as committed. */
    private static double service(List<OrderEvent> orders, int materials) throws IOException {
        try (Service service = TestService.start(settings(), Observer.NONE);
                Erp erp = new Erp(service.settings());
                Tap<PlanEvent> plans = new Tap<>(service.settings(), Topic.PLANS)) {
            define(service, erp, materials);
            long start = System.nanoTime();
            orders.forEach(erp::send);
            for (int seen = 0; seen < orders.size(); ) {
                seen += plans.poll().size();
                plans.forget();
            }
            return orders.size() / seconds(start);
        }
    }

    private static void latency() throws Exception {
        Map<String, Long> sentAt = new ConcurrentHashMap<>();
        try (Service service = TestService.start(settings(), Observer.NONE);
                Erp erp = new Erp(service.settings());
                Tap<PlanEvent> plans = new Tap<>(service.settings(), Topic.PLANS)) {
            define(service, erp, MATERIALS);
            Thread sender = new Thread(() -> {
                long due = System.nanoTime();
                for (OrderEvent order : LoadOrders.of(PACED_ORDERS, MATERIALS)) {
                    due += 1_000_000_000L / PACE;
                    LockSupport.parkNanos(due - System.nanoTime());
                    sentAt.put(order.getOrderId(), due);
                    erp.send(order);
                }
            });
            sender.start();
            double[] millis = new double[PACED_ORDERS];
            for (int seen = 0; seen < PACED_ORDERS; ) {
                for (PlanEvent plan : plans.poll()) {
                    millis[seen++] = 1000 * seconds(sentAt.get(plan.getOrderId()));
                }
            }
            sender.join();
            Arrays.sort(millis);
            print(
                    "Order to plan at %d a second: median %.0f ms, p99 %.0f ms",
                    PACE, millis[PACED_ORDERS / 2], millis[PACED_ORDERS * 99 / 100]);
        }
    }

    private static void define(Service service, Erp erp, int materials) {
        IntStream.range(0, materials).forEach(number -> erp.send(LoadOrders.material(number)));
        await().until(() ->
                service.read(tables -> tables.owners(Table.MATERIALS)).size() == materials);
    }

    private static Settings settings() throws IOException {
        Path state = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "load");
        return Settings.of(TestService.values(state, "partitions", "4", "role", "planner"));
    }

    private static double seconds(long since) {
        return (System.nanoTime() - since) / 1e9;
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
