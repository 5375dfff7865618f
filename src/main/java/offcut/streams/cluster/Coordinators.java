package offcut.streams.cluster;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import offcut.cutting.BadInputException;
import offcut.settings.Settings;
import offcut.text.Plain;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.DescribeConfigsOptions;
import org.apache.kafka.clients.admin.ListConsumerGroupOffsetsOptions;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.Node;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.UnsupportedVersionException;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/**
 * Tries whether the brokers can host groups and transactions. With too few of them for the topics in which they keep
 * those, Kafka's clients wait for ever and say nothing.
 */
public final class Coordinators {
    private static final int PATIENCE_MILLIS = 4_000;

    private final Cluster cluster;
    private final Settings settings;
    private final InternalNames names;

    public Coordinators(Cluster cluster, Settings settings) {
        this.cluster = cluster;
        this.settings = settings;
        names = InternalNames.of(settings);
    }

    /** What is wrong with consumer groups, if anything. It may pass, as when brokers are still starting. */
    public Optional<String> groups() {
        try {
            Cluster.await(cluster.admin()
                    .listConsumerGroupOffsets(
                            names.application(), new ListConsumerGroupOffsetsOptions().timeoutMs(PATIENCE_MILLIS))
                    .partitionsToOffsetAndMetadata());
            return Optional.empty();
        } catch (RetriableException silence) {
            return Optional.of(diagnose("consumer groups", List.of("offsets.topic.replication.factor")));
        } catch (AuthorizationException refusal) {
            throw new BadInputException(
                    "the brokers refuse the group " + names.application()
                            + "; allow Read on the groups that begin with that name",
                    refusal);
        }
    }

    /**
     * The same for transactions of this length. It writes no record.
     *
     * @throws BadInputException if they are refused, which no waiting will mend
     */
    public Optional<String> transactions(Duration timeout) {
        Map<String, Object> config = settings.producer();
        config.put("transactional.id", names.probe());
        config.put("transaction.timeout.ms", (int) timeout.toMillis());
        config.put("max.block.ms", PATIENCE_MILLIS);
        var producer = new KafkaProducer<>(config, new ByteArraySerializer(), new ByteArraySerializer());
        try {
            producer.initTransactions();
            return Optional.empty();
        } catch (RetriableException silence) {
            return Optional.of(diagnose(
                    "transactions",
                    List.of("transaction.state.log.replication.factor", "transaction.state.log.min.isr")));
        } catch (KafkaException fault) {
            throw explain(fault, timeout);
        } finally {
            producer.close(Duration.ZERO);
        }
    }

    /** Both at once, so that one restart of the brokers mends both. */
    public Optional<String> both(Duration timeout) {
        return Stream.concat(transactions(timeout).stream(), groups().stream())
                .reduce((first, second) -> first + "; " + second);
    }

    private RuntimeException explain(KafkaException fault, Duration timeout) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof AuthorizationException) {
                return new BadInputException(
                        "the brokers refuse transactions; allow Write on the transactional ids that begin with "
                                + names.application(),
                        fault);
            } else if (cause instanceof UnsupportedVersionException) {
                return new BadInputException("these brokers have no transactions, which Offcut needs", fault);
            } else if (String.valueOf(cause.getMessage()).contains("transaction.max.timeout.ms")) {
                // The producer passes this error on as text alone.
                return new BadInputException(
                        "the brokers refuse transactions of " + timeout.toMillis()
                                + " ms; raise their transaction.max.timeout.ms to that",
                        fault);
            }
        }
        return fault;
    }

    /** The needs are the brokers' settings that each name a number of brokers. */
    private String diagnose(String what, List<String> needs) {
        Collection<Node> brokers = cluster.brokers();
        Config config = configOf(brokers.iterator().next());
        List<String> tooHigh = new ArrayList<>();
        for (String name : needs) {
            ConfigEntry entry = config.get(name);
            if (entry != null
                    && String.valueOf(entry.value()).matches("\\d{1,9}")
                    && Integer.parseInt(entry.value()) > brokers.size()) {
                tooHigh.add(name + " is " + entry.value());
            }
        }
        if (tooHigh.isEmpty()) {
            return "the brokers do not serve " + what + " yet; if that lasts, check that their "
                    + String.join(" and ", needs) + " ask for no more than the " + brokers.size() + " that answer";
        }
        return "the cluster cannot host " + what + ": it has " + Plain.count(brokers.size(), "broker")
                + ", but the brokers' " + String.join(" and ", tooHigh)
                + "; start more brokers, or lower that in their settings";
    }

    private Config configOf(Node broker) {
        ConfigResource resource = new ConfigResource(ConfigResource.Type.BROKER, broker.idString());
        try {
            return Objects.requireNonNull(Cluster.await(cluster.admin()
                            .describeConfigs(List.of(resource), new DescribeConfigsOptions().timeoutMs(PATIENCE_MILLIS))
                            .all())
                    .get(resource));
        } catch (KafkaException notAllowed) {
            return new Config(List.of());
        }
    }
}
