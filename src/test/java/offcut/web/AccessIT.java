package offcut.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Stream;
import offcut.messaging.BytesConsumer;
import offcut.messaging.Topic;
import offcut.messaging.UserHeader;
import offcut.settings.Setting;
import offcut.settings.Settings;
import offcut.streams.Service;
import offcut.streams.backup.Export;
import offcut.streams.backup.Import;
import offcut.streams.runtime.Observer;
import offcut.testing.Events;
import offcut.testing.Http;
import offcut.testing.TestService;
import offcut.web.http.Route;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Named tokens and their roles, on the real service and in a real browser. */
class AccessIT {
    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    private static final String OWNER = "s3cret of the owner";
    private static final OpenApi API = OpenApi.read();

    /** As docs/access.md has it. */
    private static final Map<String, Set<String>> ROLES = Map.of(
            "viewer", Set.of("none", "read"),
            "saw", Set.of("none", "read", "cut", "release"),
            "integration", Set.of("none", "read", "cut", "release", "order", "stock", "define"),
            "planner", Set.of("none", "read", "cut", "release", "order", "stock", "define", "plan"),
            "admin", Set.of("none", "read", "cut", "release", "order", "stock", "define", "plan", "admin"));

    private static final Map<String, String> TOKENS = new HashMap<>();

    @TempDir
    private static Path folder;

    private static Site site;

