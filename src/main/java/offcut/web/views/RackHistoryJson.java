package offcut.web.views;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import offcut.cutting.Length;
import offcut.cutting.Unit;
import offcut.shop.material.Material;
import offcut.shop.material.RackChange;
import offcut.shop.order.PlanId;
import offcut.shop.store.Table;
import offcut.shop.store.Tables;
import offcut.web.http.Json;
import offcut.web.http.Listing;
import org.jspecify.annotations.Nullable;

/** A rack's history as the routes give it. */
public final class RackHistoryJson {
    private RackHistoryJson() {}

    /** The entries that the listing asks for, newest first. Empty if nothing is known of the material. */
    public static Optional<ObjectNode> page(Tables tables, String material, Listing listing) {
        if (tables.get(Table.COUNTERS, material, Table.ONLY) == null) {
            return Optional.empty();
        }
        Material definition = tables.get(Table.MATERIALS, material, Table.ONLY);
        Unit unit = definition == null ? Unit.MM : definition.unit();
        List<RackChange> found = tables.all(Table.RACK_HISTORY, material).descendingMap().values().stream()
                .filter(entry -> listing.words().isEmpty() || listing.matches(texts(material, entry)))
                .toList();
        return Optional.of(
                listing.page(found, entry -> json(material, entry, unit)).put("unit", unit.symbol()));
    }

    private static String[] texts(String material, RackChange entry) {
        return Stream.concat(
                        Stream.of(entry.user(), entry.movementId(), planId(material, entry)),
                        entry.lines().stream().map(RackChange.Line::leftoverId))
                .filter(Objects::nonNull)
                .toArray(String[]::new);
    }

    private static @Nullable String planId(String material, RackChange entry) {
        return entry.plan() == 0 ? null : new PlanId(material, entry.plan()).toString();
    }

    private static ObjectNode json(String material, RackChange entry, Unit unit) {
        ObjectNode json = Json.object()
                .put("at", entry.at())
                .put("user", entry.user())
                .put("movementId", entry.movementId())
                .put("planId", planId(material, entry));
        json.set(
                "lines",
                Json.list(
                        entry.lines(),
                        line -> Json.object()
                                .put("kind", line.kind().name())
                                .put("leftoverId", line.leftoverId().isEmpty() ? null : line.leftoverId())
                                .put("quantity", line.quantity())
                                .<ObjectNode>set(
                                        "length",
                                        Json.length(line.length().equals(Length.ZERO) ? null : line.length(), unit))));
        return json.put("moreLines", entry.moreLines());
    }
}
