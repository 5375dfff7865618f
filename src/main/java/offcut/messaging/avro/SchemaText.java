package offcut.messaging.avro;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import offcut.cutting.BadInputException;
import org.apache.avro.NameValidator;
import org.apache.avro.Schema;

/** Avro schemas as the text that a registry holds. */
public final class SchemaText {
    private static final String JAVA_STRING = "avro.java.string";

    private SchemaText() {}

    /** The schema as it stands in {@code schemas/}: without the hint that code generation adds to every string. */
    public static String portable(Schema schema) {
        return strip(AvroJson.parse(schema.toString().getBytes(StandardCharsets.UTF_8)))
                .toString();
    }

    /** Checks neither names nor defaults, like Confluent's reader: Debezium's names can hold hyphens. */
    public static Schema.Parser lenientParser() {
        return new Schema.Parser(NameValidator.NO_VALIDATION).setValidateDefaults(false);
    }

    /** Parses a schema that somebody else wrote, and throws {@link BadInputException} whatever is wrong with it. */
    public static Schema parse(String text, Schema.Parser parser) {
        try {
            return parser.parse(text);
        } catch (RuntimeException fault) {
            // Avro reports some faults, such as an undefined type, as a NullPointerException.
            throw new BadInputException("not a valid Avro schema: " + fault.getMessage(), fault);
        } catch (StackOverflowError tooDeep) {
            throw new BadInputException("the schema is nested too deeply to be read");
        }
    }

    private static JsonNode strip(JsonNode node) {
        if (node instanceof ObjectNode object) {
            if (object.remove(JAVA_STRING) != null && object.size() == 1) {
                return object.path("type");
            }
            object.properties().forEach(property -> property.setValue(strip(property.getValue())));
        } else if (node instanceof ArrayNode array) {
            for (int i = 0; i < array.size(); i++) {
                array.set(i, strip(array.get(i)));
            }
        }
        return node;
    }
}
