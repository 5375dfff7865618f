package offcut.testing;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import offcut.settings.Settings;
import offcut.streams.Service;
import offcut.streams.runtime.Observer;

/** The real service in this JVM, on the shared cluster and under a topic prefix of its own. */
public final class TestService {
    /** How long a test waits for what must happen. It bounds a failure, and measures nothing. */
    public static final Duration PATIENCE = Duration.ofSeconds(120);

    private TestService() {}

    /** Settings that no other test shares, with these pairs of keys and values on top. */
    public static Map<String, String> values(Path stateDir, String... overrides) {
        TestCluster cluster = TestCluster.shared();
        Map<String, String> values = new HashMap<>(Map.of(
                "bootstrap.servers", cluster.bootstrapServers(),
                "schema.registry.url", cluster.registryUrl(),
                "topic.prefix", TestCluster.uniquePrefix(),
                "state.dir", stateDir.toString(),
                "partitions", "2",
                "http.port", "0"));
        for (int i = 0; i < overrides.length; i += 2) {
            values.put(overrides[i], overrides[i + 1]);
        }
        return values;
    }

    public static Service start(Path stateDir, String... overrides) {
        return start(Settings.of(values(stateDir, overrides)), Observer.NONE);
    }

    /** Returns once it is ready. */
    public static Service start(Settings settings, Observer observer) {
        Service service = new Service(settings, observer);
        try {
            CompletableFuture.runAsync(
                            () -> {
                                service.start();
                                service.awaitReady();
                            },
                            task -> new Thread(task).start())
                    .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                    .join();
        } catch (RuntimeException fault) {
            var problems = service.problems();
            service.close();
            throw new AssertionError("not ready: " + problems, fault);
        }
        return service;
    }
}
