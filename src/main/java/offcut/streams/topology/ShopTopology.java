package offcut.streams.topology;

import java.util.ArrayList;
import java.util.List;
import offcut.messaging.Topic;
import offcut.settings.Settings;
import offcut.shop.store.Table.Stage;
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
 * Four streams that meet only in topics: the intake, the order desk, the planner and the monitor. The intake has no
 * state, so the public topics may have any number of partitions and any keys.
 */
public final class ShopTopology {
    /** A record, so that the topology's description is the same in every run. */
    private record ParcelsTopic() implements TopicNameExtractor<String, OutboundRecord> {
        @Override
        public String extract(String key, OutboundRecord parcel, RecordContext context) {
            return parcel.topic();
        }
    }

    private ShopTopology() {}

    public static Topology build(Settings settings, Stages rules, RecordCodec post) {
        Topology topology = new Topology();
        List<Topic<?>> inputs = new ArrayList<>(Intake.FROM_OUTSIDE);
        inputs.addAll(List.of(Topic.ORDER_STATUS, Topic.INVENTORY));
        for (Topic<?> topic : inputs) {
            topology.addSource(
                    topic.id(), new ByteArrayDeserializer(), new ByteArrayDeserializer(), topic.name(settings));
            topology.addProcessor(intake(topic), () -> new Intake(topic, post), topic.id());
        }
        addOutbox(topology, "intake", inputs.stream().map(ShopTopology::intake).toArray(String[]::new));
        for (Stage stage : Stage.values()) {
            String name = InternalNames.store(stage);
            topology.addSource(
                    name + "-inbox",
                    new StringDeserializer(),
                    new ByteArrayDeserializer(),
                    InternalNames.of(settings).inbox(stage));
            topology.addProcessor(name, () -> new StageProcessor(stage, rules, post), name + "-inbox");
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
                new ParcelsTopic(),
                new StringSerializer(),
                (topic, parcel) -> parcel.value().array(),
                parents);
    }
}
