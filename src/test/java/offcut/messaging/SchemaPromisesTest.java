package offcut.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import offcut.messaging.avro.Generated;
import offcut.messaging.avro.SchemaText;
import offcut.settings.Settings;
import offcut.testing.Yaml;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;
import org.junit.jupiter.api.Test;

/** What other people's programs rely on: the schemas as they were released, and the description of the topics. */
class SchemaPromisesTest {
    /** One schema a line. A release appends those that it changed, and no line is ever edited. */
    private static final Path RELEASED = Path.of("src/test/resources/messaging/released-schemas.jsonl");

    private static final Path ASYNC_API = Path.of("docs/asyncapi.yaml");

    @Test
    void programsBuiltOnAnyReleasedSchemaKeepWorking() throws IOException {
        List<Schema> released = Files.readAllLines(RELEASED).stream()
                .map(line -> new Schema.Parser().parse(line))
                .toList();

        assertThat(released)
                .isNotEmpty()
                .allSatisfy(old -> assertThat(Topic.ALL)
                        .filteredOn(topic -> topic.schema().getFullName().equals(old.getFullName()))
                        .singleElement()
                        .satisfies(
                                topic -> assertThat(breaks(old, topic.schema())).isEmpty()));
    }

    @Test
    void onlyANewFieldWithADefaultIsHarmless() {
        String count = "{'name': 'count', 'type': 'int'}";
        String unit = "{'name': 'unit', 'type': 'string', 'default': 'mm'}";
        Schema old = bar(count, unit);

        assertThat(breaks(old, bar(count, unit, unit.replace("unit", "grade")))).isEmpty();
        assertThat(breaks(old, bar(count, unit, count.replace("count", "grade"))))
                .isNotEmpty();
        assertThat(breaks(old, bar(count))).isNotEmpty();
        assertThat(breaks(old, bar(count, unit.replace("mm", "in")))).isNotEmpty();
        assertThat(breaks(old, bar(count.replace("int", "long"), unit))).isNotEmpty();
    }

    @Test
    void asyncApiDescribesEachTopicWithItsKeyAndTheSchemaThatIsRegistered() throws IOException {
        JsonNode api = Yaml.read(ASYNC_API);

        assertThat(api.path("channels").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(
                        Topic.ALL.stream().map(Topic::id).toList());
        for (Topic<?> topic : Topic.ALL) {
            JsonNode channel = api.path("channels").path(topic.id());
            Path file = ASYNC_API.resolveSibling(channel.findValue("$ref").asText());

            assertThat(channel.path("address").asText()).isEqualTo(topic.name(Settings.of(Map.of())));
            assertThat(channel.findValue("key").path("description").asText()).isEqualTo(topic.keyField());
            assertThat(SchemaText.portable(topic.schema()))
                    .isEqualTo(new Schema.Parser().parse(file.toFile()).toString());
            assertThat(api.path("operations").findValuesAsText("$ref")).contains("#/channels/" + topic.id());
        }
    }

    /** Each must read the other's data. Avro would let a field vanish or its default change, which alters the meaning. */
    private static List<String> breaks(Schema old, Schema current) {
        List<String> breaks = new ArrayList<>(unreadable(current, old));
        // Only Offcut reads the commands, so a new action breaks no sender.
        unreadable(old, current).stream()
                .filter(fault -> !(old.getName().equals("CommandEvent") && fault.contains("MISSING_ENUM_SYMBOLS")))
                .forEach(breaks::add);
        List<String> promises = promises(old);
        promises.removeAll(promises(current));
        promises.forEach(promise -> breaks.add("no longer: " + promise));
        return breaks;
    }

    private static List<String> unreadable(Schema reader, Schema writer) {
        return SchemaCompatibility.checkReaderWriterCompatibility(reader, writer)
                .getResult()
                .getIncompatibilities()
                .stream()
                .map(Object::toString)
                .toList();
    }

    private static List<String> promises(Schema schema) {
        List<String> promises = new ArrayList<>();
        if (schema.isUnion()) {
            schema.getTypes().forEach(branch -> promises.addAll(promises(branch)));
        } else if (schema.getType() == Schema.Type.ARRAY) {
            promises.addAll(promises(schema.getElementType()));
        } else if (schema.getType() == Schema.Type.RECORD) {
            for (Schema.Field field : schema.getFields()) {
                promises.add(schema.getName() + " has " + field.name());
                if (field.hasDefaultValue()) {
                    promises.add(schema.getName() + "." + field.name() + " defaults to " + Generated.defaultOf(field));
                }
                promises.addAll(promises(field.schema()));
            }
        }
        return promises;
    }

    private static Schema bar(String... fields) {
        String text = "{'type': 'record', 'name': 'Bar', 'fields': [" + String.join(", ", fields) + "]}";
        return new Schema.Parser().parse(text.replace('\'', '"'));
    }
}
