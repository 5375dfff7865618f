package offcut.shop.floor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import offcut.cutting.Length;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.aggregate.Rack;
import offcut.shop.material.Alert;
import offcut.shop.material.Claim;
import offcut.shop.material.Leftover;
import offcut.shop.order.Cut;
import offcut.shop.order.OpenPlan;
import offcut.shop.order.OrderPart;
import offcut.shop.order.PlanState;
import offcut.shop.order.PlanState.Status;
import offcut.text.Plain;

/** Believes that a withdrawn plan or a struck bar was cut: it comes back, and other plans give way. */
final class LateReports {
    private final MaterialAggregate state;
    private final Rack rack;
    private final PlanLifecycle lifecycle;
    private final PlanRepair repair;
    private final List<String> disputed = new ArrayList<>();
    private final List<String> unknown = new ArrayList<>();
    private final List<String> doubled = new ArrayList<>();
    private final List<String> tooShort = new ArrayList<>();
    private final List<String> resized = new ArrayList<>();

    LateReports(MaterialAggregate state) {
        this.state = state;
        rack = state.rack();
        lifecycle = new PlanLifecycle(state);
        repair = new PlanRepair(state);
    }

    /** Brings the plan back as started, but for the bars whose leftovers the report did not find. */
    void believe(PlanState withdrawn, Set<String> notFound) {
        String reason = "plan " + withdrawn.plan().id() + " was cut although it had been withdrawn";
        PlanState plan = withdrawn.withStruck(notFound);
        List<String> fetched = plan.fetches().stream()
                .filter(id -> !noteIfTooShort(withdrawn, id))
                .toList();
        // First, so that making room for this plan cannot withdraw those that made its leftovers.
        fetched.forEach(this::inferCut);
        withdrawStandIns(withdrawn, reason);
        fetched.forEach(id -> take(withdrawn, id, reason));
        plan = plan.withStruck(disputed).with(Status.STARTED, null, state.now());
        plan.newBars()
                .forEach((length, wanted) ->
                        lifecycle.freeBars(length, () -> state.bars().lacking(length, wanted) == 0, reason));
        lifecycle.book(plan);
        new BarLots(state).takeAgain(plan);
        plan.outputs().forEach(output -> addOutput(withdrawn.number(), output));
        notFound.stream().filter(this::isFreeOrUnstarted).forEach(repair::writeOff);
        conclude(plan, "was cut although it had been withdrawn");
    }

    /**
     * A finish that does not mention a bar which was struck while the saw had the plan. The bar was cut if what it makes is
     * measured, or if its leftover has turned up again. Otherwise nobody knows, and an alert asks.
     */
    void settleStruck(PlanState plan, String id, Set<String> measured) {
        Cut bar = plan.plan().barFetching(id);
        Leftover leftover = rack.findAnywhere(id);
        boolean isBack =
                leftover != null && state.exists(leftover) && isFreeOrUnstarted(id) && holdsItsPieces(plan, leftover);
        if (state.isCutUp(id)
                || !(isBack || bar.outputs().stream().anyMatch(output -> measured.contains(output.id())))) {
            state.alerts()
                    .inform(
                            Alert.Type.RACK_MISMATCH,
                            plan.plan().id() + " " + id,
                            "Plan " + plan.plan().id() + " is finished, but leftover " + id
                                    + " had been taken out of it, so the pieces from that leftover are planned again. If they were cut after all, add "
                                    + id
                                    + " as a found leftover of "
                                    + state.unit().text(bar.pattern().stock().length())
                                    + ", and have the saw's program send a second finish report, with a new reportId (POST /api/cut-reports).");
            return;
        }
        String reason = "plan " + plan.plan().id() + " has cut its bar from leftover " + id + " after all";
        if (!noteIfTooShort(plan, id)) {
            inferCut(id);
            take(plan, id, reason);
        }
        lifecycle.unstrike(state.plans().get(plan.number()), id);
        state.plans()
                .ordersOf(plan)
                .forEach(order -> lifecycle.withdrawUnwanted(order.orderId(), List.of(), other -> reason));
        bar.outputs().forEach(output -> addOutput(plan.number(), output));
        conclude(plan, "has cut leftover " + id + ", which had been taken out of the plan");
    }

