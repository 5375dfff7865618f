package offcut.shop.stage;

import java.util.List;
import java.util.Optional;
import offcut.cutting.BadInputException;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.material.Alert;
import offcut.shop.message.DeferredRevision;
import offcut.shop.message.MaterialMessage;
import offcut.shop.message.Message;
import offcut.shop.order.OrderPart;
import offcut.shop.order.Retry;
import offcut.shop.order.WaitingOrder;
import offcut.text.Plain;

/** Holds an order on which Offcut itself has failed, says so, and has it tried again. */
final class PlanningFaults {
    private PlanningFaults() {}

    /** The orders are on the waiting list, but no plan could be issued. Several are tried again one by one. */
    static void hold(MaterialAggregate state, List<WaitingOrder> orders, RuntimeException fault) {
        String orderId = orders.get(0).orderId();
        if (orders.size() > 1) {
            orders.forEach(waiting -> state.waiting().put(waiting.alone()));
            state.alerts()
                    .inform(
                            Alert.Type.SOLVER_FAULT,
                            "release of order " + orderId,
                            "Order " + orderId + " and " + Plain.count(orders.size() - 1L, "other")
                                    + " could not be planned together, so each gets a plan of its own." + cause(fault));
            return;
        }
        WaitingOrder waiting = orders.get(0);
        state.waiting().put(waiting.failed(state.version(), state.now()));
        if (waiting.retry() == null || waiting.retry().failures() == 0) {
            state.orders().touch(orderId);
            new OrderPublisher(state).publishTouched();
        }
        alert(
                state,
                orderId,
                "Order " + orderId + " is held, because Offcut failed to plan it. Offcut keeps trying.",
                fault);
    }

    /** The revision could not even be recorded, so it is kept as it came. */
    static void defer(MaterialAggregate state, MaterialMessage.Revise revision, RuntimeException fault) {
        String orderId = revision.orderId();
        DeferredRevision before = state.deferred().get(orderId);
        DeferredRevision deferred =
                new DeferredRevision(revision, Retry.after(before == null ? null : before.retry(), state.now()));
        state.deferred().put(orderId, deferred);
        if (before == null || !before.revision().equals(revision)) {
            new OrderPublisher(state).tell(deferred.shown(state.orders().find(orderId), state.now()));
        }
        alert(
                state,
                orderId,
                "Revision " + revision.revision() + " of order " + orderId
                        + " is held, because Offcut failed to record it. Offcut keeps trying. Do not cut the order's earlier plans, which are still in the queue.",
                fault);
    }

    static Optional<Message> dueRevision(MaterialAggregate state) {
        return state.deferred().values().stream()
                .filter(each -> each.retry().isDue(state.now()))
                .findFirst()
                .map(DeferredRevision::revision);
    }

    /** Any revision that comes is as new as a deferred one, or newer. */
    static void clearDeferred(MaterialAggregate state, String orderId) {
        state.deferred().remove(orderId);
    }

    static void retryDue(MaterialAggregate state) {
        for (WaitingOrder waiting : state.waiting().all()) {
            if (waiting.retry() != null && waiting.retry().isDue(state.now())) {
                state.retryFrom(waiting.position());
            }
        }
    }

    /** Ends the alert of an order that is no longer held by a fault. */
    static void resolveIfOver(MaterialAggregate state, OrderPart order) {
        WaitingOrder waiting = state.waiting().find(order);
        if ((waiting == null || waiting.lacksStock()) && state.deferred().get(order.orderId()) == null) {
            state.alerts().resolve(Alert.Type.SOLVER_FAULT, subject(order.orderId()));
        }
    }

    private static void alert(MaterialAggregate state, String orderId, String what, RuntimeException fault) {
        state.alerts().raise(Alert.Type.SOLVER_FAULT, subject(orderId), what + cause(fault));
    }

    private static String cause(RuntimeException fault) {
        return fault instanceof BadInputException
                ? " The cause: " + fault.getMessage() + "."
                : " Please report this fault: " + fault;
    }

    private static String subject(String orderId) {
        return "order " + orderId;
    }
}
