package offcut.shop.tuning;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import offcut.calibration.Schedule;
import offcut.shop.material.PastOrder;
import offcut.shop.material.Pooling;

/** The dates of a material's recent orders, so that TOP simulates them as releases. */
final class PastSchedule {
    private PastSchedule() {}

    /** An order without a date went with the release after it came. One whose times are not known gets a day of its own. */
    static Schedule of(List<PastOrder> history, Pooling pooling) {
        List<Schedule.Entry> entries = new ArrayList<>();
        for (PastOrder order : history) {
            LocalDate received = order.receivedAt() == 0
                    ? LocalDate.EPOCH.plusDays(entries.size())
                    : pooling.dayOf(order.receivedAt());
            LocalDate day = order.day() != null
                    ? order.day()
                    : order.receivedAt() == 0
                            ? received
                            : pooling.lastReleaseDay(order.receivedAt()).plusDays(1);
            entries.add(new Schedule.Entry(Long.toString(order.position()), received, day));
        }
        return new Schedule(pooling.cutAheadDays(), entries);
    }
}
