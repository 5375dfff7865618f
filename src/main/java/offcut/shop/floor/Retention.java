package offcut.shop.floor;

import java.time.Duration;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.aggregate.OrderRegister;
import offcut.shop.aggregate.Rack;
import offcut.shop.material.Counter;
import offcut.shop.message.MaterialMessage;
import offcut.shop.order.OrderPart;
import offcut.shop.order.OrderStatus;
import offcut.shop.order.PlanState;
import offcut.shop.order.Timer;
import offcut.shop.store.Table;

/** Lets old entries go, so that the state stays bounded even if no cut is ever reported. */
public final class Retention {
    /** Timers handled in one tick, to keep its transaction short. */
    private static final int BATCH = 200;

    private final MaterialAggregate books;
    private final Rack rack;
    private final OrderRegister orders;
    private final PlanLifecycle plans;

    public Retention(MaterialAggregate books, Rack rack, OrderRegister orders, PlanLifecycle plans) {
        this.books = books;
        this.rack = rack;
        this.orders = orders;
        this.plans = plans;
    }

    /** Fires timers that are due, and says whether more may be. */
    public boolean expire(Duration retention) {
        long oldest = books.now - retention.toMillis();
        for (int i = 0; i < BATCH; i++) {
            String next = Table.id(books.get(Counter.TIMERS_DONE) + 1);
            Timer timer = books.draft.get(Table.TIMERS, next);
            if (timer == null || timer.setAt() > oldest) {
                return false;
            }
            books.draft.delete(Table.TIMERS, next);
            books.add(Counter.TIMERS_DONE, 1);
            switch (timer.kind()) {
                case ORDER -> archive(timer.id(), oldest);
                case WITHDRAWN_PLAN -> dropWithdrawn(timer.id());
                case SEEN_ID -> books.draft.delete(Table.SEEN, timer.id());
            }
        }
        return true;
    }

    /** Drops an order that all of its materials have archived, unless a new revision came meanwhile. */
    public void forget(MaterialMessage.Forget event) {
        OrderPart order = orders.find(event.orderId());
        if (order == null || order.revision() != event.revision() || order.status() != OrderStatus.ARCHIVED) {
            return;
        }
        for (PlanState booking : orders.plansOf(order)) {
            plans.claimedBy(booking).forEach(leftover -> rack.remove(leftover.id()));
            books.draft.delete(Table.PLANS, Table.id(booking.number()));
        }
        books.draft.delete(Table.ORDERS, order.orderId());
    }

    /** An order that changed since this timer was set has a later one. Plans that nobody reported count as cut. */
    private void archive(String orderId, long oldest) {
        OrderPart order = orders.find(orderId);
        if (order == null
                || order.changedAt() > oldest
                || order.status() == OrderStatus.ARCHIVED
                || books.draft.get(Table.WAITING, Table.id(order.position())) != null) {
            return;
        }
        order.plans().forEach(number -> plans.finish(number, false));
        orders.archive(orderId);
    }

    private void dropWithdrawn(String id) {
        PlanState booking = books.draft.get(Table.PLANS, id);
        if (booking != null && booking.status() == PlanState.Status.WITHDRAWN) {
            books.draft.delete(Table.PLANS, id);
        }
    }
}
