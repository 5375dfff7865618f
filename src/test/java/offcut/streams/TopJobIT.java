package offcut.streams;

import static offcut.testing.Events.publish;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import offcut.messaging.Topic;
import offcut.settings.Settings;
import offcut.shop.view.MaterialState;
import offcut.streams.runtime.Observer;
import offcut.testing.Erp;
import offcut.testing.Events;
import offcut.testing.OffcutProcess;
import offcut.testing.Program;
import offcut.testing.Tap;
import offcut.testing.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TopJobIT {
    @Test
    void aJobThatIsKilledMidwayRunsAgainInAProcessOfItsOwn(@TempDir Path folder) {
        Map<String, String> values =
                TestService.values(folder.resolve("planner"), "role", "planner", "session.timeout.ms", "6000");
        Map<String, String> top = new HashMap<>(values);
        top.putAll(Map.of("role", "top", "state.dir", folder.resolve("top").toString(), "log.level", "debug"));
        try (Service planner = TestService.start(Settings.of(values), Observer.NONE);
                Erp erp = new Erp(planner.settings());
                var requests = new Tap<>(planner.settings(), Topic.RECALIBRATIONS);
                var calibrations = new Tap<>(planner.settings(), Topic.CALIBRATIONS)) {
            publish(planner, Topic.MATERIALS, "{'material': 'm', 'stock': [{'length': 6000}]}");
            for (int i = 0; i < 30; i++) {
                erp.send(Events.of(Topic.ORDERS, """
                        {'orderId': 'o%d', 'lines': [{'material': 'm', 'length': %d, 'quantity': 3}, {'material': 'm', 'length': %d, 'quantity': 2}]}""", i, 400 + i * 61, 2500 - i * 37));
            }
            String requestId = requests.await(request -> true).getRequestId();

            try (Program job = OffcutProcess.run(top)) {
                job.awaitOutput("Calibrating m");
            }
            assertThat(calibrations.all()).isEmpty();

            try (Program job = OffcutProcess.run(top)) {
                OffcutProcess.awaitReady(job);
                assertThat(calibrations.await(calibration -> true).getRequestId())
                        .isEqualTo(requestId);
            }
            await().until(() -> planner.read(tables -> MaterialState.read(tables, "m"))
                            .orElseThrow()
                            .calibration()
                    != null);
        }
    }
}
