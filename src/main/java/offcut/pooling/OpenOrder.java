package offcut.pooling;

import java.util.List;
import offcut.cutting.Piece;

/**
 * What an order still needs of one material.
 *
 * @param daysAhead its due date less the date of the release; negative if it is overdue
 * @param pieces each is given the order's id
 */
public record OpenOrder(String orderId, int daysAhead, List<Piece> pieces) {
    public OpenOrder {
        pieces = pieces.stream()
                .map(piece -> piece.orderId().equals(orderId) ? piece : piece.withOrderId(orderId))
                .toList();
    }
}
