package offcut.shop.floor;

import java.util.List;
import java.util.Objects;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.aggregate.OrderHistory;
import offcut.shop.aggregate.OrderRegister;
import offcut.shop.material.Counter;
import offcut.shop.message.MaterialMessage;
import offcut.shop.order.OrderPart;
import offcut.shop.order.OrderStatus;
import offcut.shop.order.OrderTiming;
import offcut.shop.order.Release;
import offcut.shop.order.Tally;
import org.jspecify.annotations.Nullable;

/** Applies a new order, or a new revision of one. */
public final class Revisions {
    private final MaterialAggregate state;
    private final OrderRegister orders;

    public Revisions(MaterialAggregate state) {
        this.state = state;
        orders = state.orders();
    }

    public void apply(MaterialMessage.Revise revision) {
        state.book().noteArrival(state.now());
        OrderPart known = orders.find(revision.orderId());
        if (known == null) {
            record(revision);
        } else {
            amend(known, revision);
        }
    }

    private void record(MaterialMessage.Revise revision) {
        long position = state.add(Counter.ORDERS_SEEN, 1);
        boolean pooled = state.pooling() != null;
        OrderPart order = new OrderPart(
                revision.orderId(),
                revision.revision(),
                revision.machine(),
                position,
                revision.pieces(),
                List.of(),
                OrderStatus.WAITING,
                state.now(),
                false,
                new OrderTiming(revision.dueDate(), state.now(), firstRelease(), pooled ? 0 : position));
        orders.save(order);
        orders.reopen(order.orderId());
        if (!pooled) {
            OrderHistory.add(state, order, revision.dueDate());
        }
    }

    private void amend(OrderPart known, MaterialMessage.Revise revision) {
        String orderId = known.orderId();
        OrderPart order = known.revised(revision.revision(), revision.machine(), revision.pieces());
        boolean newDate = !Objects.equals(known.timing().dueDate(), revision.dueDate());
        if (newDate || known.pieces().isEmpty()) {
            order = order.with(order.timing().withDueDate(revision.dueDate()).withRelease(firstRelease()));
        }
        orders.save(order);
        orders.touch(orderId);
        boolean newMachine = !Objects.equals(known.machine(), order.machine());
        if (state.pooling() != null && (newDate || (newMachine && state.book().find(orderId) != null))) {
            state.book().setUnreviewed(true);
            orders.reopen(orderId);
        }
        if (!Tally.same(known.pieces(), order.pieces())) {
            new PlanLifecycle(state)
                    .withdrawUnstarted(
                            orderId,
                            List.of(),
                            plan -> "revision " + revision.revision()
                                    + (revision.pieces().isEmpty() ? " cancels " : " replaces ")
                                    + (plan.isShared() ? "order " + orderId : "it"));
            orders.reopen(orderId);
            OrderHistory.amend(state, order);
            UnwantedWork.warn(
                    state,
                    List.of(orders.get(orderId)),
                    "revision " + revision.revision() + (revision.pieces().isEmpty() ? " cancels it" : " drops them"));
        }
        if (newMachine) {
            state.plans().of(orders.get(orderId)).stream()
                    .filter(plan -> plan.isOpen() && !plan.isShared())
                    .forEach(plan -> state.plans().save(plan.withMachine(revision.machine())));
        }
    }

    /** None if the material keeps an order book, or may turn out to. */
    private @Nullable Release firstRelease() {
        return state.definition() == null || state.pooling() != null ? null : Release.AT_ONCE;
    }
}
