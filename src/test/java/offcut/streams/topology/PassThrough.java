package offcut.streams.topology;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import offcut.events.OrderEvent;
import offcut.messaging.BytesConsumer;
import offcut.messaging.Topic;
import offcut.settings.Settings;
import offcut.shop.message.Stage;
import offcut.streams.cluster.Cluster;
import offcut.streams.cluster.InternalNames;
import offcut.testing.Erp;
import offcut.testing.TestService;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.Named;
import org.apache.kafka.streams.kstream.Produced;
import org.apache.kafka.streams.processor.api.ContextualFixedKeyProcessor;
import org.apache.kafka.streams.processor.api.FixedKeyProcessorContext;
import org.apache.kafka.streams.processor.api.FixedKeyRecord;

/** The hops from order to plan, with the service's topics and settings, and no work done on the way. */
public final class PassThrough {
    /** Commits as the service does. */
    private static final class Pass extends ContextualFixedKeyProcessor<byte[], byte[], byte[]> {
        @Override
        public void init(FixedKeyProcessorContext<byte[], byte[]> context) {
            super.init(context);
            EarlyCommit.watch(context);
        }

        @Override
        public void process(FixedKeyRecord<byte[], byte[]> record) {
            context().forward(record);
            EarlyCommit.worked();
        }
    }

    private PassThrough() {}

    public static double ordersASecond(Settings settings, List<OrderEvent> orders) {
        InternalNames names = InternalNames.of(settings);
        String plans = Topic.PLANS.name(settings);
        List<String> hops =
                List.of(Topic.ORDERS.name(settings), names.inbox(Stage.DESK), names.inbox(Stage.MATERIAL), plans);
        StreamsBuilder builder = new StreamsBuilder();
        for (int hop = 1; hop < hops.size(); hop++) {
            builder.stream(
                            hops.get(hop - 1),
                            Consumed.with(Serdes.ByteArray(), Serdes.ByteArray())
                                    .withName("from-" + hop))
                    .processValues(Pass::new, Named.as("pass-" + hop))
                    .to(
                            hops.get(hop),
                            Produced.with(Serdes.ByteArray(), Serdes.ByteArray())
                                    .withName("to-" + hop));
        }
        try (Cluster cluster = new Cluster(settings);
                KafkaStreams streams =
                        new KafkaStreams(builder.build(), StreamsTuning.of(settings, cluster.prepare()));
                BytesConsumer consumer = new BytesConsumer(settings.consumer());
                Erp erp = new Erp(settings)) {
            streams.start();
            await().atMost(TestService.PATIENCE).until(() -> streams.state() == KafkaStreams.State.RUNNING);
            consumer.assign(consumer.partitionsFor(plans).stream()
                    .map(part -> new TopicPartition(plans, part.partition()))
                    .toList());
            long start = System.nanoTime();
            orders.forEach(erp::send);
            for (int seen = 0; seen < orders.size(); ) {
                seen += consumer.poll(Duration.ofMillis(100)).count();
            }
            return orders.size() * 1e9 / (System.nanoTime() - start);
        }
    }
}
