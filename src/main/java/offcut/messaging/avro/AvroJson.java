package offcut.messaging.avro;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import offcut.cutting.BadInputException;
import org.apache.avro.Schema.Field;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/**
 * Events as plain JSON, with the schemas' field names and none of the union wrappers of Avro's own JSON encoding.
 * Bytes are Base64. Whatever is wrong with the input is a {@link BadInputException}.
 */
public final class AvroJson {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final int DEEPEST = 64;
    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build());

    /** The ends of Jackson's messages that speak of its own classes. */
    private static final Pattern FOR_PROGRAMMERS =
            Pattern.compile("(?s)(: enable `| \\((start marker at|for \\w+ starting at|not recognized as)).*");

    private AvroJson() {}

    public static <T extends SpecificRecord> T read(byte[] json, Class<T> type) {
        return read(parse(json), type);
    }

    /** Fields that are left out take their defaults. An unknown key is an error. */
    public static <T extends SpecificRecord> T read(JsonNode json, Class<T> type) {
        try {
            return type.cast(JsonReader.record(json, Generated.schemaOf(type)));
        } catch (FieldFault fault) {
            throw fault.toBadInput();
        }
    }

    /** Exactly one JSON value. */
    public static JsonNode parse(byte[] json) {
        List<JsonNode> values = parseAll(json);
        if (values.size() != 1) {
            throw new BadInputException("there are " + values.size() + " JSON values; send one object");
        }
        return values.get(0);
    }

    /** Any number of JSON values, one after another, as in JSON Lines. */
    public static List<JsonNode> parseAll(byte[] json) {
        List<JsonNode> values = new ArrayList<>();
        try (JsonParser parser = JSON.createParser(json)) {
            while (parser.nextToken() != null) {
                values.add(JSON.readTree(parser));
            }
            return values;
        } catch (StreamConstraintsException fault) {
            throw new BadInputException(
                    "the JSON is nested more than " + DEEPEST + " deep, or has a key or a value of absurd length",
                    fault);
        } catch (JsonProcessingException fault) {
            JsonLocation at = fault.getLocation();
            String place = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            String why = fault.getOriginalMessage().contains("Invalid UTF-8")
                    ? "it is not UTF-8; save it as UTF-8"
                    : FOR_PROGRAMMERS.matcher(fault.getOriginalMessage()).replaceAll("");
            throw new BadInputException("not valid JSON" + place + ": " + why, fault);
        } catch (IOException fault) {
            throw new BadInputException("not valid JSON: it is not UTF-8 text", fault);
        }
    }

    /** Every field, in the schema's order; {@code toString()} gives one line of JSON. A field that few shops use is marked
     * {@code omitDefault} in its schema, and is left out while it has its default. */
    public static ObjectNode tree(SpecificRecord record) {
        ObjectNode object = NODES.objectNode();
        for (Field field : record.getSchema().getFields()) {
            Object value = record.get(field.pos());
            if (!field.propsContainsKey("omitDefault") || !Objects.equals(value, Generated.defaultOf(field))) {
                object.set(field.name(), node(value));
            }
        }
        return object;
    }

    private static JsonNode node(@Nullable Object value) {
        if (value == null) {
            return NODES.nullNode();
        } else if (value instanceof SpecificRecord record) {
            return tree(record);
        } else if (value instanceof List<?> items) {
            ArrayNode array = NODES.arrayNode(items.size());
            items.forEach(item -> array.add(node(item)));
            return array;
        } else if (value instanceof Number number) {
            return number(number);
        } else if (value instanceof Boolean truth) {
            return NODES.booleanNode(truth);
        } else if (value instanceof ByteBuffer bytes) {
            byte[] copy = new byte[bytes.remaining()];
            bytes.duplicate().get(copy);
            return NODES.textNode(Base64.getEncoder().encodeToString(copy));
        }
        return NODES.textNode(value.toString());
    }

    /** A whole length prints as 6000, not as 6000.0. */
    private static JsonNode number(Number number) {
        if (number instanceof Double fraction && fraction != (double) fraction.longValue()) {
            return NODES.numberNode(fraction.doubleValue());
        }
        long whole = number.longValue();
        return whole == (int) whole ? NODES.numberNode((int) whole) : NODES.numberNode(whole);
    }
}
