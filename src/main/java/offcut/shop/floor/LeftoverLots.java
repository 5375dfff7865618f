package offcut.shop.floor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.aggregate.Rack;
import offcut.shop.material.Alert;
import offcut.shop.material.Claim;
import offcut.shop.material.Leftover;
import offcut.shop.material.LotBars;
import offcut.shop.order.BarSources;
import offcut.shop.order.Cut;
import offcut.shop.order.PlanState;
import org.jspecify.annotations.Nullable;

/** Passes a bar's lot on to its leftovers and to theirs, and keeps each plan told of the leftovers that it fetches. */
public final class LeftoverLots {
    private final MaterialAggregate state;
    private final Rack rack;
    private final Deque<Long> plansToUpdate = new ArrayDeque<>();

    public LeftoverLots(MaterialAggregate state) {
        this.state = state;
        rack = state.rack();
    }

    /** This plan has just been booked, and all that it makes gets the lot of its bar. */
    public void booked(long number) {
        PlanState plan = state.plans().get(number);
        save(plan, withClaims(plan), true);
        updatePlans();
    }

    /** Its new bars are of other lots. */
    void changeNewBars(PlanState plan, List<BarSources.BarLot> lots) {
        save(plan, plan.sources().withNewBars(lots), false);
        updatePlans();
    }

    /** A leftover has another lot or location. Null leaves either as it is. */
    void mark(String id, @Nullable String lot, @Nullable String location) {
        Leftover leftover = rack.findAnywhere(id);
        if (leftover != null) {
            change(
                    leftover,
                    leftover.withLot(lot == null ? leftover.lot() : lot)
                            .withLocation(location == null ? leftover.location() : location));
            updatePlans();
        }
    }

    private void updatePlans() {
        while (!plansToUpdate.isEmpty()) {
            PlanState plan = state.plans().find(plansToUpdate.remove());
            if (plan != null && plan.status() != PlanState.Status.WITHDRAWN) {
                save(plan, withClaims(plan), false);
            }
        }
    }

    private BarSources withClaims(PlanState plan) {
        return plan.sources()
                .with(new PlanLifecycle(state)
                        .claimsOf(plan).stream().map(Claim::leftover).toList());
    }

    /** A leftover whose bar is as before keeps its lot, which somebody may have corrected. */
    private void save(PlanState plan, BarSources sources, boolean allBars) {
        List<BarSources.Bar> before = plan.sources().barsOf(plan.cuts());
        List<BarSources.Bar> bars = sources.barsOf(plan.cuts());
        state.plans().save(plan, sources);
        for (int i = 0; i < bars.size(); i++) {
            String lot = bars.get(i).lot().lot();
            for (Cut.Output output : allBars || !lot.equals(before.get(i).lot().lot())
                    ? bars.get(i).cut().outputs()
                    : List.<Cut.Output>of()) {
                Leftover made = rack.madeBy(plan.number(), output.id());
                if (made != null) {
                    change(made, made.withLot(lot));
                }
            }
        }
        warnIfOtherLot(plan, bars);
    }

    /** A plan that demands the former lot loses the leftover. */
    private void change(Leftover before, Leftover after) {
        if (after.equals(before)) {
            return;
        }
        rack.update(after);
        Claim claim = rack.claimOn(after.id());
        PlanState plan = claim == null ? null : state.plans().find(claim.plan());
        if (plan != null
                && !plan.demandedLot().isEmpty()
                && !LotBars.same(plan.demandedLot(), after.lot())
                && !state.isCutUp(after.id())) {
            new PlanRepair(state).free(after.id(), "leftover " + after.id() + " is not of lot " + plan.demandedLot());
        } else if (plan != null) {
            plansToUpdate.add(plan.number());
        }
        if (!after.lot().equals(before.lot())) {
            state.stockGrew();
        }
    }

    private void warnIfOtherLot(PlanState plan, List<BarSources.Bar> bars) {
        String demanded = plan.demandedLot();
        long others = demanded.isEmpty()
                ? 0
                : bars.stream()
                        .filter(bar -> !LotBars.same(bar.lot().lot(), demanded))
                        .count();
        if (others > 0) {
            state.alerts()
                    .inform(
                            Alert.Type.RACK_MISMATCH,
                            plan.plan().id() + " lot",
                            "The pieces of plan " + plan.plan().id() + " must be of lot " + demanded + ", but " + others
                                    + " of its bars " + (others == 1 ? "is" : "are")
                                    + " not. To have their pieces cut again, report them as spoiled.");
        }
    }
}
