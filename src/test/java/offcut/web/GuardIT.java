package offcut.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.Map;
import offcut.cutting.BadInputException;
import offcut.settings.Settings;
import offcut.streams.Service;
import offcut.streams.runtime.Observer;
import offcut.testing.Http;
import offcut.testing.TestService;
import offcut.web.http.Route;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Who may call the routes. No service here is started: the guard needs none, and that state is worth a test too. */
class GuardIT {
    private static final String TOKEN = "s3cret +/=~ token";

    /** It publishes nothing, so it is answered without a broker. */
    private static final String WRITE = "POST /api/cut-lists?material=m";

    private static final String LIST = "length,quantity\n900,2\n";

    private static Site open;
    private static Site guarded;

    @BeforeAll
    static void start(@TempDir Path first, @TempDir Path second) {
        open = unstarted(first);
        guarded = unstarted(second, "http.token", TOKEN);
    }

    @AfterAll
    static void stop() {
        open.close();
        guarded.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.0.0.0", "::", "192.0.2.1"})
    void anAddressThatOthersCanReachNeedsAToken(String host) {
        assertThatThrownBy(() -> WebServer.check(Settings.of(Map.of("http.host", host))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("http.token");
        assertThatCode(() -> WebServer.check(Settings.of(Map.of("http.host", host, "http.token", TOKEN))))
                .doesNotThrowAnyException();
    }

    @Test
    void aPortThatIsTakenNamesTheFlag(@TempDir Path state) {
        String port = "" + URI.create(open.web().url()).getPort();
        try (Service service = new Service(Settings.of(TestService.values(state, "http.port", port)), Observer.NONE)) {
            assertThatThrownBy(() -> WebServer.start(service, () -> ""))
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessageContainingAll(port, "--port");
        }
    }

    @Test
    void untilTheServiceIsReadyItIsLiveAndAsksCallersToTryAgain() {
        assertThat(open.get("/health/live").status()).isEqualTo(200);
        assertThat(open.get("/health/ready").status()).isEqualTo(503);
        assertThat(open.get("/health/ready").body()).contains("starting");
        assertThat(open.call("HEAD", "/health/ready", "").status()).isEqualTo(503);
        assertThat(open.get("/api/orders/any").status()).isEqualTo(503);
        assertThat(open.get("/").status()).isEqualTo(200);
    }

    @Test
    void aNamedTokenIsNotCalledWrongWhileTheTokensLoadAndNoneIsMadeWithoutTheOwners() {
        assertThat(Http.get(guarded.web().url() + "/metrics", "Authorization", "Bearer offcut_1")
                        .status())
                .isEqualTo(503);
        assertThat(open.call("POST", "/api/tokens", "{'name': 'a', 'role': 'saw'}")
                        .body())
                .contains("need the setting http.token");
    }

    @Test
    void theTopJobServesOnlyHealthAndMetrics(@TempDir Path state) {
        try (Site top = unstarted(state, "role", "top")) {
            assertThat(top.web().routes())
                    .map(Route::path)
                    .containsExactly("/health/live", "/health/ready", "/metrics");
            assertThat(top.get("/api/alerts").status()).isEqualTo(404);
        }
    }

    @Test
    void aTokenGuardsEveryRouteButHealth() {
        assertThat(guarded.web().routes()).hasSizeGreaterThan(20).allSatisfy(route -> {
            String url = guarded.web().url() + route.path().replace(Route.ID, "main.js");
            Http answer = Http.call(route.method().name(), url, "", "Authorization", "Bearer wrong");
            assertThat(answer.status() == 401).as(url).isEqualTo(!route.path().startsWith("/health/"));
            assertThat(answer.body()).doesNotContain(TOKEN);
        });
        assertThat(guarded.get("/metrics").status()).isEqualTo(401);
        assertThat(Http.get(guarded.web().url() + "/metrics", "Authorization", "bearer " + TOKEN)
                        .status())
                .isEqualTo(200);
    }

    @Test
    void theFormGivesACookieThatScriptsCannotReadAndOtherSitesCannotUse() throws IOException {
        String form = "token=" + URLEncoder.encode(TOKEN, UTF_8);
        assertThat(raw(guarded, "POST /", form + "x", "Host: saw"))
                .contains(" 401 ")
                .doesNotContain("Set-Cookie");

        String answer = raw(guarded, "POST /", form, "Host: saw");

        assertThat(answer).contains(" 303 ", "HttpOnly", "SameSite=Strict").doesNotContain("s3cret");
        String cookie = answer.replaceFirst("(?s).*Set-(Cookie: [^;]*).*", "$1");
        assertThat(raw(guarded, WRITE, LIST, "Host: saw", cookie, "Origin: http://saw"))
                .contains(" 200 ");
        assertThat(raw(guarded, WRITE, LIST, "Host: saw", cookie, "Origin: http://saw:81"))
                .contains(" 403 ");
        assertThat(raw(guarded, WRITE, LIST, "Host: saw", cookie + "0")).contains(" 401 ");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            Content-Type: application/x-www-form-urlencoded, 200
            Origin: http://localhost:8080,                   200
            Sec-Fetch-Site: same-origin,                     200
            Origin: https://other.example,                   403
            Origin: http://localhost:3000,                   403
            Origin: null,                                    403
            Sec-Fetch-Site: cross-site,                      403
            Sec-Fetch-Site: same-site,                       403
            """)
    void onlyTheConsoleAndProgramsMayWrite(String header, int status) throws IOException {
        assertThat(raw(open, WRITE, LIST, "Host: localhost:8080", header)).startsWith("HTTP/1.1 " + status);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            localhost,                  200
            127.0.0.1:9000,             200
            [::1]:8080,                 200
            borrowed.example:8080,      403
            localhost.borrowed.example, 403
            127.0.0.1.borrowed.example, 403
            """)
    void aBorrowedHostNameReadsNothing(String host, int status) throws IOException {
        assertThat(raw(open, "GET /metrics", "", "Host: " + host)).startsWith("HTTP/1.1 " + status);
    }

    @Test
    void noAnswerMayBeFramedOrSharedWithAnotherSite() throws IOException {
        assertThat(raw(open, "GET /", "", "Host: localhost", "Origin: https://other.example"))
                .contains("default-src 'none'", "frame-ancestors 'none'", "nosniff")
                .doesNotContain("Access-Control-Allow", "unsafe-");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/console/../sign-in.html", "/console/%2e%2e/Guard.class", "/console/lib", "/api/orders/%zz"})
    void anOddPathIsRefused(String path) throws IOException {
        assertThat(raw(open, "GET " + path, "", "Host: localhost")).matches("(?s)HTTP/1.1 40[04].*");
    }

    private static Site unstarted(Path state, String... settings) {
        Service service = new Service(Settings.of(TestService.values(state, settings)), Observer.NONE);
        return new Site(service, WebServer.start(service, () -> ""));
    }

    /** Java's own client will not send a Host of the caller's choice. */
    private static String raw(Site site, String line, String body, String... headers) throws IOException {
        URI url = URI.create(site.web().url());
        try (Socket socket = new Socket(url.getHost(), url.getPort())) {
            String head = line + " HTTP/1.1\r\nConnection: close\r\nContent-Length: " + body.length() + "\r\n";
            socket.getOutputStream().write((head + String.join("\r\n", headers) + "\r\n\r\n" + body).getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }
}
