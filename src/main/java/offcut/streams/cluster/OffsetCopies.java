package offcut.streams.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import offcut.cutting.BadInputException;
import offcut.messaging.BytesConsumer;
import offcut.settings.Settings;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.UnknownMemberIdException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Brokers drop the offsets of a group that is away for long, so the service keeps copies in a topic that never expires.
 * A copy is only ever of committed offsets: going on from it can repeat the latest events, and never skips one.
 */
public final class OffsetCopies {
    private static final Logger LOG = LoggerFactory.getLogger(OffsetCopies.class);
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Cluster cluster;
    private final Settings settings;
    private final InternalNames names;

    public OffsetCopies(Cluster cluster, Settings settings) {
        this.cluster = cluster;
        this.settings = settings;
        names = InternalNames.of(settings);
    }

    /** The value of a copy, whose key is the group's id: for each topic, the offset of each partition. */
    public static byte[] encode(Map<TopicPartition, Long> offsets) {
        ObjectNode topics = JSON.createObjectNode();
        offsets.forEach((partition, offset) ->
                topics.withObjectProperty(partition.topic()).put(String.valueOf(partition.partition()), offset));
        return topics.toString().getBytes(UTF_8);
    }

    /** Whether there is state, but its group has no offsets. Read from the start, old events would count again. */
    public boolean areNeeded(int partitions) {
        // The second look waits for a first commit that is under way: another instance's, or one that a kill has cut
        // short.
        return hasNone(names.application())
                && cluster.hasState(partitions)
                && cluster.positions(names.application()).isEmpty();
    }

    /**
     * The latest copy for each group.
     *
     * @throws BadInputException if there is none for the topology's group
     */
    public Map<String, Map<TopicPartition, OffsetAndMetadata>> read() {
        Map<String, byte[]> latest = new HashMap<>();
        if (cluster.topics().contains(names.offsets())) {
            BytesConsumer.replay(
                    settings,
                    Map.of(),
                    cluster.ends(cluster.partitionsOf(List.of(names.offsets())), IsolationLevel.READ_COMMITTED),
                    record -> latest.put(new String(record.key(), UTF_8), record.value()));
        }
        if (!latest.containsKey(names.application())) {
            throw new BadInputException("there is state, but the brokers have dropped the offsets of the group "
                    + names.application() + ", and there is no copy of them; docs/guarantees.md shows how to go on");
        }
        Map<String, Map<TopicPartition, OffsetAndMetadata>> copies = new HashMap<>();
        latest.forEach((group, value) -> copies.put(group, decode(value)));
        return copies;
    }

    /** Gives each group that has no offsets those of its copy. The topology's comes last, as it marks the work as done. */
    public void restore() {
        Map<String, Map<TopicPartition, OffsetAndMetadata>> copies = read();
        for (ConsumerGroup group : List.of(ConsumerGroup.WEBHOOK, ConsumerGroup.TOP, ConsumerGroup.TOPOLOGY)) {
            String id = group.id(settings);
            Map<TopicPartition, OffsetAndMetadata> offsets = copies.get(id);
            if (offsets != null && hasNone(id)) {
                try {
                    Cluster.await(cluster.admin()
                            .alterConsumerGroupOffsets(id, offsets)
                            .all());
                    LOG.warn("The brokers had dropped the offsets of the group {}, which goes on from their copy", id);
                } catch (UnknownMemberIdException hasMembers) {
                    LOG.debug("Another instance has restored {} and joined it", id);
                }
            }
        }
    }

    private boolean hasNone(String group) {
        return cluster.committed(group).isEmpty();
    }

    private Map<TopicPartition, OffsetAndMetadata> decode(byte[] value) {
        Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
        try {
            JSON.readTree(value)
                    .properties()
                    .forEach(topic -> topic.getValue()
                            .properties()
                            .forEach(part -> offsets.put(
                                    new TopicPartition(topic.getKey(), Integer.parseInt(part.getKey())),
                                    new OffsetAndMetadata(part.getValue().asLong()))));
            return offsets;
        } catch (IOException | IllegalArgumentException fault) {
            throw new IllegalStateException(names.offsets() + " holds a record that Offcut did not write", fault);
        }
    }
}
