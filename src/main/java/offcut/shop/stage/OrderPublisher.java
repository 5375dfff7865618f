package offcut.shop.stage;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.material.Pooling;
import offcut.shop.message.Notice;
import offcut.shop.order.OrderPart;
import offcut.shop.order.OrderStatus;
import offcut.shop.order.PlanState;
import offcut.shop.order.WaitingOrder;

/** Works out the status of the orders that an event has touched, and tells the order-status topic. */
final class OrderPublisher {
    private final MaterialAggregate state;

    OrderPublisher(MaterialAggregate state) {
        this.state = state;
    }

    /** Each order's retention starts anew. */
    void publishTouched() {
        for (String orderId : state.orders().takeTouched()) {
            OrderPart before = state.orders().get(orderId);
            if (before.expired()) {
                Retention.tellDesk(state, before, false);
            }
            OrderPart order = before.with(status(before), state.now(), false);
            state.orders().save(order);
            tell(order);
            PlanningFaults.resolveIfOver(state, order);
            Pooling pooling = state.pooling();
            if (pooling != null && order.timing().isDueBefore(pooling.dayOf(state.now()))) {
                state.book().setUnreviewed(true);
            }
        }
    }

    void tell(OrderPart order) {
        List<PlanState> plans = state.plans().of(order);

        state.changes()
                .tell(new Notice.OrderChanged(
                        state.id(),
                        state.unit(),
                        order,
                        order.status().hasUnplanned() ? order.open(plans) : List.of(),
                        plans));
    }

    OrderStatus status(OrderPart order) {
        if (order.pieces().isEmpty()) {
            return OrderStatus.CANCELLED;
        }
        WaitingOrder waiting = state.waiting().find(order);
        if (waiting != null) {
            return waiting.triedAt() == 0 ? OrderStatus.WAITING : OrderStatus.HELD;
        }
        if (state.book().find(order.orderId()) != null) {
            return OrderStatus.OPEN;
        }
        Set<PlanState.Status> statuses = EnumSet.noneOf(PlanState.Status.class);
        state.plans().of(order).stream()
                .filter(plan -> !plan.cuts().isEmpty())
                .forEach(plan -> statuses.add(plan.status()));
        if (statuses.equals(Set.of(PlanState.Status.PLANNED))) {
            return OrderStatus.PLANNED;
        }
        return Set.of(PlanState.Status.FINISHED).containsAll(statuses) ? OrderStatus.FINISHED : OrderStatus.STARTED;
    }
}
