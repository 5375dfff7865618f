package offcut.pooling;

import java.util.List;
import offcut.cutting.Piece;

/** An order of a history, with the numbers of the days on which it is received and, no sooner, falls due. */
public record DatedOrder(String orderId, long received, long due, List<Piece> pieces) {}
