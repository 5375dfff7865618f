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
}
