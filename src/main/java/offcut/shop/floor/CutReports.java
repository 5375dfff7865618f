package offcut.shop.floor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import offcut.cutting.BadInputException;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.aggregate.OrderRegister;
import offcut.shop.aggregate.Rack;
import offcut.shop.material.Claim;
import offcut.shop.material.Leftover;
import offcut.shop.message.MaterialMessage;
import offcut.shop.order.OrderStatus;
import offcut.shop.order.PlanId;
import offcut.shop.order.PlanState;
import offcut.shop.order.PlanState.Status;
import offcut.shop.order.Tally;
import offcut.shop.store.Table;

/** Applies what the saw reports. */
public final class CutReports {
    private final MaterialAggregate books;
    private final Rack rack;
    private final OrderRegister orders;
    private final PlanLifecycle plans;
    private final PlanRepair mending;
    private final LateReports crossing;

    public CutReports(
            MaterialAggregate books,
            Rack rack,
            OrderRegister orders,
            PlanLifecycle plans,
            PlanRepair mending,
            LateReports crossing) {
        this.books = books;
        this.rack = rack;
        this.orders = orders;
        this.plans = plans;
        this.mending = mending;
        this.crossing = crossing;
    }

    public void apply(MaterialMessage.Report report) {
        long number = report.plan();
        if (!books.firstSight("report " + number + " " + report.reportId())) {
            return;
        }
        PlanState booking = validated(report);
        Set<String> notFound = new LinkedHashSet<>(report.notFound());
        booking.struck().forEach(notFound::remove);
        if (booking.status() == Status.WITHDRAWN) {
            crossing.believe(booking, notFound);
            notFound.stream()
                    .filter(id -> rack.find(id) != null || claimedUnstarted(id))
                    .forEach(this::writeOff);
        } else {
            // Before the start, so that a leftover which was not found is not taken as proof that its maker was cut.
            for (String id : notFound) {
                Claim claim = books.draft.require(Table.CLAIMS, id);
                mending.strike(number, id);
                rack.put(claim.leftover());
                writeOff(id);
            }
            plans.start(number);
        }
        spoil(number, report.spoiled());
        report.measured().forEach(this::measure);
        if (report.finished()) {
            plans.finish(number, true);
        }
    }

    private PlanState validated(MaterialMessage.Report report) {
        PlanState booking = orders.findPlan(report.plan());
        PlanId id = new PlanId(books.materialId, report.plan());
        if (booking == null || orders.get(booking.orderId()).status() == OrderStatus.ARCHIVED) {
            throw new BadInputException(
                    "planId \"" + id + "\" is unknown, or past its retention; correct the rack with a stock movement");
        }
        Set<String> fetched = new HashSet<>(booking.plan().fetched());
        for (String leftover : report.notFound()) {
            if (!fetched.contains(leftover)) {
                throw new BadInputException("notFound names \"" + leftover + "\", which plan " + id
                        + " does not fetch; use an id from its fetch lists");
            }
        }
        Set<String> kept = new HashSet<>(booking.plan().kept());
        for (MaterialMessage.Report.Measured measured : report.measured()) {
            if (!kept.contains(measured.leftoverId())) {
                throw new BadInputException("measured names \"" + measured.leftoverId() + "\", which plan " + id
                        + " does not keep; use an id from its keep lists, or a FOUND stock movement");
            }
        }
        return booking;
    }

    private boolean claimedUnstarted(String id) {
        Claim claim = rack.claimOn(id);
        return claim != null && orders.plan(claim.plan()).status() == Status.PLANNED;
    }

    /** A leftover that was not found is lost, unless its own plan is not finished: then it waits for that. */
    private void writeOff(String id) {
        Leftover leftover = rack.findAnywhere(id);
        mending.lose(id);
        PlanState maker = leftover == null ? null : orders.findPlan(leftover.madeBy());
        if (leftover != null
                && maker != null
                && (maker.status() == Status.PLANNED || maker.status() == Status.STARTED)) {
            rack.put(leftover.withUsable(false));
        }
    }

    private void spoil(long number, List<Piece> reported) {
        if (reported.isEmpty()) {
            return;
        }
        PlanState booking = orders.plan(number);
        Tally good = booking.pieces();
        List<Piece> spoiled = new ArrayList<>();
        for (Piece piece : reported) {
            int left = piece.quantity() - good.take(piece);
            if (left < piece.quantity()) {
                spoiled.add(piece.withQuantity(piece.quantity() - left));
            }
            for (Piece other : piece.label().isEmpty() ? good.takeAny(piece.length(), left) : List.<Piece>of()) {
                spoiled.add(other);
                left -= other.quantity();
            }
            if (left > 0) {
                throw new BadInputException("spoiled has " + piece.quantity() + " of "
                        + books.unit().text(piece.length())
                        + ", but plan " + booking.plan().id() + " has only " + (piece.quantity() - left)
                        + " good ones with that length and label; check them, and the unit");
            }
        }
        orders.save(booking.withSpoiled(spoiled));
        orders.reopen(booking.orderId());
    }

    private void measure(MaterialMessage.Report.Measured measured) {
        if (measured.length().equals(Length.ZERO)) {
            mending.lose(measured.leftoverId());
        } else {
            mending.resize(measured.leftoverId(), measured.length());
        }
    }
}
