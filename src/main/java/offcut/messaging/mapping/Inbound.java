package offcut.messaging.mapping;

import java.util.Optional;
import offcut.cutting.BadInputException;
import offcut.events.CalibrationEvent;
import offcut.events.CommandEvent;
import offcut.events.CutReportEvent;
import offcut.events.InventoryEvent;
import offcut.events.MaterialEvent;
import offcut.events.OrderEvent;
import offcut.events.RecalibrationEvent;
import offcut.events.StockMovementEvent;
import offcut.shop.material.ShopLimits;
import offcut.shop.message.Message;
import org.apache.avro.specific.SpecificRecord;

/** Checks each event that comes in, and turns it into the shop's terms. The topology and the routes both use it. */
public final class Inbound {
    private Inbound() {}

    /**
     * The message for the order desk, a material or the monitor; empty if none of them needs the event.
     *
     * @throws BadInputException naming the field, if the event is not valid
     */
    public static Optional<Addressed<? extends Message>> read(SpecificRecord event) {
        if (event instanceof OrderEvent order) {
            return Optional.of(OrderEvents.read(order));
        } else if (event instanceof InventoryEvent inventory) {
            return Optional.of(InventoryEvents.read(inventory));
        } else if (event instanceof MaterialEvent material) {
            return Optional.of(MaterialEvents.read(material));
        } else if (event instanceof StockMovementEvent movement) {
            return Optional.of(FloorEvents.movement(movement));
        } else if (event instanceof CutReportEvent report) {
            return Optional.of(FloorEvents.report(report));
        } else if (event instanceof CommandEvent command) {
            return Optional.of(CommandEvents.read(command));
        } else if (event instanceof CalibrationEvent calibration) {
            return Optional.of(CalibrationEvents.read(calibration));
        } else if (event instanceof RecalibrationEvent request) {
            CalibrationEvents.check(request);
        }
        return Optional.empty();
    }

    /** Refuses a record that is over the limit. */
    public static void checkSize(int bytes) {
        if (bytes > ShopLimits.RECORD_BYTES) {
            throw new BadInputException(
                    "the record has " + bytes + " bytes, over the limit of " + ShopLimits.RECORD_BYTES + "; split it");
        }
    }
}
