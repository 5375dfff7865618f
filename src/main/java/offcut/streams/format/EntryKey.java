package offcut.streams.format;

import java.nio.charset.StandardCharsets;
import offcut.shop.store.Table;

/** An entry's key in a store: its table, owner and id, with a zero byte, which no id holds, between them. */
public record EntryKey(Table<?> table, String owner, String id) {
    public static EntryKey parse(byte[] bytes) {
        String[] parts = new String(bytes, StandardCharsets.UTF_8).split("\0", 3);
        return new EntryKey(table(parts[0]), parts[1], parts[2]);
    }

    public static Table<?> table(String name) {
        for (Table<?> table : Table.ALL) {
            if (table.name().equals(name)) {
                return table;
            }
        }
        throw new UnreadableStateException(
                "the state has a table \"" + name + "\" that this release does not know; "
                        + "run the release that wrote it, or a later one",
                null);
    }

    /** What all of a table's keys begin with. */
    static byte[] prefix(Table<?> table) {
        return (table.name() + '\0').getBytes(StandardCharsets.UTF_8);
    }

    /** With an empty id, it is also what all of the owner's keys in the table begin with. */
    public byte[] bytes() {
        return (table.name() + '\0' + owner + '\0' + id).getBytes(StandardCharsets.UTF_8);
    }
}
