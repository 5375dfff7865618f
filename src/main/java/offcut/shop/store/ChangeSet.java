package offcut.shop.store;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import offcut.shop.message.Notice;
import org.jspecify.annotations.Nullable;

/** A decision in the making: one owner's entries as they will be, and the notices to send. */
public final class ChangeSet {
    private record Key(Table<?> table, String id) {}

    private final Tables stored;
    private final String owner;
    private final Map<Key, Change<?>> changes = new LinkedHashMap<>();
    private final List<Notice> notices = new ArrayList<>();

    public ChangeSet(Tables stored, String owner) {
        this.stored = stored;
        this.owner = owner;
    }

    public <T> @Nullable T get(Table<T> table, String id) {
        Change<?> change = changes.get(new Key(table, id));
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

    public <T> List<T> all(Table<T> table) {
        if (changes.values().stream().noneMatch(change -> change.table().equals(table))) {
            return List.copyOf(stored.all(table, owner).values());
        }
        SortedMap<String, T> entries = new TreeMap<>(stored.all(table, owner));
        for (Change<?> change : changes.values()) {
            if (change.table().equals(table)) {
                entries.compute(change.id(), (id, old) -> table.type().cast(change.value()));
            }
        }
        return List.copyOf(entries.values());
    }

    public <T> void put(Table<T> table, String id, T value) {
        changes.put(new Key(table, id), new Change<>(table, owner, id, value));
    }

    public <T> void delete(Table<T> table, String id) {
        if (stored.get(table, owner, id) == null) {
            changes.remove(new Key(table, id));
        } else {
            changes.put(new Key(table, id), new Change<>(table, owner, id, null));
        }
    }

    public void tell(Notice notice) {
        notices.add(notice);
    }

    public boolean isEmpty() {
        return changes.isEmpty() && notices.isEmpty();
    }

    public Decision decide(boolean unfinished) {
        return new Decision(List.copyOf(changes.values()), List.copyOf(notices), unfinished);
    }
}
