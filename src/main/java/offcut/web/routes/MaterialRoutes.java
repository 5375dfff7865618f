package offcut.web.routes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import offcut.shop.material.Reading;
import offcut.shop.store.Table;
import offcut.shop.view.MaterialState;
import offcut.streams.Service;
import offcut.web.http.Call;
import offcut.web.http.Json;
import offcut.web.http.Listing;
import offcut.web.http.Permission;
import offcut.web.http.Refusal;
import offcut.web.http.Route;
import offcut.web.views.MaterialIndex;
import offcut.web.views.MaterialIndex.Row;
import offcut.web.views.MaterialJson;
import offcut.web.views.RackHistoryJson;
import offcut.web.views.ValueJson;

/** Reads materials. */
public record MaterialRoutes(Service service, MaterialIndex index) {
    public List<Route> routes() {
        return List.of(
                Route.get("/api/materials", Permission.READ, this::list),
                Route.get("/api/materials/{id}", Permission.READ, this::material),
                Route.get("/api/readings/{id}", Permission.READ, this::readings),
                Route.get("/api/rack-history/{id}", Permission.READ, this::rackHistory));
    }

    private void list(Call call) {
        Listing listing = Listing.of(call);
        boolean retired = call.flag("retired").orElse(false);
        List<Row> all = index.all();
        List<Row> found = all.stream()
                .filter(row -> row.retired() == retired)
                .filter(row -> listing.matches(row.id(), row.name()))
                .toList();
        call.answer(listing.page(found, Row::json).set("shop", wholeShop(all)));
    }

    private void material(Call call) {
        String id = call.id();
        call.answer(service.read(tables ->
                        MaterialState.read(tables, id).map(state -> MaterialJson.whole(state, tables.openPlans(id))))
                .orElseThrow(() -> Refusal.unknown("material", id)));
    }

    private void readings(Call call) {
        String id = call.id();
        if (!service.read(tables -> tables.get(Table.MATERIALS, id, Table.ONLY) != null)) {
            throw Refusal.unknown("material", id);
        }
        call.answer(Json.list(service.read(tables -> MaterialIndex.readings(id, tables)), MaterialRoutes::reading));
    }

    private void rackHistory(Call call) {
        String id = call.id();
        Listing listing = Listing.of(call);
        call.answer(service.read(tables -> RackHistoryJson.page(tables, id, listing))
                .orElseThrow(() -> Refusal.unknown("material", id)));
    }

    private static ObjectNode wholeShop(List<Row> rows) {
        List<Row> all = rows.stream().filter(row -> !row.retired()).toList();
        double pieces = all.stream().mapToDouble(Row::pieceTicks).sum();
        double waste = all.stream().mapToDouble(Row::wasteTicks).sum();
        return ValueJson.of(all.stream().map(Row::value).toList())
                .put("materials", all.size())
                .put("retiredMaterials", rows.size() - all.size())
                .put("leftoverCount", all.stream().mapToLong(Row::leftovers).sum())
                .put(
                        "deadLeftovers",
                        all.stream()
                                .mapToLong(
                                        row -> row.json().path("deadLeftovers").asLong())
                                .sum())
                .put("heldPieces", all.stream().mapToLong(Row::held).sum())
                .put("yield", pieces == 0 ? null : pieces / (pieces + waste));
    }

    private static ObjectNode reading(Reading reading) {
        return Json.object()
                .put("order", reading.order())
                .put("at", reading.at())
                .put("count", reading.count())
                .set("target", MaterialJson.target(reading.target()));
    }
}
