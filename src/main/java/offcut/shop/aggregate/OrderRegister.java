package offcut.shop.aggregate;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import offcut.shop.order.OrderPart;
import offcut.shop.store.ChangeSet;
import offcut.shop.store.Table;
import org.jspecify.annotations.Nullable;

/** One material's orders. It notes which of them an event touches. */
public final class OrderRegister {
    private final ChangeSet changes;
    private final Set<String> touched = new LinkedHashSet<>();
    private final Map<String, Long> reopened = new LinkedHashMap<>();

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
        reopen(orderId, 0);
    }

    /** The same because the plan with this number is withdrawn. */
    public void reopen(String orderId, long formerPlan) {
        reopened.merge(orderId, formerPlan, (first, second) -> first == 0 ? second : first);
        touched.add(orderId);
    }

    /** Those touched since the last call. */
    public List<String> takeTouched() {
        List<String> all = List.copyOf(touched);
        touched.clear();
        return all;
    }

    /** Those reopened since the last call, each with the number of its withdrawn plan or 0. */
    public Map<String, Long> takeReopened() {
        Map<String, Long> all = reopened.isEmpty() ? Map.of() : new LinkedHashMap<>(reopened);
        reopened.clear();
        return all;
    }
}
