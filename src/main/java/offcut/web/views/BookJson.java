package offcut.web.views;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Unit;
import offcut.messaging.avro.AvroJson;
import offcut.messaging.mapping.MaterialEvents;
import offcut.shop.material.Material;
import offcut.shop.material.Pooling;
import offcut.shop.order.BookEntry;
import offcut.shop.store.Table;
import offcut.shop.store.Tables;
import offcut.web.http.Json;

/** A material's order book as the routes show it. */
public final class BookJson {
    private BookJson() {}

    /** Its orders, earliest first. */
    public static List<BookEntry> entries(Tables tables, String material) {
        return tables.all(Table.BOOK, material).values().stream()
                .sorted(BookEntry.EARLIEST_FIRST)
                .toList();
    }

    /** What falls due on each day. Empty if the material keeps no book. */
    public static Optional<ObjectNode> summary(Tables tables, String id, long now) {
        Material material = tables.get(Table.MATERIALS, id, Table.ONLY);
        Pooling pooling = material == null ? null : material.pooling();
        if (material == null || pooling == null) {
            return Optional.empty();
        }
        Map<Optional<LocalDate>, List<BookEntry>> days = entries(tables, id).stream()
                .collect(Collectors.groupingBy(
                        entry -> Optional.ofNullable(entry.dueDate()), LinkedHashMap::new, Collectors.toList()));
        if (material.retired() && days.isEmpty()) {
            return Optional.empty();
        }
        ObjectNode json = Json.object()
                .put("material", id)
                .put("name", material.name())
                .put("unit", material.unit().symbol())
                .put("today", pooling.dayOf(now).toString())
                .put(
                        "nextReleaseAt",
                        pooling.releaseOn(pooling.lastReleaseDay(now).plusDays(1)));
        json.set("pooling", AvroJson.tree(MaterialEvents.write(pooling)));
        json.set(
                "days",
                Json.list(days.values(), day -> figures(day, material.unit()).put("orders", day.size())));
        return Optional.of(json);
    }

    public static ObjectNode row(BookEntry entry, Unit unit) {
        return Json.object()
                .put("orderId", entry.orderId())
                .put("machine", entry.machine())
                .setAll(figures(List.of(entry), unit));
    }

    /** Of orders with one due date, without their optional pieces. */
    private static ObjectNode figures(List<BookEntry> orders, Unit unit) {
        List<Piece> pieces = orders.stream()
                .flatMap(entry -> entry.pieces().stream())
                .filter(piece -> !piece.optional())
                .toList();
        return Json.object()
                .put("dueDate", Objects.toString(orders.get(0).dueDate(), null))
                .put("pieces", pieces.stream().mapToLong(Piece::quantity).sum())
                .set(
                        "length",
                        Json.length(pieces.stream().map(Piece::totalLength).reduce(Length.ZERO, Length::plus), unit));
    }
}
