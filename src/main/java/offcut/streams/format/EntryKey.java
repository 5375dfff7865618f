package offcut.streams.format;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import offcut.shop.store.Table;
import offcut.shop.store.UnreadableStateException;

/** An entry's key in a store: its table, owner and id, with a zero byte, which no id holds, between them. */
public record EntryKey(Table<?> table, String owner, String id) {
    private static final Map<String, Table<?>> TABLES =
            Table.ALL.stream().collect(Collectors.toMap(Table::name, table -> table));

    /** Empty if its table is one that a later release has added. */
    public static Optional<EntryKey> parseIfKnown(byte[] bytes) {
        String key = new String(bytes, StandardCharsets.UTF_8);
        int first = key.indexOf(0);
        int second = key.indexOf(0, first + 1);
        return Optional.<Table<?>>ofNullable(TABLES.get(key.substring(0, first)))
                .map(table -> new EntryKey(table, key.substring(first + 1, second), key.substring(second + 1)));
    }

    public static EntryKey parse(byte[] bytes) {
        return parseIfKnown(bytes).orElseThrow(() -> UnreadableStateException.later("the state has a table"));
    }

    public static Table<?> table(String name) {
        return parse(prefix(name + '\0')).table();
    }

    /** What all of a table's keys begin with. */
    public static byte[] prefix(Table<?> table) {
        return prefix(table.name());
    }

    /** With an empty id, it is also what all of the owner's keys in the table begin with. */
    public byte[] bytes() {
        return (table.name() + '\0' + owner + '\0' + id).getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] prefix(String name) {
        return (name + '\0').getBytes(StandardCharsets.UTF_8);
    }
}
