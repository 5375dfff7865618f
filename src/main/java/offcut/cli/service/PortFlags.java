package offcut.cli.service;

import offcut.settings.Setting;
import offcut.settings.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The ports that {@code run} and {@code demo} listen on. */
final class PortFlags {
    static final int KAFKA = 9092;
    static final int REGISTRY = 8081;

    @Option(names = "--port", paramLabel = "PORT", description = "For the console and the routes. Default: 8080.")
    private @Nullable Integer port;

    @Option(names = "--kafka-port", paramLabel = "PORT", description = "For the embedded broker. Default: 9092.")
    private @Nullable Integer kafkaPort;

    @Option(names = "--registry-port", paramLabel = "PORT", description = "For the embedded registry. Default: 8081.")
    private @Nullable Integer registryPort;

    Settings applyTo(Settings settings) {
        return port == null ? settings : settings.with(Setting.HTTP_PORT, port);
    }

    boolean forEmbeddedGiven() {
        return kafkaPort != null || registryPort != null;
    }

    int kafka() {
        return kafkaPort == null ? KAFKA : kafkaPort;
    }

    int registry() {
        return registryPort == null ? REGISTRY : registryPort;
    }
}
