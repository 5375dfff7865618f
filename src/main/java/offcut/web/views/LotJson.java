package offcut.web.views;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import offcut.cutting.Piece;
import offcut.cutting.Unit;
import offcut.events.HeldPieces;
import offcut.messaging.avro.AvroJson;
import offcut.messaging.mapping.PieceFields;
import offcut.shop.material.LotBars;
import offcut.shop.order.LotUse;
import offcut.shop.order.PlanId;
import offcut.shop.view.LotTrace;
import offcut.web.http.Json;

/** Lots as the routes show them. */
public final class LotJson {
    /** One order's pieces in one plan. */
    public record Use(LotTrace trace, LotUse use, String orderId, List<Piece> pieces) {}

    private LotJson() {}

    /** Newest first. */
    public static List<Use> uses(List<LotTrace> traces) {
        List<Use> uses = new ArrayList<>();
        for (LotTrace trace : traces) {
            for (LotUse use : trace.uses()) {
                use.pieces().stream()
                        .collect(Collectors.groupingBy(Piece::orderId, TreeMap::new, Collectors.toList()))
                        .forEach((orderId, pieces) -> uses.add(new Use(trace, use, orderId, pieces)));
            }
        }
        uses.sort(Comparator.comparingLong((Use use) -> use.use().at()).reversed());
        return uses;
    }

    public static ObjectNode use(Use row) {
        LotTrace trace = row.trace();
        return Json.object()
                .put("orderId", row.orderId())
                .put("material", trace.material())
                .put("lot", row.use().lot())
                .put("planId", new PlanId(trace.material(), row.use().plan()).toString())
                .put("status", row.use().status().name())
                .put("at", row.use().at())
                .put("reported", row.use().reported())
                .put("unit", trace.unit().symbol())
                .set(
                        "pieces",
                        Json.list(
                                row.pieces(),
                                piece -> AvroJson.tree(PieceFields.write(new HeldPieces(), piece, trace.unit()))));
    }

    /** What one material still has of a lot. */
    public static ObjectNode stock(LotTrace trace) {
        ObjectNode json = Json.object()
                .put("material", trace.material())
                .put("unit", trace.unit().symbol());
        json.set("bars", Json.list(trace.bars(), bars -> bars(bars, trace.unit())));
        return json.set(
                "leftovers",
                Json.list(
                        trace.leftovers(),
                        place -> MaterialJson.leftover(trace.material(), place.leftover(), place.exists(), trace.unit())
                                .put(
                                        "fetchedBy",
                                        place.fetchedBy() == 0
                                                ? null
                                                : new PlanId(trace.material(), place.fetchedBy()).toString())));
    }

    static ObjectNode bars(LotBars bars, Unit unit) {
        return Json.object()
                .<ObjectNode>set("length", Json.length(bars.length(), unit))
                .put("lot", bars.lot())
                .put("free", bars.free());
    }
}
