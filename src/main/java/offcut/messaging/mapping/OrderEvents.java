package offcut.messaging.mapping;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import offcut.cutting.BadInputException;
import offcut.cutting.Piece;
import offcut.cutting.Unit;
import offcut.events.HeldPieces;
import offcut.events.LostPieces;
import offcut.events.OrderEvent;
import offcut.events.OrderLine;
import offcut.events.OrderStatusEvent;
import offcut.events.PlanProgress;
import offcut.shop.material.ShopLimits;
import offcut.shop.message.DeskMessage;
import offcut.shop.message.Notice;
import offcut.shop.order.OrderPart;
import offcut.shop.order.PlanState;

/** Orders in, and their status out. */
public final class OrderEvents {
    private OrderEvents() {}

    public static Addressed<DeskMessage.Submit> read(OrderEvent order) {
        String orderId = Fields.id("orderId", order.getOrderId());
        if (order.getRevision() < 0) {
            throw new BadInputException("revision is " + order.getRevision() + "; it must be 0 or more");
        }
        String machine = order.getMachine() == null ? null : Fields.text("machine", order.getMachine(), ShopLimits.ID);
        return new Addressed<>(
                orderId,
                new DeskMessage.Submit(
                        order.getRevision(),
                        machine,
                        Fields.date("dueDate", order.getDueDate()),
                        order.getCancelled() ? Map.of() : lines(order)));
    }

    public static OrderStatusEvent write(Notice.OrderChanged change) {
        Unit unit = change.unit();
        OrderPart order = change.order();
        return new OrderStatusEvent(
                order.orderId(),
                change.material(),
                order.revision(),
                order.status().name(),
                unit.symbol(),
                Fields.map(change.held(), piece -> PieceFields.write(new HeldPieces(), piece, unit)),
                Fields.map(change.plans(), plan -> progress(plan, order.orderId(), unit)),
                order.changedAt());
    }

    public static OrderLine line(String material, Piece piece, Unit unit) {
        OrderLine line = PieceFields.write(new OrderLine(), piece, unit);
        line.setMaterial(material);
        return line;
    }

    private static PlanProgress progress(PlanState state, String orderId, Unit unit) {
        return new PlanProgress(
                state.plan().id().toString(),
                state.status().name(),
                state.struck(),
                Fields.map(state.spoiledOf(orderId), piece -> PieceFields.write(new LostPieces(), piece, unit)),
                state.startedBy() == null ? state.machine() : state.startedBy());
    }

    private static Map<String, List<Piece>> lines(OrderEvent order) {
        if (order.getLines().isEmpty()) {
            throw new BadInputException("lines is empty; give at least one, or set cancelled to cancel the order");
        }
        Unit unit = Fields.unit(order.getUnit());
        List<Addressed<Piece>> lines = Fields.each(
                "lines",
                order.getLines(),
                ShopLimits.LINES,
                line -> new Addressed<>(Fields.id("material", line.getMaterial()), PieceFields.read(line, unit)));
        long pieces = lines.stream().mapToLong(line -> line.event().quantity()).sum();
        if (pieces > ShopLimits.PIECES) {
            throw new BadInputException("lines has a total quantity of " + pieces + ", over the limit of "
                    + ShopLimits.PIECES + " pieces; split the order");
        }
        Map<String, List<Piece>> byMaterial = new LinkedHashMap<>();
        lines.forEach(line -> byMaterial
                .computeIfAbsent(line.owner(), material -> new ArrayList<>())
                .add(line.event()));
        if (byMaterial.size() > ShopLimits.MATERIALS) {
            throw new BadInputException("lines name " + byMaterial.size() + " materials, over the limit of "
                    + ShopLimits.MATERIALS + "; split the order");
        }
        return byMaterial;
    }
}
