package offcut.shop.order;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The occasion on which orders left the book.
 *
 * @param id a command's subject, the date of a daily release, or empty for orders that did not wait
 * @param day the due date up to which it took orders. Null if it took just the orders at hand: then no later pieces join
 *     them, and they count only on leftovers that exist
 */
public record Release(String id, @Nullable LocalDate day) {
    public static final Release AT_ONCE = new Release("", null);

    /** Whether somebody has asked for just these orders. */
    public boolean isRush() {
        return day == null && !id.isEmpty();
    }
}
