package offcut.calibration;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import offcut.cutting.BadInputException;

/**
 * The dates of a sequence whose orders are pooled. There is one release on each due date, and it knows the orders
 * received by that day.
 *
 * @param cutAheadDays how many days before its due date a piece may be cut
 * @param orders one entry for each order of the sequence
 */
public record Schedule(int cutAheadDays, List<Entry> orders) {
    /** The most days by which a piece may be cut early. */
    public static final int MOST_DAYS_AHEAD = 366;

    /** One order's dates. An order that is received after its due date falls due on the day that it is received. */
    public record Entry(String orderId, LocalDate received, LocalDate dueDate) {
        LocalDate release() {
            return received.isAfter(dueDate) ? received : dueDate;
        }

        long leadDays() {
            return ChronoUnit.DAYS.between(received, release());
        }
    }

    public Schedule {
        orders = List.copyOf(orders);
        if (cutAheadDays < 0 || cutAheadDays > MOST_DAYS_AHEAD) {
            throw new BadInputException("cutAheadDays is " + cutAheadDays + "; give 0 to " + MOST_DAYS_AHEAD);
        }
    }

    /** The number of due dates. */
    public int releases() {
        return (int) orders.stream().map(Entry::release).distinct().count();
    }

    /** The median of the days from an order's receipt to its due date. */
    long usualLeadDays() {
        return orders.stream()
                .mapToLong(Entry::leadDays)
                .sorted()
                .skip(orders.size() / 2)
                .findFirst()
                .orElse(0);
    }

    /** How many of the last releases would know of more orders, had the schedule gone on. */
    int releasesNearTheEnd() {
        NavigableSet<LocalDate> days = new TreeSet<>();
        orders.forEach(order -> days.add(order.release()));
        return days.isEmpty()
                ? 0
                : days.tailSet(days.last().minusDays(usualLeadDays()), false).size();
    }
}
