package offcut.shop.aggregate;

import java.util.List;
import offcut.cutting.Piece;
import offcut.shop.material.Counter;
import offcut.shop.material.PastOrder;
import offcut.shop.order.OrderPart;
import offcut.shop.order.Tally;
import offcut.shop.store.Table;

/** A material's latest orders as they now stand, and the figures of them that serve until the first calibration. */
public final class OrderHistory {
    private OrderHistory() {}

    public static void add(MaterialAggregate state, OrderPart order) {
        count(state, store(state, order));
    }

    /** A length that is corrected or cancelled no longer counts. */
    public static void amend(MaterialAggregate state, OrderPart order) {
        if (order.position() > state.get(Counter.ORDERS_SEEN) - PastOrder.KEPT) {
            store(state, order);
        }
        recount(state);
    }

    public static void recount(MaterialAggregate state) {
        List.of(Counter.SHORTEST_PIECE, Counter.LINES, Counter.LINE_LENGTH).forEach(counter -> state.set(counter, 0));
        state.changes().all(Table.HISTORY).values().forEach(order -> count(state, order));
    }

    private static PastOrder store(MaterialAggregate state, OrderPart order) {
        PastOrder past = new PastOrder(order.position(), Tally.unlabelled(order.pieces()));
        state.changes().put(Table.HISTORY, Table.id(order.position() % PastOrder.KEPT), past);
        return past;
    }

    private static void count(MaterialAggregate state, PastOrder order) {
        // A piece that no bar could hold, as from a wrong unit, must not drag the mean along.
        long longest = state.bars().lines().stream()
                .mapToLong(bar -> bar.length().ticks())
                .max()
                .orElse(Long.MAX_VALUE);
        for (Piece piece : order.pieces()) {
            long length = piece.length().ticks();
            long shortest = state.get(Counter.SHORTEST_PIECE);
            state.set(Counter.SHORTEST_PIECE, shortest == 0 ? length : Math.min(shortest, length));
            state.add(Counter.LINES, 1);
            state.add(Counter.LINE_LENGTH, Math.min(length, longest));
        }
    }
}
