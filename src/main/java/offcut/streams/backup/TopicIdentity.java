package offcut.streams.backup;

import java.util.Objects;
import java.util.Optional;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.Uuid;

/** Tells the topic that an export's offsets belong to from another of the same name. */
final class TopicIdentity {
    /** What brokers without topic ids give for every topic. */
    private static final String UNKNOWN = Uuid.ZERO_UUID.toString();

    private TopicIdentity() {}

    /** The topic's id, or else its cluster's. */
    static String of(TopicDescription topic, Optional<String> clusterId) {
        String id = Objects.toString(topic.topicId(), UNKNOWN);
        return id.equals(UNKNOWN)
                ? clusterId.map(cluster -> "cluster:" + cluster).orElse(UNKNOWN)
                : id;
    }

    /** In doubt it is another, which is then read from its start: that can repeat events, and cannot skip any. */
    static boolean matches(BackupLine.Position position, String identity, long end) {
        return !identity.equals(UNKNOWN) && identity.equals(position.topicId()) && position.offset() <= end;
    }
}
