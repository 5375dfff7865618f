package offcut.streams.cluster;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import java.util.stream.Collectors;
import offcut.cutting.BadInputException;
import offcut.messaging.BytesConsumer;
import offcut.messaging.Topic;
import offcut.settings.Setting;
import offcut.settings.Settings;
import offcut.shop.message.Stage;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.admin.ListConsumerGroupOffsetsOptions;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.GroupIdNotFoundException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.TopicExistsException;

/** The service's topics on the brokers. A call throws Kafka's own exception if it fails. */
public final class Cluster implements AutoCloseable {
    private static final int PROBE_MILLIS = 3_000;

    private final Settings settings;
    private final InternalNames names;
    private final Admin admin;

    public Cluster(Settings settings) {
        this.settings = settings;
        names = InternalNames.of(settings);
        Map<String, Object> config = settings.admin();
        if (!config.containsKey("request.timeout.ms")) {
            config.put("request.timeout.ms", 10_000);
            config.putIfAbsent("default.api.timeout.ms", 10_000);
        }
        try {
            admin = Admin.create(config);
        } catch (KafkaException fault) {
            // Kafka says only that it failed to create a client. The reason, such as a missing file, is innermost.
            Throwable cause = fault;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw new BadInputException("Kafka's client cannot start with these settings: " + cause, fault);
        }
    }

    public static <T> T await(KafkaFuture<T> future) {
        try {
            return future.get();
        } catch (InterruptedException interrupt) {
            throw new InterruptException(interrupt);
        } catch (ExecutionException fault) {
            throw fault.getCause() instanceof KafkaException cause ? cause : new KafkaException(fault.getCause());
        }
    }

    public Admin admin() {
        return admin;
    }

    /**
     * Creates the topics that are missing, and returns the number of partitions of the state. It refuses a setting that
     * differs from what is there, as that would strand the state.
     */
    public int prepare() {
        int partitions = settings.isGiven(Setting.PARTITIONS)
                ? settings.number(Setting.PARTITIONS)
                : storedPartitions().orElse(settings.number(Setting.PARTITIONS));
        checkPartitions(partitions);
        Set<String> existing = topics();
        List<NewTopic> missing = wanted(partitions).stream()
                .filter(topic -> !existing.contains(topic.name()))
                .toList();
        for (KafkaFuture<Void> creation : admin.createTopics(missing).values().values()) {
            try {
                await(creation);
            } catch (TopicExistsException anotherInstanceWasFirst) {
                checkPartitions(partitions);
            }
        }
        return partitions;
    }

    public Set<String> topics() {
        return new HashSet<>(await(admin.listTopics().names()));
    }

    /** The number of partitions of the state that is there, if any is. */
    public Optional<Integer> storedPartitions() {
        return stateTopics().values().stream()
                .findFirst()
                .map(topic -> topic.partitions().size());
    }

    /** How far a group has read, once any transaction that moves that has ended. */
    public Map<TopicPartition, Long> positions(String group) {
        Map<TopicPartition, Long> positions = new HashMap<>();
        await(admin.listConsumerGroupOffsets(group, new ListConsumerGroupOffsetsOptions().requireStable(true))
                        .partitionsToOffsetAndMetadata())
                .forEach((partition, offset) -> positions.put(partition, offset.offset()));
        return positions;
    }

    /** Whether the service has stored anything, or has messages on their way. */
    public boolean hasState(int partitions) {
        List<TopicPartition> internal = new ArrayList<>(names.changelogs(partitions));
        internal.addAll(names.inboxes(partitions));
        return BytesConsumer.anyRecord(settings, ends(internal, IsolationLevel.READ_COMMITTED));
    }

    /** Brokers drop the offsets of a group that is away for long. Read from the start, old events would count a second time. */
    public void requirePositions(int partitions) {
        // Asked twice, as another instance may make its first commit in between.
        if (hasNoPositions() && hasState(partitions) && hasNoPositions()) {
            throw new BadInputException(
                    "there is state, but the brokers have dropped the offsets of the group " + names.application()
                            + "; set them to the time when the service stopped, as docs/guarantees.md shows");
        }
    }

    private boolean hasNoPositions() {
        return await(admin.listConsumerGroupOffsets(names.application()).partitionsToOffsetAndMetadata())
                .isEmpty();
    }

    public boolean hasMembers(String group) {
        try {
            return await(admin.describeConsumerGroups(List.of(group)).all()).values().stream()
                    .anyMatch(description -> !description.members().isEmpty());
        } catch (GroupIdNotFoundException never) {
            return false;
        }
    }

    public Map<String, TopicDescription> describe(Collection<String> topics) {
        return await(admin.describeTopics(topics).allTopicNames());
    }

    /** Where the partitions end. For committed records, that is where the oldest open transaction begins. */
    public Map<TopicPartition, Long> ends(Collection<TopicPartition> partitions, IsolationLevel level) {
        Map<TopicPartition, OffsetSpec> latest =
                partitions.stream().collect(Collectors.toMap(Function.identity(), partition -> OffsetSpec.latest()));
        Map<TopicPartition, Long> ends = new HashMap<>();
        await(admin.listOffsets(latest, new ListOffsetsOptions(level)).all())
                .forEach((partition, end) -> ends.put(partition, end.offset()));
        return ends;
    }

    public boolean reachable() {
        try {
            return !await(admin.describeCluster(new DescribeClusterOptions().timeoutMs(PROBE_MILLIS))
                            .nodes())
                    .isEmpty();
        } catch (KafkaException outage) {
            return false;
        }
    }

    @Override
    public void close() {
        admin.close(Duration.ZERO);
    }

    private Map<String, TopicDescription> stateTopics() {
        List<String> stateful = new ArrayList<>();
        for (Stage stage : Stage.values()) {
            stateful.addAll(List.of(names.inbox(stage), names.changelog(stage)));
        }
        stateful.retainAll(topics());
        return describe(stateful);
    }

    private void checkPartitions(int partitions) {
        stateTopics().forEach((name, topic) -> {
            int count = topic.partitions().size();
            if (count != partitions) {
                throw new BadInputException("partitions is " + partitions + ", but the state in " + name
                        + " has " + count + "; set partitions=" + count
                        + ", or export the state and import it under a new application.id");
            }
        });
    }

    private List<NewTopic> wanted(int partitions) {
        Map<String, String> expiring = Map.of(
                "retention.ms",
                String.valueOf(Duration.ofDays(Math.max(30, settings.number(Setting.RETENTION_DAYS)))
                        .toMillis()));
        // Only closed segments are compacted, and every start reads the changelogs through.
        Map<String, String> compacted = Map.of("cleanup.policy", "compact", "segment.bytes", String.valueOf(32 << 20));
        List<NewTopic> topics = new ArrayList<>();
        Topic.ALL.forEach(topic -> topics.add(topic(topic.name(settings), partitions, expiring)));
        for (Stage stage : Stage.values()) {
            topics.add(topic(names.inbox(stage), partitions, expiring));
            topics.add(topic(names.changelog(stage), partitions, compacted));
        }
        return topics;
    }

    private NewTopic topic(String name, int partitions, Map<String, String> config) {
        Optional<Short> replicas =
                Optional.of((short) settings.number(Setting.REPLICATION_FACTOR)).filter(count -> count > 0);
        return new NewTopic(name, Optional.of(partitions), replicas).configs(config);
    }
}
