package offcut.messaging.mapping;

import java.util.List;
import offcut.calibration.Band;
import offcut.cutting.Unit;
import offcut.events.BarCount;
import offcut.events.InventoryBand;
import offcut.events.InventoryEvent;
import offcut.events.RackEntry;
import offcut.shop.material.Leftover;
import offcut.shop.material.Reading;
import offcut.shop.material.Target;
import offcut.shop.message.MonitorMessage;
import offcut.shop.message.Notice;

/** A rack's changes on their way from its material to the monitor. */
public final class InventoryEvents {
    private InventoryEvents() {}

    public static InventoryEvent write(Notice.InventoryChanged change) {
        Unit unit = change.unit();
        Reading reading = change.reading();
        Target target = reading.target();
        return new InventoryEvent(
                change.material(),
                unit.symbol(),
                reading.count() + change.dead(),
                Fields.number(change.length(), unit),
                change.dead(),
                reading.order(),
                entries(change.added(), unit),
                entries(change.removed(), unit),
                Fields.map(
                        change.bars(),
                        bar -> new BarCount(
                                Fields.number(bar.free().length(), unit),
                                bar.free().quantity(),
                                bar.reserved(),
                                bar.missing())),
                target == null ? null : target.calibrationId(),
                target == null ? null : target.optimum(),
                target == null
                        ? null
                        : new InventoryBand(target.band().low(), target.band().high()),
                reading.at());
    }

    static Addressed<MonitorMessage> read(InventoryEvent event) {
        InventoryBand band = event.getBand();
        Target target = band == null || event.getOptimalLeftovers() == null
                ? null
                : new Target(
                        event.getCalibrationId(), event.getOptimalLeftovers(), new Band(band.getLow(), band.getHigh()));
        return new Addressed<>(
                Fields.id("material", event.getMaterial()),
                new MonitorMessage.Counted(new Reading(
                        event.getOrdersPlanned(),
                        event.getChangedAt(),
                        event.getLeftoverCount() - event.getDeadLeftovers(),
                        target)));
    }

    private static List<RackEntry> entries(List<Leftover> leftovers, Unit unit) {
        return Fields.map(leftovers, leftover -> new RackEntry(leftover.id(), Fields.number(leftover.length(), unit)));
    }
}
