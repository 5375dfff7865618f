package offcut.shop.floor;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import offcut.cutting.Piece;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.aggregate.OrderRegister;
import offcut.shop.material.Claim;
import offcut.shop.material.Pooling;
import offcut.shop.order.BookEntry;
import offcut.shop.order.OpenPlan;
import offcut.shop.order.OrderPart;
import offcut.shop.order.PlanState;
import offcut.shop.order.Promise;
import offcut.shop.order.Release;
import offcut.shop.order.WaitingOrder;

/** Puts what an order still needs where it belongs: on the waiting list, in the order book, or in neither. */
public final class OpenPieces {
    private final MaterialAggregate state;
    private final OrderRegister orders;

    public OpenPieces(MaterialAggregate state) {
        this.state = state;
        orders = state.orders();
    }

    /** An order that gets no further plan keeps no promises, so the plans that count on those are reopened in turn. */
    public void queueReopened() {
        for (Map<String, Long> reopened = orders.takeReopened();
                !reopened.isEmpty();
                reopened = orders.takeReopened()) {
            reopened.keySet().forEach(this::dropPromisesOfLots);
            reopened.forEach((orderId, formerPlan) -> queue(orders.get(orderId), formerPlan));
        }
    }

    /**
     * A replacement keeps its promises from bars of any lot, in a plan apart from the pieces that demand one. So it would open a
     * bar just for a leftover of such pieces, which is worth it only for a saw that has started.
     */
    private void dropPromisesOfLots(String orderId) {
        for (Promise promise : state.promises().of(orderId)) {
            PlanState maker = state.plans().find(promise.formerMaker());
            Claim claim = state.rack().claimOn(promise.leftoverId());
            OpenPlan fetcher = claim == null ? null : state.plans().open(claim.plan());
            if (maker != null && !maker.demandedLot().isEmpty() && fetcher != null && !fetcher.started()) {
                new PlanRepair(state).breakPromise(promise);
            }
        }
    }

    private void queue(OrderPart order, long formerPlan) {
        List<Piece> unplanned = order.unplanned(state.plans().of(order));
        List<Piece> open = unplanned.stream().filter(piece -> !piece.optional()).toList();
        List<Promise> promises = state.promises().of(order.orderId());
        // Optional pieces ride along with any plan. By themselves they get one only if the order has none.
        boolean needsPlan = !open.isEmpty()
                || (!order.pieces().isEmpty()
                        && (!promises.isEmpty() || order.plans().isEmpty()));
        if (needsPlan && (!promises.isEmpty() || !belongsInBook(order))) {
            WaitingOrder before = state.waiting().find(order);
            state.book().remove(order.orderId());
            state.waiting()
                    .put(WaitingOrder.of(order, open, 0)
                            .after(before == null || before.formerPlan() == 0 ? formerPlan : before.formerPlan()));
            state.retryFrom(order.position());
            return;
        }
        state.waiting().remove(order);
        if (needsPlan) {
            state.book().put(BookEntry.of(order, unplanned));
        } else {
            state.book().remove(order.orderId());
        }
        promises.forEach(new PlanRepair(state)::breakPromise);
    }

    /** An order that has come too late for its release is released here and now. */
    private boolean belongsInBook(OrderPart order) {
        Pooling pooling = state.pooling();
        if (pooling == null || order.timing().release() != null || state.isTurnedAway(order.position())) {
            return false;
        }
        LocalDate due = order.timing().dueDate();
        BookEntry entry = state.book().find(order.orderId());
        if (due == null
                || due.isAfter(pooling.lastReleaseDay(state.now()))
                || (entry != null && due.equals(entry.dueDate()))
                || state.book().releases().values().stream().anyMatch(release -> release.covers(due))) {
            return true;
        }
        orders.save(order.withRelease(Release.AT_ONCE));
        return false;
    }
}
