package offcut.shop.stage;

import java.util.List;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.aggregate.OrderHistory;
import offcut.shop.aggregate.SeenIds;
import offcut.shop.material.Counter;
import offcut.shop.order.OrderPart;
import offcut.shop.order.OrderStatus;
import offcut.shop.order.WaitingOrder;
import offcut.shop.store.ChangeSet;
import offcut.shop.store.Table;

/** Works out, once for each material, what stored format 1 did not hold. Its entries themselves are converted as they are read. */
final class Upgrade {
    private Upgrade() {}

    static void runIfDue(MaterialAggregate state) {
        if (state.get(Counter.UPGRADE_DUE) == 0) {
            return;
        }
        ChangeSet changes = state.changes();
        changes.all(Table.TIMERS).keySet().forEach(id -> changes.delete(Table.TIMERS, id));
        state.set(
                Counter.CUT_REPORTS,
                changes.all(Table.SEEN).keySet().stream()
                        .filter(key -> SeenIds.reportedPlan(key).isPresent())
                        .count());
        OrderHistory.recount(state);
        for (WaitingOrder waiting : List.copyOf(state.waiting().all())) {
            OrderPart order = state.orders().get(waiting.orderId());
            state.waiting().put(WaitingOrder.of(order, order.open(state.plans().of(order)), waiting.triedAt()));
        }
        for (OrderPart order : changes.all(Table.ORDERS).values()) {
            // Format 1 archived each material's part by itself, and told the desk through a topic that is no longer
            // read.
            if (order.status() == OrderStatus.ARCHIVED) {
                state.orders().save(order.with(new OrderPublisher(state).status(order), order.changedAt(), true));
                Retention.tellDesk(state, order, true);
            }
        }
        // It did not try an order again on which the solver had failed.
        state.stockGrew();
        state.set(Counter.UPGRADE_DUE, 0);
    }
}
