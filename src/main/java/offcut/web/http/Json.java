package offcut.web.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.function.Function;
import offcut.cutting.Length;
import offcut.cutting.Unit;
import org.jspecify.annotations.Nullable;

/** The small parts that answers are built from. */
public final class Json {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private Json() {}

    public static ObjectNode object() {
        return NODES.objectNode();
    }

    public static <T> ArrayNode list(Collection<T> items, Function<T, ? extends JsonNode> write) {
        return NODES.arrayNode().addAll(items.stream().map(write).toList());
    }

    public static ArrayNode texts(Collection<String> texts) {
        return list(texts, NODES::textNode);
    }

    /** The length as a plain number of the unit, or null. */
    public static JsonNode length(@Nullable Length length, Unit unit) {
        if (length == null) {
            return NODES.nullNode();
        }
        BigDecimal number = unit.number(length);
        return number.scale() <= 0 ? NODES.numberNode(number.longValue()) : NODES.numberNode(number.doubleValue());
    }
}
