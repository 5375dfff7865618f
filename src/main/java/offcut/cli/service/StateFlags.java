package offcut.cli.service;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import offcut.cutting.BadInputException;
import offcut.embedded.EmbeddedBroker;
import offcut.settings.Setting;
import offcut.settings.Settings;
import org.apache.kafka.common.errors.TimeoutException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where the state is for {@code export} and {@code import}: on a cluster that is up, or in a data folder that is not. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class StateFlags {
    /** What to do on the cluster. */
    interface Work<T> {
        T on(Settings settings) throws IOException;
    }

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The data folder of an embedded service that is stopped.")
    private @Nullable Path data;

    @Mixin
    private ClusterFlags cluster;

    void requireExisting() {
        if (data != null && !Files.isDirectory(Instance.brokerFolder(data))) {
            throw new BadInputException(data + " is not a data folder; give the one that `offcut run` used");
        }
    }

    <T> T use(Work<T> work) throws IOException {

        Settings settings = cluster.settings();
        if (data != null) {

            try (EmbeddedBroker broker = EmbeddedBroker.start(Instance.brokerFolder(data), 0)) {
                return work.on(Instance.on(broker, settings));
            }
        }
        try {
            return work.on(settings);
        } catch (TimeoutException fault) {
            throw new IllegalStateException(
                    "no broker answers at " + settings.text(Setting.BOOTSTRAP_SERVERS)
                            + "; name your cluster with --config, or a stopped service's folder with --data",
                    fault);
        }
    }
}
