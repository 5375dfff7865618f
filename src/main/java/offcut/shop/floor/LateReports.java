package offcut.shop.floor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import offcut.cutting.Length;
import offcut.shop.aggregate.Alerts;
import offcut.shop.aggregate.OrderRegister;
import offcut.shop.aggregate.Rack;
import offcut.shop.material.Alert;
import offcut.shop.material.Claim;
import offcut.shop.material.Leftover;
import offcut.shop.order.Cut;
import offcut.shop.order.IssuedPlan;
import offcut.shop.order.PlanState;
import offcut.shop.order.PlanState.Status;

/** Believes a report that crossed its plan's withdrawal: the bars are cut, so the plan comes back and others give way. */
public final class LateReports {
    private final Rack rack;
    private final OrderRegister orders;
    private final PlanLifecycle plans;
    private final PlanRepair mending;
    private final Alerts alerts;

    public LateReports(Rack rack, OrderRegister orders, PlanLifecycle plans, PlanRepair mending, Alerts alerts) {
        this.rack = rack;
        this.orders = orders;
        this.plans = plans;
        this.mending = mending;
        this.alerts = alerts;
    }

    /** Brings back a withdrawn plan as started, but for the bars whose leftovers the report did not find. */
    void believe(PlanState reported, Set<String> notFound) {
        String reason = "plan " + reported.plan().id() + " was cut although it had been withdrawn";
        List<String> disputed = new ArrayList<>();
        for (long number : withdrawnMakers(reported, notFound)) {
            restore(orders.plan(number), Set.of(), reason, disputed);
        }
        restore(reported, notFound, reason, disputed);
        alerts.raise(
                Alert.Type.RACK_MISMATCH,
                "Plan " + reported.plan().id() + " of order " + reported.orderId()
                        + " was cut although it had been withdrawn. The rack and the order now count it."
                        + (disputed.isEmpty()
                                ? ""
                                : " Leftovers " + String.join(", ", disputed)
                                        + " were reported for another plan first, so those pieces are planned again: count what was cut."));
    }

    /** The withdrawn plans that must have been cut too, since this one found their leftovers; oldest first. */
    private SortedSet<Long> withdrawnMakers(PlanState reported, Set<String> notFound) {
        SortedSet<Long> makers = new TreeSet<>();
        Deque<PlanState> next = new ArrayDeque<>(List.of(reported));
        while (!next.isEmpty()) {
            IssuedPlan plan = next.pop().plan();
            Set<String> found = new TreeSet<>(plan.fetched());
            found.removeAll(notFound);
            for (long number : plan.dependsOn()) {
                PlanState maker = orders.findPlan(number);
                if (maker != null
                        && maker.status() == Status.WITHDRAWN
                        && maker.plan().kept().stream().anyMatch(found::contains)
                        && makers.add(number)) {
                    next.push(maker);
                }
            }
        }
        return makers;
    }

    private void restore(PlanState booking, Set<String> notFound, String reason, List<String> disputed) {
        IssuedPlan plan = booking.plan();
        List<String> notCut = new ArrayList<>();
        // Its makers are marked first, so that making room for this plan cannot withdraw them.
        for (String id : plan.fetched()) {
            Leftover leftover = rack.findAnywhere(id);
            if (leftover != null && !notFound.contains(id)) {
                plans.start(leftover.madeBy());
            }
        }
        plans.withdrawUnstarted(orders.get(booking.orderId()), reason);
        Map<Length, Long> newBars = new HashMap<>();
        for (Cut cut : plan.cuts()) {
            if (cut.fetch().isEmpty()) {
                newBars.merge(
                        cut.pattern().stock().length(), (long) cut.pattern().count(), Long::sum);
            }
            for (String id : cut.fetch()) {
                if (notFound.contains(id)) {
                    notCut.add(id);
                } else if (!take(id, cut.pattern().stock().length(), booking.number(), reason)) {
                    notCut.add(id);
                    disputed.add(id);
                }
            }
        }
        newBars.forEach((length, wanted) -> plans.freeBars(length, wanted, reason));
        plans.book(plan, Status.STARTED);
        notCut.forEach(id -> mending.strike(booking.number(), id));
        orders.reopen(booking.orderId());
    }

    /** Claims a leftover, unless a plan that has started was reported with it first. */
    private boolean take(String id, Length length, long plan, String reason) {
        Claim claim = rack.claimOn(id);
        if (claim != null) {
            plans.withdraw(claim.plan(), reason);
        }
        if (rack.claimOn(id) != null) {
            return false;
        }
        Leftover leftover = rack.find(id);
        rack.claim(leftover == null ? new Leftover(id, length, 0, true) : leftover.withUsable(true), plan);
        return true;
    }
}