    private void conclude(PlanState plan, String what) {
        new LeftoverLots(state).booked(plan.number());
        resized.forEach(id -> Optional.ofNullable(rack.claimOf(plan.number(), id))
                .ifPresent(claim -> repair.resize(id, claim.leftover().length())));
        state.plans().ordersOf(plan).forEach(order -> state.orders().reopen(order.orderId()));
        state.stockGrew();
        state.alerts().inform(Alert.Type.RACK_MISMATCH, plan.plan().id().toString(), message(plan, what));
    }

    /** Then the saw has cut another one, or the id has gone to another since. */
    private boolean noteIfTooShort(PlanState plan, String id) {
        Leftover leftover = rack.findAnywhere(id);
        return leftover != null && !state.isCutUp(id) && !holdsItsPieces(plan, leftover) && tooShort.add(id);
    }

    private static boolean holdsItsPieces(PlanState plan, Leftover leftover) {
        return plan.plan()
                .barFetching(leftover.id())
                .remainderFrom(leftover.length(), plan.plan().heading())
                .isPresent();
    }

    private void inferCut(String id) {
        Leftover leftover = rack.findAnywhere(id);
        if (leftover != null && !state.isCutUp(id)) {
            lifecycle.inferCut(leftover);
        }
    }

    /** Its orders' plans that nobody has started. One may count as started only for a leftover that this plan made. */
    private void withdrawStandIns(PlanState withdrawn, String reason) {
        Set<String> made = withdrawn.outputs().stream().map(Cut.Output::id).collect(Collectors.toSet());
        List<PlanState> cut = List.of(withdrawn.with(Status.STARTED, null, state.now()));
        for (OrderPart order : state.plans().ordersOf(withdrawn)) {
            for (PlanState other : state.plans().of(state.orders().get(order.orderId()))) {
                List<String> used = other.inferred() ? lifecycle.usedOutputs(other) : List.of();
                if (!used.isEmpty() && made.containsAll(used)) {
                    lifecycle.withdraw(other, reason);
                }
            }
            lifecycle.withdrawUnstarted(order.orderId(), cut, plan -> reason);
        }
    }

    /** Claims a leftover, unless it is known to be cut up for another plan. */
    private void take(PlanState plan, String id, String reason) {
        Length length = plan.plan().barFetching(id).pattern().stock().length();

        Claim claim = rack.claimOn(id);
        if (claim != null && claim.plan() != plan.number() && state.isCutUp(id)) {
            disputed.add(id);
            return;
        }
        repair.free(id, reason);
        Leftover leftover = rack.find(id);
        if (leftover == null) {
            unknown.add(id);
            leftover = Leftover.found(id, length)
                    .withLot(plan.sources().leftover(id).lot());
        } else if (!leftover.length().equals(length)) {
            resized.add(id);
        }
        rack.claim(new Claim(leftover.withUsable(true), plan.number(), false));
    }

    private void addOutput(long plan, Cut.Output output) {
        Leftover known = rack.findAnywhere(output.id());
        if (known == null || known.promised()) {
            lifecycle.addOutput(plan, output);
        } else if (known.madeBy() != Leftover.FOUND && known.madeBy() != plan) {
            PlanState maker = state.plans().find(known.madeBy());
            if (maker == null || maker.status() != Status.WITHDRAWN) {
                doubled.add(output.id());
            }
        }
    }

    /** A saw that has started on a leftover may just have taken it, so its absence says nothing. */
    private boolean isFreeOrUnstarted(String id) {
        Claim claim = rack.claimOn(id);
        OpenPlan holder = claim == null ? null : state.plans().open(claim.plan());
        return rack.find(id) != null || (holder != null && !holder.started());
    }

    private String message(PlanState plan, String what) {
        return "Plan " + plan.plan().id() + " of order " + plan.orderId() + (plan.isShared() ? " and others" : "")
                + " " + what + ". The cuts are now booked to the rack and the order."
                + about(
                        tooShort,
                        "are on record as too short for its pieces, and stay on the rack: check what the saw took")
                + about(resized, "were not the length that the cut sheet says: measure what was kept of them")
                + about(
                        disputed,
                        "were reported for another plan first, so those pieces are planned again: count what was cut")
                + about(
                        unknown,
                        "were not on record: if another withdrawn plan made them, report that plan finished too")
                + about(
                        doubled,
                        "are also made by the plan that replaced it: if that is cut too, add the second of each as a found leftover, with a new id");
    }

    private static String about(List<String> leftovers, String what) {
        return leftovers.isEmpty()
                ? ""
                : " Leftovers " + Plain.shorten(String.join(", ", leftovers), 400) + " " + what + ".";
    }
}
