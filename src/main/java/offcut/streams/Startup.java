package offcut.streams;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import offcut.cutting.BadInputException;
import offcut.messaging.Topic;
import offcut.messaging.WireFormat;
import offcut.messaging.registry.RegistryClient;
import offcut.messaging.registry.RegistryUnavailableException;
import offcut.settings.Setting;
import offcut.settings.Settings;
import offcut.streams.cluster.Cluster;
import offcut.streams.cluster.Coordinators;
import offcut.streams.cluster.OffsetCopies;
import offcut.streams.cluster.TopicInspection;
import offcut.streams.cluster.TopicLayout;
import offcut.streams.runtime.StopSignal;
import offcut.streams.topology.StreamsTuning;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.RetriableException;

/** Gets the cluster and the registry ready for the service. It waits for what may recover, and refuses the rest. */
record Startup(Settings settings, Cluster cluster, RegistryClient registry, StopSignal stop) {
    private static final Duration RETRY = Duration.ofSeconds(1);

    /** Returns the number of partitions of the state. The listener hears why it waits. */
    int prepare(Consumer<String> listener) {
        while (true) {
            try {
                int partitions = cluster.prepare();
                Optional<String> problem = coordinators(partitions);
                if (problem.isEmpty()) {
                    finish(partitions);
                    return partitions;
                }
                listener.accept(problem.get());
            } catch (RetriableException outage) {
                listener.accept("the brokers do not answer; check bootstrap.servers and the security settings");
            } catch (RegistryUnavailableException outage) {
                listener.accept(String.valueOf(outage.getMessage()));
            } catch (AuthorizationException refusal) {
                throw new BadInputException(
                        "the brokers refuse a call (" + refusal.getMessage() + "); `offcut check` lists what to allow",
                        refusal);
            }
            stop.pause(RETRY);
        }
    }

    private Optional<String> coordinators(int partitions) {
        Coordinators coordinators = new Coordinators(cluster, settings);
        return settings.text(Setting.ROLE).equals("top")
                ? coordinators.groups()
                : coordinators.both(StreamsTuning.transactionTimeout(settings, partitions));
    }

    private void finish(int partitions) {
        Topic.ALL.forEach(topic -> registry.idFor(WireFormat.subject(topic.name(settings)), topic.schema()));
        TopicInspection.requireSound(cluster, new TopicLayout(settings, partitions));
        OffsetCopies copies = new OffsetCopies(cluster, settings);
        if (copies.areNeeded(partitions)) {
            copies.restore();
        }
    }
}
