package offcut.web.views;

import java.util.ArrayList;
import java.util.List;
import offcut.shop.order.IssuedPlan;
import offcut.shop.order.PlanState;
import offcut.shop.view.OrderState;
import offcut.shop.view.OrderState.Share;

/**
 * An order's plans as they are true today. A plan's unmet pieces are those of its own time, and a later plan may have
 * cut them since. So only a material's latest plan keeps them, and only while pieces are still held.
 */
public final class PlansInForce {
    private PlansInForce() {}

    public static List<PlanState> of(OrderState order) {
        List<PlanState> plans = new ArrayList<>();
        for (Share share : order.shares()) {
            for (PlanState booking : share.plans()) {
                if (isLatest(booking, share) && !share.held().isEmpty()) {
                    plans.add(booking);
                } else if (!booking.plan().cuts().isEmpty()) {
                    plans.add(withoutUnmet(booking));
                }
            }
        }
        return plans;
    }

    public static PlanState withoutUnmet(PlanState booking) {
        IssuedPlan plan = booking.plan();
        return new PlanState(
                new IssuedPlan(
                        plan.id(), plan.heading(), plan.part(), plan.parts(), plan.dependsOn(), plan.cuts(), List.of()),
                booking.status(),
                booking.struck(),
                booking.spoiled(),
                booking.changedAt());
    }

    /** The parts of one plan have numbers in a row. */
    private static boolean isLatest(PlanState booking, Share share) {
        long lastPart =
                booking.number() + booking.plan().parts() - booking.plan().part();
        return share.plans().get(share.plans().size() - 1).number() <= lastPart;
    }
}
