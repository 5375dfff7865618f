package offcut.cli.service;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import offcut.cutting.BadInputException;
import offcut.embedded.Loopback;
import offcut.settings.Setting;
import offcut.settings.Settings;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where a running service's cluster is. With none, it is the one that {@code run} starts. */
final class ClusterFlags {
    private static final int PATIENCE_MILLIS = 10_000;

    @Option(
            names = "--config",
            paramLabel = "FILE",
            order = 50,
            description = "The settings of your own cluster, as for run.")
    private @Nullable Path config;

    @Option(
            names = "--kafka-port",
            paramLabel = "PORT",
            order = 51,
            description = "The embedded broker's port, if it is not 9092.")
    private @Nullable Integer kafkaPort;

    @Option(
            names = "--registry-port",
            paramLabel = "PORT",
            order = 52,
            description = "The embedded registry's port, if it is not 8081.")
    private @Nullable Integer registryPort;

    /** As {@code run} would get them. */
    Settings given() {
        return Settings.load(config, System.getenv());
    }

    Settings settings() {
        Settings settings = given();
        if (!settings.isGiven(Setting.BOOTSTRAP_SERVERS)) {
            return settings.with(Setting.BOOTSTRAP_SERVERS, loopback("--kafka-port", kafkaPort, PortFlags.KAFKA))
                    .with(
                            Setting.REGISTRY_URL,
                            "http://" + loopback("--registry-port", registryPort, PortFlags.REGISTRY));
        }
        if (kafkaPort != null || registryPort != null) {
            throw new BadInputException(
                    "the settings name bootstrap.servers; leave out --kafka-port and --registry-port");
        }
        return settings;
    }

    /** Kafka's producer and consumer would wait in silence for a broker or a topic that is not there. */
    static void requireTopic(Settings settings, String topic) throws InterruptedException {
        String brokers = settings.text(Setting.BOOTSTRAP_SERVERS);
        Admin admin = Admin.create(settings.admin());
        try {
            admin.describeTopics(List.of(topic), new DescribeTopicsOptions().timeoutMs(PATIENCE_MILLIS))
                    .allTopicNames()
                    .get();
        } catch (ExecutionException fault) {
            if (fault.getCause() instanceof TimeoutException) {
                throw new IllegalStateException(
                        "no broker answers at " + brokers + "; start `offcut run`, or name your cluster with --config",
                        fault);
            }
            if (fault.getCause() instanceof UnknownTopicOrPartitionException) {
                throw new IllegalStateException(
                        "there is no topic " + topic + " at " + brokers + "; start the service, which creates it",
                        fault);
            }
            throw new IllegalStateException("the broker at " + brokers + " refused: " + fault.getCause(), fault);
        } finally {
            admin.close(Duration.ZERO);
        }
    }

    private static String loopback(String flag, @Nullable Integer port, int usual) {
        if (port != null && (port < 1 || port > 0xFFFF)) {
            throw new BadInputException(flag + " is " + port + "; it must be from 1 to 65535");
        }
        return Loopback.HOST + ":" + (port == null ? usual : port);
    }
}
