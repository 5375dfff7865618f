package offcut.shop.floor;

import java.util.List;
import java.util.Objects;
import offcut.cutting.Piece;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.aggregate.OrderHistory;
import offcut.shop.aggregate.OrderRegister;
import offcut.shop.material.Counter;
import offcut.shop.message.MaterialMessage;
import offcut.shop.order.OrderPart;
import offcut.shop.order.OrderStatus;
import offcut.shop.order.PlanState;
import offcut.shop.order.Promise;
import offcut.shop.order.Tally;
import offcut.shop.order.WaitingOrder;

/** Applies a new order, or a new revision of one, and puts what is then missing on the waiting list. */
public final class Revisions {
    private final MaterialAggregate state;
    private final OrderRegister orders;

    public Revisions(MaterialAggregate state) {
        this.state = state;
        orders = state.orders();
    }

    public void apply(MaterialMessage.Revise revision) {
        String orderId = revision.orderId();
        OrderPart known = orders.find(orderId);
        if (known == null) {
            OrderPart order = new OrderPart(
                    orderId,
                    revision.revision(),
                    revision.machine(),
                    state.add(Counter.ORDERS_SEEN, 1),
                    revision.pieces(),
                    List.of(),
                    OrderStatus.WAITING,
                    state.now(),
                    false);
            orders.save(order);
            orders.reopen(orderId);
            OrderHistory.add(state, order);
            return;
        }
        OrderPart order = known.revised(revision.revision(), revision.machine(), revision.pieces());
        orders.save(order);
        orders.touch(orderId);
        if (!Tally.same(known.pieces(), order.pieces())) {
            new PlanLifecycle(state)
                    .withdrawUnstarted(
                            order,
                            "revision " + order.revision()
                                    + (order.pieces().isEmpty() ? " cancels it" : " replaces it"));
            orders.reopen(orderId);
            OrderHistory.amend(state, order);
        }
        if (!Objects.equals(known.machine(), order.machine())) {
            state.plans().of(orders.get(orderId)).stream()
                    .filter(PlanState::isOpen)
                    .forEach(plan -> state.plans().save(plan.withMachine(order.machine())));
        }
    }

    /**
     * Puts each reopened order that needs pieces or has promises to keep on the waiting list, and takes the others off. A
     * cancelled order gets no further plan, so the plans that count on its promises are reopened in turn.
     */
    public void queueReopened() {
        for (List<String> reopened = orders.takeReopened(); !reopened.isEmpty(); reopened = orders.takeReopened()) {
            reopened.forEach(orderId -> queue(orders.get(orderId)));
        }
    }

    private void queue(OrderPart order) {
        List<Piece> open = order.open(state.plans().of(order));
        List<Promise> promises = state.promises().of(order.orderId());
        // Optional pieces ride along with any plan. By themselves they get one only if the order has none.
        boolean needsPlan = !open.isEmpty()
                || (!order.pieces().isEmpty()
                        && (!promises.isEmpty() || order.plans().isEmpty()));
        if (!needsPlan) {
            state.waiting().remove(order);
            promises.forEach(new PlanRepair(state)::breakPromise);
        } else {
            state.waiting().put(WaitingOrder.of(order, open, 0));
            state.retryFrom(order.position());
        }
    }
}
