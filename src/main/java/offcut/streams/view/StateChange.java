package offcut.streams.view;

import offcut.shop.store.Table;

/** Word that a committed entry was written or deleted. */
public record StateChange(Table<?> table, String owner, String id) {}
