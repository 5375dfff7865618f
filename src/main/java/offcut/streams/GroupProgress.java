package offcut.streams;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import offcut.messaging.Topic;
import offcut.settings.Setting;
import offcut.settings.Settings;
import offcut.shop.message.Stage;
import offcut.streams.cluster.Cluster;
import offcut.streams.cluster.ConsumerGroup;
import offcut.streams.cluster.InternalNames;
import offcut.streams.cluster.OffsetCopies;
import offcut.streams.records.OutboundRecord;
import offcut.streams.records.Sender;
import offcut.streams.topology.Intake;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Follows the groups' offsets on the brokers: for the lag, which a stuck thread cannot then hide, and to keep copies. */
final class GroupProgress {
    private static final Logger LOG = LoggerFactory.getLogger(GroupProgress.class);
    private static final Duration BETWEEN_COPIES = Duration.ofSeconds(10);

    private final Settings settings;
    private final Cluster cluster;
    private final Sender sender;
    private final InternalNames names;
    private final List<String> inputs = new ArrayList<>();
    private final Map<ConsumerGroup, Map<TopicPartition, Long>> copied = new EnumMap<>(ConsumerGroup.class);
    private long nextCopyAt = System.nanoTime();
    private volatile long lag;

    GroupProgress(Settings settings, Cluster cluster, Sender sender) {
        this.settings = settings;
        this.cluster = cluster;
        this.sender = sender;
        names = InternalNames.of(settings);
        Intake.FROM_OUTSIDE.forEach(topic -> inputs.add(topic.name(settings)));
        inputs.add(Topic.INVENTORY.name(settings));
        for (Stage stage : Stage.values()) {
            inputs.add(names.inbox(stage));
        }
    }

    long lag() {
        return lag;
    }

    void follow() {
        List<TopicPartition> partitions = cluster.partitionsOf(inputs);
        // The ends come first, so that what is written and read in between does not count.
        Map<TopicPartition, Long> ends = cluster.ends(partitions, IsolationLevel.READ_COMMITTED);
        Map<TopicPartition, Long> read = cluster.committed(names.application());
        cluster.starts(partitions).forEach((partition, start) -> read.merge(partition, start, Math::max));
        lag = ends.entrySet().stream()
                .mapToLong(end -> Math.max(0, end.getValue() - read.getOrDefault(end.getKey(), 0L)))
                .sum();
        if (System.nanoTime() - nextCopyAt >= 0) {
            copy();
        }
    }

    /** Call once the topology has stopped, so that the copy is exact. */
    void finish() {
        try {
            copy();
        } catch (KafkaException outage) {
            LOG.debug("The last copy of the offsets was not made: {}", outage.toString());
        }
    }

    private synchronized void copy() {
        for (ConsumerGroup group : ConsumerGroup.values()) {
            if (group == ConsumerGroup.WEBHOOK && !settings.isGiven(Setting.WEBHOOK_URL)) {
                continue;
            }
            Map<TopicPartition, Long> offsets = cluster.committed(group.id(settings));
            if (!offsets.isEmpty() && !offsets.equals(copied.get(group))) {
                sender.send(new OutboundRecord(
                        names.offsets(), group.id(settings), ByteBuffer.wrap(OffsetCopies.encode(offsets))));
                copied.put(group, offsets);
            }
        }
        nextCopyAt = System.nanoTime() + BETWEEN_COPIES.toNanos();
    }
}
