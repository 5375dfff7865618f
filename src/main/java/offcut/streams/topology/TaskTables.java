package offcut.streams.topology;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.BiConsumer;
import offcut.shop.store.Change;
import offcut.shop.store.Table;
import offcut.streams.format.EncodedTables;
import offcut.streams.format.EntryKey;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/**
 * One task's store as tables. Listed tables are also held in memory: a rack turns over all the time, and a scan of it
 * in RocksDB would wade through every entry deleted since the last compaction. A task whose transaction aborts is
 * closed and begun anew, so what is held here never outlives a write that did not commit.
 */
final class TaskTables extends EncodedTables {
    private record Listing(Table<?> table, String owner) {}

    private final KeyValueStore<Bytes, byte[]> store;
    private final Map<Listing, SortedMap<String, ?>> listings = new HashMap<>();

    TaskTables(KeyValueStore<Bytes, byte[]> store) {
        this.store = store;
    }

    @Override
    public <T> @Nullable T get(Table<T> table, String owner, String id) {
        return table.listed() ? all(table, owner).get(id) : super.get(table, owner, id);
    }

    @Override
    @SuppressWarnings("unchecked") // A listing holds entries of its own table alone.
    public <T> SortedMap<String, T> all(Table<T> table, String owner) {
        return table.listed()
                ? (SortedMap<String, T>)
                        listings.computeIfAbsent(new Listing(table, owner), listing -> super.all(table, owner))
                : super.all(table, owner);
    }

    <T> void write(Change<T> change, byte @Nullable [] encoded) {
        if (change.table().listed()) {
            all(change.table(), change.owner()).compute(change.id(), (id, old) -> change.value());
        }
        store.put(Bytes.wrap(new EntryKey(change.table(), change.owner(), change.id()).bytes()), encoded);
    }

    @Override
    public byte @Nullable [] fetch(byte[] key) {
        return store.get(Bytes.wrap(key));
    }

    @Override
    public void scan(byte[] prefix, BiConsumer<byte[], byte[]> visitor) {
        try (KeyValueIterator<Bytes, byte[]> entries = store.prefixScan(prefix, new ByteArraySerializer())) {
            entries.forEachRemaining(entry -> visitor.accept(entry.key.get(), entry.value));
        }
    }
}
