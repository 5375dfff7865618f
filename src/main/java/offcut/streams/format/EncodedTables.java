package offcut.streams.format;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import offcut.shop.store.Table;
import offcut.shop.store.Tables;
import org.jspecify.annotations.Nullable;

/** Tables over a sorted store of bytes. */
public abstract class EncodedTables implements Tables {
    public abstract byte @Nullable [] fetch(byte[] key);

    /** Visits every key that begins with the prefix, and its value. */
    public abstract void scan(byte[] prefix, BiConsumer<byte[], byte[]> visitor);

    @Override
    public <T> @Nullable T get(Table<T> table, String owner, String id) {
        byte[] value = fetch(new EntryKey(table, owner, id).bytes());
        return value == null ? null : StateCodec.read(value, table.type());
    }

    @Override
    public <T> SortedMap<String, T> all(Table<T> table, String owner) {
        SortedMap<String, T> entries = new TreeMap<>();
        scan(
                new EntryKey(table, owner, "").bytes(),
                (key, value) -> entries.put(EntryKey.parse(key).id(), StateCodec.read(value, table.type())));
        return entries;
    }

    @Override
    public List<String> owners(Table<?> table) {
        List<String> owners = new ArrayList<>();
        scan(
                EntryKey.prefix(table),
                (key, value) -> owners.add(EntryKey.parse(key).owner()));
        return owners;
    }
}
