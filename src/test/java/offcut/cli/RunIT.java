package offcut.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import offcut.cli.terminal.ExitCode;
import offcut.testing.Http;
import offcut.testing.OffcutProcess;
import offcut.testing.Program;
import offcut.testing.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The embedded mode, as a process. */
class RunIT {
    private static final int ORDERS = 25;

    @TempDir
    Path folder;

    private Program run(String data) {
        return OffcutProcess.start(
                "run", "--data", folder.resolve(data), "--port", 0, "--kafka-port", 0, "--registry-port", 0);
    }

    private static void awaitEachPlannedOnce(String url) {
        Set<String> planIds = new HashSet<>();
        for (int order = 0; order < ORDERS; order++) {
            String route = url + "/api/orders/o" + order;
            await().atMost(TestService.PATIENCE)
                    .pollDelay(Duration.ZERO)
                    .until(() -> Http.get(route).status() == 200);
            var plans = Http.get(route).json().get("plans");
            assertThat(plans).hasSize(1);
            planIds.add(plans.get(0).get("planId").asText());
        }
        assertThat(planIds).hasSize(ORDERS);
    }

    @Test
    void everyAcceptedOrderOutlivesAKillAndABackup() {
        try (Program first = run("data")) {
            String url = OffcutProcess.awaitReady(first);
            assertThat(Http.call("PUT", url + "/api/materials/m", "{\"stock\": [{\"length\": 6000}]}")
                            .status())
                    .isEqualTo(202);
            for (int order = 0; order < ORDERS; order++) {
                String body =
                        "{\"orderId\": \"o%d\", \"lines\": [{\"material\": \"m\", \"length\": %d, \"quantity\": 2}]}";
                assertThat(Http.call("POST", url + "/api/orders", body.formatted(order, 700 + 90 * order))
                                .status())
                        .isEqualTo(202);
            }
        }
        long killedAt = System.nanoTime();
        try (Program second = run("data")) {
            String url = OffcutProcess.awaitReady(second);
            System.out.printf("Ready again %.1f s after SIGKILL.%n", (System.nanoTime() - killedAt) / 1e9);
            awaitEachPlannedOnce(url);
            second.stop();
            assertThat(second.err()).doesNotContain("ERROR", "Exception");
        }

        Path backup = folder.resolve("backup.jsonl");
        try (var export = OffcutProcess.start("export", backup, "--data", folder.resolve("data"))) {
            assertThat(export.finish().exitCode()).as(export.toString()).isZero();
        }
        try (var load = OffcutProcess.start("import", backup, "--data", folder.resolve("restored"))) {
            assertThat(load.finish().exitCode()).as(load.toString()).isZero();
            assertThat(load.toString()).contains("1 material", "25 orders and 25 plans");
        }
    }

    @Test
    void aPortThatIsTakenIsSaidPlainly() throws Exception {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                var demo = OffcutProcess.start("demo", "--port", 0, "--kafka-port", taken.getLocalPort())) {
            assertThat(demo.finish().exitCode()).isEqualTo(ExitCode.FAILURE);
            assertThat(demo.toString())
                    .contains("port " + taken.getLocalPort(), "--kafka-port")
                    .doesNotContain("Exception");
        }
    }

    @Test
    void theDemoTellsTheWholeLoop() throws Exception {
        try (var demo = OffcutProcess.start("demo", "--once", "--port", 0, "--kafka-port", 0, "--registry-port", 0)) {
            assertThat(demo.finish().exitCode()).as(demo.toString()).isZero();
            assertThat(demo.toString())
                    .containsSubsequence(
                            "plan ",
                            "calibration SHS-40",
                            "shifts",
                            "ALERT       SHS-40",
                            "calibration SHS-40",
                            "resolved    SHS-40",
                            "advice      SHS-40",
                            "EUR a year saved",
                            "book        L-50",
                            "orders as one")
                    .doesNotContain("WARN", "ERROR");
        }
    }
}
