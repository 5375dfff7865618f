package offcut.web.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import java.io.IOException;

/**
 * One method on one path.
 *
 * @param path as OpenAPI writes it. An {@code {id}} is always its end, so that the id may hold slashes
 * @param permission what the caller must have
 */
public record Route(HandlerType method, String path, Permission permission, Action action) {
    public static final String ID = "{id}";

    /** What answers a call. */
    public interface Action {
        void answer(Call call) throws IOException;
    }

    public static Route get(String path, Permission permission, Action action) {
        return new Route(HandlerType.GET, path, permission, action);
    }

    public static Route put(String path, Permission permission, Action action) {
        return new Route(HandlerType.PUT, path, permission, action);
    }

    public static Route post(String path, Permission permission, Action action) {
        return new Route(HandlerType.POST, path, permission, action);
    }

    public static Route delete(String path, Permission permission, Action action) {
        return new Route(HandlerType.DELETE, path, permission, action);
    }

    public void addTo(RoutesConfig routes) {
        String pattern = path.replace(ID, "<id>");
        Handler handler = http -> {
            if (permission != Permission.NONE) {
                Caller.of(http).require(permission);
            }
            action.answer(new Call(http, path));
        };
        routes.addHttpHandler(method, pattern, handler);
        if (method.equals(HandlerType.GET)) {
            // Javalin would answer 200 by itself, and so tell a probe that an instance is ready when it is not.
            routes.head(pattern, handler);
        }
    }
}
