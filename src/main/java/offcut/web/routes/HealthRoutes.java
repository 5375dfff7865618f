package offcut.web.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import offcut.streams.Service;
import offcut.web.http.Call;
import offcut.web.http.Json;
import offcut.web.http.Route;

/** What an orchestrator and Prometheus ask. */
public record HealthRoutes(Service service, Supplier<String> metrics) {
    private static final String LIVE = "/health/live";
    private static final String READY = "/health/ready";

    /** The paths that need no token. */
    public static final Set<String> OPEN = Set.of(LIVE, READY);

    public List<Route> routes() {
        return List.of(
                Route.get(LIVE, call -> call.answer(Json.object().put("status", "UP"))),
                Route.get(READY, this::readiness),
                Route.get(
                        "/metrics",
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