    @BeforeAll
    static void start() {
        site = Site.start(folder.resolve("first"), "http.token", OWNER, "role", "planner", "partitions", "1");
        ROLES.keySet().forEach(role -> TOKENS.put(role, create("The " + role, role)));
        send(
                "integration",
                "PUT",
                "/api/materials/oak",
                "{'threshold': 500, 'stock': [{'length': 6000, 'quantity': 5}]}");
        send("integration", "PUT", "/api/materials/ash", "{'pooling': {}, 'stock': [{'length': 6000}]}");
        send(
                "planner",
                "POST",
                "/api/stock-movements",
                "{'movementId': '1', 'material': 'oak', 'type': 'FOUND', 'items': [{'length': 700}]}");
        send("integration", "POST", "/api/orders", """
                {'orderId': 'A', 'dueDate': '2100-01-01', 'lines': [{'material': 'oak', 'length': 4000, 'quantity': 1},
                 {'material': 'ash', 'length': 900, 'quantity': 1}, {'material': 'elm', 'length': 900, 'quantity': 1}]}""");
        awaitJson(site, "/api/plans/oak-P1", plan -> plan.has("planId"));
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    /** A new route fails here until openapi.yaml gives it an {@code x-permission}, and the route asks for that one. */
    @Test
    void everyRouteAdmitsJustTheRolesThatHaveItsPermission() {
        assertThat(site.web().routes()).hasSizeGreaterThan(30).allSatisfy(route -> {
            String method = route.method().name();
            String needed = route.path().matches("/|/console/.*")
                    ? "read"
                    : API.document()
                            .path("paths")
                            .path(route.path())
                            .path(method.toLowerCase(Locale.ROOT))
                            .path("x-permission")
                            .asText();
            assertThat(needed)
                    .as("the x-permission of %s %s", method, route.path())
                    .isIn(ROLES.get("admin"));
            if (!method.equals("GET") && !route.path().equals("/api/sign-out")) {
                assertThat(needed).as("a viewer writes nothing").isNotIn(ROLES.get("viewer"));
            }
            // The stream of updates never ends, and HEAD is the same route.
            String asked = route.path().equals("/api/updates") ? "HEAD" : method;
            String path = route.path().replace(Route.ID, "unknown");
            ROLES.forEach((role, permissions) -> assertThat(
                            call(site, TOKENS.get(role), asked, path, "").status())
                    .as("%s %s as %s", method, path, role)
                    .matches(status -> permissions.contains(needed)
                            ? !Set.of(401, 403, 500).contains(status)
                            : status == 403));
            assertThat(call(site, OWNER, asked, path, "").status()).isNotIn(401, 403);
            assertThat(site.call(asked, path, "").status() == 401).as(path).isEqualTo(!needed.equals("none"));
        });
    }

    @Test
    void aRefusalNamesTheRolesThatWouldDoAndEachRoleKnowsItsPermissions() {
        Http refused = call(site, TOKENS.get("saw"), "POST", "/api/stock-movements", "{}");

        assertThat(refused.body()).contains("The saw", "integration or planner or admin");
        ROLES.forEach((role, permissions) -> assertThat(call(site, TOKENS.get(role), "GET", "/api/me", "")
                        .json()
                        .get("permissions"))
                .map(JsonNode::asText)
                .containsExactlyInAnyOrderElementsOf(
                        permissions.stream().filter(id -> !id.equals("none")).toList()));
    }

    @Test
    void theRouteForReleasesTakesNoOtherCommand() {
        String command = "{'material': 'oak', 'action': 'RESOLVE_ALERT', 'subject': 'a'}";

        assertThat(call(site, TOKENS.get("saw"), "POST", "/api/releases", command)
                        .body())
                .contains("action is not RELEASE");
    }

    @Test
    void aRacksHistoryNamesWhoMadeEachChange() {
        send("planner", "PUT", "/api/materials/fir", "{'threshold': 500, 'stock': [{'length': 6000}]}");
        awaitJson(site, "/api/materials/fir", material -> material.has("stock"));
        send(
                "integration",
                "POST",
                "/api/orders",
                "{'orderId': 'F', 'lines': [{'material': 'fir', 'length': 4000, 'quantity': 1}]}");
        awaitJson(site, "/api/plans/fir-P1", plan -> plan.has("planId"));
        send("saw", "POST", "/api/cut-reports", "{'reportId': 'r', 'planId': 'fir-P1', 'status': 'FINISHED'}");
        awaitJson(
                site, "/api/rack-history/fir", history -> history.path("total").asInt() == 2);
        Events.publish(
                site.service(),
                Topic.STOCK_MOVEMENTS,
                "{'movementId': 's', 'material': 'fir', 'type': 'SCRAPPED', 'items': [{'leftoverId': 'L1'}]}");

        assertThat(awaitJson(
                                site,
                                "/api/rack-history/fir",
                                history -> history.path("total").asInt() == 3)
                        .get("items"))
                .map(entry -> entry.get("user").asText() + " "
                        + entry.at("/lines/0/kind").asText())
                .containsExactly("null SCRAPPED", "The saw MADE", "The planner DEFINED");
        assertThat(call(site, OWNER, "GET", "/api/rack-history/fir?q=saw", "")
                        .json()
                        .get("items"))
                .hasSize(1);
        try (BytesConsumer orders = BytesConsumer.of(site.service().settings(), List.of(Topic.ORDERS))) {
            assertThat(orders.poll(TestService.PATIENCE))
                    .isNotEmpty()
                    .allMatch(record -> "The integration".equals(UserHeader.read(record.headers())));
        }
    }

    @Test
    void aTokenIsMadeAndRevokedAloneAndOnEveryInstance() throws Exception {
        Settings second = site.service()
                .settings()
                .with(Setting.STATE_DIR, folder.resolve("second"))
                .with(Setting.ROLE, "top");
        Service service = TestService.start(second, Observer.NONE);
        try (Site other = new Site(service, WebServer.start(service, () -> ""))) {
            String token = create("Säge 2/Nord", "saw");
            await().atMost(TestService.PATIENCE)
                    .until(() -> call(other, token, "GET", "/metrics", "").status() == 200);
            HttpRequest follow = HttpRequest.newBuilder(URI.create(site.web().url() + "/api/updates"))
                    .header("Authorization", "Bearer " + token)
                    .build();
            Stream<String> updates = HttpClient.newHttpClient()
                    .send(follow, BodyHandlers.ofLines())
                    .body();

            assertThat(call(site, OWNER, "DELETE", "/api/tokens/" + Site.encoded("Säge 2/Nord"), "")
                            .status())
                    .isEqualTo(200);

            assertThat(call(site, token, "GET", "/metrics", "").status()).isEqualTo(401);
            await().atMost(TestService.PATIENCE)
                    .until(() -> call(other, token, "GET", "/metrics", "").status() == 401);
            assertThat(CompletableFuture.supplyAsync(updates::count))
                    .as("its stream ends")
                    .succeedsWithin(TestService.PATIENCE);
            assertThat(call(other, TOKENS.get("saw"), "GET", "/metrics", "").status())
                    .isEqualTo(200);
        }
    }

    @Test
    void anExportHoldsNoTokenAndYetItsImportTakesThem() throws IOException {
        StringWriter export = new StringWriter();
        Export.write(site.service().settings(), folder.resolve("scratch"), export);
        Settings restored = Settings.of(TestService.values(
                folder.resolve("restored"), "http.token", "another", "role", "planner", "partitions", "1"));

        assertThat(export.toString()).contains("The saw").doesNotContain(OWNER, "offcut_");
        assertThat(Import.read(
                        restored, new ByteArrayInputStream(export.toString().getBytes(UTF_8))))
                .contains("tokens");
        Service service = TestService.start(restored, Observer.NONE);
        try (Site other = new Site(service, WebServer.start(service, () -> ""))) {
            assertThat(call(other, TOKENS.get("saw"), "GET", "/api/me", "").body())
                    .contains("The saw");
            assertThat(call(other, TOKENS.get("saw"), "GET", "/api/rack-history/oak", "")
                            .body())
                    .contains("The planner");
            String hash = service.tokens().all().get(0).hash();
            assertThat(call(other, hash, "GET", "/api/me", "").status()).isEqualTo(401);
            assertThat(Http.get(
                                    other.web().url() + "/api/me",
                                    "Cookie",
                                    "offcut-" + URI.create(other.web().url()).getPort() + "=offcut_" + hash)
                            .status())
                    .isEqualTo(401);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'name': 'the SAW', 'role': 'saw'}        | 409 | is in use
            {'name': 'http.token', 'role': 'saw'}     | 409 | is in use
            {'name': '..', 'role': 'saw'}             | 400 | begin with a letter
            {'name': 'a\\nb', 'role': 'saw'}          | 400 | name is
            {'role': 'saw'}                           | 400 | name is
            {'name': 'x', 'role': 'boss'}             | 400 | viewer, saw, integration, planner, admin
            {'name': 'x', 'role': 'saw', 'token': ''} | 400 | unknown key
            """)
    void aBadTokenIsNotMade(String body, int status, String reason) {
        Http answer = call(site, OWNER, "POST", "/api/tokens", body);

        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.body()).contains(reason);
    }

    @Test
    void guessesAreSlowedDownWhileANamedTokenGoesOn() {
        // A server of its own, so that the other tests do not have to wait.
        try (WebServer web = WebServer.start(site.service(), () -> "")) {
            Site guessed = new Site(site.service(), web);
            int guesses = 0;
            while (guesses < 1000
                    && call(guessed, "guess" + guesses, "GET", "/metrics", "").status() == 401) {
                guesses++;
            }

            assertThat(guesses).isBetween(5, 999);
            assertThat(call(guessed, TOKENS.get("viewer"), "GET", "/metrics", "")
                            .status())
                    .isEqualTo(200);
            assertThat(Http.get(
                                    web.url() + "/metrics",
                                    "Cookie",
                                    "offcut-" + URI.create(web.url()).getPort() + "=stale",
                                    "Authorization",
                                    "Bearer " + TOKENS.get("viewer"))
                            .status())
                    .isEqualTo(200);
            await().until(() -> Http.call("POST", web.url(), "token=" + UUID.randomUUID())
                    .body()
                    .contains("Too many wrong tokens"));
            await().atMost(TestService.PATIENCE)
                    .until(() -> call(guessed, OWNER, "GET", "/metrics", "").status() == 200);
        }
    }

    /** A new button that writes fails here until it has its {@code needs}. */
    @Test
    void theConsoleOffersEachRoleOnlyWhatItMayDo() {
        assertThat(buttons("viewer")).isEmpty();
        assertThat(buttons("saw"))
                .containsExactlyInAnyOrder(
                        "Name this saw", "Start", "Finish", "Spoiled", "Not found", "Release…", "Rush…");
        assertThat(buttons("integration"))
                .contains("New order", "Scrap", "Edit", "Amend")
                .doesNotContain("Close", "Calibrate now");
        assertThat(buttons("planner")).contains("Close", "Calibrate now").doesNotContain("New token");
    }

    @Test
    void anAdminMakesATokenWithWhichATabletSignsInUntilItIsRevoked() {
        Tab admin = signIn(OWNER);
        admin.press("http.token");
        admin.press("New token");
        admin.fill("Name", "Tablet 7");
        admin.confirm("Make the token");
        Tab tablet = signIn(admin.page().locator(".secret").textContent());
        tablet.see("Tablet 7");
        tablet.go("#/material?id=oak");
        tablet.see("Added L1, 700");

        admin.press("Revoke Tablet 7");
        admin.confirm("Revoke");
        tablet.see("Sign in to Offcut");
        assertThat(admin.scrollsSideways()).isFalse();
        admin.press("Sign out");
        admin.see("Sign in to Offcut");
    }

    /** On all pages, the buttons that do more than show something. */
    private static Set<String> buttons(String role) {
        Tab tab = signIn(TOKENS.get(role));
        Set<String> buttons = new TreeSet<>();
        Map.of(
                        "?", "Unknown material",
                        "material?id=oak", "Rack history",
                        "material?id=elm", "This material is not defined",
                        "orders", "Rejections",
                        "order?id=A", "In the order book",
                        "book", "2100",
                        "saw?plan=oak-P1", "Print cut sheet",
                        "access", "You are signed in as")
                .forEach((page, text) -> {
                    // So that neither the text nor the buttons can be those of the page before.
                    tab.page().locator("main > *").evaluateAll("parts => parts.forEach(part => part.remove())");
                    tab.go("#/" + page);
                    tab.see(text);
                    buttons.addAll(tab.page()
                            .locator("main button:not(li > *, [aria-expanded]), main a[href^='#/enter']")
                            .allTextContents());
                });
        buttons.removeAll(Set.of("Sign out", "Previous", "Next"));
        tab.page().close();
        return buttons;
    }

    private static Tab signIn(String token) {
        Tab tab = CHROMIUM.open(site, "");
        tab.fill("Token", token);
        tab.press("Sign in");
        tab.see("Overview");
        return tab;
    }

    private static String create(String name, String role) {
        JsonNode made = call(site, OWNER, "POST", "/api/tokens", "{'name': '%s', 'role': '%s'}".formatted(name, role))
                .json();
        assertThat(API.faults(made, API.document().at("/components/schemas/NewToken"), "token"))
                .isEmpty();
        return made.get("token").asText();
    }

    private static void send(String role, String method, String path, String json) {
        assertThat(call(site, TOKENS.get(role), method, path, json).status()).isEqualTo(202);
    }

    private static JsonNode awaitJson(Site at, String path, Predicate<JsonNode> wanted) {
        return await().atMost(TestService.PATIENCE)
                .until(() -> call(at, OWNER, "GET", path, "").json(), wanted);
    }

    private static Http call(Site at, String token, String method, String path, String json) {
        return Http.call(method, at.web().url() + path, json.replace('\'', '"'), "Authorization", "Bearer " + token);
    }
}
