package offcut.streams.cluster;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import offcut.messaging.Topic;
import offcut.settings.Setting;
import offcut.settings.Settings;
import offcut.shop.message.Stage;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InvalidConfigurationException;
import org.apache.kafka.common.errors.InvalidReplicationFactorException;
import org.apache.kafka.common.errors.PolicyViolationException;

/** The topics that the service needs. It asks for no setting that it can do without, as managed clusters refuse many. */
public final class TopicLayout {
    private static final int LEAST_DAYS = 30;

    /** What a topic holds. */
    public enum Kind {
        PUBLIC,
        INBOX,
        COMPACTED
    }

    /** One topic. */
    public record Wanted(String name, Kind kind, int partitions) {}

    private final Settings settings;
    private final List<Wanted> topics = new ArrayList<>();

    public TopicLayout(Settings settings, int partitions) {
        this.settings = settings;
        InternalNames names = InternalNames.of(settings);
        Topic.ALL.forEach(topic -> topics.add(new Wanted(topic.name(settings), Kind.PUBLIC, partitions)));
        for (Stage stage : Stage.values()) {
            topics.add(new Wanted(names.inbox(stage), Kind.INBOX, partitions));
            topics.add(new Wanted(names.changelog(stage), Kind.COMPACTED, partitions));
        }
        topics.add(new Wanted(names.offsets(), Kind.COMPACTED, 1));
        topics.add(new Wanted(names.tokens(), Kind.COMPACTED, 1));
    }

    public List<Wanted> topics() {
        return List.copyOf(topics);
    }

    /** The requests that would create those which are not among these. */
    public List<NewTopic> missing(Set<String> existing) {
        return topics.stream()
                .filter(topic -> !existing.contains(topic.name()))
                .map(this::request)
                .toList();
    }

    /** The remedy, if the brokers' refusal to create a topic is one that no waiting mends. */
    static Optional<String> remedy(KafkaException refusal) {
        if (refusal instanceof AuthorizationException) {
            return Optional.of("allow Create and Describe on it, or create it beforehand as docs/clusters.md shows");
        } else if (refusal instanceof InvalidReplicationFactorException) {
            return Optional.of("start the missing brokers, or set replication.factor to what the cluster has");
        } else if (refusal instanceof PolicyViolationException || refusal instanceof InvalidConfigurationException) {
            return Optional.of("give what they ask for as replication.factor, partitions or topic.NAME, "
                    + "such as topic.retention.ms; an empty topic.NAME leaves that to the brokers");
        }
        return Optional.empty();
    }

    private NewTopic request(Wanted topic) {
        boolean compacted = topic.kind() == Kind.COMPACTED;
        Map<String, String> config = new HashMap<>();
        if (compacted) {
            config.put("cleanup.policy", "compact");
        } else {
            int days = Math.max(LEAST_DAYS, settings.number(Setting.RETENTION_DAYS));
            config.put("retention.ms", String.valueOf(Duration.ofDays(days).toMillis()));
        }
        config.putAll(settings.topicOverrides(compacted));
        config.values().removeIf(String::isEmpty);
        Optional<Short> replicas =
                Optional.of((short) settings.number(Setting.REPLICATION_FACTOR)).filter(count -> count > 0);
        return new NewTopic(topic.name(), Optional.of(topic.partitions()), replicas).configs(config);
    }
}
