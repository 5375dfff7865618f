package offcut.shop.planning;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Saw;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.floor.PlanRepair;
import offcut.shop.material.Counter;
import offcut.shop.order.OrderPart;
import offcut.shop.order.WaitingOrder;

/** When a waiting order is worth an attempt, and what remains of it after one. */
final class Attempts {
    private Attempts() {}

    static boolean isPaused(MaterialAggregate state, WaitingOrder waiting) {
        return waiting.retry() != null && !waiting.retry().isDue(state.now());
    }

    /** False if it found no stock last time, and nothing that is there now holds any of its pieces. */
    static boolean mayFindStock(MaterialAggregate state, WaitingOrder waiting) {
        if (!waiting.lacksStock() || waiting.triedAt() < state.get(Counter.DEFINED_AT)) {
            return true;
        }
        Saw saw = Objects.requireNonNull(state.definition()).saw();
        Length shortest = waiting.pieces().stream()
                .map(Piece::length)
                .min(Length::compareTo)
                .orElseThrow();
        return Stream.concat(
                        state.bars().lines().stream(),
                        state.rack().usable().lines().stream().limit(1))
                .anyMatch(bar -> bar.quantity() > 0 && saw.fits(bar, shortest, 1));
    }

    /** Even a plan that cuts nothing goes out once, since its unmet list tells the sender why. */
    static boolean isWorthIssuing(DraftPlan draft, List<WaitingOrder> orders) {
        return !draft.cuts().isEmpty()
                || (!draft.unmet().isEmpty() && orders.stream().anyMatch(waiting -> waiting.triedAt() == 0));
    }

    /** Holds the order's unmet pieces, and gives up the promises that no plan has kept. */
    static void conclude(MaterialAggregate state, WaitingOrder waiting, OrderPart order, List<Piece> unmet) {
        state.promises().of(order.orderId()).forEach(new PlanRepair(state)::breakPromise);
        if (unmet.isEmpty()) {
            state.waiting().remove(order);
        } else {
            state.waiting().put(WaitingOrder.of(order, unmet, state.version()));
        }
        if (!waiting.lacksStock()) {
            state.orders().touch(order.orderId());
        }
    }
}
