package offcut.shop.store;

import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/** One owner's entries of one table, all in memory. Each write also goes to the change set. */
public final class CachedTable<T> {
    private final Table<T> table;
    private final ChangeSet changes;
    private final NavigableMap<String, T> entries;

    public CachedTable(Table<T> table, ChangeSet changes) {
        this.table = table;
        this.changes = changes;
        entries = changes.all(table);
    }

    public @Nullable T get(String id) {
        return entries.get(id);
    }

    /** In the order of their ids. */
    public Collection<T> values() {
        return Collections.unmodifiableCollection(entries.values());
    }

    /** By id. */
    public Map<String, T> entries() {
        return Collections.unmodifiableMap(entries);
    }

    /** Those from this id on. */
    public Collection<T> from(String id) {
        return Collections.unmodifiableCollection(entries.tailMap(id, true).values());
    }

    /** Returns the entry that it replaces, if any. */
    public @Nullable T put(String id, T value) {
        T before = entries.put(id, value);
        if (before == null) {
            changes.create(table, id, value);
        } else {
            changes.put(table, id, value);
        }
        return before;
    }

    /** Returns the entry, if there was one. */
    public @Nullable T remove(String id) {
        T before = entries.remove(id);
        if (before != null) {
            changes.delete(table, id);
        }
        return before;
    }
}
