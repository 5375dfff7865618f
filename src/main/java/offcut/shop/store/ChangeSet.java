package offcut.shop.store;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import offcut.shop.message.Notice;
import org.jspecify.annotations.Nullable;

/** A decision in the making: one owner's entries as they will be, and the notices to send. */
public final class ChangeSet {
    private record Key(String table, String id) {}

    private final Tables stored;
    private final String owner;
    private final Map<Key, Change<?>> changes = new LinkedHashMap<>();
    private final Set<Key> created = new HashSet<>();
    private final List<Notice> notices = new ArrayList<>();

    public ChangeSet(Tables stored, String owner) {
        this.stored = stored;
        this.owner = owner;
    }

    public <T> @Nullable T get(Table<T> table, String id) {
        Change<?> change = changes.get(new Key(table.name(), id));
        return change == null ? stored.get(table, owner, id) : table.type().cast(change.value());
    }

    /** An entry that the rules' own invariants say is there. */
    public <T> T require(Table<T> table, String id) {
        T value = get(table, id);
        if (value == null) {
            throw new IllegalStateException("no " + table.name() + " " + id + " for " + owner);
        }
        return value;
    }

    /** By id. It reads the whole table, so it is not for every event. */
    public <T> NavigableMap<String, T> all(Table<T> table) {
        NavigableMap<String, T> entries = stored.all(table, owner);
        for (Change<?> change : changes.values()) {
            if (change.table().equals(table)) {
                entries.compute(change.id(), (id, old) -> table.type().cast(change.value()));
            }
        }
        return entries;
    }

    public <T> void put(Table<T> table, String id, T value) {
        changes.put(new Key(table.name(), id), new Change<>(table, owner, id, value));
    }

    /** Puts an entry that is known not to be there, so that nothing is written if it is deleted again. */
    public <T> void create(Table<T> table, String id, T value) {
        Key key = new Key(table.name(), id);
        if (changes.put(key, new Change<>(table, owner, id, value)) == null) {
            created.add(key);
        }
    }

    /** Deletes an entry that is known to be there. */
    public <T> void delete(Table<T> table, String id) {
        Key key = new Key(table.name(), id);
        if (created.remove(key)) {
            changes.remove(key);
        } else {
            changes.put(key, new Change<>(table, owner, id, null));
        }
    }

    public <T> void deleteIfThere(Table<T> table, String id) {
        if (get(table, id) != null) {
            delete(table, id);
        }
    }

    public void tell(Notice notice) {
        notices.add(notice);
    }

    public boolean isEmpty() {
        return changes.isEmpty() && notices.isEmpty();
    }

    /** Hands over all that was noted, and is empty again. */
    public Decision decide(boolean unfinished) {
        Decision decision = new Decision(List.copyOf(changes.values()), List.copyOf(notices), unfinished);
        changes.clear();
        created.clear();
        notices.clear();
        return decision;
    }
}
