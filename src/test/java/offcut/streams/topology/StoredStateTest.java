package offcut.streams.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.cbor.CBORFactory;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import offcut.messaging.Topic;
import offcut.shop.message.DeskMessage;
import offcut.shop.message.MaterialMessage;
import offcut.shop.order.OrderStatus;
import offcut.shop.store.Table;
import offcut.shop.store.Table.Stage;
import offcut.shop.view.MaterialState;
import offcut.shop.view.OrderState;
import offcut.streams.format.EntryKey;
import offcut.streams.format.Envelope;
import offcut.streams.format.StateCodec;
import org.junit.jupiter.api.Test;

/**
 * What a release stored must open in every later one. The files under {@code stored/} are such bytes: never write them
 * anew. {@link StoredSample} tells the story behind them, and writes the files for a new format.
 */
class StoredStateTest {
    private static final Path FORMAT_1 = Path.of("src/test/resources/stored/1");
    private static final ObjectMapper CBOR = new ObjectMapper(new CBORFactory());

    private static List<byte[][]> read(String file) throws IOException {
        return Files.readAllLines(FORMAT_1.resolve(file)).stream()
                .map(line -> Arrays.stream(line.split(" "))
                        .map(Base64.getDecoder()::decode)
                        .toArray(byte[][]::new))
                .toList();
    }

    /** Read and written again, it still has all that it had. */
    private static <T> T whole(byte[] stored, Class<T> type) throws IOException {
        T value = StateCodec.read(stored, type);
        byte[] again = StateCodec.write(value);
        assertHolds(CBOR.readTree(again, 1, again.length - 1), CBOR.readTree(stored, 1, stored.length - 1));
        return value;
    }

    private static void assertHolds(JsonNode now, JsonNode then) {
        if (then.isObject()) {
            then.properties().forEach(field -> assertHolds(now.path(field.getKey()), field.getValue()));
        } else if (then.isArray()) {
            assertThat(now).hasSameSizeAs(then);
            for (int i = 0; i < then.size(); i++) {
                assertHolds(now.get(i), then.get(i));
            }
        } else {
            assertThat(now).isEqualTo(then);
        }
    }

    @Test
    void everyKindOfEntryOpensWhole() throws IOException {
        Set<Table<?>> tables = new HashSet<>();
        for (byte[][] entry : read("entries.txt")) {
            Table<?> table = EntryKey.parse(entry[0]).table();
            whole(entry[1], table.type());
            tables.add(table);
        }
        assertThat(tables).containsExactlyInAnyOrderElementsOf(Table.ALL);
    }

    @Test
    void everyKindOfMailOpensWhole() throws IOException {
        Set<Class<?>> kinds = new HashSet<>();
        for (byte[][] entry : read("mail.txt")) {
            Envelope mail = whole(entry[1], Envelope.type(Stage.valueOf(new String(entry[0], StandardCharsets.UTF_8))));
            if (mail instanceof Envelope.ForShop forShop) {
                kinds.add(forShop.event().getClass());
            } else if (mail instanceof Envelope.ForDesk forDesk) {
                kinds.add(forDesk.event().getClass());
            }
        }
        assertThat(kinds)
                .contains(MaterialMessage.class.getPermittedSubclasses())
                .contains(DeskMessage.class.getPermittedSubclasses());
    }

    @Test
    void theShopGoesOnFromWhereItWas() throws IOException {
        DryRun shop = new DryRun();
        read("entries.txt").forEach(entry -> shop.store.put(entry[0], entry[1]));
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
                .matches(plan -> plan.getOrderId().equals("held") && plan.getThreshold() == 600);
        assertThat(MaterialState.read(shop.tables(), "Ø 40/3")
                        .orElseThrow()
                        .proposed()
                        .id())
                .isEqualTo("c2");
    }

    @Test
    void aLaterFormatIsRefusedAndNotMisread() {
        assertThatThrownBy(() -> StateCodec.read(new byte[] {StateCodec.VERSION + 1, 0}, Long.class))
                .hasMessageContaining("a later one");
    }

    @Test
    void theTopologyAndItsNamesStayAsTheyAre() throws IOException {
        assertThat(StoredSample.topology())
                .isEqualToIgnoringWhitespace(Files.readString(FORMAT_1.resolve("topology.txt")));
    }
}
