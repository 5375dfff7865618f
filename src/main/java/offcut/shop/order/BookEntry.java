package offcut.shop.order;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import offcut.cutting.Piece;
import org.jspecify.annotations.Nullable;

/**
 * An order that waits in the book for its release.
 *
 * @param pieces those that are in no plan
 */
public record BookEntry(
        String orderId,
        long position,
        @Nullable LocalDate dueDate,
        @Nullable String machine,
        List<Piece> pieces) {
    /** Those without a date go with the next release, so they come first. */
    public static final Comparator<BookEntry> EARLIEST_FIRST = Comparator.comparing(
                    (BookEntry entry) -> Objects.requireNonNullElse(entry.dueDate(), LocalDate.MIN))
            .thenComparingLong(BookEntry::position);

    /** For the orders of one release: those without a date are served last. */
    public static final Comparator<BookEntry> MOST_URGENT_FIRST = Comparator.comparing(
                    (BookEntry entry) -> Objects.requireNonNullElse(entry.dueDate(), LocalDate.MAX))
            .thenComparingLong(BookEntry::position);

    public static BookEntry of(OrderPart order, List<Piece> unplanned) {
        return new BookEntry(order.orderId(), order.position(), order.timing().dueDate(), order.machine(), unplanned);
    }

    /** Whether a release through this day takes it. */
    public boolean isDueBy(LocalDate day) {
        return dueDate == null || !dueDate.isAfter(day);
    }

    public BookEntry withPieces(List<Piece> others) {
        return new BookEntry(orderId, position, dueDate, machine, others);
    }
}
