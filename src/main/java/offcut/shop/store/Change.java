package offcut.shop.store;

import org.jspecify.annotations.Nullable;

/** An entry to write, or with a null value to delete. */
public record Change<T>(
        Table<T> table, String owner, String id, @Nullable T value) {}
