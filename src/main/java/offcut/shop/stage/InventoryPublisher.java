package offcut.shop.stage;

import java.util.List;
import java.util.Objects;
import offcut.cutting.Length;
import offcut.cutting.Stock;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.aggregate.Rack;
import offcut.shop.material.Bars;
import offcut.shop.material.CalibrationResult;
import offcut.shop.material.Counter;
import offcut.shop.material.Leftover;
import offcut.shop.material.PlanningSettings;
import offcut.shop.material.Reading;
import offcut.shop.material.Target;
import offcut.shop.message.Notice;
import offcut.shop.tuning.Calibrations;
import org.jspecify.annotations.Nullable;

/** Tells the inventory topic what one event changed. Made before the event is applied. */
final class InventoryPublisher {
    /** Leftovers listed in one notice, so that it fits a record. */
    private static final int BATCH = 2_500;

    private final MaterialAggregate books;
    private final Rack rack;
    private final Calibrations calibrations;
    private final Bars barsBefore;
    private final long ordersBefore;
    private final @Nullable Target targetBefore;

    InventoryPublisher(MaterialAggregate books, Rack rack, Calibrations calibrations) {
        this.books = books;
        this.rack = rack;
        this.calibrations = calibrations;
        barsBefore = books.bars();
        ordersBefore = books.get(Counter.ORDERS_PLANNED);
        targetBefore = target();
    }

    void publish() {
        Rack.Difference difference = rack.difference();
        List<Leftover> removed = difference.removed();
        List<Leftover> added = difference.added();
        long orders = books.get(Counter.ORDERS_PLANNED);
        if (added.isEmpty()
                && removed.isEmpty()
                && barsBefore.equals(books.bars())
                && ordersBefore == orders
                && Objects.equals(targetBefore, target())) {
            return;
        }
        List<Leftover> usable = rack.usable();
        PlanningSettings setup = calibrations.setup();
        CalibrationResult calibration = setup == null ? null : setup.calibration();
        int dead = calibration == null
                ? 0
                : (int) usable.stream().filter(calibration::dead).count();
        Length length = usable.stream().map(Leftover::length).reduce(Length.ZERO, Length::plus);
        List<Stock> counted =
                books.bars().lines().stream().filter(Stock::counted).toList();
        Reading reading = new Reading(orders, books.now, usable.size() - dead, target());
        int from = 0;
        do {
            books.draft.tell(new Notice.InventoryChanged(
                    books.materialId,
                    books.unit(),
                    length,
                    batch(added, from - removed.size()),
                    batch(removed, from),
                    counted,
                    dead,
                    reading));
            from += BATCH;
        } while (from < removed.size() + added.size());
    }

    private @Nullable Target target() {
        PlanningSettings setup = calibrations.setup();
        return setup == null ? null : setup.target();
    }

    private static List<Leftover> batch(List<Leftover> all, int from) {
        return all.stream()
                .limit(Math.max(0, from + BATCH))
                .skip(Math.max(0, from))
                .toList();
    }
}
