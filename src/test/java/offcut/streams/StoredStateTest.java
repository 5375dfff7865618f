package offcut.streams;

import static offcut.streams.StoredSample.MATERIAL;
import static offcut.streams.StoredSample.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.cbor.CBORFactory;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import offcut.messaging.Topic;
import offcut.shop.material.Alert;
import offcut.shop.message.MaterialMessage;
import offcut.shop.message.Message;
import offcut.shop.order.OrderStatus;
import offcut.shop.store.Table;
import offcut.shop.view.AlertList;
import offcut.shop.view.MaterialState;
import offcut.shop.view.OrderState;
import offcut.streams.backup.BackupLine;
import offcut.streams.format.EntryKey;
import offcut.streams.format.StateCodec;
import offcut.streams.topology.DryRun;
import offcut.streams.topology.TopologyNames;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What a release stored must open in every later one. The files under {@code stored/} are such bytes: never write them
 * anew. {@link StoredSample} tells the story behind them, and writes the files for a new format.
 */
class StoredStateTest {
    private static final ObjectMapper CBOR = new ObjectMapper(new CBORFactory());

    /** What format 2 works out when it needs it, or holds in another form. Other tests here show that it is not missed. */
    private static final Set<String> NOT_CARRIED =
            Set.of("TIMERS_SET", "TIMERS_DONE", "toBuy", "tooLong", "digest", "is", "finished");

    private static DryRun opened(int format) throws IOException {
        DryRun shop = new DryRun();
        read(format, "entries.txt").forEach(entry -> shop.store.put(entry[0], entry[1]));
        return shop;
    }

    private static JsonNode cbor(byte[] stored) throws IOException {
        return CBOR.readTree(stored, 1, stored.length - 1);
    }

    private static List<String> values(JsonNode json) {
        List<String> values = new ArrayList<>();
        if (json.isValueNode()) {
            values.add(
                    json.isNumber() ? json.decimalValue().stripTrailingZeros().toPlainString() : json.asText());
        } else if (json.isArray()) {
            json.forEach(item -> values.addAll(values(item)));
        } else {
            json.properties().stream()
                    .filter(field -> !NOT_CARRIED.contains(field.getKey()))
                    .forEach(field -> values.addAll(values(field.getValue())));
        }
        return values;
    }

    private static void assertHoldsAllOf(byte[] formatOne, JsonNode now) throws IOException {
        List<String> lost = values(cbor(formatOne));
        values(now).forEach(lost::remove);
        assertThat(lost).as("values that %s lacks", now).isEmpty();
    }

    @Test
    void everyEntryOfFormat1OpensWhole() throws IOException {
        for (byte[][] entry : read(1, "entries.txt")) {
            Table<?> table = EntryKey.parse(entry[0]).table();
            JsonNode now = StateCodec.of(table).toJson(entry[1]);
            if (!table.equals(Table.TIMERS)) {
                assertHoldsAllOf(entry[1], now);
            }
        }
    }

    @Test
    void everyMessageOfFormat1OpensWhole() throws IOException {
        Set<String> kinds = new HashSet<>();
        for (byte[][] message : read(1, "mail.txt")) {
            // The sample has ticks too, which the service never put on a topic.
            if (!cbor(message[1]).at("/event/is").asText().equals("Tick")) {
                assertHoldsAllOf(message[1], StateCodec.ENVELOPES.toJson(message[1]));
                Message read = StateCodec.ENVELOPES.read(message[1]).message();
                assertThat(read.stage().name())
                        .isEqualTo(new String(message[0], StandardCharsets.UTF_8).replace("SHOP", "MATERIAL"));
                kinds.add(
                        read instanceof MaterialMessage.CutReport report
                                ? report.kind().name()
                                : read.getClass().getSimpleName());
            }
        }
        assertThat(kinds)
                .containsExactlyInAnyOrder(
                        "Submit",
                        "Expired",
                        "Define",
                        "Revise",
                        "Archive",
                        "Move",
                        "STARTED",
                        "FINISHED",
                        "Calibrated",
                        "CalibrationFailed",
                        "Review",
                        "CloseAlert",
                        "Counted");
    }

