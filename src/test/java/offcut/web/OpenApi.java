package offcut.web;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import offcut.testing.Yaml;

/** The description of the routes, and a check of answers that is stricter than JSON Schema: no field more or less. */
record OpenApi(JsonNode document) {
    static OpenApi read() {
        return new OpenApi(Yaml.read(Path.of("src/main/resources/offcut/web/openapi.yaml")));
    }

    /** Each as "GET /path". */
    Set<String> operations() {
        Set<String> operations = new TreeSet<>();
        document.get("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, operation) -> {
                    if (operation.has("operationId")) {
                        operations.add(method.toUpperCase(Locale.ROOT) + " " + path);
                    }
                }));
        return operations;
    }

    JsonNode resolve(JsonNode node) {
        return node.has("$ref")
                ? resolve(document.requiredAt(node.get("$ref").asText().substring(1)))
                : node;
    }

    /** Where the value departs from the schema. */
    List<String> faults(JsonNode value, JsonNode reference, String place) {
        JsonNode schema = resolve(reference);
        if (schema.has("oneOf")) {
            List<List<String>> each = schema.get("oneOf")
                    .valueStream()
                    .map(one -> faults(value, one, place))
                    .toList();
            return each.contains(List.of()) ? List.of() : each.get(0);
        }
        if (!hasType(value, schema)
                || (schema.has("enum") && schema.get("enum").valueStream().noneMatch(value::equals))) {
            return List.of(place + " is " + value + ", and not " + schema);
        }
        List<String> faults = new ArrayList<>();
        if (value.isArray()) {
            value.forEach(item -> faults.addAll(faults(item, schema.get("items"), place + "[]")));
        }
        Map<String, JsonNode> fields = fields(schema);
        if (!fields.isEmpty()) {
            Set<String> given = new TreeSet<>();
            value.fieldNames().forEachRemaining(given::add);
            fields.entrySet()
                    .removeIf(field ->
                            !given.contains(field.getKey()) && field.getValue().has("x-omit-default"));
            if (!given.equals(fields.keySet())) {
                return List.of(place + " has " + given + ", and not " + fields.keySet());
            }
            fields.forEach((name, field) -> faults.addAll(faults(value.get(name), field, place + "." + name)));
        }
        return faults;
    }

    private Map<String, JsonNode> fields(JsonNode schema) {
        Map<String, JsonNode> fields = new TreeMap<>();
        schema.path("allOf").forEach(part -> fields.putAll(fields(resolve(part))));
        schema.path("properties").forEachEntry(fields::put);
        return fields;
    }

    private static boolean hasType(JsonNode value, JsonNode schema) {
        JsonNode type = schema.path("type");
        List<String> types =
                type.isArray() ? type.valueStream().map(JsonNode::asText).toList() : List.of(type.asText("object"));
        return types.contains(value.getNodeType().name().toLowerCase(Locale.ROOT))
                || (value.isIntegralNumber() && types.contains("integer"));
    }
}
