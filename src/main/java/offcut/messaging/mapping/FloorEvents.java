package offcut.messaging.mapping;

import java.util.List;
import offcut.cutting.BadInputException;
import offcut.cutting.Length;
import offcut.cutting.Limits;
import offcut.cutting.Stock;
import offcut.cutting.Unit;
import offcut.events.CutReportEvent;
import offcut.events.CutStatus;
import offcut.events.MovementItem;
import offcut.events.StockMovementEvent;
import offcut.shop.material.ShopLimits;
import offcut.shop.message.MaterialMessage;
import offcut.shop.message.MaterialMessage.CutReport;
import offcut.shop.message.MaterialMessage.Move;
import offcut.shop.order.PlanId;

/** What comes in from the store and the saws. */
final class FloorEvents {

    private FloorEvents() {}

    static Addressed<MaterialMessage> movement(StockMovementEvent event) {
        String movementId = Fields.id("movementId", event.getMovementId());
        String material = Fields.id("material", event.getMaterial());
        if (event.getItems().isEmpty()) {
            throw new BadInputException("items is empty; give at least one");
        }
        Unit unit = Fields.unit(event.getUnit());
        Move.Kind kind = Move.Kind.valueOf(event.getType().name());
        return new Addressed<>(
                material,
                new Move(
                        movementId,
                        kind,
                        Fields.each("items", event.getItems(), ShopLimits.LINES, item -> item(kind, item, unit))));
    }

    static Addressed<MaterialMessage> report(CutReportEvent event) {
        String reportId = Fields.id("reportId", event.getReportId());
        PlanId plan = Fields.planId("planId", event.getPlanId());
        Unit unit = Fields.unit(event.getUnit());
        int entries = event.getMeasured().size()
                + event.getNotFound().size()
                + event.getSpoiled().size()
                + event.getLots().size()
                + event.getPlaced().size();
        if (entries > ShopLimits.LINES) {
            throw new BadInputException("the report's lists have " + entries + " entries, over the limit of "
                    + ShopLimits.LINES + "; send several reports");
        }
        List<CutReport.Measured> measured = Fields.each(
                "measured",
                event.getMeasured(),
                ShopLimits.LINES,
                entry -> new CutReport.Measured(
                        leftoverId("leftoverId", entry.getLeftoverId()),
                        Fields.length("length", entry.getLength(), unit)));
        return new Addressed<>(
                plan.material(),
                new CutReport(
                        reportId,
                        plan.number(),
                        kind(event, entries),
                        Fields.machine(event.getMachine()),
                        measured,
                        event.getNotFound().stream()
                                .map(id -> leftoverId("an id in notFound", id))
                                .toList(),
                        Fields.each(
                                "spoiled",
                                event.getSpoiled(),
                                ShopLimits.LINES,
                                piece -> PieceFields.read(piece, unit)),
                        Fields.map(event.getLots(), lot -> Fields.mark("an entry of lots", lot)),
                        Fields.each(
                                "placed",
                                event.getPlaced(),
                                ShopLimits.LINES,
                                entry -> new CutReport.Placed(
                                        leftoverId("leftoverId", entry.getLeftoverId()),
                                        Fields.mark("location", entry.getLocation())))));
    }

    private static CutReport.Kind kind(CutReportEvent event, int entries) {
        boolean finished = event.getStatus() == CutStatus.FINISHED;
        if (event.getTakeBack() && (finished || entries > 0)) {
            throw new BadInputException(
                    "takeBack is true, but the report also says what was cut; send those as two reports");
        }
        return event.getTakeBack()
                ? CutReport.Kind.TAKEN_BACK
                : finished ? CutReport.Kind.FINISHED : CutReport.Kind.STARTED;
    }

    private static Move.Item item(Move.Kind kind, MovementItem item, Unit unit) {
        String lot = item.getLot() == null ? null : Fields.mark("lot", item.getLot());
        String location = item.getLocation() == null ? null : Fields.mark("location", item.getLocation());
        Length length = length(kind, item, unit);
        boolean bars = kind == Move.Kind.RECEIPT || kind == Move.Kind.CORRECTION;
        String id = item.getLeftoverId() == null ? "" : leftoverId("leftoverId", item.getLeftoverId());
        if (bars && !id.isEmpty()) {
            throw new BadInputException("leftoverId is set, but " + kind + " is for new bars; use FOUND or MEASURED");
        }
        if (id.isEmpty() && (kind == Move.Kind.MEASURED || kind == Move.Kind.SCRAPPED)) {
            throw new BadInputException("leftoverId is missing; " + kind + " needs one");
        }
        if (bars && location != null && !location.isEmpty()) {
            throw new BadInputException("location is set, but only leftovers have one; leave it out of a " + kind);
        }
        checkQuantity(kind, item.getQuantity(), id);
        return new Move.Item(
                length,
                item.getQuantity(),
                id,
                bars ? new Stock(length, 0, false, item.getPrice()).price() : null,
                lot,
                location);
    }

    private static Length length(Move.Kind kind, MovementItem item, Unit unit) {
        boolean marks = kind == Move.Kind.MEASURED && (item.getLot() != null || item.getLocation() != null);
        if (kind == Move.Kind.SCRAPPED || (marks && item.getLength() == null)) {
            return Length.ZERO;
        }
        if (item.getLength() == null) {
            throw new BadInputException("length is missing; " + kind + " needs one");
        }
        return Fields.positive("length", item.getLength(), unit);
    }

    private static void checkQuantity(Move.Kind kind, int quantity, String id) {
        int least = kind == Move.Kind.CORRECTION ? -Limits.PIECES : 1;
        if (quantity < least || quantity > Limits.PIECES) {
            throw new BadInputException(
                    "quantity is " + quantity + "; for " + kind + " it must be from " + least + " to " + Limits.PIECES);
        }
        if (quantity != 1 && !id.isEmpty()) {
            throw new BadInputException(
                    "quantity is " + quantity + ", but an id names one leftover; give an item for each");
        }
    }

    private static String leftoverId(String field, String id) {
        return Fields.id(field, id, ShopLimits.LEFTOVER_ID);
    }
}
