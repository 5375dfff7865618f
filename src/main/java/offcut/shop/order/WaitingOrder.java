package offcut.shop.order;

import java.util.List;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Stock;

/**
 * An order with pieces that are in no plan.
 *
 * @param triedAt the material's version at the last attempt to plan these pieces, or 0 before the first
 * @param toBuy new bars that would serve
 * @param tooLong the longest piece that no standard bar holds, or zero
 */
public record WaitingOrder(
        String orderId, long position, long pieces, Length shortest, long triedAt, List<Stock> toBuy, Length tooLong) {
    public static WaitingOrder untried(OrderPart order, List<Piece> open) {
        return new WaitingOrder(
                order.orderId(),
                order.position(),
                open.stream().mapToLong(Piece::quantity).sum(),
                open.stream().map(Piece::length).min(Length::compareTo).orElseThrow(),
                0,
                List.of(),
                Length.ZERO);
    }

    public WaitingOrder tried(long version, List<Stock> bars, Length longest) {
        return new WaitingOrder(orderId, position, pieces, shortest, version, bars, longest);
    }
}
