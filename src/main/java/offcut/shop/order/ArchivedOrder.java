package offcut.shop.order;

/**
 * All that is remembered of an archived order: enough not to cut it again.
 *
 * @param seenAt when it was archived, or last sent again
 */
public record ArchivedOrder(int revision, long digest, boolean cancelled, long seenAt) {}
