package offcut.web.views;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import offcut.cutting.Piece;
import offcut.cutting.Unit;
import offcut.events.HeldPieces;
import offcut.events.SpoiledPieces;
import offcut.messaging.avro.AvroJson;
import offcut.messaging.mapping.OrderEvents;
import offcut.messaging.mapping.PieceFields;
import offcut.messaging.mapping.PlanEvents;
import offcut.shop.material.Material;
import offcut.shop.order.IssuedPlan;
import offcut.shop.order.OpenPlan;
import offcut.shop.order.OrderStatus;
import offcut.shop.order.PlanId;
import offcut.shop.order.PlanState;
import offcut.shop.store.Table;
import offcut.shop.store.Tables;
import offcut.shop.view.OrderState;
import offcut.shop.view.Readiness;
import offcut.web.http.Json;

/** Orders and their plans as the routes show them. */
public final class OrderJson {
    private OrderJson() {}

    public static ObjectNode whole(Tables tables, OrderState order) {
        ObjectNode json = Json.object()
                .put("orderId", order.header().orderId())
                .put("status", order.status().name())
                .put("revision", order.header().revision())
                .put(
                        "machine",
                        order.shares().isEmpty()
                                ? null
                                : order.shares().get(0).order().machine())
                .put("receivedAt", order.header().receivedAt())
                .put("dueDate", order.dueDate().map(LocalDate::toString).orElse(null));
        json.set("lines", lines(tables, order, share -> share.order().pieces()));
        json.set(
                "openIn",
                Json.texts(order.shares().stream()
                        .filter(share -> share.order().status() == OrderStatus.OPEN)
                        .map(OrderState.Share::material)
                        .toList()));
        json.set("held", lines(tables, order, share -> share.held(tables)));
        List<PlanState> plans = PlansInForce.of(tables, order);
        json.setAll(ValueJson.costs(plans, order.header().orderId()));
        json.set(
                "plans",
                Json.list(
                        plans,
                        plan -> withOwnPieces(
                                plan(tables, plan), plan, order.header().orderId())));
        return json;
    }

    /** The plan as the machines got it, with what has become of it since. */
    public static ObjectNode plan(Tables tables, PlanState plan) {
        Unit unit = plan.plan().heading().unit();
        OpenPlan open = tables.openPlan(plan.plan().id());
        Readiness readiness = open == null ? new Readiness(List.of()) : Readiness.read(tables, open);
        ObjectNode json = AvroJson.tree(
                        PlanEvents.planned(open == null ? plan : withTodaysMakers(tables, plan, readiness)))
                .put("status", plan.status().name())
                .put("startedBy", plan.startedBy());
        json.setAll(SawQueue.json(readiness).put("ready", open != null && readiness.ready()));
        json.set("struck", Json.texts(plan.struck()));
        json.set(
                "spoiled",
                Json.list(plan.spoiled(), piece -> AvroJson.tree(PieceFields.write(new SpoiledPieces(), piece, unit))));
        return json;
    }

    /** A plan from an order book cuts for other orders too. */
    private static ObjectNode withOwnPieces(ObjectNode json, PlanState plan, String orderId) {
        IssuedPlan.Heading heading = plan.plan().heading();
        return heading.release() == null
                ? json
                : json.set(
                        "ownPieces",
                        Json.list(
                                plan.piecesOf(orderId),
                                piece -> AvroJson.tree(PieceFields.write(new HeldPieces(), piece, heading.unit()))));
    }

    /** A plan that it depended on may have been withdrawn, and another may make that leftover now. */
    private static PlanState withTodaysMakers(Tables tables, PlanState plan, Readiness readiness) {
        Stream<Long> standing = plan.plan().dependsOn().stream().filter(number -> {
            PlanState maker = tables.get(Table.PLANS, plan.plan().id().material(), Table.id(number));
            return maker != null && maker.status() != PlanState.Status.WITHDRAWN;
        });
        return plan.withPlan(plan.plan()
                .withDependsOn(
                        Stream.concat(standing, readiness.makers().stream().map(PlanId::number))
                                .distinct()
                                .sorted()
                                .toList()));
    }

    /** Each in its material's unit, which is millimetres until that is defined. */
    private static ArrayNode lines(Tables tables, OrderState order, Function<OrderState.Share, List<Piece>> pieces) {
        ArrayNode lines = Json.object().arrayNode();
        for (OrderState.Share share : order.shares()) {
            Material material = tables.get(Table.MATERIALS, share.material(), Table.ONLY);
            Unit unit = material == null ? Unit.MM : material.unit();
            for (Piece piece : pieces.apply(share)) {
                lines.add(AvroJson.tree(OrderEvents.line(share.material(), piece, unit))
                        .put("unit", unit.symbol()));
            }
        }
        return lines;
    }
}
