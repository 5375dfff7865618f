package offcut.streams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import offcut.cutting.Length;
import offcut.messaging.Topic;
import offcut.settings.Settings;
import offcut.shop.message.Stage;
import offcut.shop.order.OrderStatus;
import offcut.shop.store.Table;
import offcut.shop.view.MaterialState;
import offcut.shop.view.OrderState;
import offcut.streams.cluster.Cluster;
import offcut.streams.cluster.InternalNames;
import offcut.streams.format.EntryKey;
import offcut.streams.runtime.Observer;
import offcut.testing.Erp;
import offcut.testing.Events;
import offcut.testing.TestService;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A cluster as the first release left it when it was killed, with events on every hop. */
class UpgradeIT {
    @Test
    void itsStateOpensAndItsEventsInFlightCountOnce(@TempDir Path folder) throws Exception {
        Settings settings =
                Settings.of(TestService.values(folder, "partitions", "1", "role", "planner", "retention.days", "3650"));
        InternalNames names = InternalNames.of(settings);
        try (Cluster cluster = new Cluster(settings);
                var producer =
                        new KafkaProducer<>(settings.producer(), new ByteArraySerializer(), new ByteArraySerializer());
                Erp erp = new Erp(settings)) {
            cluster.prepare();
            List<byte[][]> entries = new ArrayList<>(StoredSample.read(1, "entries.txt"));
            entries.sort(Comparator.comparing(
                    entry -> EntryKey.parse(entry[0]).table().equals(Table.COUNTERS)));
            entries.forEach(entry -> producer.send(new ProducerRecord<>(
                    names.changelog(EntryKey.parse(entry[0]).table().stage()), entry[0], entry[1])));
            for (byte[][] message : StoredSample.read(1, "mail.txt")) {
                // An order that has passed the intake, and a receipt that was sent a second time.
                String text = new String(message[1], StandardCharsets.ISO_8859_1);
                if (text.contains("Submit") && text.contains("saw 1")) {
                    producer.send(new ProducerRecord<>(
                            names.inbox(Stage.DESK), "at the desk".getBytes(StandardCharsets.UTF_8), message[1]));
                } else if (text.contains("day one")) {
                    producer.send(new ProducerRecord<>(
                            names.inbox(Stage.MATERIAL),
                            StoredSample.MATERIAL.getBytes(StandardCharsets.UTF_8),
                            message[1]));
                }
            }
            erp.send(
                    Events.of(
                            Topic.STOCK_MOVEMENTS,
                            "{'movementId': 'unread', 'material': 'Ø 40/3', 'type': 'RECEIPT', 'items': [{'length': 6000, 'quantity': 14}]}"));
            Cluster.await(cluster.admin()
                    .alterConsumerGroupOffsets(
                            names.application(), Map.of(names.inboxes(1).get(0), new OffsetAndMetadata(0)))
                    .all());
        }

        try (Service service = TestService.start(settings, Observer.NONE)) {
            await().atMost(TestService.PATIENCE)
                    .until(() -> service.read(tables -> Stream.of("held", "at the desk")
                            .allMatch(id -> OrderState.read(tables, id)
                                    .filter(order -> order.status() == OrderStatus.PLANNED)
                                    .isPresent())));
            MaterialState material = service.read(tables -> MaterialState.read(tables, StoredSample.MATERIAL))
                    .orElseThrow();
            assertThat(material.bars().lines().get(0).quantity()).isZero();
            assertThat(material.rack())
                    .filteredOn(leftover -> leftover.length().equals(Length.millimetres(450)))
                    .hasSize(1);
            assertThat(material.calibration().id()).isEqualTo("c1");
            assertThat(service.recentRejections()).isEmpty();
        }
    }
}
