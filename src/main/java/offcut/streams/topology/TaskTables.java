package offcut.streams.topology;

import java.util.function.BiPredicate;
import offcut.shop.store.Change;
import offcut.streams.format.EncodedTables;
import offcut.streams.format.EntryKey;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/** One task's store as tables. */
final class TaskTables extends EncodedTables {
    private final KeyValueStore<Bytes, byte[]> store;

    TaskTables(KeyValueStore<Bytes, byte[]> store) {
        this.store = store;
    }

    void write(Change<?> change, byte @Nullable [] encoded) {
        store.put(Bytes.wrap(new EntryKey(change.table(), change.owner(), change.id()).bytes()), encoded);
    }

    @Override
    protected byte @Nullable [] fetch(byte[] key) {
        return store.get(Bytes.wrap(key));
    }

    @Override
    protected void scan(byte[] from, byte[] to, BiPredicate<byte[], byte[]> visitor) {
        try (KeyValueIterator<Bytes, byte[]> entries = store.range(Bytes.wrap(from), Bytes.wrap(to))) {
            for (boolean more = true; more && entries.hasNext(); ) {
                var entry = entries.next();
                more = visitor.test(entry.key.get(), entry.value);
            }
        }
    }
}
