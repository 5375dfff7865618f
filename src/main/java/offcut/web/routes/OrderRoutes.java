package offcut.web.routes;

import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import offcut.reports.Report;
import offcut.shop.order.OrderStatus;
import offcut.shop.store.Table;
import offcut.shop.store.Tables;
import offcut.shop.view.OrderState;
import offcut.streams.Service;
import offcut.text.Plain;
import offcut.web.http.Call;
import offcut.web.http.Listing;
import offcut.web.http.Permission;
import offcut.web.http.Refusal;
import offcut.web.http.Route;
import offcut.web.views.OrderIndex;
import offcut.web.views.OrderJson;
import offcut.web.views.OrderRow;
import offcut.web.views.PlansInForce;

/** Reads orders. */
public record OrderRoutes(Service service, OrderIndex index, Downloads downloads) {
    public List<Route> routes() {
        return List.of(
                Route.get("/api/orders", Permission.READ, this::list),
                Route.get("/api/orders/{id}", Permission.READ, this::order));
    }

    private void list(Call call) {
        Listing listing = Listing.of(call);
        Optional<OrderStatus> status = call.choice("status", OrderStatus.class);
        List<OrderRow> found = index.newestFirst().stream()
                .filter(row -> listing.matches(row.orderId(), String.join("\n", row.materials())))
                .toList();
        if (found.isEmpty()) {
            found =
                    call
                            .parameter("q")
                            .flatMap(id -> service.read(tables -> OrderRow.read(tables, id.strip())))
                            .stream()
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
        if (report.isPresent()) {
            downloads.send(call, report.get(), id, read(id, PlansInForce::of));
        } else {
            call.answer(read(id, OrderJson::whole));
        }
    }

    private <T> T read(String id, BiFunction<Tables, OrderState, T> view) {
        return service.read(tables ->
                view.apply(tables, OrderState.read(tables, id).orElseThrow(() -> missing(tables, id))));
    }

    private static Refusal missing(Tables tables, String id) {
        return tables.get(Table.ARCHIVE, id, Table.ONLY) == null
                ? Refusal.unknown("order", id)
                : new Refusal(
                        HttpStatus.NOT_FOUND, "order " + Plain.quote(id) + " is archived; only its id is remembered");
    }
}
