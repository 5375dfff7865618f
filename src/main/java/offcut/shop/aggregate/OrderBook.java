package offcut.shop.aggregate;

import java.util.Collection;
import java.util.Collections;
import java.util.NavigableSet;
import java.util.TreeSet;
import offcut.shop.message.PendingRelease;
import offcut.shop.order.BookEntry;
import offcut.shop.store.CachedTable;
import offcut.shop.store.ChangeSet;
import offcut.shop.store.Table;
import org.jspecify.annotations.Nullable;

/** The orders that wait for their release, by due date, and the releases that are under way. */
public final class OrderBook {
    private final CachedTable<BookEntry> entries;
    private final NavigableSet<BookEntry> byDueDate = new TreeSet<>(BookEntry.EARLIEST_FIRST);
    private final CachedTable<PendingRelease> releases;
    private long lastArrivalAt;
    private boolean unreviewed;

    OrderBook(ChangeSet changes) {
        entries = new CachedTable<>(Table.BOOK, changes);
        releases = new CachedTable<>(Table.RELEASES, changes);
        byDueDate.addAll(entries.values());
    }

    public @Nullable BookEntry find(String orderId) {
        return entries.get(orderId);
    }

    /** Earliest first. */
    public Collection<BookEntry> all() {
        return Collections.unmodifiableCollection(byDueDate);
    }

    public void put(BookEntry entry) {
        if (!entry.equals(find(entry.orderId()))) {
            unindex(entries.put(entry.orderId(), entry));
            byDueDate.add(entry);
        }
    }

    public void remove(String orderId) {
        unindex(entries.remove(orderId));
    }

    /** Oldest first. Each is stored under the version at which it was asked for. */
    public CachedTable<PendingRelease> releases() {
        return releases;
    }

    public long lastArrivalAt() {
        return lastArrivalAt;
    }

    public void noteArrival(long now) {
        lastArrivalAt = now;
    }

    /** Whether an order that is past its date has changed since the overdue ones were last counted. */
    public boolean isUnreviewed() {
        return unreviewed;
    }

    public void setUnreviewed(boolean value) {
        unreviewed = value;
    }

    private void unindex(@Nullable BookEntry old) {
        if (old != null) {
            byDueDate.remove(old);
        }
    }
}
