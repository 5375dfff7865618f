package offcut.streams.view;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import offcut.shop.order.OpenPlan;
import offcut.shop.order.PlanId;
import offcut.shop.store.Table;
import offcut.streams.format.EncodedTables;
import offcut.streams.format.EntryKey;
import offcut.streams.format.StateCodec;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;
import org.rocksdb.Options;
import org.rocksdb.RocksDB;
import org.rocksdb.RocksDBException;
import org.rocksdb.RocksIterator;
import org.rocksdb.WriteOptions;

/** A copy of all stores on local disk, so that its size is not the heap's affair. It begins empty at every start. */
final class Replica extends EncodedTables implements AutoCloseable {
    private final Options options;
    private final WriteOptions unlogged;
    private final RocksDB db;
    private final OpenPlanIndex openPlans = new OpenPlanIndex();

    Replica(Path folder) {
        RocksDB.loadLibrary();
        options = new Options()
                .setCreateIfMissing(true)
                .setWriteBufferSize(8 << 20)
                .setAvoidFlushDuringShutdown(true);
        unlogged = new WriteOptions().setDisableWAL(true);
        try {
            Files.createDirectories(folder);
            RocksDB.destroyDB(folder.toString(), options);
            db = RocksDB.open(options, folder.toString());
        } catch (IOException | RocksDBException fault) {
            throw new IllegalStateException(
                    folder + " cannot be opened; give each instance a state.dir of its own that it may write to",
                    fault);
        }
    }

    /** Returns the keys of the tables that this release knows. */
    List<EntryKey> apply(List<ConsumerRecord<byte[], byte[]>> changes) {
        List<EntryKey> keys = new ArrayList<>(changes.size());
        try {
            for (ConsumerRecord<byte[], byte[]> change : changes) {
                if (change.value() == null) {
                    db.delete(unlogged, change.key());
                } else {
                    StateCodec.checkVersion(change.value());
                    db.put(unlogged, change.key(), change.value());
                }
                Optional<EntryKey> key = EntryKey.parseIfKnown(change.key());
                key.ifPresent(keys::add);
                key.filter(known -> known.table().equals(Table.PLANS))
                        .ifPresent(plan -> openPlans.follow(plan, change.value()));
            }
        } catch (RocksDBException fault) {
            throw failure(fault);
        }
        return keys;
    }

    @Override
    public @Nullable OpenPlan openPlan(PlanId id) {
        return openPlans.find(id);
    }

    @Override
    public List<OpenPlan> openPlans(String material) {
        return openPlans.of(material);
    }

    @Override
    protected byte @Nullable [] fetch(byte[] key) {
        try {
            return db.get(key);
        } catch (RocksDBException fault) {
            throw failure(fault);
        }
    }

    @Override
    protected void scan(byte[] from, byte[] to, BiPredicate<byte[], byte[]> visitor) {
        try (RocksIterator entries = db.newIterator()) {
            for (entries.seek(from); entries.isValid(); entries.next()) {
                byte[] key = entries.key();
                if (Arrays.compareUnsigned(key, to) >= 0 || !visitor.test(key, entries.value())) {
                    break;
                }
            }
            entries.status();
        } catch (RocksDBException fault) {
            throw failure(fault);
        }
    }

    @Override
    public void close() {
        db.close();
        unlogged.close();
        options.close();
    }

    private static IllegalStateException failure(RocksDBException fault) {
        return new IllegalStateException(
                "the local copy of the state failed; check the disk: " + fault.getMessage(), fault);
    }
}
