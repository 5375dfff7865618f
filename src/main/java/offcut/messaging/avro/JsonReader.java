package offcut.messaging.avro;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import offcut.text.Nearest;
import offcut.text.Plain;
import org.apache.avro.Schema;
import org.apache.avro.Schema.Field;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/** Fills a generated record from a JSON tree, as its schema directs. */
final class JsonReader {
    private JsonReader() {}

    static SpecificRecord record(JsonNode json, Schema schema) {
        require(json.isObject(), json, "an object");
        for (Map.Entry<String, JsonNode> property : json.properties()) {
            if (schema.getField(property.getKey()) == null) {
                throw unknownKey(property.getKey(), schema);
            }
        }
        SpecificRecord record = Generated.newRecord(schema);
        for (Field field : schema.getFields()) {
            JsonNode value = json.path(field.name());
            boolean leftOut =
                    value.isMissingNode() || (value.isNull() && !field.schema().isNullable());
            record.put(field.pos(), leftOut ? Generated.defaultOf(field) : field(field.name(), value, field.schema()));
        }
        return record;
    }

    private static FieldFault unknownKey(String key, Schema schema) {
        List<String> known = schema.getFields().stream().map(Field::name).toList();
        String hint = Nearest.to(key, known)
                .map(nearest -> "did you mean \"" + nearest + "\"?")
                .orElse("the keys are " + String.join(", ", known));
        return new FieldFault("has the unknown key " + Plain.quote(key) + "; " + hint);
    }

    private static @Nullable Object field(String name, JsonNode json, Schema schema) {
        try {
            return value(json, schema);
        } catch (FieldFault fault) {
            throw fault.inField(name);
        }
    }

    private static @Nullable Object value(JsonNode json, Schema declared) {
        if (json.isNull() && declared.isNullable()) {
            return null;
        }
        Schema schema = Generated.branch(declared);
        return switch (schema.getType()) {
            case RECORD -> record(json, schema);
            case ARRAY -> array(json, schema.getElementType());
            case ENUM -> symbol(text(json), schema);
            case STRING -> text(json);
            case BYTES -> bytes(json);
            case BOOLEAN -> require(json.isBoolean(), json, "true or false").booleanValue();
            case INT ->
                require(isWhole(json) && json.canConvertToInt(), json, "a whole number below 2^31")
                        .intValue();
            case LONG ->
                require(isWhole(json) && json.canConvertToLong(), json, "a whole number")
                        .longValue();
            case DOUBLE ->
                require(json.isNumber() && Double.isFinite(json.doubleValue()), json, "a number")
                        .doubleValue();
            default -> throw new IllegalStateException("no event has a field of the type " + schema.getType());
        };
    }

    private static List<@Nullable Object> array(JsonNode json, Schema item) {
        List<@Nullable Object> items = new ArrayList<>();
        for (JsonNode next : require(json.isArray(), json, "a list")) {
            try {
                items.add(value(next, item));
            } catch (FieldFault fault) {
                throw fault.inItem(items.size());
            }
        }
        return items;
    }

    private static Object symbol(String text, Schema schema) {
        return schema.getEnumSymbols().stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .map(symbol -> Generated.symbol(schema, symbol))
                .orElseThrow(() -> Generated.unknownSymbol(text, schema));
    }

    private static String text(JsonNode json) {
        String text = require(json.isTextual(), json, "text in quotes").textValue();
        // UTF-8 would turn it into a question mark, and two ids could become one.
        if (text.codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE)) {
            throw new FieldFault("has half of a surrogate pair; send whole characters");
        }
        return text;
    }

    private static ByteBuffer bytes(JsonNode json) {
        try {
            return ByteBuffer.wrap(Base64.getDecoder().decode(text(json)));
        } catch (IllegalArgumentException notBase64) {
            throw wrong(json, "Base64");
        }
    }

    private static boolean isWhole(JsonNode json) {
        return json.isNumber() && json.canConvertToExactIntegral();
    }

    private static JsonNode require(boolean holds, JsonNode json, String wanted) {
        if (!holds) {
            throw wrong(json, wanted);
        }
        return json;
    }

    private static FieldFault wrong(JsonNode json, String wanted) {
        return new FieldFault("is " + Plain.shorten(Plain.line(json.toString()), 60) + "; it must be " + wanted);
    }
}
