package offcut.web.views;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Function;
import offcut.cutting.Piece;
import offcut.cutting.Unit;
import offcut.messaging.AvroJson;
import offcut.messaging.PlanEvents;
import offcut.shop.order.PlanState;
import offcut.shop.view.OrderState;
import offcut.shop.view.OrderState.Share;
import offcut.web.http.Json;

/** Orders and their plans as the routes show them. */
public final class OrderJson {
    private OrderJson() {}

    public static ObjectNode whole(OrderState order, Function<String, Unit> unitOf) {
        ObjectNode json = Json.object()
                .put("orderId", order.ticket().orderId())
                .put("status", order.status().name())
                .put("revision", order.ticket().revision())
                .put(
                        "machine",
                        order.shares().isEmpty()
                                ? null
                                : order.shares().get(0).order().machine())
                .put("receivedAt", order.ticket().receivedAt());
        json.set("lines", lines(order, unitOf, share -> share.order().pieces()));
        json.set("held", lines(order, unitOf, Share::held));
        json.set("plans", Json.list(PlansInForce.of(order), OrderJson::plan));
        return json;
    }

    /** The plan as the machines got it, with what has become of it since. */
    public static ObjectNode plan(PlanState booking) {
        Unit unit = booking.plan().heading().unit();
        ObjectNode json = AvroJson.tree(PlanEvents.planned(booking.plan()))
                .put("status", booking.status().name());
        json.set("struck", Json.texts(booking.struck()));
        json.set("spoiled", Json.list(booking.spoiled(), piece -> Json.piece(piece, unit)));
        return json;
    }

    /** Each in its material's unit. */
    private static ArrayNode lines(
            OrderState order, Function<String, Unit> unitOf, Function<Share, List<Piece>> pieces) {
        ArrayNode lines = Json.object().arrayNode();
        for (Share share : order.shares()) {
            Unit unit = unitOf.apply(share.material());
            for (Piece piece : pieces.apply(share)) {
                lines.addObject()
                        .put("material", share.material())
                        .put("unit", unit.symbol())
                        .setAll(Json.piece(piece, unit));
            }
        }
        return lines;
    }
}
