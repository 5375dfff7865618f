package offcut.web.routes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import offcut.messaging.Outbound;
import offcut.messaging.avro.AvroJson;
import offcut.shop.material.Alert;
import offcut.shop.store.Table;
import offcut.shop.view.AlertList;
import offcut.streams.Service;
import offcut.web.http.Call;
import offcut.web.http.Json;
import offcut.web.http.Permission;
import offcut.web.http.Route;

/** Reads what went wrong: alerts, and records that were rejected. */
public record AlertRoutes(Service service) {
    public List<Route> routes() {
        return List.of(
                Route.get("/api/alerts", Permission.READ, this::alerts),
                Route.get(
                        "/api/rejections",
                        Permission.READ,
                        call -> call.answer(Json.list(service.recentRejections(), AvroJson::tree))));
    }

    private void alerts(Call call) {
        List<Alert> alerts = new ArrayList<>();
        // A material that was never defined has counters too, and an alert that says so.
        List<String> materials = call.parameter("material")
                .map(List::of)
                .orElseGet(() -> service.read(tables -> tables.owners(Table.COUNTERS)));
        for (String material : materials) {
            alerts.addAll(service.read(tables -> AlertList.read(tables, material)));
        }
        alerts.sort(Comparator.comparing(Alert::resolved)
                .thenComparing(Comparator.comparingLong(Alert::raisedAt).reversed()));
        call.answer(Json.list(alerts, alert -> AvroJson.tree(Outbound.alert(alert))));
    }
}
