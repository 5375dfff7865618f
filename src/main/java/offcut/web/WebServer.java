package offcut.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import offcut.cutting.BadInputException;
import offcut.files.cutlist.ReadingFolder;
import offcut.settings.Setting;
import offcut.settings.Settings;
import offcut.streams.Service;
import offcut.text.Plain;
import offcut.web.access.AccessRoutes;
import offcut.web.access.Guard;
import offcut.web.access.SignIn;
import offcut.web.http.Errors;
import offcut.web.http.HeavyWork;
import offcut.web.http.Route;
import offcut.web.routes.AlertRoutes;
import offcut.web.routes.BookRoutes;
import offcut.web.routes.ConsoleRoutes;
import offcut.web.routes.Downloads;
import offcut.web.routes.HealthRoutes;
import offcut.web.routes.LiveUpdates;
import offcut.web.routes.LotRoutes;
import offcut.web.routes.MaterialRoutes;
import offcut.web.routes.OrderRoutes;
import offcut.web.routes.PlanRoutes;
import offcut.web.routes.PreviewRoutes;
import offcut.web.routes.PurchaseRoutes;
import offcut.web.routes.ReaderRoutes;
import offcut.web.routes.WriteRoutes;
import offcut.web.tls.Https;
import offcut.web.views.MaterialIndex;
import offcut.web.views.OrderIndex;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** The routes and the console of one instance. It may start before the service, and then reports on its start. */
public final class WebServer implements AutoCloseable {
    private static final int THREADS = LiveUpdates.MOST_CLIENTS + 200;

    private final String host;
    private final List<Route> routes = new ArrayList<>();
    private final LiveUpdates updates = new LiveUpdates();
    private final Optional<Https> https;
    private final Javalin server;

    private WebServer(Service service, Supplier<String> metrics) {
        Settings settings = service.settings();
        host = settings.text(Setting.HTTP_HOST);
        routes.addAll(new HealthRoutes(service, metrics).routes());
        if (!settings.text(Setting.ROLE).equals("top")) {
            addShopRoutes(service);
        }
        SignIn signIn = settings.optional(Setting.HTTP_TOKEN)
                .map(token -> new SignIn(token, service.tokens()))
                .orElse(null);
        Guard guard = new Guard(host, signIn, routes);
        https = Https.of(settings);
        server = Javalin.create(config -> {
            tune(config);
            https.ifPresent(tls -> config.jetty.addConnector(
                    (jetty, http) -> tls.connector(jetty, http, host, settings.number(Setting.HTTP_PORT))));
            config.routes.before(guard);
            routes.forEach(route -> route.addTo(config.routes));
            Errors.addTo(config.routes);
        });
    }

    /**
     * Listens where the service's settings say.
     *
     * @param metrics gives the text of {@code /metrics}
     * @throws IllegalStateException if the port is taken
     */
    public static WebServer start(Service service, Supplier<String> metrics) {
        check(service.settings());
        WebServer web = new WebServer(service, metrics);
        int port = service.settings().number(Setting.HTTP_PORT);
        try {
            // Javalin would log a failure of its own before this one.
            new ServerSocket(port, 0, InetAddress.getByName(web.host)).close();
            web.server.start(web.host, port);
        } catch (IOException | JavalinException fault) {
            web.close();
            throw new IllegalStateException(
                    "port " + port + " on " + web.host + " is taken or not allowed, so the console cannot start; "
                            + "stop what uses it, or choose another with --port, and check http.host",
                    fault);
        }
        return web;
    }

    /**
     * Returns a warning, if there is one.
     *
     * @throws BadInputException if these settings would open the routes to the network without a token, or name a file
     *     or a size that cannot be used
     */
    public static Optional<String> check(Settings settings) {
        Optional<Https> https = Https.of(settings);
        https.ifPresent(Https::close);
        checkHost(settings);
        if (!settings.text(Setting.ROLE).equals("top")) {
            Downloads.of(new HeavyWork(), settings);
        }
        return https.flatMap(Https::outOfDate);
    }

    private static void checkHost(Settings settings) {
        String host = settings.text(Setting.HTTP_HOST);
        try {
            if (!InetAddress.getByName(host).isLoopbackAddress()
                    && settings.optional(Setting.HTTP_TOKEN).isEmpty()) {
                throw new BadInputException("http.host is " + Plain.quote(host)
                        + ", which other machines can reach, but there is no http.token; "
                        + "set a long random one (OFFCUT_HTTP_TOKEN in the environment), or listen on 127.0.0.1");
            }
        } catch (UnknownHostException fault) {
            throw new BadInputException(
                    "http.host is " + Plain.quote(host) + ", which is no address; give one such as 127.0.0.1", fault);
        }
    }

    /** The console's address for a browser on this machine, with no slash at its end. */
    public String url() {
        String name = List.of("", "0.0.0.0", "::", "[::]").contains(host) ? "127.0.0.1" : host;
        return (https.isPresent() ? "https://" : "http://")
                + (name.contains(":") && !name.startsWith("[") ? "[" + name + "]" : name) + ":" + server.port();
    }

    @Override
    public void close() {
        updates.close();
        https.ifPresent(Https::close);
        server.stop();
    }

    List<Route> routes() {
        return List.copyOf(routes);
    }

    private void addShopRoutes(Service service) {
        OrderIndex orders = new OrderIndex(service, OrderIndex.MOST_CLOSED_ORDERS);
        HeavyWork heavy = new HeavyWork();
        Downloads downloads = Downloads.of(heavy, service.settings());
        routes.addAll(new WriteRoutes(service).routes());
        routes.addAll(new MaterialRoutes(service, new MaterialIndex(service)).routes());
        routes.addAll(new OrderRoutes(service, orders, downloads).routes());
        routes.addAll(new PlanRoutes(service, downloads).routes());
        routes.addAll(new BookRoutes(service, heavy).routes());
        routes.addAll(new LotRoutes(service, heavy).routes());
        routes.addAll(new PurchaseRoutes(service, heavy, downloads).routes());
        routes.addAll(new AlertRoutes(service).routes());
        routes.addAll(new PreviewRoutes(service, heavy).routes());
        routes.addAll(
                new ReaderRoutes(heavy, ReadingFolder.at(service.settings().text(Setting.READINGS_DIR))).routes());
        routes.addAll(new AccessRoutes(service.tokens()).routes());
        routes.addAll(ConsoleRoutes.routes());
        // After the indexes, so that they have heard of a change by the time that a client does.
        routes.addAll(updates.follow(service));
    }

    private static void tune(JavalinConfig config) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.prefer405over404 = true;
        config.http.compressionStrategy = CompressionStrategy.NONE;
        QueuedThreadPool threads = new QueuedThreadPool(THREADS, 4);
        threads.setName("web");
        config.jetty.threadPool = threads;
        // An id may hold any letter. Jetty's rules protect paths that name files, and no path here reaches a disk.
        config.jetty.modifyHttpConfiguration(http -> http.setUriCompliance(UriCompliance.UNSAFE));
    }
}
