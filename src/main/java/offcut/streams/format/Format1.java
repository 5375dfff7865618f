package offcut.streams.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.cbor.CBORFactory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Brings a value of stored format 1, which was CBOR in the stores and the same tree as JSON in exports, into the shape of
 * format 2. Any key that is left over is then refused, so nothing is dropped but what is named here.
 */
final class Format1 {
    /** The kind of a value that is in no table. */
    static final String ENVELOPE = "message";

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    /** Made only when there is such a value. */
    private static final class Cbor {
        static final ObjectMapper MAPPER = new ObjectMapper(new CBORFactory());
    }

    private Format1() {}

    static JsonNode tree(byte[] stored) {
        try {
            return Cbor.MAPPER.readTree(stored, 1, stored.length - 1);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** The kind is a table's name, or {@link #ENVELOPE}. */
    static JsonNode upgrade(String kind, JsonNode old) {
        return switch (kind) {
            case "stray" -> NODES.objectNode().set("at", old);
            case "seen" -> NODES.objectNode().set("seenAt", old);
            // Sweeps have taken their place, and go by the times in the entries themselves.
            case "timer" -> NODES.objectNode().set("at", old.path("setAt"));
            case "ticket" -> header(old.deepCopy());
            case "counters" -> counters(old.path("values"));
            case "plan" -> plan(old.deepCopy());
            case "waiting" -> waiting(old.deepCopy());
            case "calibration" -> calibration(old.deepCopy());
            case "alert" -> alert(old.deepCopy());
            case "watch" ->
                old.has("alert")
                        ? old.<ObjectNode>deepCopy()
                                .set("alert", alert(old.get("alert").deepCopy()))
                        : old;
            case ENVELOPE -> envelope(old.deepCopy());
            default -> old;
        };
    }

    private static JsonNode header(ObjectNode header) {
        header.set("expired", header.remove("archived"));
        return header.put(
                "digest", HexFormat.fromHexDigitsToLong(header.path("digest").asText(), 0, 2 * Long.BYTES));
    }

    private static JsonNode counters(JsonNode values) {
        ObjectNode counters = NODES.objectNode().put("upgradeDue", 1);
        values.properties().stream()
                .filter(counter -> !counter.getKey().startsWith("TIMERS_"))
                .forEach(counter -> {
                    String[] words = counter.getKey().toLowerCase(Locale.ROOT).split("_", -1);
                    String rest = Arrays.stream(words)
                            .skip(1)
                            .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                            .collect(Collectors.joining());
                    counters.set(words[0] + rest, counter.getValue());
                });
        return counters;
    }

    private static JsonNode plan(ObjectNode state) {
        ObjectNode plan = state.withObject("plan");
        plan.setAll((ObjectNode) plan.remove("id"));
        ObjectNode heading = plan.withObject("heading");
        heading.putObject("turn").<ObjectNode>set("number", plan.get("number")).set("since", heading.get("plannedAt"));
        return state.set("machine", heading.remove("machine"));
    }

    /** It had only the count and the shortest of the pieces. The upgrade of its material fills them in, and works out what to buy. */
    private static JsonNode waiting(ObjectNode order) {
        JsonNode count = order.get("pieces");
        order.putArray("pieces")
                .addObject()
                .<ObjectNode>set("length", order.remove("shortest"))
                .set("quantity", count);
        return order.remove(List.of("toBuy", "tooLong"));
    }

    private static JsonNode calibration(ObjectNode result) {
        result.setAll((ObjectNode) result.remove("calibration"));
        result.setAll((ObjectNode) result.remove("forecast"));
        for (String figure : List.of("wastePercent", "wastePercentBefore", "uncertainty", "criterion", "leftovers")) {
            result.findParents(figure).stream()
                    .filter(parent -> !Double.isFinite(parent.path(figure).asDouble()))
                    .forEach(parent -> ((ObjectNode) parent).put(figure, 0));
        }
        return result.set("worth", result.path("worth").path("points"));
    }

    private static JsonNode alert(ObjectNode alert) {
        return alert.put(
                "informs",
                Set.of("RACK_MISMATCH", "SOLVER_FAULT")
                        .contains(alert.path("type").asText()));
    }

    private static JsonNode envelope(ObjectNode envelope) {
        if (envelope.get("origin") instanceof ObjectNode origin) {
            // As text, bytes are Base64.
            Stream.of("key", "value")
                    .filter(origin::has)
                    .forEach(bytes -> origin.put(bytes, origin.get(bytes).asText()));
        }
        ObjectNode event = (ObjectNode) envelope.remove("event");
        String is = event.path("is").asText("Reading");
        event.remove("is");
        return switch (is) {
            case "Submit" -> envelope.set("submit", submit(event));
            case "Archived" -> envelope.set("expired", event);
            case "Forget" -> envelope.set("archive", event);
            case "Report" ->
                envelope.set(
                        "report", event.put("kind", event.remove("finished").asBoolean() ? "FINISHED" : "STARTED"));
            case "Calibrated" -> envelope.set("calibrated", calibration(event.withObject("result")));
            case "ResolveAlert" -> envelope.set("closeAlert", event.get("alertId"));
            case "Reading" -> envelope.set("counted", event);
            default -> envelope.set(Character.toLowerCase(is.charAt(0)) + is.substring(1), event);
        };
    }

    private static JsonNode submit(ObjectNode order) {
        JsonNode byMaterial = order.path("lines");
        ArrayNode lines = order.putArray("lines");
        byMaterial
                .properties()
                .forEach(share ->
                        lines.addObject().put("material", share.getKey()).set("pieces", share.getValue()));
        return order;
    }
}
