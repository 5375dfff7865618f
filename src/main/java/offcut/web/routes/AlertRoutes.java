package offcut.web.routes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import offcut.messaging.AvroJson;
import offcut.shop.material.Alert;
import offcut.shop.material.MonitorState;
import offcut.shop.store.Table;
import offcut.shop.store.Tables;
import offcut.streams.Service;
import offcut.web.http.Call;
import offcut.web.http.Json;
import offcut.web.http.Route;

/** Reads what went wrong: alerts, and records that were rejected. */
public record AlertRoutes(Service service) {
    public List<Route> routes() {
        return List.of(
                Route.get("/api/alerts", this::alerts),
                Route.get(
                        "/api/rejections", call -> call.answer(Json.list(service.recentRejections(), AvroJson::tree))));
    }

    private void alerts(Call call) {
        List<Alert> alerts = new ArrayList<>();
        // A material that was never defined has counters too, and an alert that says so.
        List<String> materials = call.parameter("material")
                .map(List::of)
                .orElseGet(() -> service.read(tables -> tables.owners(Table.COUNTERS)));
        for (String material : materials) {
            alerts.addAll(service.read(tables -> of(material, tables)));
        }
        alerts.sort(Comparator.comparing(Alert::resolved)
                .thenComparing(Comparator.comparingLong(Alert::raisedAt).reversed()));
        call.answer(Json.list(alerts, AlertRoutes::json));
    }

    private static List<Alert> of(String material, Tables tables) {
        List<Alert> alerts = new ArrayList<>(tables.all(Table.ALERTS, material).values());
        MonitorState watch = tables.get(Table.WATCHES, material, Table.ONLY);
        if (watch != null && watch.alert() != null) {
            alerts.add(watch.alert());
        }
        return alerts;
    }

    private static ObjectNode json(Alert alert) {
        return Json.object()
                .put("alertId", alert.id())
                .put("type", alert.type().name())
                .put("material", alert.material())
                .put("resolved", alert.resolved())
                .put("message", alert.message())
                .put("raisedAt", alert.raisedAt())
                .put("resolvedAt", alert.resolvedAt());
    }
}
