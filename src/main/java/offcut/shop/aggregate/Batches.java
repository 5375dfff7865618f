package offcut.shop.aggregate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import offcut.cutting.Piece;
import offcut.cutting.Stock;
import offcut.shop.material.ShopLimits;
import offcut.shop.order.BookEntry;

/** Chooses the orders that share one plan: those for the same machine, and no more than a job takes. */
public final class Batches {
    private Batches() {}

    /** The first of these orders, which are most urgent first, and those that may join it. */
    public static List<BookEntry> first(MaterialAggregate state, List<BookEntry> orders) {
        boolean mayRunShort = state.bars().lines().stream().anyMatch(Stock::counted);
        List<BookEntry> batch = new ArrayList<>();
        BookEntry passedOver = null;
        long lines = 0;
        long pieces = 0;
        for (BookEntry order : orders) {
            if (batch.size() == ShopLimits.RELEASE_ORDERS
                    || (mayRunShort && passedOver != null && !Objects.equals(passedOver.dueDate(), order.dueDate()))) {
                // A later order must not take the bars of one that is left for another machine's plan.
                break;
            }
            if (!batch.isEmpty() && !Objects.equals(batch.get(0).machine(), order.machine())) {
                passedOver = passedOver == null ? order : passedOver;
                continue;
            }
            lines += order.pieces().size();
            pieces += order.pieces().stream().mapToLong(Piece::quantity).sum();
            if (!batch.isEmpty() && (lines > ShopLimits.LINES || pieces > ShopLimits.PIECES)) {
                break;
            }
            batch.add(order);
        }
        return batch;
    }
}
