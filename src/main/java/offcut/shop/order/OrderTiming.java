package offcut.shop.order;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * When an order's share of a material came, and when it is to be cut.
 *
 * @param receivedAt 0 if it is not known
 * @param release null while its open pieces belong in the book
 * @param historyPosition its place in the history that TOP learns from, or 0. An order of the book gets it when it is
 *     planned, so that the history holds whole releases
 */
public record OrderTiming(
        @Nullable LocalDate dueDate,
        long receivedAt,
        @Nullable Release release,
        long historyPosition) {
    /** For an order that was stored with none. */
    public static OrderTiming unknown(long position) {
        return new OrderTiming(null, 0, Release.AT_ONCE, position);
    }

    public OrderTiming withDueDate(@Nullable LocalDate date) {
        return new OrderTiming(date, receivedAt, release, historyPosition);
    }

    public OrderTiming withRelease(@Nullable Release newRelease) {
        return new OrderTiming(dueDate, receivedAt, newRelease, historyPosition);
    }

    public OrderTiming withHistoryPosition(long position) {
        return new OrderTiming(dueDate, receivedAt, release, position);
    }

    public boolean isDueBefore(LocalDate day) {
        return dueDate != null && dueDate.isBefore(day);
    }
}
