package offcut.streams;

import static offcut.testing.Events.publish;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import offcut.cutting.Plan;
import offcut.embedded.EmbeddedBroker;
import offcut.embedded.EmbeddedRegistry;
import offcut.embedded.Loopback;
import offcut.events.OrderEvent;
import offcut.events.OrderLine;
import offcut.events.PlanEvent;
import offcut.events.RejectionEvent;
import offcut.messaging.Topic;
import offcut.messaging.registry.Registries;
import offcut.settings.Setting;
import offcut.settings.Settings;
import offcut.shop.view.MaterialState;
import offcut.streams.cluster.Cluster;
import offcut.streams.runtime.Observer;
import offcut.testing.Erp;
import offcut.testing.Events;
import offcut.testing.Tap;
import offcut.testing.TestService;
import org.apache.avro.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One instance on a real broker, through bad records, outages and hard work. */
class FaultsIT {
    private static final String MATERIAL =
            "{'material': 'm', 'kerf': 3, 'stock': [{'length': 12000}, {'length': 9000}]}";
    private static final String ORDER = "{'orderId': '%s', 'lines': [{'material': 'm', 'length': %d, 'quantity': 1}]}";

    @TempDir
    Path folder;

    @Test
    void aBadRecordIsRejectedWithItsBytesAndTheStreamGoesOn() {
        try (Service service = TestService.start(folder);
                Erp erp = new Erp(service.settings());
                var rejections = new Tap<>(service.settings(), Topic.REJECTIONS);
                var plans = new Tap<>(service.settings(), Topic.PLANS)) {
            byte[] junk = "not Avro".getBytes(StandardCharsets.UTF_8);
            erp.send(Topic.ORDERS, "k", junk);
            erp.send(Topic.ORDERS, "k", null);
            erp.send(Topic.ORDERS, "k", new byte[1_000_000]);
            erp.send(Topic.RECALIBRATIONS, "k", junk);
            erp.send(Events.of(Topic.ORDERS, ORDER, "negative", -5));
            erp.send(Events.of(Topic.MATERIALS, MATERIAL));
            for (int length : new int[] {1000, 1000, 2000}) {
                erp.send(Events.of(Topic.ORDERS, ORDER, "good", length));
            }

            plans.await(plan -> plan.getOrderId().equals("good"));
            await().atMost(TestService.PATIENCE)
                    .until(() -> service.recentRejections().size() == 6);
            List<RejectionEvent> all = rejections.all();
            assertThat(all)
                    .filteredOn(rejection -> ByteBuffer.wrap(junk).equals(rejection.getValue()))
                    .hasSize(2);
            assertThat(all)
                    .anyMatch(rejection ->
                            rejection.getTruncated() && rejection.getReason().contains("over the limit"));
            assertThat(all)
                    .anyMatch(rejection -> "negative".equals(rejection.getId())
                            && rejection.getReason().contains("lines[0].length"));
            assertThat(all)
                    .anyMatch(rejection -> "good".equals(rejection.getId())
                            && rejection.getValue().get(0) == 0);
            assertThat(plans.all()).hasSize(1);

            publish(service, Topic.MATERIALS, "{'material': 'unused', 'stock': [{'length': 6000}]}");
            await().until(() ->
                    service.read(tables -> MaterialState.read(tables, "unused")).isPresent());
            publish(service, Topic.RECALIBRATIONS, "{'requestId': 'r', 'material': 'unused'}");
            try (var alerts = new Tap<>(service.settings(), Topic.ALERTS)) {
                assertThat(alerts.await(alert -> alert.getType().equals("CALIBRATION_FAILED"))
                                .getMessage())
                        .contains("no orders");
            }
        }
    }

