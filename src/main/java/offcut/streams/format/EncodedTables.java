package offcut.streams.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import offcut.shop.store.Table;
import offcut.shop.store.Tables;
import org.jspecify.annotations.Nullable;

/** Tables over a sorted store of bytes. */
public abstract class EncodedTables implements Tables {
    protected abstract byte @Nullable [] fetch(byte[] key);

    /** Visits the keys from one up to, but not including, another, and their values, as long as the visitor returns true. */
    protected abstract void scan(byte[] from, byte[] to, BiPredicate<byte[], byte[]> visitor);

    /** Visits the keys that begin with the prefix, from one of them on, as long as the visitor returns true. */
    public void scanWhile(byte[] prefix, byte[] from, BiPredicate<byte[], byte[]> visitor) {
        // No byte of UTF-8 is this high.
        byte[] to = Arrays.copyOf(prefix, prefix.length + 1);
        to[prefix.length] = (byte) 0xff;
        scan(from, to, visitor);
    }

    /** Visits every key that begins with the prefix, and its value. */
    public void scanAll(byte[] prefix, BiConsumer<byte[], byte[]> visitor) {
        scanWhile(prefix, prefix, (key, value) -> {
            visitor.accept(key, value);
            return true;
        });
    }

    @Override
    public <T> @Nullable T get(Table<T> table, String owner, String id) {
        byte[] value = fetch(new EntryKey(table, owner, id).bytes());
        return value == null ? null : StateCodec.of(table).read(value);
    }

    @Override
    public <T> void forEach(Table<T> table, String owner, BiConsumer<String, T> visitor) {
        scanAll(
                new EntryKey(table, owner, "").bytes(),
                (key, value) -> visitor.accept(
                        EntryKey.parse(key).id(), StateCodec.of(table).read(value)));
    }

    @Override
    public List<String> owners(Table<?> table) {
        List<String> owners = new ArrayList<>();
        scanAll(
                EntryKey.prefix(table),
                (key, value) -> owners.add(EntryKey.parse(key).owner()));
        return owners;
    }

    @Override
    public <T> List<T> withPrefix(Table<T> table, String owner, String prefix) {
        List<T> entries = new ArrayList<>();
        scanAll(
                new EntryKey(table, owner, prefix).bytes(),
                (key, value) -> entries.add(StateCodec.of(table).read(value)));
        return entries;
    }
}
