package offcut.calibration;

import java.util.List;
import offcut.cutting.BadInputException;
import offcut.cutting.Job;
import offcut.cutting.Piece;
import org.jspecify.annotations.Nullable;

/**
 * Orders for one material, in the order in which they come.
 *
 * @param setting a job without pieces. Its new bars are there for every order; its leftovers are the rack at the start
 * @param schedule the orders' dates if they are pooled, or null if each is planned alone
 */
public record Sequence(
        Job setting, List<List<Piece>> orders, @Nullable Schedule schedule) {
    public Sequence {
        orders = orders.stream().map(List::copyOf).toList();
        if (schedule != null && schedule.orders().size() != orders.size()) {
            throw new BadInputException("the schedule has " + schedule.orders().size() + " entries for " + orders.size()
                    + " orders; give one for each");
        }
    }

    /** Orders that are each planned alone. */
    public Sequence(Job setting, List<List<Piece>> orders) {
        this(setting, orders, null);
    }

    public Sequence withSetting(Job newSetting) {
        return new Sequence(newSetting, orders, schedule);
    }

    public Sequence withSchedule(@Nullable Schedule newSchedule) {
        return new Sequence(setting, orders, newSchedule);
    }

    /** The same orders and dates, if it has any, with so many days for cutting ahead. */
    Sequence cutAhead(int days) {
        return schedule == null ? this : withSchedule(new Schedule(days, schedule.orders()));
    }

    /** How many plans it takes: one for each release, or without a schedule for each order. */
    int plans() {
        return schedule == null ? orders.size() : schedule.releases();
    }

    /** The orders from one index up to another, with their dates. */
    Sequence part(int from, int to) {
        return new Sequence(
                setting,
                orders.subList(from, to),
                schedule == null
                        ? null
                        : new Schedule(
                                schedule.cutAheadDays(), schedule.orders().subList(from, to)));
    }
}
