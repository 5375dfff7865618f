package offcut.shop.order;

import java.util.List;
import offcut.cutting.Piece;
import org.jspecify.annotations.Nullable;

/**
 * An order with pieces that are in no plan, or with promises to keep.
 *
 * @param pieces one line for each kind, without labels
 * @param triedAt the material's version at the last attempt to plan these pieces, or 0 before the first
 * @param retry set if that attempt failed by a fault, and not for want of stock
 * @param formerPlan the number of a withdrawn plan from the order book whose bars its next plan should keep, or 0
 */
public record WaitingOrder(
        String orderId,
        long position,
        List<Piece> pieces,
        long triedAt,
        @Nullable Retry retry,
        long formerPlan) {
    public static WaitingOrder of(OrderPart order, List<Piece> open, long triedAt) {
        return new WaitingOrder(order.orderId(), order.position(), Tally.unlabelled(open), triedAt, null, 0);
    }

    public long pieceCount() {
        return pieces.stream().mapToLong(Piece::quantity).sum();
    }

    public boolean lacksStock() {
        return triedAt > 0 && retry == null;
    }

    public WaitingOrder failed(long version, long now) {
        return new WaitingOrder(orderId, position, pieces, version, Retry.after(retry, now), formerPlan);
    }

    /** A plan of several orders has failed, and nobody knows which is at fault. So it is tried by itself, at once. */
    public WaitingOrder alone() {
        return new WaitingOrder(orderId, position, pieces, triedAt, new Retry(0, 0), formerPlan);
    }

    public WaitingOrder after(long withdrawnPlan) {
        return new WaitingOrder(orderId, position, pieces, triedAt, retry, withdrawnPlan);
    }
}
