package offcut.streams.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import offcut.messaging.Topic;
import offcut.settings.Setting;
import offcut.settings.Settings;
import offcut.streams.cluster.Cluster;
import offcut.streams.cluster.ConsumerGroup;
import offcut.streams.cluster.Finding;
import offcut.streams.cluster.TopicLayout;
import offcut.streams.cluster.TopicLayout.Wanted;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.errors.ApiException;
import org.apache.kafka.common.errors.GroupAuthorizationException;
import org.apache.kafka.common.errors.TimeoutException;

/** Finds out what the brokers' ACLs would refuse the service, without reading or writing a record. */
record Permissions(Cluster cluster, Settings settings) {
    /** Leaves the groups out unless they answer, as asking about them would only fail again. */
    List<Finding> check(TopicLayout layout, boolean groupsAnswer) {
        List<Finding> findings = new ArrayList<>();
        List<String> names =
                new ArrayList<>(layout.topics().stream().map(Wanted::name).toList());
        int wanted = names.size();
        names.retainAll(cluster.topics());
        Map<String, TopicDescription> topics = Cluster.await(cluster.admin()
                .describeTopics(names, new DescribeTopicsOptions().includeAuthorizedOperations(true))
                .allTopicNames());
        if (topics.values().stream().anyMatch(topic -> topic.authorizedOperations() == null)) {
            findings.add(Finding.warning(
                    "these brokers do not tell what is allowed on a topic; make sure of Read and Write"));
        } else {
            lacking(topics, AclOperation.READ, names).ifPresent(findings::add);
            lacking(topics, AclOperation.WRITE, names).ifPresent(findings::add);
        }
        List<String> groups = Stream.of(ConsumerGroup.values())
                .filter(group -> group != ConsumerGroup.WEBHOOK || settings.isGiven(Setting.WEBHOOK_URL))
                .map(group -> group.id(settings))
                .filter(group -> groupsAnswer && !mayJoin(group))
                .toList();
        if (!groups.isEmpty()) {
            findings.add(Finding.fault("allow Read on the groups " + Finding.some(groups)));
        }
        if (findings.isEmpty() && groupsAnswer) {
            findings.add(Finding.ok(
                    names.size() == wanted
                            ? "the groups may be joined, and the topics read and written"
                            : "the groups may be joined; Read and Write can be checked only on topics that exist"));
        }
        return findings;
    }

    private Optional<Finding> lacking(
            Map<String, TopicDescription> topics, AclOperation operation, List<String> names) {
        List<String> needless = operation == AclOperation.READ
                ? List.of(Topic.PLANS.name(settings), Topic.ORDER_STATUS.name(settings))
                : List.of();
        List<String> refused = names.stream()
                .filter(name -> !needless.contains(name))
                .filter(name -> !Objects.requireNonNull(topics.get(name))
                        .authorizedOperations()
                        .contains(operation))
                .toList();
        return refused.isEmpty()
                ? Optional.empty()
                : Optional.of(Finding.fault("allow " + (operation == AclOperation.READ ? "Read" : "Write") + " on "
                        + Finding.some(refused)));
    }

    /**
     * Brokers tell what is allowed only for a group that exists. A commit needs the same right as joining, and for a topic
     * that does not exist it stores nothing.
     */
    private boolean mayJoin(String group) {
        TopicPartition nowhere = new TopicPartition(settings.applicationId() + "-" + UUID.randomUUID(), 0);
        try {
            Cluster.await(cluster.admin()
                    .alterConsumerGroupOffsets(group, Map.of(nowhere, new OffsetAndMetadata(0)))
                    .all());
            return true;
        } catch (GroupAuthorizationException refusal) {
            return false;
        } catch (ApiException other) {
            if (other instanceof TimeoutException) {
                throw other;
            }
            return true;
        }
    }
}
