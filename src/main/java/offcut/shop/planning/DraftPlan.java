package offcut.shop.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Totals;
import offcut.cutting.Unmet;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.material.Leftover;
import offcut.shop.material.Material;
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
                new PlanIssuer(state).nameLeftovers(plan.patterns(), allowed),
                plan.unmet(),
                plan.totals(),
                null,
                List.of());
    }

    /** With those of the wanted pieces that the solver was not given, since no bar can yield them. */
    DraftPlan withImpossible(Material material, List<Piece> wanted) {
        List<Unmet> all = new ArrayList<>();
        for (Piece piece : wanted) {
            if (!piece.optional() && material.whyImpossible(piece).isPresent()) {
                all.add(new Unmet(piece, Unmet.Reason.ANGLES));
            }
        }
        return withMoreUnmet(all);
    }

    DraftPlan withMoreUnmet(List<Unmet> more) {
        return new DraftPlan(cuts, Stream.concat(unmet.stream(), more.stream()).toList(), totals, turn, replaces);
    }

    DraftPlan withCuts(List<Cut> newCuts) {
        return new DraftPlan(newCuts, unmet, totals, turn, replaces);
    }
}
