package offcut.streams.check;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import offcut.cutting.BadInputException;
import offcut.messaging.Topic;
import offcut.messaging.WireFormat;
import offcut.messaging.registry.Registries;
import offcut.messaging.registry.RegistryClient;
import offcut.messaging.registry.RegistryUnavailableException;
import offcut.settings.Setting;
import offcut.settings.Settings;
import offcut.shop.message.Stage;
import offcut.streams.cluster.Cluster;
import offcut.streams.cluster.Coordinators;
import offcut.streams.cluster.Finding;
import offcut.streams.cluster.InternalNames;
import offcut.streams.cluster.OffsetCopies;
import offcut.streams.cluster.TopicInspection;
import offcut.streams.cluster.TopicLayout;
import offcut.streams.topology.StreamsTuning;
import offcut.text.Plain;
import org.apache.kafka.clients.admin.CreateTopicsOptions;
import org.apache.kafka.clients.admin.CreateTopicsResult;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicExistsException;

/** Tries the brokers and the registry, part by part. It creates no topic, and writes no record, offset or schema. */
public final class ClusterCheck {
    private final Settings settings;
    private final BiConsumer<String, Finding> listener;

    /** The listener hears of each finding, with the name of its part, as soon as it is made. */
    public ClusterCheck(Settings settings, BiConsumer<String, Finding> listener) {
        this.settings = settings;
        this.listener = listener;
    }

    public void run() {
        try (Cluster cluster = new Cluster(settings)) {
            if (part(
                    "brokers",
                    () -> List.of(Finding.ok(Plain.count(cluster.brokers().size(), "broker") + " at "
                            + settings.text(Setting.BOOTSTRAP_SERVERS))))) {
                onBrokers(cluster);
            }
        } catch (BadInputException fault) {
            listener.accept("brokers", Finding.fault(String.valueOf(fault.getMessage())));
        }
        part("registry", this::registry);
    }

    /** Runs one part, whose exception is a finding too. True if it found no fault. */
    public boolean part(String name, Supplier<List<Finding>> check) {
        List<Finding> findings;
        try {
            findings = check.get();
        } catch (TimeoutException silence) {
            findings = List.of(
                    Finding.fault(
                            "no answer from " + settings.text(Setting.BOOTSTRAP_SERVERS)
                                    + "; check bootstrap.servers, security.protocol, and that the brokers' advertised addresses can be reached"));
        } catch (AuthenticationException refusal) {
            findings = List.of(Finding.fault(refusal.getMessage() + "; check the sasl and ssl settings"));
        } catch (KafkaException | BadInputException | IllegalStateException | RegistryUnavailableException fault) {
            findings = List.of(Finding.fault(String.valueOf(fault.getMessage())));
        }
        findings.forEach(finding -> listener.accept(name, finding));
        return findings.stream().noneMatch(finding -> finding.level() == Finding.Level.FAULT);
    }

    private void onBrokers(Cluster cluster) {
        Coordinators coordinators = new Coordinators(cluster, settings);
        part("topics", () -> topics(cluster));
        part("transactions", () -> {
            Duration timeout = StreamsTuning.transactionTimeout(settings, partitions(cluster));
            return List.of(coordinators
                    .transactions(timeout)
                    .map(Finding::fault)
                    .orElse(Finding.ok("the brokers take those of " + timeout.toSeconds() + " s")));
        });
        boolean groups = part(
                "groups",
                () -> List.of(coordinators.groups().map(Finding::fault).orElseGet(() -> offsets(cluster))));
        part(
                "permissions",
                () -> new Permissions(cluster, settings).check(new TopicLayout(settings, partitions(cluster)), groups));
    }

    /** A count that differs from the setting is a fault of the topics alone. */
    private int partitions(Cluster cluster) {
        return cluster.storedPartitions().orElse(settings.number(Setting.PARTITIONS));
    }

    private List<Finding> topics(Cluster cluster) {
        TopicLayout layout = new TopicLayout(settings, cluster.partitions());
        List<Finding> findings = new ArrayList<>(TopicInspection.of(cluster, layout));
        List<NewTopic> missing = layout.missing(cluster.topics());
        var trial = cluster.admin().createTopics(missing, new CreateTopicsOptions().validateOnly(true));
        for (NewTopic topic : missing) {
            try {
                Cluster.await(Objects.requireNonNull(trial.values().get(topic.name())));
            } catch (TopicExistsException justMade) {
                findings.add(Finding.warning(topic.name() + " has just been created; check again"));
            } catch (KafkaException refusal) {
                String all = Finding.some(missing.stream().map(NewTopic::name).toList());
                findings.add(
                        Finding.fault(Cluster.refused(topic.name(), refusal).getMessage() + ". Missing: " + all));
                return findings;
            }
        }
        if (!missing.isEmpty() && cluster.brokers().size() > 1 && getsOneReplica(trial, missing.get(0))) {
            findings.add(
                    Finding.warning(
                            "new topics would get one replica, so the loss of one broker would lose data; set replication.factor"));
        }
        int existing = layout.topics().size() - missing.size();
        if (findings.stream().noneMatch(finding -> finding.level() == Finding.Level.FAULT)) {
            findings.add(
                    0,
                    Finding.ok(
                            missing.isEmpty()
                                    ? "all " + existing + " exist"
                                    : existing + " exist, and the other " + missing.size() + " can be created"));
        }
        return findings;
    }

    private boolean getsOneReplica(CreateTopicsResult trial, NewTopic topic) {
        try {
            return Cluster.await(trial.replicationFactor(topic.name())) == 1;
        } catch (KafkaException notTold) {
            return settings.number(Setting.REPLICATION_FACTOR) == 1;
        }
    }

    private Finding offsets(Cluster cluster) {
        OffsetCopies copies = new OffsetCopies(cluster, settings);
        InternalNames names = InternalNames.of(settings);
        boolean complete = Stream.of(Stage.values())
                .flatMap(stage -> Stream.of(names.inbox(stage), names.changelog(stage)))
                .allMatch(cluster.topics()::contains);
        if (complete && copies.areNeeded(partitions(cluster))) {
            copies.read();
            return Finding.warning(
                    "the brokers have dropped the offsets; the service will go on from its copy of them");
        }
        return Finding.ok("the brokers serve them");
    }

    private List<Finding> registry() {
        if (!settings.isGiven(Setting.REGISTRY_URL)) {
            return List.of(Finding.fault("schema.registry.url is not set; give your registry's address"));
        }
        RegistryClient registry = Registries.client(settings);
        long known = Topic.ALL.stream()
                .filter(topic -> registry.tryOut(WireFormat.subject(topic.name(settings)), topic.schema()))
                .count();
        long missing = Topic.ALL.size() - known;
        return List.of(registry.problem()
                .map(Finding::fault)
                .orElse(Finding.ok(
                        missing == 0
                                ? "it has all " + known + " schemas"
                                : "it has " + known + " schemas, and the other " + missing
                                        + " fit; the right to register them was not tried")));
    }
}
