package offcut.shop.aggregate;

import java.time.LocalDate;
import java.util.List;
import offcut.cutting.Piece;
import offcut.shop.material.Counter;
import offcut.shop.material.PastOrder;
import offcut.shop.order.OrderPart;
import offcut.shop.order.OrderTiming;
import offcut.shop.order.Tally;
import offcut.shop.store.Table;
import org.jspecify.annotations.Nullable;

/** A material's latest orders as they now stand, and the figures of them that serve until the first calibration. */
public final class OrderHistory {
    private OrderHistory() {}

    /** An order that has its place in the history. The day is that on which it is planned, or else due. */
    public static void add(MaterialAggregate state, OrderPart order, @Nullable LocalDate day) {
        OrderTiming timing = order.timing();
        PastOrder past =
                new PastOrder(timing.historyPosition(), Tally.unlabelled(order.pieces()), timing.receivedAt(), day);
        state.changes().put(Table.HISTORY, slot(order), past);
        count(state, past);
    }

    /** Gives an order of the book the next place, unless it has one, and counts it as planned. */
    public static void addReleased(MaterialAggregate state, String orderId, LocalDate day) {
        OrderPart order = state.orders().get(orderId);
        if (order.timing().historyPosition() == 0) {
            order = order.with(order.timing().withHistoryPosition(state.add(Counter.HISTORY_END, 1)));
            state.orders().save(order);
            add(state, order, day);
        }
        state.set(
                Counter.ORDERS_PLANNED, Math.max(order.timing().historyPosition(), state.get(Counter.ORDERS_PLANNED)));
    }

    /** A length that is corrected or cancelled no longer counts. */
    public static void amend(MaterialAggregate state, OrderPart order) {
        PastOrder past = state.changes().get(Table.HISTORY, slot(order));
        if (past != null && past.position() == order.timing().historyPosition()) {
            state.changes().put(Table.HISTORY, slot(order), past.withPieces(Tally.unlabelled(order.pieces())));
            recount(state);
        }
    }

    public static void recount(MaterialAggregate state) {
        List.of(Counter.SHORTEST_PIECE, Counter.LINES, Counter.LINE_LENGTH).forEach(counter -> state.set(counter, 0));
        state.changes().all(Table.HISTORY).values().forEach(order -> count(state, order));
    }

    private static String slot(OrderPart order) {
        return Table.id(order.timing().historyPosition() % PastOrder.KEPT);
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
