package offcut.web.views;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import offcut.cutting.Piece;
import offcut.shop.order.OrderStatus;
import offcut.shop.order.PlanState;
import offcut.shop.view.OrderState;
import offcut.shop.view.OrderState.Share;
import offcut.web.http.Json;

/**
 * What the list of orders shows of one.
 *
 * @param materials those of the revision in force, or of the earlier ones if it is cancelled
 * @param queued its plans that are work for a saw
 */
public record OrderRow(
        String orderId,
        OrderStatus status,
        int revision,
        long receivedAt,
        List<String> materials,
        long pieces,
        long heldPieces,
        List<PlanRow> queued) {

    public static OrderRow of(OrderState order) {
        List<Share> shares = order.shares();
        return new OrderRow(
                order.ticket().orderId(),
                order.status(),
                order.ticket().revision(),
                order.ticket().receivedAt(),
                shares.stream()
                        .filter(share -> order.ticket().cancelled()
                                || !share.order().pieces().isEmpty())
                        .map(Share::material)
                        .toList(),
                shares.stream()
                        .mapToLong(share -> count(share.order().pieces()))
                        .sum(),
                shares.stream().mapToLong(share -> count(share.held())).sum(),
                shares.stream()
                        .flatMap(share -> share.plans().stream())
                        .filter(booking -> booking.status() != PlanState.Status.FINISHED)
                        .map(PlanRow::of)
                        .filter(plan -> plan.bars() > 0)
                        .toList());
    }

    public ObjectNode json() {
        return Json.object()
                .put("orderId", orderId)
                .put("status", status.name())
                .put("revision", revision)
                .put("receivedAt", receivedAt)
                .put("pieces", pieces)
                .put("heldPieces", heldPieces)
                .set("materials", Json.texts(materials));
    }

    private static long count(List<Piece> pieces) {
        return pieces.stream().mapToLong(Piece::quantity).sum();
    }
}
