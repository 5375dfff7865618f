package offcut.web.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.function.Supplier;
import offcut.streams.Service;
import offcut.web.http.Call;
import offcut.web.http.Json;
import offcut.web.http.Permission;
import offcut.web.http.Route;

/** What an orchestrator and Prometheus ask. */
public record HealthRoutes(Service service, Supplier<String> metrics) {
    public List<Route> routes() {
        return List.of(
                Route.get(
                        "/health/live",
                        Permission.NONE,
                        call -> call.answer(Json.object().put("status", "UP"))),
                Route.get("/health/ready", Permission.NONE, this::readiness),
                Route.get(
                        "/metrics",
                        Permission.READ,
                        call -> call.http()
                                .contentType("text/plain; version=0.0.4; charset=utf-8")
                                .result(metrics.get().getBytes(UTF_8))));
    }

    private void readiness(Call call) {
        List<String> problems = service.problems();
        call.answer(
                problems.isEmpty() ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE,
                Json.object().put("status", problems.isEmpty() ? "UP" : "DOWN").set("problems", Json.texts(problems)));
    }
}
