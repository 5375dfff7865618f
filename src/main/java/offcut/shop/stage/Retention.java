package offcut.shop.stage;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.aggregate.Rack;
import offcut.shop.aggregate.SeenIds;
import offcut.shop.floor.PlanLifecycle;
import offcut.shop.material.Alert;
import offcut.shop.material.Claim;
import offcut.shop.material.Leftover;
import offcut.shop.message.DeskMessage;
import offcut.shop.message.MaterialMessage;
import offcut.shop.message.MaterialMessage.Expire;
import offcut.shop.message.Notice;
import offcut.shop.order.Cut;
import offcut.shop.order.LotUse;
import offcut.shop.order.OpenPlan;
import offcut.shop.order.OrderPart;
import offcut.shop.order.OrderStatus;
import offcut.shop.order.PlanState;
import offcut.shop.store.Sweep;
import offcut.shop.store.Table;
import offcut.shop.view.AllMaterials;
import offcut.text.Plain;

/**
 * Lets old entries go. An order is archived only as a whole, by the desk, once each of its materials has said that its
 * part has expired. Where cuts are reported, an uncut plan never expires, and raises an alert instead.
 */
final class Retention {
    static final Duration HOURLY = Duration.ofHours(1);
    static final Duration DAILY = Duration.ofDays(1);

    /** How long the id of an order or a movement is remembered after it last came: two years, with a leap day. */
    private static final Duration IDS = Duration.ofDays(731);

    private final MaterialAggregate state;
    private final Duration retention;
    private final AllMaterials allMaterials;

    Retention(MaterialAggregate state, Duration retention, AllMaterials allMaterials) {
        this.state = state;
        this.retention = retention;
        this.allMaterials = allMaterials;
    }

    static boolean isForgotten(long seenAt, long now) {
        return seenAt + IDS.toMillis() <= now;
    }

    static List<Sweep<?>> sweeps(RetentionTimes times) {
        long kept = times.orders().toMillis();
        return List.of(
                new Sweep<>(
                        Table.TRACE,
                        DAILY,
                        (id, use, now) -> use.at() + times.trace().toMillis() <= now
                                ? new Expire(Expire.Kind.LOT_USE, id)
                                : null),
                new Sweep<>(
                        Table.ORDERS,
                        HOURLY,
                        (id, order, now) -> order.changedAt() + kept <= now ? new Expire(Expire.Kind.ORDER, id) : null),
                new Sweep<>(
                        Table.PLANS,
                        DAILY,
                        (id, plan, now) -> plan.status() == PlanState.Status.WITHDRAWN && plan.changedAt() + kept <= now
                                ? new Expire(Expire.Kind.WITHDRAWN_PLAN, id)
                                : null),
                new Sweep<>(
                        Table.SEEN,
                        DAILY,
                        (id, seen, now) -> seen.seenAt() + kept <= now
                                        && (!SeenIds.isMovement(id) || isForgotten(seen.seenAt(), now))
                                ? new Expire(Expire.Kind.SEEN_ID, id)
                                : null));
    }

    static void tellDesk(MaterialAggregate state, OrderPart order, boolean expired) {
        state.changes()
                .tell(new Notice.Dispatched(
                        order.orderId(), new DeskMessage.Expired(state.id(), order.revision(), expired)));
    }

    /** A withdrawn plan stays as long as its order, since its sheet may yet be cut; a report's id as long as its plan. */
    void expire(Expire message) {
        String id = message.id();
        switch (message.kind()) {
            case ORDER -> Optional.ofNullable(state.orders().find(id)).ifPresent(this::expire);
            case WITHDRAWN_PLAN -> {
                PlanState plan = state.changes().get(Table.PLANS, id);
                if (plan != null
                        && plan.status() == PlanState.Status.WITHDRAWN
                        && state.plans().ordersOf(plan).isEmpty()) {
                    state.plans().delete(plan.number());
                }
            }
            case LOT_USE -> {
                LotUse use = state.changes().get(Table.TRACE, id);
                if (use != null && state.plans().find(use.plan()) == null) {
                    state.changes().delete(Table.TRACE, id);
                }
            }
            case SEEN_ID -> {
                if (SeenIds.reportedPlan(id).stream()
                        .allMatch(plan -> state.plans().find(plan) == null)) {
                    state.changes().deleteIfThere(Table.SEEN, id);
                }
            }
        }
    }