    @Test
    void anOutageDelaysWorkRejectsNothingAndShowsInReadiness() throws Exception {
        int brokerPort = Loopback.freePort();
        int registryPort = Loopback.freePort();
        EmbeddedBroker broker = EmbeddedBroker.start(folder.resolve("broker"), brokerPort);
        EmbeddedRegistry registry = EmbeddedRegistry.start(broker.bootstrapServers(), registryPort);
        Settings settings = Settings.of(Map.of(
                "bootstrap.servers",
                broker.bootstrapServers(),
                "schema.registry.url",
                registry.url(),
                "state.dir",
                folder.resolve("state").toString(),
                "partitions",
                "1"));
        try (Service service = TestService.start(settings, Observer.NONE);
                Erp erp = new Erp(settings)) {
            erp.send(Events.of(Topic.MATERIALS, MATERIAL));
            byte[] order = underANewSchema(settings, Events.of(Topic.ORDERS, ORDER, "during", 1000));
            registry.close();
            erp.send(Topic.ORDERS, "k", order);
            erp.flush();
            await().atMost(TestService.PATIENCE)
                    .until(() -> service.problems().toString().contains("the schema registry at"));

            broker.close();
            await().atMost(TestService.PATIENCE).until(() -> service.problems().contains("the brokers do not answer"));
            broker = EmbeddedBroker.start(folder.resolve("broker"), brokerPort);
            registry = EmbeddedRegistry.start(broker.bootstrapServers(), registryPort);

            try (var plans = new Tap<>(settings, Topic.PLANS);
                    var rejections = new Tap<>(settings, Topic.REJECTIONS)) {
                plans.await(plan -> plan.getOrderId().equals("during"));
                await().atMost(TestService.PATIENCE)
                        .until(() -> service.problems().isEmpty());
                assertThat(plans.all()).hasSize(1);
                assertThat(rejections.all()).isEmpty();
            }
        } finally {
            registry.close();
            broker.close();
        }
    }

    /** Cheap events let the batches grow. Were the hard ones then to outlast their transaction, they would be solved again. */
    @Test
    void aBurstOfTheHardestOrdersAfterCheapEventsIsSolvedOnce() {
        int burst = Integer.getInteger("burst", 12);
        AtomicInteger solves = new AtomicInteger();
        Observer counting = new Observer() {
            @Override
            public void solved(Plan plan, Duration time) {
                solves.incrementAndGet();
            }
        };
        try (Service service = TestService.start(
                        Settings.of(TestService.values(folder, "partitions", "1", "role", "planner")), counting);
                Erp erp = new Erp(service.settings());
                var plans = new Tap<>(service.settings(), Topic.PLANS)) {
            erp.send(Events.of(Topic.MATERIALS, MATERIAL));
            for (int i = 0; i < 3_000; i++) {
                erp.send(Events.of(
                        Topic.STOCK_MOVEMENTS,
                        "{'movementId': '%d', 'material': 'm', 'type': 'RECEIPT', 'items': [{'length': 9000}]}",
                        i));
            }
            Random random = new Random(1);
            for (int order = 0; order < burst; order++) {
                List<OrderLine> lines = IntStream.range(0, 900)
                        .mapToObj(line ->
                                Events.line("m", random.nextInt(15_000, 60_000) / 10.0, 1 + random.nextInt(3), ""))
                        .toList();
                erp.send(OrderEvent.newBuilder()
                        .setOrderId("hard" + order)
                        .setLines(lines)
                        .build());
            }
            IntStream.range(0, burst)
                    .forEach(order -> plans.await(plan -> plan.getOrderId().equals("hard" + order)));
            assertThat(plans.all())
                    .filteredOn(plan -> plan.getPart() == 1)
                    .extracting(PlanEvent::getOrderId)
                    .doesNotHaveDuplicates();
            assertThat(solves).hasValue(burst);
        }
    }

    @Test
    void theStateKeepsItsPartitionCountAndAnotherIsRefusedAtStart() {
        Map<String, String> values = TestService.values(folder);
        Settings settings = Settings.of(values);
        values.remove("partitions");
        try (Cluster first = new Cluster(settings);
                Cluster unset = new Cluster(Settings.of(values))) {
            first.prepare();
            assertThat(unset.prepare()).isEqualTo(2);
        }
        try (Service service = new Service(settings.with(Setting.PARTITIONS, 3), Observer.NONE)) {
            assertThatThrownBy(service::start).hasMessageContainingAll("partitions=2", "export");
        }
    }

    /** With one more field, so that the service has to ask the registry for the writer's schema. */
    private static byte[] underANewSchema(Settings settings, OrderEvent order) throws Exception {
        Schema old = order.getSchema();
        List<Schema.Field> fields = new ArrayList<>(old.getFields().stream()
                .map(field -> new Schema.Field(field, field.schema()))
                .toList());
        fields.add(new Schema.Field("urgent", Schema.create(Schema.Type.BOOLEAN), "", false));
        Schema schema = Schema.createRecord(old.getName(), "", old.getNamespace(), false, fields);
        int id = Registries.client(settings).idFor("offcut.orders-value", schema);
        ByteBuffer encoded = order.toByteBuffer();
        // Avro's own framing takes ten bytes, and false is one zero byte.
        return ByteBuffer.allocate(5 + encoded.remaining() - 10 + 1)
                .put((byte) 0)
                .putInt(id)
                .put(encoded.position(10))
                .array();
    }
}
