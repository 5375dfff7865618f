package offcut.web.access;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import offcut.web.WebServer;
import offcut.web.http.BrowserRules;
import offcut.web.http.Caller;
import offcut.web.http.Permission;
import offcut.web.http.Refusal;
import offcut.web.http.Route;
import org.jspecify.annotations.Nullable;

/** Stands before every route, and finds out who calls. The route then asks for its permission. */
public final class Guard implements Handler {
    private static final Pattern LOOPBACK = Pattern.compile("(?i)localhost\\.?|127(\\.[0-9]{1,3}){3}|\\[::1]");
    private static final Set<HandlerType> READS = Set.of(HandlerType.GET, HandlerType.HEAD);

    private final String listeningOn;
    private final @Nullable SignIn signIn;
    private final Set<String> openPaths;

    /** The sign-in is null if there is no token, which {@link WebServer#check} allows only on loopback. */
    public Guard(String listeningOn, @Nullable SignIn signIn, List<Route> routes) {
        this.listeningOn = listeningOn;
        this.signIn = signIn;
        openPaths = routes.stream()
                .filter(route -> route.permission() == Permission.NONE)
                .map(Route::path)
                .collect(Collectors.toSet());
    }

    @Override
    public void handle(Context http) throws Exception {
        BrowserRules.addTo(http);
        if (!READS.contains(http.method()) && fromAnotherSite(http)) {
            throw new Refusal(HttpStatus.FORBIDDEN, "a page from another site may not write here");
        }
        if (signIn == null) {
            requireOwnName(http);
            Caller.ANYBODY.attachTo(http);
        } else if (!openPaths.contains(http.path())) {
            signIn.require(http);
        }
    }

    /**
     * A browser says where a write comes from, and a page cannot make it lie. Sec-Fetch-Site goes first because it stays
     * right behind a proxy that changes Host, but browsers send it only to HTTPS and to loopback.
     */
    private static boolean fromAnotherSite(Context http) {
        String site = http.header("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        String origin = http.header("Origin");
        return origin != null && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(http.header("Host"));
    }

    /** Any site can point its own name at 127.0.0.1 and so pass as this one, but the browser then sends that name. */
    private void requireOwnName(Context http) {
        String name = http.req().getServerName();
        if (!LOOPBACK.matcher(name).matches() && !name.equalsIgnoreCase(listeningOn)) {
            throw new Refusal(
                    HttpStatus.FORBIDDEN,
                    "without http.token, Offcut answers only as localhost or 127.0.0.1; use one of those, or set a token");
        }
    }
}
