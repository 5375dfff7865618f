package offcut.shop.aggregate;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import offcut.shop.order.OrderPart;
import offcut.shop.store.ChangeSet;
import offcut.shop.store.Table;
import org.jspecify.annotations.Nullable;

/** One material's orders. It notes which of them an event touches. */
public final class OrderRegister {
    private final ChangeSet changes;
    private final Set<String> touched = new LinkedHashSet<>();
    private final Set<String> reopened = new LinkedHashSet<>();

    OrderRegister(ChangeSet changes) {
        this.changes = changes;
    }

    public @Nullable OrderPart find(String orderId) {
        return changes.get(Table.ORDERS, orderId);
    }

    public OrderPart get(String orderId) {
        return changes.require(Table.ORDERS, orderId);
    }

    public void save(OrderPart order) {
        changes.put(Table.ORDERS, order.orderId(), order);
    }

    public void delete(String orderId) {
        changes.delete(Table.ORDERS, orderId);
    }

    /** Notes that this order's status may have changed. */
    public void touch(String orderId) {
        touched.add(orderId);
    }

    /** Notes that the pieces which this order still needs may have changed. */
    public void reopen(String orderId) {
        reopened.add(orderId);
        touched.add(orderId);
    }

    /** Those touched since the last call. */
    public List<String> takeTouched() {
        return drain(touched);
    }

    /** Those reopened since the last call. */
    public List<String> takeReopened() {
        return drain(reopened);
    }

    private static List<String> drain(Set<String> orders) {
        List<String> all = List.copyOf(orders);
        orders.clear();
        return all;
    }
}
