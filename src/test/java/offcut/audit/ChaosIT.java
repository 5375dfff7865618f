package offcut.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import offcut.embedded.EmbeddedRegistry;
import offcut.embedded.Loopback;
import offcut.messaging.Topic;
import offcut.settings.Settings;
import offcut.testing.BrokerCluster;
import offcut.testing.Erp;
import offcut.testing.Http;
import offcut.testing.OffcutProcess;
import offcut.testing.Program;
import offcut.testing.Tap;
import offcut.testing.TestService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Three brokers and two instances take orders, amendments, releases, reports and stock while instances are killed, a broker is
 * stopped and the registry goes away. {@code -Dorders=10000} is the long version.
 */
class ChaosIT {
    private static final int ORDERS = Integer.getInteger("orders", 400);
    private static final int ROUNDS = Math.max(1, ORDERS / 3_000);
    private static final int MATERIALS = 20;

    @TempDir
    Path folder;

    private final Program[] instances = new Program[2];
    private final String[] urls = new String[2];
    private final int registryPort = Loopback.freePort();
    private final Workload workload = new Workload(
            new Random(1), IntStream.range(0, MATERIALS).boxed().toList(), 0.4, () -> LocalDate.now(ZoneOffset.UTC));
    private final List<Tap<?>> taps = new ArrayList<>();
    private BrokerCluster brokers;
    private EmbeddedRegistry registry;
    private Erp erp;
    private Tap<?> plans;
    private int eventsAtLastLook;

    @AfterEach
    void stop() throws Exception {
        List<AutoCloseable> parts = new ArrayList<>(taps);
        parts.addAll(Arrays.asList(plans, instances[0], instances[1], erp, registry, brokers));
        for (AutoCloseable part : parts) {
            if (part != null) {
                part.close();
            }
        }
    }

    @Test
    void theAuditorFindsNothing() {
        brokers = new BrokerCluster(folder.resolve("brokers"), 3);
        registry = EmbeddedRegistry.start(brokers.bootstrapServers(), registryPort);
        start(0);
        start(1);
        awaitReady();
        Settings settings = Settings.of(settings(0));
        erp = new Erp(settings);
        plans = new Tap<>(settings, Topic.PLANS);
        IntStream.range(0, MATERIALS).forEach(material -> erp.send(Workload.material(material)));

        feed(ORDERS / 4);

        for (int round = 0; round < ROUNDS; round++) {
            upset(round, 3 * ORDERS / 4 / ROUNDS / 3);
        }
        feed(ORDERS - workload.orderCount());
        IntStream.range(0, MATERIALS).forEach(material -> erp.send(Workload.ampleStock(material)));
        erp.flush();

        Topic.ALL.forEach(topic -> taps.add(new Tap<>(settings, topic)));
        awaitRest(auditor -> {});
        IntStream.range(0, MATERIALS)
                .filter(Workload::isPooled)
                .forEach(material -> erp.send(Workload.releaseAll(material)));
        erp.flush();
        awaitRest(auditor ->
                assertThat(auditor.unplanned()).as("orders that are forgotten").isEmpty());
        awaitReady();
        // Any instance answers any read.
        for (int material = 0; material < MATERIALS; material++) {
            String route = "/api/materials/m" + material;
            await().untilAsserted(
                            () -> assertThat(Http.get(urls[0] + route).json().get("leftovers"))
                                    .isNotNull()
                                    .isEqualTo(Http.get(urls[1] + route).json().get("leftovers")));
        }
        System.out.printf(
                "Chaos: %d orders, %d events audited, %d kills; no faults.%n", ORDERS, events().size(), 2 * ROUNDS);
    }

    private void upset(int round, int orders) {
        int first = round % 2;
        feed(orders / 2);
        instances[first].close();
        start(first);
        feed(orders - orders / 2);

        brokers.stop(round % 3);
        feed(orders);
        awaitReady();
        brokers.start(round % 3);

        registry.close();
        await().atMost(TestService.PATIENCE)
                .until(() -> Http.get(urls[first] + "/health/ready").status() == 503);
        feed(orders / 2);
        instances[1 - first].close();
        start(1 - first);
        feed(orders - orders / 2);
        registry = EmbeddedRegistry.start(brokers.bootstrapServers(), registryPort);
        awaitReady();
    }

    /** In bursts, between which the saws see the new plans. */
    private void feed(int orders) {
        for (int target = workload.orderCount() + orders; workload.orderCount() < target; ) {
            for (int event = 0; event < 20 && workload.orderCount() < target; event++) {
                erp.send(workload.next());
            }
            plans.poll().forEach(workload::see);
            if (!workload.hasPlans()) {
                workload.see(plans.await(plan -> true));
            }
        }
    }

    private void awaitRest(Consumer<Auditor> check) {
        await().atMost(TestService.PATIENCE.multipliedBy(ROUNDS))
                .pollInSameThread()
                .pollInterval(Duration.ofSeconds(2))
                .untilAsserted(() -> check.accept(auditAtRest()));
    }

    private Auditor auditAtRest() {
        List<Object> events = events();
        int before = eventsAtLastLook;
        eventsAtLastLook = events.size();
        assertThat(events.size()).as("events, once the service is at rest").isEqualTo(before);
        Auditor auditor = new Auditor();
        events.forEach(auditor::see);
        List<String> faults = auditor.faults();
        assertThat(faults.subList(0, Math.min(3, faults.size())))
                .as("the first of %d faults", faults.size())
                .isEmpty();
        return auditor;
    }

    private List<Object> events() {
        return taps.stream().<Object>flatMap(tap -> tap.all().stream()).toList();
    }

    private void start(int instance) {
        instances[instance] = OffcutProcess.run(settings(instance));
    }

    private void awaitReady() {
        for (int instance = 0; instance < instances.length; instance++) {
            urls[instance] = OffcutProcess.awaitReady(instances[instance]);
        }
    }

    private Map<String, String> settings(int instance) {
        return Map.of(
                "bootstrap.servers",
                brokers.bootstrapServers(),
                "schema.registry.url",
                "http://" + Loopback.HOST + ":" + registryPort,
                "state.dir",
                folder.resolve("state" + instance).toString(),
                "partitions",
                "2",
                "role",
                "planner",
                "http.port",
                "0");
    }
}
