package offcut.shop.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import offcut.cutting.Stock;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.aggregate.Rack;
import offcut.shop.aggregate.RackIndex;
import offcut.shop.material.BarLevel;
import offcut.shop.material.CalibrationResult;
import offcut.shop.material.Counter;
import offcut.shop.material.Leftover;
import offcut.shop.material.PlanningSettings;
import offcut.shop.material.Reading;
import offcut.shop.material.Target;
import offcut.shop.message.Notice;
import org.jspecify.annotations.Nullable;

/** Tells the inventory topic what one event changed. Made before the event is applied. */
final class InventoryPublisher {
    /** Leftovers listed in one notice, so that it fits a record. */
    private static final int BATCH = 2_500;

    private final MaterialAggregate state;
    private final List<BarLevel> barsBefore;
    private final long ordersBefore;
    private final @Nullable Target targetBefore;

    InventoryPublisher(MaterialAggregate state) {
        this.state = state;
        barsBefore = countedBars();
        ordersBefore = state.get(Counter.ORDERS_PLANNED);
        targetBefore = target();
    }

    void publish() {
        Rack.Difference difference = state.rack().takeDifference();
        List<Leftover> removed = difference.removed();
        List<Leftover> added = difference.added();
        List<BarLevel> bars = countedBars();
        long orders = state.get(Counter.ORDERS_PLANNED);
        Target target = target();
        if (added.isEmpty()
                && removed.isEmpty()
                && barsBefore.equals(bars)
                && ordersBefore == orders
                && Objects.equals(targetBefore, target)) {
            return;
        }
        RackIndex usable = state.rack().usable();
        CalibrationResult calibration = state.calibrations().get(CalibrationResult.IN_FORCE);
        int dead = calibration == null
                ? 0
                : usable.countShorterThan(calibration.calibration().deadBelow());
        Reading reading = new Reading(orders, state.now(), usable.count() - dead, target);
        int from = 0;
        do {
            state.changes()
                    .tell(new Notice.InventoryChanged(
                            state.id(),
                            state.unit(),
                            usable.length(),
                            batch(added, from - removed.size()),
                            batch(removed, from),
                            bars,
                            dead,
                            reading));
            from += BATCH;
        } while (from < removed.size() + added.size());
    }

    private List<BarLevel> countedBars() {
        List<BarLevel> levels = new ArrayList<>();
        for (Stock line : state.bars().lines()) {
            if (line.counted()) {
                levels.add(BarLevel.of(state.bars(), line, state.plans().reserved(line.length())));
            }
        }
        return levels;
    }

    private @Nullable Target target() {
        PlanningSettings settings = state.settings();
        return settings == null ? null : settings.target();
    }

    private static List<Leftover> batch(List<Leftover> all, int from) {
        int end = Math.max(0, Math.min(all.size(), from + BATCH));
        return all.subList(Math.min(end, Math.max(0, from)), end);
    }
}
