package offcut.web.routes;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offcut.web.http.Call;
import offcut.web.http.Permission;
import offcut.web.http.Refusal;
import offcut.web.http.Resources;
import offcut.web.http.Route;

/** Serves the console's files and the description of the routes. */
public final class ConsoleRoutes {
    /** It admits no dots but the extension's, so a name cannot leave the console's folder. */
    private static final Pattern FILE = Pattern.compile("(?:[a-z-]+/)?[a-z-]+\\.(js|css|svg)");

    private static final Map<String, String> TYPES = Map.of(
            "js", "text/javascript; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "svg", "image/svg+xml");

    private ConsoleRoutes() {}

    public static List<Route> routes() {
        return List.of(
                fixed("/", "console/index.html", "text/html; charset=utf-8"),
                fixed("/api/openapi.yaml", "openapi.yaml", "text/yaml; charset=utf-8"),
                Route.get("/console/{id}", Permission.READ, ConsoleRoutes::file));
    }

    private static Route fixed(String path, String resource, String type) {
        return Route.get(
                path, Permission.READ, call -> call.http().contentType(type).result(Resources.require(resource)));
    }

    private static void file(Call call) {
        String name = call.id();
        Matcher parts = FILE.matcher(name);
        if (!parts.matches()) {
            throw Refusal.unknown("file", name);
        }
        byte[] content = Resources.find("console/" + name).orElseThrow(() -> Refusal.unknown("file", name));
        call.http()
                .contentType(Objects.requireNonNull(TYPES.get(parts.group(1))))
                .result(content);
    }
}
