package offcut.web.views;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import offcut.cutting.Piece;
import offcut.shop.order.OrderStatus;
import offcut.shop.store.Tables;
import offcut.shop.view.OrderState;
import offcut.web.http.Json;
import org.jspecify.annotations.Nullable;

/**
 * What the list of orders shows of one.
 *
 * @param materials those of the revision in force, or of the earlier ones if it is cancelled
 */
public record OrderRow(
        String orderId,
        OrderStatus status,
        int revision,
        long receivedAt,
        @Nullable LocalDate dueDate,
        List<String> materials,
        long pieces,
        long heldPieces) {

    public static Optional<OrderRow> read(Tables tables, String orderId) {
        return OrderState.read(tables, orderId)
                .map(order -> new OrderRow(
                        orderId,
                        order.status(),
                        order.header().revision(),
                        order.header().receivedAt(),
                        order.dueDate().orElse(null),
                        order.shares().stream()
                                .filter(share -> order.header().cancelled()
                                        || !share.order().pieces().isEmpty())
                                .map(OrderState.Share::material)
                                .toList(),
                        order.shares().stream()
                                .mapToLong(share -> count(share.order().pieces()))
                                .sum(),
                        order.shares().stream()
                                .filter(share -> share.order().status() != OrderStatus.OPEN)
                                .mapToLong(share -> count(share.held(tables)))
                                .sum()));
    }

    boolean isOpen() {
        return status != OrderStatus.FINISHED && status != OrderStatus.CANCELLED;
    }

    public ObjectNode json() {
        return Json.object()
                .put("orderId", orderId)
                .put("status", status.name())
                .put("revision", revision)
                .put("receivedAt", receivedAt)
                .put("dueDate", dueDate == null ? null : dueDate.toString())
                .put("pieces", pieces)
                .put("heldPieces", heldPieces)
                .set("materials", Json.texts(materials));
    }

    private static long count(List<Piece> pieces) {
        return pieces.stream().mapToLong(Piece::quantity).sum();
    }
}