    @Test
    void everyEntryAndMessageOfFormat2OpensWhole() throws IOException {
        Map<String, JsonNode> exported = new HashMap<>();
        for (String text : Files.readAllLines(Path.of("src/test/resources/stored/2/export.jsonl"))) {
            if (BackupLine.JSON.readValue(text, BackupLine.class) instanceof BackupLine.Entry entry) {
                exported.put(entry.table() + entry.owner() + entry.id(), entry.value());
            }
        }
        for (byte[][] entry : read(2, "entries.txt")) {
            EntryKey key = EntryKey.parse(entry[0]);
            StateCodec<?> codec = StateCodec.of(key.table());
            JsonNode then = exported.remove(key.table().name() + key.owner() + key.id());
            assertThat(values(codec.toJson(entry[1]))).containsSubsequence(values(then));
            assertThat(codec.read(codec.fromJson(then, 2))).isEqualTo(codec.read(entry[1]));
        }
        assertThat(exported).isEmpty();
        assertThat(read(2, "messages.txt"))
                .extracting(message ->
                        StateCodec.ENVELOPES.read(message[1]).message().getClass())
                .as("kinds of message")
                .satisfies(kinds -> assertThat(Set.copyOf(kinds)).hasSize(15));
        assertThat(opened(2).entries()).hasSize(23);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theShopGoesOnFromWhereItWas(int format) throws IOException {
        DryRun shop = opened(format);
        assertThat(OrderState.read(shop.tables(), "held").orElseThrow().status())
                .isEqualTo(OrderStatus.HELD);

        shop.send(Topic.ORDERS, StoredSample.HELD);
        shop.send(Topic.STOCK_MOVEMENTS, StoredSample.FOUND);
        assertThat(shop.on(Topic.PLANS)).as("repeats are still known as such").isEmpty();
        assertThat(shop.on(Topic.REJECTIONS)).isEmpty();

        shop.send(
                Topic.STOCK_MOVEMENTS,
                "{'movementId': 'later', 'material': 'Ø 40/3', 'type': 'RECEIPT', 'items': [{'length': 6000, 'quantity': 9}]}");
        assertThat(shop.on(Topic.PLANS))
                .singleElement()
                .matches(plan -> plan.getOrderId().equals("held")
                        && plan.getThreshold() == 600
                        && plan.getMachine().equals("saw 1")
                        && plan.getUnmet().isEmpty());
        assertThat(MaterialState.read(shop.tables(), MATERIAL)
                        .orElseThrow()
                        .proposed()
                        .id())
                .isEqualTo("c2");
        assertThat(shop.entries()).doesNotContainKey("timer");
    }

    @Test
    void format1KnowsThatItsShopReportsCutsAndWhatIsShort() throws IOException {
        DryRun shop = opened(1);
        shop.pass(DryRun.RETENTION.multipliedBy(3));
        shop.settle();
        assertThat(OrderState.read(shop.tables(), "b").orElseThrow().status()).isEqualTo(OrderStatus.PLANNED);
        assertThat(AlertList.read(shop.tables(), MATERIAL))
                .filteredOn(alert -> !alert.resolved())
                .extracting(Alert::message)
                .anyMatch(message -> message.contains("not been reported finished"))
                .anyMatch(message -> message.contains("Buy 5 bars"));
    }

    @Test
    void aPartThatFormat1HadArchivedIsNotLeftBehind() throws IOException {
        DryRun shop = opened(1);
        byte[] key = new EntryKey(Table.ORDERS, MATERIAL, "b").bytes();
        ObjectNode archived = (ObjectNode) cbor(shop.store.get(key));
        byte[] value = CBOR.writeValueAsBytes(archived.put("status", "ARCHIVED"));
        shop.store.put(
                key,
                ByteBuffer.allocate(value.length + 1).put((byte) 1).put(value).array());
        shop.send(Topic.STOCK_MOVEMENTS, StoredSample.FOUND);
        assertThat(shop.tables().get(Table.ARCHIVE, "b", Table.ONLY)).isNotNull();
        assertThat(shop.store).doesNotContainKey(key);
    }

    @Test
    void aLaterFormatIsRefusedAndNotMisread() {
        assertThatThrownBy(() -> StateCodec.ENVELOPES.read(new byte[] {StateCodec.VERSION + 1, 0}))
                .hasMessageContaining("a later one");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theStateIsFoundWhereItWas(int format) throws IOException {
        assertThat(TopologyNames.withState(TopologyNames.today()))
                .isEqualToIgnoringWhitespace(TopologyNames.withState(
                        Files.readString(Path.of("src/test/resources/stored/" + format + "/topology.txt"))));
    }
}
