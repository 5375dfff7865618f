package offcut.streams.topology;

import java.util.ArrayList;
import java.util.List;
import offcut.messaging.Topic;
import offcut.settings.Settings;
import offcut.shop.message.Stage;
import offcut.streams.cluster.InternalNames;
import offcut.streams.records.OutboundRecord;
import offcut.streams.records.RecordCodec;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.processor.RecordContext;
import org.apache.kafka.streams.processor.TopicNameExtractor;
import org.apache.kafka.streams.state.Stores;

/**
 * Four streams that meet only in topics: the intake, the order desk, the materials and the monitor. The intake has no
 * state, so the public topics may have any number of partitions and any keys.
 */
public final class ShopTopology {
    /** A record, so that the topology's description is the same in every run. */
    private record RecordTopic() implements TopicNameExtractor<String, OutboundRecord> {
        @Override
        public String extract(String key, OutboundRecord outbound, RecordContext context) {
            return outbound.topic();
        }
    }

    private ShopTopology() {}

    public static Topology build(Settings settings, Stages stages, RecordCodec codec) {
        Topology topology = new Topology();
        List<Topic<?>> inputs = new ArrayList<>(Intake.FROM_OUTSIDE);
        inputs.add(Topic.INVENTORY);
        for (Topic<?> topic : inputs) {
            topology.addSource(
                    topic.id(), new ByteArrayDeserializer(), new ByteArrayDeserializer(), topic.name(settings));
            topology.addProcessor(intake(topic), () -> new Intake(topic, codec), topic.id());
        }
        addOutbox(topology, "intake", inputs.stream().map(ShopTopology::intake).toArray(String[]::new));
        for (Stage stage : Stage.values()) {
            String name = InternalNames.store(stage);
            topology.addSource(
                    name + "-inbox",
                    new StringDeserializer(),
                    new ByteArrayDeserializer(),
                    InternalNames.of(settings).inbox(stage));
            topology.addProcessor(name, () -> new StageProcessor(stage, stages, codec), name + "-inbox");
            // Uncached, so that the changelog has each event's changes together and in order.
            topology.addStateStore(
                    Stores.keyValueStoreBuilder(
                                    Stores.persistentKeyValueStore(name), Serdes.Bytes(), Serdes.ByteArray())
                            .withCachingDisabled(),
                    name);
            addOutbox(topology, name, name);
        }
        return topology;
    }

    private static String intake(Topic<?> topic) {
        return topic.id() + "-intake";
    }

    private static void addOutbox(Topology topology, String name, String... parents) {

        topology.addSink(
                name + "-outbox",
                new RecordTopic(),
                new StringSerializer(),
                (topic, outbound) -> outbound.value().array(),
                parents);
    }
}
