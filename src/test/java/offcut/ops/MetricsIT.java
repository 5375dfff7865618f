package offcut.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import offcut.messaging.Topic;
import offcut.messaging.avro.AvroJson;
import offcut.settings.Setting;
import offcut.settings.Settings;
import offcut.shop.material.Alert;
import offcut.streams.Service;
import offcut.testing.Events;
import offcut.testing.Http;
import offcut.testing.LocalServer;
import offcut.testing.Program;
import offcut.testing.TestService;
import offcut.testing.Yaml;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One scrape of the real service, and everything that relies on its names. */
class MetricsIT {
    private static final Path RULES = Path.of("deploy/alerts.yml");
    private static final Pattern METRIC = Pattern.compile("\\b(offcut|jvm)_\\w+");

    @TempDir
    private static Path folder;

    private static String scrape;

    @BeforeAll
    static void scrapeABusyService() {
        Metrics metrics = new Metrics();
        try (Service service = TestService.start(Settings.of(TestService.values(folder, "role", "planner")), metrics);
                LocalServer receiver = new LocalServer(request -> new Http(200, ""));
                AlertWebhook webhook = AlertWebhook.start(
                        service, service.settings().with(Setting.WEBHOOK_URL, receiver.url()), Duration.ZERO)) {
            metrics.watch(service);
            metrics.watch(webhook);
            Events.publish(service, Topic.MATERIALS, """
                    {'material': 'oak', 'kerf': 5, 'threshold': 500, 'band': {'low': 2, 'high': 8},
                     'stock': [{'length': 6000}]}""");
            Events.publish(service, Topic.ORDERS, """
                    {'orderId': 'A', 'lines': [{'material': 'oak', 'length': 2000, 'quantity': 2},
                                               {'material': 'ash \\"1\\"', 'length': 900, 'quantity': 3}]}""");
            Events.publish(service, Topic.STOCK_MOVEMENTS, """
                    {'movementId': '1', 'material': 'oak', 'type': 'SCRAPPED', 'items': [{'leftoverId': 'none'}]}""");
            scrape = await().atMost(TestService.PATIENCE)
                    .until(
                            metrics::scrape,
                            text -> Stream.of("oak\"} 4.0", "UNKNOWN_MATERIAL", "movements\"} 1.0")
                                    .allMatch(text::contains));
        }
    }

    @Test
    void theFiguresAreThoseOfTheShop() {
        assertThat(scrape.lines())
                .contains(
                        "offcut_leftovers{material=\"oak\"} 1.0",
                        "offcut_leftovers_meters{material=\"oak\"} 1.99",
                        "offcut_leftovers_band_low{material=\"oak\"} 2.0",
                        "offcut_leftovers_band_high{material=\"oak\"} 8.0",
                        "offcut_waste_meters{material=\"oak\"} 0.01",
                        "offcut_held_pieces{material=\"ash \\\"1\\\"\"} 3.0",
                        "offcut_alert_open{material=\"ash \\\"1\\\"\",type=\"UNKNOWN_MATERIAL\"} 1.0",
                        "offcut_solve_seconds_count 1",
                        "offcut_plan_gap_ratio_bucket{le=\"0.01\"} 1",
                        "offcut_ready 1.0");
    }

    @Test
    void theDashboardAndTheRulesAskOnlyForMetricsThatExist() throws IOException {
        List<String> real = scrape.lines().map(line -> line.split("[{ ]")[0]).toList();

        for (Path file : List.of(Path.of("deploy/grafana-dashboard.json"), RULES)) {
            assertThat(METRIC.matcher(Files.readString(file)).results().map(MatchResult::group))
                    .isNotEmpty()
                    .isSubsetOf(real);
        }
    }

    @Test
    void theManualExplainsEveryMetricRuleAndAlert() throws IOException {
        Stream<String> metrics = scrape.lines()
                .filter(line -> line.startsWith("# TYPE offcut_") && !line.contains("_max "))
                .map(line -> line.split(" ")[2]);
        Stream<String> rules = Yaml.read(RULES).findValuesAsText("alert").stream();
        Stream<String> alerts = Stream.of(Alert.Type.values()).map(Enum::name);

        assertThat(Path.of("docs/operating.md"))
                .content()
                .contains(Stream.of(metrics, rules, alerts)
                        .flatMap(names -> names)
                        .map("`%s`"::formatted)
                        .toList());
    }

    @Test
    void prometheusAcceptsTheMetricsTheRulesAndTheDashboardsQueries() throws IOException {
        Program.assumeWorks("promtool", "promtool", "--version");
        Path metrics = Files.write(
                folder.resolve("scrape"),
                scrape.lines().filter(line -> line.contains("offcut_")).toList());

        List<Program> checks = List.of(
                Program.start(new ProcessBuilder("promtool", "check", "metrics").redirectInput(metrics.toFile()))
                        .finish(),
                Program.run("promtool", "check", "config", "deploy/prometheus.yml"),
                Program.run("promtool", "test", "rules", "src/test/resources/ops/alerts.test.yml"),
                Program.run("promtool", "check", "rules", dashboardAsRules().toString()));

        assertThat(checks).allMatch(check -> check.exitCode() == 0);
    }

    private static Path dashboardAsRules() throws IOException {
        ObjectNode file = JsonNodeFactory.instance.objectNode();
        ArrayNode rules =
                file.putArray("groups").addObject().put("name", "panels").putArray("rules");
        for (String query : AvroJson.parse(Files.readAllBytes(Path.of("deploy/grafana-dashboard.json")))
                .findValuesAsText("expr")) {
            rules.addObject()
                    .put("record", "query" + rules.size())
                    .put("expr", query.replace("$__rate_interval", "5m"));
        }
        return Files.writeString(folder.resolve("dashboard.yml"), file.toString());
    }
}