    /**
     * Drops an order's part, unless it has changed since it expired. A plan goes with the last of its orders. Its leftovers
     * stay, but for those that awaited a report.
     */
    void archive(MaterialMessage.Archive message) {
        OrderPart order = state.orders().find(message.orderId());
        if (order == null || order.revision() != message.revision() || !order.expired()) {
            return;
        }
        new OrderPublisher(state).tell(order.with(OrderStatus.ARCHIVED, state.now(), true));
        state.orders().delete(order.orderId());
        Rack rack = state.rack();
        for (PlanState plan : state.plans().of(order)) {
            if (state.plans().ordersOf(plan).stream()
                    .anyMatch(other -> other.plans().contains(plan.number()))) {
                continue;
            }
            for (Claim claim : new PlanLifecycle(state).claimsOf(plan)) {
                state.promises().remove(claim.leftover().id());
                rack.remove(claim.leftover().id());
            }
            for (Cut.Output output : plan.outputs()) {
                Leftover awaited = rack.find(output.id());
                if (awaited != null && !awaited.usable() && awaited.madeBy() == plan.number()) {
                    rack.remove(output.id());
                }
            }
            state.plans().delete(plan.number());
        }
    }

    /** Ends the alert as soon as no old plan is left. It is cheap enough for every event. */
    void resolveIfNoOldPlan() {
        if (state.alerts().isOpen(Alert.Type.OLD_PLAN, "")
                && oldPlans().findAny().isEmpty()) {
            state.alerts().resolve(Alert.Type.OLD_PLAN, "");
        }
    }

    void reviewOldPlans() {
        List<OpenPlan> old = oldPlans().toList();
        AllMaterials.Reporting reporting = old.isEmpty() ? AllMaterials.Reporting.NO : state.reporting(allMaterials);
        if (reporting == AllMaterials.Reporting.NO) {
            state.alerts().resolve(Alert.Type.OLD_PLAN, "");
        } else if (reporting == AllMaterials.Reporting.YES) {
            state.alerts()
                    .raise(
                            Alert.Type.OLD_PLAN,
                            "",
                            Plain.count(old.size(), "plan") + (old.size() == 1 ? " has" : " have")
                                    + " not been reported finished in "
                                    + Plain.count(retention.toDays(), "day")
                                    + (old.size() == 1 ? ": " : ", the oldest being ")
                                    + old.get(0).id() + " of order "
                                    + old.get(0).orderId()
                                    + ". Cut each plan and report it finished, or cancel its order. If nobody reports this material's cuts, set \"Cuts are reported\" (reportsCuts) to No in its settings.");
        }
    }

    private Stream<OpenPlan> oldPlans() {
        return state.plans().open().stream().takeWhile(plan -> plan.plannedAt() + retention.toMillis() <= state.now());
    }

    private void expire(OrderPart order) {
        boolean expired = order.changedAt() + retention.toMillis() <= state.now()
                && state.waiting().find(order) == null
                && state.book().find(order.orderId()) == null
                && state.deferred().get(order.orderId()) == null
                && (order.plans().stream().allMatch(plan -> state.plans().open(plan) == null)
                        || state.reporting(allMaterials) == AllMaterials.Reporting.NO);
        if (expired != order.expired()) {
            state.orders().save(order.with(order.status(), order.changedAt(), expired));
            tellDesk(state, order, expired);
        }
    }
}
