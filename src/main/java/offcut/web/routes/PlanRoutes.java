package offcut.web.routes;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import offcut.reports.Report;
import offcut.shop.order.OpenPlan;
import offcut.shop.order.PlanId;
import offcut.shop.order.PlanState;
import offcut.shop.store.Tables;
import offcut.shop.view.Readiness;
import offcut.streams.Service;
import offcut.text.Plain;
import offcut.web.http.Call;
import offcut.web.http.Json;
import offcut.web.http.Listing;
import offcut.web.http.Permission;
import offcut.web.http.Refusal;
import offcut.web.http.Route;
import offcut.web.views.OrderJson;
import offcut.web.views.PlansInForce;
import offcut.web.views.SawQueue;

/** Reads plans: the saws' queue, and each plan by itself. */
public record PlanRoutes(Service service, Downloads downloads) {
    private static final int MOST_MACHINES = 200;

    public List<Route> routes() {
        return List.of(
                Route.get("/api/plans", Permission.READ, this::queue),
                Route.get("/api/plans/{id}", Permission.READ, this::plan));
    }

    private void queue(Call call) {
        Listing listing = Listing.of(call);
        Optional<String> machine = call.parameter("machine");
        Optional<Boolean> ready = call.flag("ready");
        List<OpenPlan> all = SawQueue.read(service);
        List<OpenPlan> found = all.stream()
                .filter(plan -> machine.isEmpty()
                        || plan.machine() == null
                        || machine.get().equals(plan.machine()))
                .filter(plan -> listing.matches(plan.id().toString(), String.join("\n", plan.orderIds())))
                .filter(plan ->
                        ready.isEmpty() || ready.get() == readiness(plan).ready())
                .toList();
        List<String> machines = all.stream()
                .map(OpenPlan::machine)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .limit(MOST_MACHINES)
                .toList();
        call.answer(
                listing.page(found, plan -> SawQueue.row(plan, readiness(plan))).set("machines", Json.texts(machines)));
    }

    private Readiness readiness(OpenPlan plan) {
        return service.read(tables -> Readiness.read(tables, plan));
    }

    private void plan(Call call) {
        String id = call.id();
        Optional<Report> report = Downloads.wanted(call);
        if (report.isEmpty()) {
            call.answer(service.<JsonNode>read(tables -> OrderJson.plan(tables, find(tables, id))));
            return;
        }
        PlanState plan = service.read(tables -> find(tables, id));
        if (plan.status() == PlanState.Status.WITHDRAWN) {
            throw new Refusal(
                    HttpStatus.CONFLICT,
                    "plan " + Plain.quote(id) + " is withdrawn and must not be cut; print its order instead");
        }
        downloads.send(call, report.get(), id, List.of(plan));
    }

    private static PlanState find(Tables tables, String id) {
        return PlanId.parse(id)
                .flatMap(planId -> PlansInForce.find(tables, planId))
                .orElseThrow(() -> Refusal.unknown("plan", id));
    }
}
