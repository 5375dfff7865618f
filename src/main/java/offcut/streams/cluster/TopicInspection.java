package offcut.streams.cluster;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import offcut.cutting.BadInputException;
import offcut.streams.cluster.TopicLayout.Kind;
import offcut.streams.cluster.TopicLayout.Wanted;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.ApiException;
import org.apache.kafka.common.errors.RetriableException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Looks at the topics that exist, which somebody else may have made, for settings that would lose data or stop the work. */
public final class TopicInspection {
    private static final Logger LOG = LoggerFactory.getLogger(TopicInspection.class);

    /** The largest record that the stages write, with its key and its batch's header. */
    private static final int RECORD_BYTES = 1_048_576;

    private static final Duration LONG_WEEKEND = Duration.ofDays(4);

    /** Each finding, as it goes on from the topics' names, with the topics that it is about. */
    private final Map<Finding, List<String>> found = new LinkedHashMap<>();

    private TopicInspection() {}

    /** Logs the warnings, and throws {@link BadInputException} at a fault. */
    public static void requireSound(Cluster cluster, TopicLayout layout) {
        for (Finding finding : of(cluster, layout)) {
            if (finding.level() == Finding.Level.FAULT) {
                throw new BadInputException(finding.text());
            }
            LOG.warn("{}", finding.text());
        }
    }

    /** The warnings and the faults. */
    public static List<Finding> of(Cluster cluster, TopicLayout layout) {
        Set<String> existing = cluster.topics();
        List<Wanted> topics = layout.topics().stream()
                .filter(topic -> existing.contains(topic.name()))
                .toList();
        int brokers = cluster.brokers().size();
        Map<String, TopicDescription> described =
                cluster.describe(topics.stream().map(Wanted::name).toList());
        Map<ConfigResource, KafkaFuture<Config>> configs = cluster.admin()
                .describeConfigs(topics.stream().map(TopicInspection::resource).toList())
                .values();
        TopicInspection inspection = new TopicInspection();
        for (Wanted topic : topics) {
            if (brokers > 1 && hasOneReplica(Objects.requireNonNull(described.get(topic.name())))) {
                inspection.add(
                        topic,
                        Finding.warning("only one of the " + brokers + " brokers has a copy, so its loss loses "
                                + "data; add replicas, and set replication.factor for new topics"));
            }
            inspection.lookAt(topic, Objects.requireNonNull(configs.get(resource(topic))));
        }
        return inspection.found.entrySet().stream()
                .map(entry -> new Finding(
                        entry.getKey().level(),
                        Finding.some(entry.getValue()) + ": " + entry.getKey().text()))
                .toList();
    }

    private static boolean hasOneReplica(TopicDescription topic) {
        return topic.partitions().stream().anyMatch(part -> part.replicas().size() == 1);
    }

    private static ConfigResource resource(Wanted topic) {
        return new ConfigResource(ConfigResource.Type.TOPIC, topic.name());
    }

    private void lookAt(Wanted topic, KafkaFuture<Config> asked) {
        Config config;
        try {
            config = Cluster.await(asked);
        } catch (RetriableException outage) {
            throw outage;
        } catch (ApiException notAllowed) {
            add(topic, Finding.warning("the settings cannot be read, so they are not checked; allow DescribeConfigs"));
            return;
        }
        text(config, "cleanup.policy")
                .ifPresent(policy ->
                        cleanup(topic, policy, number(config, "retention.ms"), number(config, "retention.bytes")));
        long largest = number(config, "max.message.bytes");
        if (largest >= 0 && largest < RECORD_BYTES) {
            add(
                    topic,
                    Finding.warning("max.message.bytes is " + largest
                            + ", so a large order would stop the planner; raise it to " + RECORD_BYTES));
        }
    }

    private void cleanup(Wanted topic, String policy, long millis, long bytes) {
        boolean deletes = policy.contains("delete");
        if (topic.kind() == Kind.COMPACTED) {
            if (deletes && (millis >= 0 || bytes >= 0)) {
                add(
                        topic,
                        Finding.fault("cleanup.policy is " + policy
                                + ", so the brokers would drop state as it ages; set it to compact"));
            }
        } else if (policy.contains("compact")) {
            String text = "cleanup.policy is " + policy
                    + ", so the brokers may drop an unread event for a later one with its key; set it to delete";
            add(topic, topic.kind() == Kind.INBOX ? Finding.fault(text) : Finding.warning(text));
        } else if (deletes && millis >= 0 && millis < LONG_WEEKEND.toMillis()) {
            add(
                    topic,
                    Finding.warning("retention.ms is " + millis + ", so a stop of a few days loses events; raise it"));
        }
    }

    private static Optional<String> text(Config config, String name) {
        return Optional.ofNullable(config.get(name)).map(ConfigEntry::value);
    }

    /** -1, which is "no limit" to Kafka, if the brokers do not tell. */
    private static long number(Config config, String name) {
        return text(config, name)
                .filter(text -> text.matches("\\d{1,18}"))
                .map(Long::parseLong)
                .orElse(-1L);
    }

    private void add(Wanted topic, Finding finding) {
        found.computeIfAbsent(finding, key -> new ArrayList<>()).add(topic.name());
    }
}
