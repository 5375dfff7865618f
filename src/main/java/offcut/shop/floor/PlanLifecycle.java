package offcut.shop.floor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Stock;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.aggregate.OrderRegister;
import offcut.shop.aggregate.Rack;
import offcut.shop.material.Claim;
import offcut.shop.material.Counter;
import offcut.shop.material.Leftover;
import offcut.shop.material.Material;
import offcut.shop.message.Notice;
import offcut.shop.order.Cut;
import offcut.shop.order.IssuedPlan;
import offcut.shop.order.OrderPart;
import offcut.shop.order.PlanId;
import offcut.shop.order.PlanState;
import offcut.shop.order.PlanState.Status;
import offcut.shop.order.Timer;
import offcut.shop.store.Table;

/**
 * Moves plans through their life, and the stock with them. One invariant makes withdrawal safe: a plan that has not
 * started makes no leftover that a started plan claims.
 */
public final class PlanLifecycle {
    /** How far back to look for plans to withdraw when bars turn out to be missing. */
    private static final int RECENT_PLANS = 2_000;

    private final MaterialAggregate books;
    private final Rack rack;
    private final OrderRegister orders;

    public PlanLifecycle(MaterialAggregate books, Rack rack, OrderRegister orders) {
        this.books = books;
        this.rack = rack;
        this.orders = orders;
    }

    /** Takes a plan's new bars from stock and puts what it keeps on the rack. Its caller claims what it fetches. */
    public void book(IssuedPlan plan, Status status) {
        Material material = books.material();
        boolean usable = material == null || !material.keepOnlyReportedCuts();
        for (Cut cut : plan.cuts()) {
            account(cut.pattern(), cut.pattern().count());
            for (String id : cut.keep()) {
                if (!rack.knows(id)) {
                    rack.put(new Leftover(
                            id, cut.pattern().remainder(), plan.id().number(), usable));
                }
            }
        }
        orders.save(new PlanState(plan, status, List.of(), List.of(), books.now));
    }

    /** Marks a plan as started, and with it each plan that must have been cut for its leftovers to be there. */
    void start(long number) {
        Deque<Long> next = new ArrayDeque<>(List.of(number));
        while (!next.isEmpty()) {
            PlanState booking = orders.findPlan(next.pop());
            if (booking != null && booking.status() == Status.PLANNED) {
                orders.save(booking.with(Status.STARTED, books.now));
                claimedBy(booking).forEach(leftover -> next.push(leftover.madeBy()));
            }
        }
    }

    /** Marks a plan as finished. Leftovers that waited for that become usable if it was reported, and go if not. */
    void finish(long number, boolean reported) {
        start(number);
        PlanState booking = orders.plan(number);
        if (booking.status() == Status.FINISHED) {
            return;
        }
        orders.save(booking.with(Status.FINISHED, books.now));
        for (String id : booking.plan().kept()) {
            Leftover leftover = rack.find(id);
            if (leftover != null && !leftover.usable() && reported) {
                rack.put(leftover.withUsable(true));
                books.retryFrom(0);
            } else if (leftover != null && !leftover.usable()) {
                rack.remove(id);
            }
        }
    }

    /** Withdraws each of an order's plans that has not started. */
    public void withdrawUnstarted(OrderPart order, String reason) {
        order.plans().forEach(number -> withdraw(number, reason));
    }

    /** Withdraws a plan unless it has started, and with it every plan that counts on its leftovers. */
    void withdraw(long number, String reason) {
        if (orders.plan(number).status() != Status.PLANNED) {
            return;
        }
        NavigableSet<Long> doomed = new TreeSet<>(List.of(number));
        // A plan claims leftovers of earlier plans only, so one pass upward finds them all.
        for (Long at = number; at != null; at = doomed.higher(at)) {
            for (String id : orders.plan(at).plan().kept()) {
                Claim claim = rack.claimOn(id);
                if (claim != null && claim.leftover().madeBy() == at) {
                    doomed.add(claim.plan());
                }
            }
        }
        String followOn =
                "it counted on leftovers of plan " + new PlanId(books.materialId, number) + ", which is withdrawn";
        for (long each : doomed.descendingSet()) {
            undo(orders.plan(each), each == number ? reason : followOn);
        }
        books.retryFrom(0);
    }

    /** Withdraws the newest plans that have not started, until this many new bars of this length are free. */
    void freeBars(Length length, long wanted, String reason) {
        long last = books.get(Counter.LAST_PLAN);
        for (long number = last;
                number > Math.max(0, last - RECENT_PLANS) && books.bars().lacking(length, wanted) > 0;
                number--) {
            PlanState booking = orders.findPlan(number);
            if (booking != null
                    && booking.plan().cuts().stream()
                            .anyMatch(cut -> cut.fetch().isEmpty()
                                    && cut.pattern().stock().length().equals(length))) {
                withdraw(number, reason);
            }
        }
    }

    /** The leftovers that a plan holds. */
    List<Leftover> claimedBy(PlanState booking) {
        return booking.plan().fetched().stream()
                .<Leftover>mapMulti((id, found) -> {
                    Claim claim = rack.claimOn(id);
                    if (claim != null && claim.plan() == booking.number()) {
                        found.accept(claim.leftover());
                    }
                })
                .toList();
    }

    /** Books this many bars of a pattern as cut, or with a negative number as not cut after all. */
    void account(Pattern pattern, long bars) {
        Stock stock = pattern.stock();
        if (!stock.leftover()) {
            if (bars < 0 && stock.counted() && books.bars().find(stock.length()).isEmpty()) {
                // A definition since has dropped this length, but the bars are still there.
                books.set(books.bars().with(stock.withQuantity(0)));
            }
            books.set(books.bars().plus(pattern.stock().length(), -bars));
        }
        books.add(Counter.PIECE_LENGTH, bars * pattern.pieceLength().ticks());
        books.add(Counter.WASTE, bars * pattern.waste().ticks());
    }

    private void undo(PlanState booking, String reason) {
        for (String id : booking.plan().kept()) {
            Leftover leftover = rack.find(id);
            if (leftover != null && leftover.madeBy() == booking.number()) {
                rack.remove(id);
            }
        }
        claimedBy(booking).forEach(rack::put);
        booking.plan()
                .cuts()
                .forEach(cut -> account(cut.pattern(), -cut.pattern().count()));
        orders.save(booking.with(Status.WITHDRAWN, books.now));
        orders.reopen(booking.orderId());
        books.setTimer(Timer.Kind.WITHDRAWN_PLAN, Table.id(booking.number()));
        books.draft.tell(new Notice.Withdrawn(booking.plan(), reason));
    }
}
