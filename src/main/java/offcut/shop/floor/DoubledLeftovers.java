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
                for (Cut.Output output : bar.cut().outputs()) {
                    Leftover leftover = state.rack().madeBy(plan.number(), output.id());
                    if (leftover != null && ids.contains(output.id()) && !state.isCutUp(output.id())) {
                        boolean usable = leftover.usable() || other.status() == PlanState.Status.FINISHED;
                        state.rack().update(leftover.withMaker(other.number()).withUsable(usable));
                        new LeftoverLots(state).mark(output.id(), bar.lot().lot(), null);
                        state.stockGrew();
                    }
                }
            }
        }
    }
}
