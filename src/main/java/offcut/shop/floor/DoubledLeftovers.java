package offcut.shop.floor;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.material.Leftover;
import offcut.shop.order.BarSources;
import offcut.shop.order.Cut;
import offcut.shop.order.PlanState;

/**
 * A replacement keeps the ids of its leftovers, so a withdrawn plan that is cut after all can make the same ones. The rack
 * has one record for each, which must stay for as long as either plan makes it.
 */
final class DoubledLeftovers {
    private DoubledLeftovers() {}

    /** These cuts are about to be taken out of a plan. What another plan of its orders makes too becomes that plan's. */
    static void passOn(MaterialAggregate state, PlanState plan, List<Cut> cuts) {
        Set<String> ids = cuts.stream()
                .flatMap(cut -> cut.outputs().stream())
                .map(Cut.Output::id)
                .collect(Collectors.toSet());
        if (ids.isEmpty()) {
            return;
        }
        List<PlanState> others = state.plans().ordersOf(plan).stream()
                .flatMap(order -> order.plans().stream())
                .distinct()
                .filter(number -> number != plan.number())
                .map(state.plans()::get)
                .filter(other -> other.outputs().stream().anyMatch(output -> ids.contains(output.id())))
                .toList();
        for (PlanState other : others) {
            for (BarSources.Bar bar : other.sources().barsOf(other.cuts())) {
                bar.cut().outputs().stream()
                        .map(Cut.Output::id)
                        .filter(ids::contains)
                        .forEach(id -> passOn(state, id, plan, other, bar.lot().lot()));
            }
        }
    }

    private static void passOn(MaterialAggregate state, String id, PlanState from, PlanState to, String lot) {
        Leftover leftover = state.rack().madeBy(from.number(), id);
        if (leftover == null || state.isCutUp(id)) {
            return;
        }
        boolean usable = leftover.usable() || to.status() == PlanState.Status.FINISHED;
        state.rack().update(leftover.withMaker(to.number()).withUsable(usable));
        new LeftoverLots(state).mark(id, lot, null);
        state.stockGrew();
    }
}
