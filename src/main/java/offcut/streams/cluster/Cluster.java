package offcut.streams.cluster;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offcut.cutting.BadInputException;
import offcut.messaging.BytesConsumer;
import offcut.messaging.Topic;
import offcut.settings.Setting;
import offcut.settings.Settings;
import offcut.shop.message.Stage;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.admin.ListConsumerGroupOffsetsOptions;
import org.apache.kafka.clients.admin.ListConsumerGroupOffsetsSpec;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.Node;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.GroupIdNotFoundException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.TopicExistsException;

/** The service's topics on the brokers. A call throws Kafka's own exception if it fails. */
public final class Cluster implements AutoCloseable {
    private static final int PROBE_MILLIS = 3_000;
    private static final Duration LONGEST_TRANSACTION = Duration.ofMinutes(2);
    private static final Duration POLL = Duration.ofMillis(20);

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
            throw new BadInputException("Kafka's client cannot start with these settings: " + explain(cause), fault);
        }
    }

    private static String explain(Throwable cause) {
        String said = String.valueOf(cause.getMessage());
        if (said.contains("entry in the JAAS configuration")) {
            return "security.protocol asks for a login; set sasl.jaas.config, or sasl.username and sasl.password";
        } else if (said.contains("bootstrap.servers")) {
            return said + "; give each broker as host:port, with a name that this computer knows";
        }
        return cause.toString();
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
        int partitions = partitions();
        TopicLayout layout = new TopicLayout(settings, partitions);
        admin.createTopics(layout.missing(topics())).values().forEach((name, creation) -> {
            try {
                await(creation);
            } catch (TopicExistsException anotherInstanceWasFirst) {
                checkPartitions(partitions);
            } catch (KafkaException refusal) {
                throw refused(name, refusal);
            }
        });
        return partitions;
    }

    /** The number of partitions that the state has or will have. */
    public int partitions() {
        int partitions = settings.isGiven(Setting.PARTITIONS)
                ? settings.number(Setting.PARTITIONS)
                : storedPartitions().orElse(settings.number(Setting.PARTITIONS));
        checkPartitions(partitions);
        return partitions;
    }

    /** With its remedy, if the refusal to create a topic is for good. */
    public static RuntimeException refused(String topic, KafkaException refusal) {
        String said = String.valueOf(refusal.getMessage()).replaceFirst("\\.$", "");
        return TopicLayout.remedy(refusal)
                .<RuntimeException>map(remedy -> new BadInputException(
                        "the brokers refuse to create the topic " + topic + " (" + said + "); " + remedy, refusal))
                .orElse(refusal);
    }

    public Collection<Node> brokers() {
        return await(admin.describeCluster().nodes());
    }

    /** The cluster's id, which very old brokers lack. */
    public Optional<String> id() {
        return Optional.ofNullable(await(admin.describeCluster().clusterId()));
    }

    public List<TopicPartition> partitionsOf(Collection<String> topics) {
        return describe(topics).values().stream()
                .flatMap(topic ->
                        topic.partitions().stream().map(part -> new TopicPartition(topic.name(), part.partition())))
                .toList();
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

    /** How far a group has read in the service's topics, once any transaction that moves that has ended. */
    public Map<TopicPartition, Long> positions(String group) {
        Set<String> topics = topics();
        topics.retainAll(Stream.concat(
                        Topic.ALL.stream().map(topic -> topic.name(settings)),
                        Stream.of(Stage.values()).map(names::inbox))
                .toList());
        List<TopicPartition> partitions = partitionsOf(topics);
        var asked = Map.of(group, new ListConsumerGroupOffsetsSpec().topicPartitions(partitions));
        Instant deadline = Instant.now().plus(LONGEST_TRANSACTION);
        while (Instant.now().isBefore(deadline)) {
            var answer = await(
                    admin.listConsumerGroupOffsets(asked, new ListConsumerGroupOffsetsOptions().requireStable(true))
                            .partitionsToOffsetAndMetadata(group));
            // The admin client does not wait for an open transaction: it leaves the partition out. One with no offset
            // maps to null.
            if (answer.keySet().containsAll(partitions)) {
                return offsets(answer);
            }
            LockSupport.parkNanos(POLL.toNanos());
        }
        throw new IllegalStateException("a transaction of the group " + group
                + " has been open for two minutes; stop the service, and try again");
    }

    /** How far a group had read at its last commit. */
    public Map<TopicPartition, Long> committed(String group) {
        return offsets(await(
                admin.listConsumerGroupOffsets(group, new ListConsumerGroupOffsetsOptions().timeoutMs(PROBE_MILLIS))
                        .partitionsToOffsetAndMetadata()));
    }

    private static Map<TopicPartition, Long> offsets(Map<TopicPartition, OffsetAndMetadata> answer) {
        Map<TopicPartition, Long> offsets = new HashMap<>();
        answer.forEach((partition, offset) -> {
            if (offset != null) {
                offsets.put(partition, offset.offset());
            }
        });
        return offsets;
    }

    /** Whether the service has stored anything, or has messages on their way. */
    public boolean hasState(int partitions) {
        List<TopicPartition> internal = new ArrayList<>(names.changelogs(partitions));
        internal.addAll(names.inboxes(partitions));
        return BytesConsumer.anyRecord(settings, ends(internal, IsolationLevel.READ_COMMITTED));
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
        return list(partitions, OffsetSpec.latest(), level);
    }

    /** The oldest offsets that the brokers still hold. */
    public Map<TopicPartition, Long> starts(Collection<TopicPartition> partitions) {
        return list(partitions, OffsetSpec.earliest(), IsolationLevel.READ_UNCOMMITTED);
    }

    private Map<TopicPartition, Long> list(
            Collection<TopicPartition> partitions, OffsetSpec which, IsolationLevel level) {
        Map<TopicPartition, OffsetSpec> asked =
                partitions.stream().collect(Collectors.toMap(Function.identity(), partition -> which));
        Map<TopicPartition, Long> offsets = new HashMap<>();
        await(admin.listOffsets(asked, new ListOffsetsOptions(level)).all())
                .forEach((partition, found) -> offsets.put(partition, found.offset()));
        return offsets;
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
}
