package offcut.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import offcut.events.CutReportEvent;
import offcut.events.CutStatus;
import offcut.events.MaterialEvent;
import offcut.events.OrderEvent;
import offcut.events.PlanEvent;
import offcut.settings.Settings;
import offcut.solver.Method;
import offcut.solver.Planner;
import offcut.streams.Service;
import offcut.streams.backup.BackupLine;
import offcut.streams.backup.Import;
import offcut.streams.format.EntryKey;
import offcut.streams.format.StateCodec;
import offcut.streams.runtime.Observer;
import offcut.streams.topology.DryRun;
import offcut.testing.Http;
import offcut.testing.TestService;
import offcut.web.WebServer;

/** The first read of the queue after a start, with few finished orders stored and with many. The oldest order is uncut. */
public final class QueueBenchmark {
    private static final int MATERIALS = 20;
    private static final int OPEN = 200;

    private QueueBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        int many = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 60_000;
        // The first is for the JIT.
        for (int orders : new int[] {600, 600, many}) {
            measure(orders);
        }
        System.exit(0);
    }

    private static void measure(int orders) throws IOException {
        Path state = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "queue");
        Settings settings = Settings.of(TestService.values(state, "role", "planner", "retention.days", "3650"));
        Import.read(settings, new ByteArrayInputStream(export(orders)));
        try (Service service = TestService.start(settings, Observer.NONE);
                WebServer web = WebServer.start(service, () -> "")) {
            long start = System.nanoTime();
            JsonNode queue = Http.get(web.url() + "/api/plans").json();
            long between = System.nanoTime();
            JsonNode planned =
                    Http.get(web.url() + "/api/orders?status=PLANNED").json();
            System.out.println(String.format(
                    Locale.ROOT,
                    "%,6d orders: the queue in %4.0f ms, with %s plans from order %s on; the list of orders in %4.0f ms, with %s planned",
                    orders,
                    (between - start) / 1e6,
                    queue.get("total"),
                    queue.at("/items/0/orderId").asText(),
                    (System.nanoTime() - between) / 1e6,
                    planned.get("total")));
        }
    }

    private static byte[] export(int orders) throws IOException {
        DryRun shop = new DryRun((job, method, effort) -> Planner.plan(job, Method.COLA, effort));
        List<String> plans = new ArrayList<>();
        shop.subscribe(event -> {
            if (event instanceof PlanEvent plan) {
                plans.add(plan.getPlanId());
            }
        });
        IntStream.range(0, MATERIALS)
                .forEach(number -> shop.publish(MaterialEvent.newBuilder(LoadOrders.material(number))
                        .setKeepOnlyReportedCuts(true)
                        .build()));
        for (OrderEvent order : LoadOrders.of(orders, MATERIALS)) {
            shop.publish(order);
            shop.settle();
            if (plans.size() > 1 && plans.size() <= orders - OPEN + 1) {
                shop.publish(CutReportEvent.newBuilder()
                        .setReportId("r")
                        .setPlanId(plans.get(plans.size() - 1))
                        .setStatus(CutStatus.FINISHED)
                        .build());
            }
        }
        shop.settle();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        BackupLine.JSON.writeValue(out, new BackupLine.Header(StateCodec.VERSION, ""));
        for (Map.Entry<byte[], byte[]> entry : shop.store.entrySet()) {
            out.writeBytes(BackupLine.JSON.writeValueAsBytes(
                    BackupLine.Entry.of(EntryKey.parse(entry.getKey()), entry.getValue())));
        }
        out.writeBytes(BackupLine.JSON.writeValueAsBytes(new BackupLine.End(shop.store.size() + 1L)));
        return out.toByteArray();
    }
}
