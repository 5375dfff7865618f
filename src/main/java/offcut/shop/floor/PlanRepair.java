package offcut.shop.floor;

import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Saw;
import offcut.cutting.Stock;
import offcut.shop.aggregate.Alerts;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.aggregate.OrderRegister;
import offcut.shop.aggregate.Rack;
import offcut.shop.material.Alert;
import offcut.shop.material.Claim;
import offcut.shop.material.Leftover;
import offcut.shop.order.Cut;
import offcut.shop.order.PlanState;
import offcut.shop.order.PlanState.Status;
import org.jspecify.annotations.Nullable;

/**
 * Follows a leftover that is gone, or not as long as thought, through the plans that count on it. A plan that has not
 * started is withdrawn; from a started one only that bar is struck. What a finished plan cut is past mending.
 */
public final class PlanRepair {
    /** One bar of a plan, and the id of the leftover that it makes, if any. */
    private record Bar(Pattern pattern, @Nullable String keep) {}

    private final MaterialAggregate books;
    private final Rack rack;
    private final OrderRegister orders;
    private final PlanLifecycle plans;
    private final Alerts alerts;

    public PlanRepair(MaterialAggregate books, Rack rack, OrderRegister orders, PlanLifecycle plans, Alerts alerts) {
        this.books = books;
        this.rack = rack;
        this.orders = orders;
        this.plans = plans;
        this.alerts = alerts;
    }

    /** Whether a finished plan has cut this leftover up. */
    boolean usedUp(String id) {
        Claim claim = rack.claimOn(id);
        return claim != null && orders.plan(claim.plan()).status() == Status.FINISHED;
    }

    /** The leftover is not there, and nor are those that were to be cut from it. */
    void lose(String leftoverId) {
        String id = leftoverId;
        while (id != null && !usedUp(id)) {
            String made = release(id, "leftover " + id + " is not there");
            rack.remove(id);
            id = made;
        }
    }

    /** The leftover has this length. A plan that claims it stands if its pieces still fit, and keeps that much more or less. */
    void resize(String leftoverId, Length measured) {
        String id = leftoverId;
        Length length = measured;
        for (Claim claim = rack.claimOn(id); claim != null; claim = rack.claimOn(id)) {
            if (usedUp(id)) {
                return;
            }
            PlanState booking = orders.plan(claim.plan());
            Bar bar = bar(booking, id);
            Saw saw = booking.plan().heading().saw();
            Stock real = Stock.leftovers(length, 1);
            if (!saw.fits(real, bar.pattern().pieceLength(), bar.pattern().pieceCount())) {
                loseIfAny(release(id, "leftover " + id + " is too short for its pieces"));
                rack.put(claim.leftover());
                break;
            }
            rack.claim(claim.leftover().withLength(length), claim.plan());
            id = madeFrom(bar, booking);
            length = saw.remainder(
                    real, bar.pattern().pieceLength(), bar.pattern().pieceCount());
            if (id == null || length.equals(Length.ZERO)) {
                loseIfAny(id);
                return;
            }
        }
        Leftover leftover = rack.find(id);
        if (leftover != null) {
            rack.put(leftover.withLength(length));
            books.retryFrom(0);
        }
    }

    /** The plan does not cut this leftover after all. The leftover itself is left as it is. */
    void strike(long plan, String id) {
        loseIfAny(strikeBar(orders.plan(plan), id));
    }

    private void loseIfAny(@Nullable String id) {
        if (id != null) {
            lose(id);
        }
    }

    /** Frees a leftover from any plan that claims it. Returns the leftover that will now not be made from it, if any. */
    private @Nullable String release(String id, String reason) {
        Claim claim = rack.claimOn(id);
        if (claim == null) {
            return null;
        }
        PlanState booking = orders.plan(claim.plan());
        if (booking.status() == Status.PLANNED) {
            plans.withdraw(claim.plan(), reason);
            return null;
        }
        alerts.raise(
                Alert.Type.RACK_MISMATCH,
                "Plan " + booking.plan().id() + " has started, but " + reason
                        + ". Tell the saw to leave that bar out; its pieces are planned again.");
        return strikeBar(booking, id);
    }

    private @Nullable String strikeBar(PlanState booking, String id) {
        Bar bar = bar(booking, id);
        orders.save(booking.withStruck(id));
        orders.reopen(booking.orderId());
        plans.account(bar.pattern(), -1);
        return madeFrom(bar, booking);
    }

    /** The id of what this bar leaves, unless that is gone or the id has since been given to a found leftover. */
    private @Nullable String madeFrom(Bar bar, PlanState booking) {
        String id = bar.keep();
        if (id == null) {
            return null;
        }
        Leftover made = rack.findAnywhere(id);
        return made != null && made.madeBy() == booking.number() ? id : null;
    }

    private static Bar bar(PlanState booking, String fetched) {
        for (Cut cut : booking.plan().cuts()) {
            int index = cut.fetch().indexOf(fetched);
            if (index >= 0) {
                return new Bar(
                        cut.pattern(), cut.keep().isEmpty() ? null : cut.keep().get(index));
            }
        }
        throw new IllegalStateException("plan " + booking.plan().id() + " does not fetch " + fetched);
    }
}
