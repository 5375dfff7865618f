package offcut.web.routes;

import java.util.List;
import java.util.Optional;
import offcut.cutting.Unit;
import offcut.reports.Report;
import offcut.shop.material.Material;
import offcut.shop.order.OrderStatus;
import offcut.shop.store.Table;
import offcut.shop.view.OrderState;
import offcut.streams.Service;
import offcut.web.http.Call;
import offcut.web.http.Listing;
import offcut.web.http.Refusal;
import offcut.web.http.Route;
import offcut.web.views.OrderIndex;
import offcut.web.views.OrderJson;
import offcut.web.views.OrderRow;
import offcut.web.views.PlansInForce;

/** Reads orders. */
public record OrderRoutes(Service service, OrderIndex index, Downloads downloads) {
    public List<Route> routes() {
        return List.of(Route.get("/api/orders", this::list), Route.get("/api/orders/{id}", this::order));
    }

    private void list(Call call) {
        Listing listing = Listing.of(call);
        Optional<OrderStatus> status = call.choice("status", OrderStatus.class);
        List<OrderRow> found = index.newestFirst().stream()
                .filter(row -> listing.matches(row.orderId(), String.join("\n", row.materials())))
                .toList();
        if (found.isEmpty()) {
            found = call.parameter("q").flatMap(id -> find(id.strip())).map(OrderRow::of).stream()
                    .toList();
        }
        call.answer(listing.page(
                found.stream()
                        .filter(row -> status.isEmpty() || status.get() == row.status())
                        .toList(),
                OrderRow::json));
    }

    private void order(Call call) {
        String id = call.id();
        Optional<Report> report = Downloads.wanted(call);
        OrderState order = find(id).orElseThrow(() -> Refusal.unknown("order", id));
        if (report.isPresent()) {
            downloads.send(call, report.get(), id, PlansInForce.of(order));
        } else {
            call.answer(OrderJson.whole(order, this::unitOf));
        }
    }

    private Optional<OrderState> find(String id) {
        return service.read(tables -> OrderState.read(tables, id));
    }

    /** Millimetres until the material is defined. */
    private Unit unitOf(String material) {
        return service.read(tables -> Optional.ofNullable(tables.get(Table.MATERIALS, material, Table.ONLY)))
                .map(Material::unit)
                .orElse(Unit.MM);
    }
}
