package offcut.web.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import offcut.shop.order.OrderPart;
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

    public static List<PlanState> of(Tables tables, OrderState order) {
        List<PlanState> plans = new ArrayList<>();
        for (OrderState.Share share : order.shares()) {
            boolean holds = !share.held(tables).isEmpty();
            for (PlanState plan : share.plans(tables)) {
                if (holds && isLatest(plan, share.order())) {
                    plans.add(plan);
                } else if (!plan.plan().cuts().isEmpty()) {
                    plans.add(withoutUnmet(plan));
                }
            }
        }
        return plans;
    }

    /** One plan as its order shows it, if it does. */
    public static Optional<PlanState> find(Tables tables, PlanId id) {
        return Optional.ofNullable(tables.get(Table.PLANS, id.material(), Table.id(id.number())))
                .map(plan -> plan.plan().unmet().isEmpty()
                        ? plan
                        : OrderState.read(tables, plan.orderId()).stream()
                                .flatMap(order -> of(tables, order).stream())
                                .filter(inForce -> inForce.plan().id().equals(id))
                                .findFirst()
                                .orElseGet(() -> withoutUnmet(plan)));
    }

    private static PlanState withoutUnmet(PlanState plan) {
        return plan.withPlan(plan.plan().withoutUnmet());
    }

    /** The parts of one plan have numbers in a row. */
    private static boolean isLatest(PlanState plan, OrderPart order) {
        return order.plans().get(order.plans().size() - 1)
                <= plan.number() + plan.plan().parts() - plan.plan().part();
    }
}
