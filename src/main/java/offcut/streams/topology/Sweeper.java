package offcut.streams.topology;

import java.util.ArrayList;
import java.util.List;
import offcut.messaging.mapping.Addressed;
import offcut.shop.message.Message;
import offcut.shop.store.Sweep;
import offcut.streams.format.EncodedTables;
import offcut.streams.format.EntryKey;
import offcut.streams.format.StateCodec;
import org.jspecify.annotations.Nullable;

/** Walks through one table a little at a time, and begins again after a pause. It stores nothing, so a restart begins anew. */
final class Sweeper<T> {
    private static final int ENTRIES_A_STEP = 200;

    private final EncodedTables tables;
    private final Sweep<T> sweep;
    private byte @Nullable [] next;
    private long nextPassAt;
    private int entriesLeft;

    Sweeper(EncodedTables tables, Sweep<T> sweep) {
        this.tables = tables;
        this.sweep = sweep;
    }

    boolean isDue(long now) {
        return now >= nextPassAt;
    }

    /** The messages for the owners of the next few entries. */
    List<Addressed<Message>> step(long now) {
        byte[] prefix = EntryKey.prefix(sweep.table());
        byte[] from = next == null ? prefix : next;
        List<Addressed<Message>> due = new ArrayList<>();
        next = null;
        entriesLeft = ENTRIES_A_STEP;
        tables.scanWhile(prefix, from, (bytes, value) -> {
            if (entriesLeft-- == 0) {
                next = bytes;
                return false;
            }
            EntryKey key = EntryKey.parse(bytes);
            Message message =
                    sweep.check().due(key.id(), StateCodec.of(sweep.table()).read(value), now);
            if (message != null) {
                due.add(new Addressed<>(key.owner(), message));
            }
            return true;
        });
        if (next == null) {
            nextPassAt = now + sweep.every().toMillis();
        }
        return due;
    }
}
