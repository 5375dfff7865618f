package offcut.shop.store;

import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** Read access to stored entries. */
public interface Tables {
    <T> @Nullable T get(Table<T> table, String owner, String id);

    /** One owner's entries by id. The caller must not change the map. */
    <T> SortedMap<String, T> all(Table<T> table, String owner);

    /** Every owner that has an entry, for a table with one entry an owner. */
    List<String> owners(Table<?> table);
}
