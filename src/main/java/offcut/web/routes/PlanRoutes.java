package offcut.web.routes;

import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import offcut.reports.Report;
import offcut.shop.order.PlanId;
import offcut.shop.order.PlanState;
import offcut.shop.store.Table;
import offcut.shop.store.Tables;
import offcut.shop.view.OrderState;
import offcut.streams.Service;
import offcut.text.Plain;
import offcut.web.http.Call;
import offcut.web.http.Json;
import offcut.web.http.Listing;
import offcut.web.http.Refusal;
import offcut.web.http.Route;
import offcut.web.views.OrderIndex;
import offcut.web.views.OrderJson;
import offcut.web.views.PlanRow;
import offcut.web.views.PlansInForce;

/** Reads plans: the saws' queue, and each plan by itself. */
public record PlanRoutes(Service service, OrderIndex index, Downloads downloads) {
    private static final int MOST_MACHINES = 200;

    public List<Route> routes() {
        return List.of(Route.get("/api/plans", this::queue), Route.get("/api/plans/{id}", this::plan));
    }

    private void queue(Call call) {
        Listing listing = Listing.of(call);
        Optional<String> machine = call.parameter("machine");
        List<PlanRow> all = index.newestFirst().stream()
                .flatMap(order -> order.queued().stream())
                .toList();
        List<PlanRow> found = all.stream()
                .filter(plan -> machine.isEmpty()
                        || plan.machine() == null
                        || machine.get().equals(plan.machine()))
                .filter(plan -> listing.matches(plan.id().toString(), plan.orderId()))
                .sorted(PlanRow.TURN)
                .toList();
        List<String> machines = all.stream()
                .map(PlanRow::machine)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .limit(MOST_MACHINES)
                .toList();
        call.answer(listing.page(found, PlanRow::json).set("machines", Json.texts(machines)));
    }

    private void plan(Call call) {
        String id = call.id();
        Optional<Report> report = Downloads.wanted(call);
        PlanState booking = PlanId.parse(id)
                .flatMap(planId -> service.read(tables -> find(planId, tables)))
                .orElseThrow(() -> Refusal.unknown("plan", id));
        if (report.isEmpty()) {
            call.answer(OrderJson.plan(booking));
        } else if (booking.status() == PlanState.Status.WITHDRAWN) {
            throw new Refusal(
                    HttpStatus.CONFLICT,
                    "plan " + Plain.quote(id) + " is withdrawn and must not be cut; print its order instead");
        } else {
            downloads.send(call, report.get(), id, List.of(booking));
        }
    }

    /** As its order shows it, if it does. */
    private static Optional<PlanState> find(PlanId id, Tables tables) {
        return Optional.ofNullable(tables.get(Table.PLANS, id.material(), Table.id(id.number())))
                .map(booking -> booking.plan().unmet().isEmpty()
                        ? booking
                        : OrderState.read(tables, booking.orderId()).stream()
                                .flatMap(order -> PlansInForce.of(order).stream())
                                .filter(inForce -> inForce.plan().id().equals(id))
                                .findFirst()
                                .orElseGet(() -> PlansInForce.withoutUnmet(booking)));
    }
}
