package offcut.messaging;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import offcut.messaging.registry.Registries;
import offcut.messaging.registry.RegistryClient;
import offcut.settings.Settings;
import offcut.testing.Http;
import offcut.testing.LocalServer;

/** A registry that answers as it is told, for the schemas and the faults that a sound one would never give. */
final class StubRegistry {
    private static final Http NO_SCHEMA = new Http(404, "{\"error_code\": 40403}");

    private final Map<String, Http> answers = new ConcurrentHashMap<>();
    final LocalServer server = new LocalServer(request -> answers.getOrDefault(request.path(), NO_SCHEMA));

    void answer(String path, int status, String body) {
        answers.put(path, new Http(status, body));
    }

    void serve(int id, String schema) {
        answer(
                "/schemas/ids/" + id,
                200,
                JsonNodeFactory.instance.objectNode().put("schema", schema).toString());
    }

    /** A client with these pairs of settings on top. */
    RegistryClient client(String... settings) {
        Map<String, String> values = new HashMap<>(Map.of("schema.registry.url", server.url()));
        for (int i = 0; i < settings.length; i += 2) {
            values.put(settings[i], settings[i + 1]);
        }
        return Registries.client(Settings.of(values));
    }
}
