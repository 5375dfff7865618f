package offcut.shop.aggregate;

import java.util.Collection;
import offcut.shop.order.OrderPart;
import offcut.shop.order.WaitingOrder;
import offcut.shop.store.CachedTable;
import offcut.shop.store.ChangeSet;
import offcut.shop.store.Table;
import org.jspecify.annotations.Nullable;

/** The orders with pieces that are in no plan, oldest first. */
public final class WaitingList {
    private final CachedTable<WaitingOrder> entries;
    private boolean unreviewed = true;

    WaitingList(ChangeSet changes) {
        entries = new CachedTable<>(Table.WAITING, changes);
    }

    public @Nullable WaitingOrder find(OrderPart order) {
        return entries.get(Table.id(order.position()));
    }

    public Collection<WaitingOrder> all() {
        return entries.values();
    }

    public Collection<WaitingOrder> from(long position) {
        return entries.from(Table.id(position));
    }

    public void put(WaitingOrder order) {
        unreviewed |= order.triedAt() > 0;
        left(entries.put(Table.id(order.position()), order));
    }

    public void remove(OrderPart order) {
        left(entries.remove(Table.id(order.position())));
    }

    /** Whether what is short may have changed since it was last worked out. */
    public boolean isUnreviewed() {
        return unreviewed;
    }

    public void markReviewed() {
        unreviewed = false;
    }

    void markUnreviewed() {
        unreviewed = true;
    }

    private void left(@Nullable WaitingOrder old) {
        unreviewed |= old != null && old.triedAt() > 0;
    }
}
