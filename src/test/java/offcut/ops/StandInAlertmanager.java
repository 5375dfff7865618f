package offcut.ops;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import offcut.messaging.avro.AvroJson;
import offcut.testing.Http;
import offcut.testing.LocalServer;

/** Takes alerts by the rules of Alertmanager's API: its validation, and its merge of two alerts with the same labels. */
final class StandInAlertmanager implements AutoCloseable {
    private final Map<String, Instant> ends = new ConcurrentHashMap<>();
    private final LocalServer server = new LocalServer(this::take);

    String url() {
        return server.url() + "/api/v2/alerts";
    }

    List<String> firing(Instant at) {
        return ends.keySet().stream()
                .filter(labels -> ends.get(labels).isAfter(at))
                .toList();
    }

    /** It stores nothing on disk. */
    void restart() {
        ends.clear();
    }

    int posts() {
        return server.requests().size();
    }

    @Override
    public void close() {
        server.close();
    }

    private Http take(LocalServer.Request request) {
        for (JsonNode alert : AvroJson.parse(request.body().getBytes(UTF_8))) {
            Instant end = Instant.parse(alert.path("endsAt").asText());
            if (end.isBefore(Instant.parse(alert.path("startsAt").asText()))) {
                return new Http(400, "start time must be before end time");
            }
            String labels = alert.at("/labels/alertname").asText() + " "
                    + alert.at("/labels/material").asText();
            ends.merge(labels, end, (known, sent) -> sent.isAfter(Instant.now()) && known.isAfter(sent) ? known : sent);
        }
        return new Http(200, "");
    }
}
