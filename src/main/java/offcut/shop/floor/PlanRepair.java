package offcut.shop.floor;

import java.util.Objects;
import java.util.Optional;
import offcut.cutting.Length;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.aggregate.Rack;
import offcut.shop.material.Alert;
import offcut.shop.material.Claim;
import offcut.shop.material.Leftover;
import offcut.shop.order.Cut;
import offcut.shop.order.IssuedPlan;
import offcut.shop.order.PlanState;
import offcut.shop.order.Promise;
import org.jspecify.annotations.Nullable;

/**
 * Mends the one plan that fetches a leftover which is gone, or not as long as thought. A plan that has not started is
 * withdrawn; from a started one only that bar is struck. What is cut up already is past mending.
 */
public final class PlanRepair {
    private final MaterialAggregate state;
    private final Rack rack;
    private final PlanLifecycle lifecycle;

    public PlanRepair(MaterialAggregate state) {
        this.state = state;
        rack = state.rack();
        lifecycle = new PlanLifecycle(state);
    }

    /** No plan will make this leftover after all. */
    public void breakPromise(Promise promise) {
        lose(
                promise.leftoverId(),
                "leftover " + promise.leftoverId() + " will not be made, since plan "
                        + state.planId(promise.formerMaker()) + " does not cut its bar");
    }

    /** The leftover is not there. */
    void lose(String id) {
        lose(id, "leftover " + id + " is not there");
    }

    /** A saw did not find this leftover. It is lost, unless its own plan is not finished: then it waits for that. */
    void writeOff(String id) {
        Leftover leftover = rack.findAnywhere(id);
        lose(id);
        if (leftover != null && state.plans().open(leftover.madeBy()) != null) {
            rack.put(leftover.withUsable(false));
            state.stockGrew();
        }
    }

    /** The leftover has this length. A plan that claims it stands if its pieces still fit, and keeps that much more or less. */
    void resize(String leftoverId, Length measured) {
        Leftover leftover =
                Objects.requireNonNull(rack.findAnywhere(leftoverId)).withLength(measured);
        while (leftover != null && !state.isCutUp(leftover.id())) {
            rack.update(leftover);
            Claim claim = rack.claimOn(leftover.id());
            if (claim == null) {
                state.stockGrew();
                return;
            }
            leftover = remainderOf(claim);
        }
    }

    /** Takes a leftover from the plan that claims it, if any does. */
    void free(String id, String reason) {
        Claim claim = rack.claimOn(id);
        if (claim == null) {
            return;
        }
        PlanState plan = state.plans().get(claim.plan());
        if (plan.status() == PlanState.Status.PLANNED) {
            lifecycle.withdraw(plan, reason);
            return;
        }
        state.alerts()
                .inform(
                        Alert.Type.RACK_MISMATCH,
                        plan.plan().id() + " " + id,
                        "Plan " + plan.plan().id() + " has started, but " + reason
                                + ". Tell the saw to leave out the bar from leftover " + id
                                + "; its pieces are planned again. The finish report should list it under notFound, as the console's does.");
        lifecycle.strike(plan.withUnconfirmed(id), id);
        lifecycle.release(claim);
    }

    private void lose(String id, String reason) {
        if (!state.isCutUp(id)) {
            free(id, reason);
            rack.remove(id);
        }
    }

    /** What the claiming plan now keeps of a leftover with a new length. Null if that changes nothing further on. */
    private @Nullable Leftover remainderOf(Claim claim) {
        String id = claim.leftover().id();
        Length length = claim.leftover().length();
        IssuedPlan plan = state.plans().get(claim.plan()).plan();
        Cut bar = plan.barFetching(id);
        Optional<Length> remainder = bar.remainderFrom(length, plan.heading());
        if (remainder.isEmpty()) {
            free(id, "leftover " + id + " is too short for its pieces");
            state.stockGrew();
            return null;
        }
        Leftover kept = bar.keep().isEmpty()
                ? null
                : rack.madeBy(claim.plan(), bar.keep().get(0));
        if (kept != null && remainder.get().equals(Length.ZERO)) {
            lose(kept.id());
            return null;
        }
        return kept == null
                ? null
                : kept.withLength(remainder.get())
                        .withLongest(length.minus(bar.pattern().pieceLength()));
    }
}
