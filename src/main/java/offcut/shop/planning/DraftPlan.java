package offcut.shop.planning;

import java.util.List;
import java.util.function.Predicate;
import offcut.cutting.Plan;
import offcut.cutting.Totals;
import offcut.cutting.Unmet;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.material.Leftover;
import offcut.shop.order.Cut;
import offcut.shop.order.Turn;
import org.jspecify.annotations.Nullable;

/**
 * A plan that names its leftovers, and is not booked yet.
 *
 * @param turn the one that it takes over from the plans that it replaces, if there are any
 */
record DraftPlan(
        List<Cut> cuts,
        List<Unmet> unmet,
        Totals totals,
        @Nullable Turn turn,
        List<Long> replaces) {
    /** Gives each bar of the plan one of the allowed leftovers to fetch. */
    static DraftPlan of(MaterialAggregate state, Plan plan, Predicate<Leftover> allowed) {
        return new DraftPlan(
                new PlanIssuer(state).tie(plan.patterns(), allowed), plan.unmet(), plan.totals(), null, List.of());
    }

    DraftPlan withCuts(List<Cut> newCuts) {
        return new DraftPlan(newCuts, unmet, totals, turn, replaces);
    }
}
