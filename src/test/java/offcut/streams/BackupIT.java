package offcut.streams;

import static offcut.testing.Events.publish;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import offcut.events.PlanEvent;
import offcut.messaging.Topic;
import offcut.settings.Setting;
import offcut.settings.Settings;
import offcut.shop.message.Stage;
import offcut.shop.view.MaterialState;
import offcut.shop.view.OrderState;
import offcut.streams.backup.Export;
import offcut.streams.backup.Import;
import offcut.streams.cluster.Cluster;
import offcut.streams.cluster.InternalNames;
import offcut.streams.cluster.OffsetCopies;
import offcut.streams.runtime.Observer;
import offcut.testing.Erp;
import offcut.testing.Events;
import offcut.testing.Tap;
import offcut.testing.TestService;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupIT {
    private static final String MATERIAL = "Ø 40/3";
    private static final Path RELEASED = Path.of("src/test/resources/stored/1/export.jsonl");

    @TempDir
    Path folder;

    private static String load(Settings settings, String export) throws IOException {
        return Import.read(settings, new ByteArrayInputStream(export.getBytes(StandardCharsets.UTF_8)));
    }

    private String export(Settings settings) {
        StringWriter out = new StringWriter();
        assertThat(Export.write(settings, folder.resolve("scratch"), out).unread())
                .isZero();
        return out.toString();
    }

    private static List<String> state(String export) {
        return export.lines()
                .filter(line -> line.contains("\"entry\"") || line.contains("\"mail\""))
                .toList();
    }

    @Test
    void stateWhoseOffsetsHaveExpiredWithNoCopyIsNotFedItsOldEventsAgain() throws IOException {
        Settings expired = Settings.of(TestService.values(folder.resolve("expired")));
        load(expired, Files.readString(RELEASED));
        try (Cluster cluster = new Cluster(expired);
                Service service = new Service(expired, Observer.NONE)) {
            dropOffsets(cluster, expired);
            Cluster.await(cluster.admin()
                    .deleteTopics(List.of(InternalNames.of(expired).offsets()))
                    .all());

            assertThatThrownBy(service::start).hasMessageContaining("dropped the offsets");
        }
    }

    @Test
    void afterTheOffsetsHaveExpiredAnUnreadEventOfAnyAgeIsReadAndNoOtherAgain() {
        Settings settings = Settings.of(TestService.values(
                folder.resolve("stopped"), "role", "planner", "partitions", "1", "session.timeout.ms", "6000"));
        String order = "{'orderId': '%s', 'lines': [{'material': 'm', 'length': 1000, 'quantity': 1}]}";
        byte[] unread;
        try (Service service = TestService.start(settings, Observer.NONE);
                Erp erp = new Erp(settings);
                var plans = new Tap<>(settings, Topic.PLANS)) {
            // Read again, this would be rejected again.
            erp.send(Topic.ORDERS, "k", new byte[] {9});
            erp.send(Events.of(Topic.MATERIALS, "{'material': 'm', 'stock': [{'length': 6000}]}"));
            erp.send(Events.of(Topic.ORDERS, order, "read"));
            plans.await(plan -> plan.getOrderId().equals("read"));
            unread = service.wire().write(Topic.ORDERS.name(settings), Events.of(Topic.ORDERS, order, "unread"));
        }
        try (Cluster cluster = new Cluster(settings);
                var producer = new KafkaProducer<>(
                        settings.producer(), new ByteArraySerializer(), new ByteArraySerializer())) {
            long beforeTheStop = System.currentTimeMillis() - 3_600_000;
            producer.send(new ProducerRecord<>(Topic.ORDERS.name(settings), 0, beforeTheStop, null, unread));
            dropOffsets(cluster, settings);
        }

        try (Service service = TestService.start(settings, Observer.NONE);
                var plans = new Tap<>(service.settings(), Topic.PLANS);
                var rejections = new Tap<>(settings, Topic.REJECTIONS)) {
            plans.await(plan -> plan.getOrderId().equals("unread"));
            assertThat(plans.all()).extracting(PlanEvent::getOrderId).containsExactly("read", "unread");
            assertThat(rejections.all()).hasSize(1);
        }
    }

    @Test
    void anUnfinishedCalibrationIsNamedAndIsNoUnreadEvent() {
        Settings settings = Settings.of(TestService.values(folder.resolve("no-top"), "role", "planner"));
        try (Service service = TestService.start(settings, Observer.NONE);
                var requests = new Tap<>(settings, Topic.RECALIBRATIONS)) {
            publish(service, Topic.RECALIBRATIONS, "{'requestId': 'r', 'material': 'm', 'requestedAt': 1}");
            requests.await(request -> true);

            Export.Result result = Export.write(settings, folder.resolve("scratch"), new StringWriter());

            assertThat(result.unread()).isZero();
            assertThat(result.calibrating()).containsExactly("m");
        }
    }

    /** Otherwise an import would read that topic from its start, and a start would take the offsets for dropped. */
    @Test
    void aPositionThatAnOpenTransactionMovesIsWaitedFor() {
        Settings settings = Settings.of(TestService.values(folder.resolve("open"), "partitions", "1"));
        String group = settings.applicationId();
        TopicPartition orders = new TopicPartition(Topic.ORDERS.name(settings), 0);
        Map<String, Object> config = settings.producer();
        config.put("transactional.id", group + "-open");
        try (Cluster cluster = new Cluster(settings);
                var producer = new KafkaProducer<>(config, new ByteArraySerializer(), new ByteArraySerializer());
                var member = new KafkaConsumer<>(
                        Map.of("bootstrap.servers", config.get("bootstrap.servers"), "group.id", group),
                        new ByteArrayDeserializer(),
                        new ByteArrayDeserializer())) {
            cluster.prepare();
            producer.initTransactions();
            producer.beginTransaction();
            producer.send(new ProducerRecord<>(InternalNames.of(settings).inbox(Stage.values()[0]), new byte[1]));
            producer.commitTransaction();
            await().atMost(TestService.PATIENCE).until(() -> cluster.hasState(1));
            producer.beginTransaction();
            producer.sendOffsetsToTransaction(Map.of(orders, new OffsetAndMetadata(7)), member.groupMetadata());

            var positions = CompletableFuture.supplyAsync(() -> cluster.positions(group));
            var dropped = CompletableFuture.supplyAsync(
                    () -> new OffsetCopies(cluster, settings).areNeeded(1), task -> new Thread(task).start());
            await().during(Duration.ofSeconds(1)).until(() -> !positions.isDone() && !dropped.isDone());
            producer.commitTransaction();

            assertThat(positions.join()).isEqualTo(Map.of(orders, 7L));
            assertThat(dropped.join()).isFalse();
        }
    }

    private static void dropOffsets(Cluster cluster, Settings settings) {
        await().atMost(TestService.PATIENCE).until(() -> !cluster.hasMembers(settings.applicationId()));
        Cluster.await(cluster.admin()
                .deleteConsumerGroups(List.of(settings.applicationId()))
                .all());
    }

    @Test
    void aReleasedExportMovesWholeAndThenToAnotherPartitionCount() throws IOException {
        String released = Files.readString(RELEASED);
        Settings first =
                Settings.of(TestService.values(folder.resolve("first"), "role", "planner", "retention.days", "3650"));
        assertThatThrownBy(() -> load(first, released.substring(0, released.lastIndexOf('{'))))
                .hasMessageContaining("ends too soon");
        assertThat(load(first, released)).startsWith("1 material");
        assertThatThrownBy(() -> load(first, released)).hasMessageContaining("already");
        assertThat(state(export(first))).hasSameSizeAs(state(released));

        String export;
        MaterialState before;
        try (Service service = TestService.start(first, Observer.NONE)) {
            publish(
                    service,
                    Topic.STOCK_MOVEMENTS,
                    "{'movementId': 'x', 'material': '%s', 'type': 'FOUND', 'items': [{'length': 77}]}",
                    MATERIAL);
            await().atMost(TestService.PATIENCE)
                    .until(() -> service.read(
                            tables -> OrderState.read(tables, "in flight").isPresent()
                                    && MaterialState.read(tables, MATERIAL)
                                            .orElseThrow()
                                            .rack()
                                            .get(0)
                                            .length()
                                            .toString()
                                            .equals("77 mm")));
            export = export(first);
            before =
                    service.read(tables -> MaterialState.read(tables, MATERIAL)).orElseThrow();
        }

        Settings second =
                first.with(Setting.APPLICATION_ID, first.applicationId() + "2").with(Setting.PARTITIONS, 3);
        load(second, export);
        assertThat(state(export(second))).containsExactlyInAnyOrderElementsOf(state(export));
        try (Service service = TestService.start(second, Observer.NONE);
                var plans = new Tap<>(second, Topic.PLANS)) {
            assertThat(service.read(tables -> MaterialState.read(tables, MATERIAL))
                            .orElseThrow()
                            .rack())
                    .isEqualTo(before.rack());
            publish(
                    service,
                    Topic.STOCK_MOVEMENTS,
                    "{'movementId': 'y', 'material': '%s', 'type': 'RECEIPT', 'items': [{'length': 6000, 'quantity': 9}]}",
                    MATERIAL);
            plans.await(plan -> plan.getOrderId().equals("held"));
            assertThat(plans.all()).extracting(PlanEvent::getOrderId).containsExactly("in flight", "held");
        }
    }
}
