package offcut.shop.order;

import java.util.ArrayList;
import java.util.List;
import offcut.cutting.Piece;
import org.jspecify.annotations.Nullable;

/**
 * One order's share of one material.
 *
 * @param position its place among the material's orders, from 1, which an amendment does not change
 * @param pieces what the revision in force asks for; nothing if it is cancelled
 * @param plans the numbers of its plans that are not withdrawn
 */
public record OrderPart(
        String orderId,
        int revision,
        @Nullable String machine,
        long position,
        List<Piece> pieces,
        List<Long> plans,
        OrderStatus status,
        long changedAt) {

    /** The ordered pieces that none of these plans yields. A piece that was cut counts even if its label changed since. */
    public List<Piece> open(List<PlanState> bookings) {
        Tally cut = new Tally();
        bookings.forEach(booking -> booking.pieces().pieces().forEach(piece -> cut.add(piece, 1)));
        Tally open = Tally.of(pieces);
        List<Piece> surplus = new ArrayList<>();
        for (Piece piece : cut.pieces()) {
            int over = piece.quantity() - open.take(piece);
            if (over > 0) {
                surplus.add(piece.withQuantity(over));
            }
        }
        surplus.forEach(piece -> open.takeAny(piece.length(), piece.quantity()));
        return open.pieces();
    }

    public OrderPart withPlans(List<Long> newPlans) {
        return new OrderPart(orderId, revision, machine, position, pieces, List.copyOf(newPlans), status, changedAt);
    }

    public OrderPart with(OrderStatus newStatus, long now) {
        return new OrderPart(orderId, revision, machine, position, pieces, plans, newStatus, now);
    }
}
