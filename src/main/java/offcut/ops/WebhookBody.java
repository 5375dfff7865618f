package offcut.ops;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import offcut.events.AlertEvent;
import offcut.text.Plain;

/** What the webhook posts for one alert. */
final class WebhookBody {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    /** Alertmanager's end time for an alert that has not ended. */
    private static final String NEVER = "0001-01-01T00:00:00Z";

    /** How long Alertmanager keeps an open alert that does not come again. */
    static final Duration LIFE = Duration.ofMinutes(5);

    private static final int LONGEST_CHAT_MESSAGE = 1500;

    private WebhookBody() {}

    /** Version 4 of the message that Alertmanager sends to its webhook receivers, as a group of one alert. */
    static JsonNode likeAlertmanager(AlertEvent alert) {
        String status = alert.getResolved() ? "resolved" : "firing";
        ObjectNode entry = entry(alert)
                .put("startsAt", time(alert.getRaisedAt()))
                .put("endsAt", alert.getResolvedAt() == null ? NEVER : time(alert.getResolvedAt()))
                .put("status", status)
                .put("generatorURL", "");
        JsonNode labels = entry.path("labels");
        entry.put("fingerprint", fingerprint(labels));
        ObjectNode message = NODES.objectNode()
                .put("version", "4")
                .put("groupKey", alert.getAlertId())
                .put("truncatedAlerts", 0)
                .put("status", status)
                .put("receiver", "offcut")
                .put("externalURL", "");
        message.set("groupLabels", labels);
        message.set("commonLabels", labels);
        message.set("commonAnnotations", entry.path("annotations"));
        message.putArray("alerts").add(entry);
        return message;
    }

    /**
     * What Alertmanager's own API takes. It keeps the later of two ends that are both still to come, so an open alert
     * ends soon, and a resolved one never ends in the future.
     *
     * @param skew how far its clock is ahead of ours
     */
    static JsonNode forAlertmanager(List<AlertEvent> alerts, Instant now, Duration skew) {
        ArrayNode list = NODES.arrayNode();
        for (AlertEvent alert : alerts) {
            long end = alert.getResolvedAt() == null
                    ? now.plus(LIFE).toEpochMilli()
                    : Math.min(alert.getResolvedAt(), now.toEpochMilli());
            long start = Math.min(alert.getRaisedAt(), Math.min(end, now.toEpochMilli()));
            list.add(entry(alert)
                    .put("startsAt", time(start + skew.toMillis()))
                    .put("endsAt", time(end + skew.toMillis())));
        }
        return list;
    }

    /** One line, in the one-field object that the incoming webhooks of Slack, Mattermost and Google Chat take. */
    static JsonNode text(AlertEvent alert) {
        String line = (alert.getResolved() ? "Resolved: " : "Raised: ") + alert.getType() + " for "
                + alert.getMaterial() + ". " + alert.getMessage();
        return NODES.objectNode().put("text", inert(Plain.shorten(Plain.line(line), LONGEST_CHAT_MESSAGE)));
    }

    private static ObjectNode entry(AlertEvent alert) {
        ObjectNode entry = NODES.objectNode();
        ObjectNode labels =
                entry.putObject("labels").put("alertname", alert.getType()).put("material", alert.getMaterial());
        if (!alert.getSubject().isEmpty()) {
            // Alertmanager takes alerts with the same labels for one.
            labels.put("subject", alert.getSubject());
        }
        entry.putObject("annotations")
                .put("summary", alert.getType() + " for " + alert.getMaterial())
                .put("description", alert.getMessage())
                .put("alertId", alert.getAlertId());
        return entry;
    }

    /** A material's id must not become a link or call everybody in the channel. U+200B takes no room. */
    private static String inert(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("@", "@\u200B")
                .replace("](", "]\u200B(");
    }

    private static String fingerprint(JsonNode labels) {
        UUID hash = UUID.nameUUIDFromBytes(labels.toString().getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits(hash.getMostSignificantBits());
    }

    private static String time(long millis) {
        return Instant.ofEpochMilli(millis).toString();
    }
}
