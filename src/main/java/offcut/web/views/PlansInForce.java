package offcut.web.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import offcut.shop.order.OrderPart;
import offcut.shop.order.OrderStatus;
import offcut.shop.order.PlanId;
import offcut.shop.order.PlanState;
import offcut.shop.store.Table;
import offcut.shop.store.Tables;
import offcut.shop.view.OrderState;

/**
 * An order's plans as they are true today. A plan's unmet pieces are those of its own time, and a later plan may have
 * cut them since. So only a material's latest plan keeps them, and only while pieces are still held.
 */
public final class PlansInForce {
    private PlansInForce() {}

    /** Of a plan that it shares with others, the order sees all bars, and only its own unmet pieces. */
    public static List<PlanState> of(Tables tables, OrderState order) {
        List<PlanState> plans = new ArrayList<>();
        for (OrderState.Share share : order.shares()) {
            for (PlanState plan : share.plans(tables)) {
                PlanState shown = withUnmetOf(
                        plan, orderId -> orderId.equals(share.order().orderId()) && holds(share.order(), plan));
                if (!shown.plan().cuts().isEmpty() || !shown.plan().unmet().isEmpty()) {
                    plans.add(shown);
                }
            }
        }
        return plans;
    }

    public static Optional<PlanState> find(Tables tables, PlanId id) {
        return Optional.ofNullable(tables.get(Table.PLANS, id.material(), Table.id(id.number())))
                .map(plan -> withUnmetOf(plan, orderId -> {
                    OrderPart order = tables.get(Table.ORDERS, id.material(), orderId);
                    return order != null && plan.status() != PlanState.Status.WITHDRAWN && holds(order, plan);
                }));
    }

    private static PlanState withUnmetOf(PlanState plan, Predicate<String> order) {
        Map<String, Boolean> shown = new HashMap<>();
        return plan.withPlan(plan.plan()
                .withUnmet(plan.plan().unmet().stream()
                        .filter(line -> shown.computeIfAbsent(plan.plan().orderOf(line.piece()), order::test))
                        .toList()));
    }

    private static boolean holds(OrderPart order, PlanState plan) {
        return (order.status() == OrderStatus.HELD || order.status() == OrderStatus.WAITING) && isLatest(plan, order);
    }

    /** The parts of one plan have numbers in a row. */
    private static boolean isLatest(PlanState plan, OrderPart order) {
        return order.plans().isEmpty()
                || order.plans().get(order.plans().size() - 1)
                        <= plan.number() + plan.plan().parts() - plan.plan().part();
    }
}
