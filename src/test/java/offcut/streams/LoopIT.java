package offcut.streams;

import static offcut.testing.Events.publish;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import offcut.events.AlertEvent;
import offcut.events.CalibrationEvent;
import offcut.events.OrderEvent;
import offcut.events.OrderLine;
import offcut.events.PlanEvent;
import offcut.messaging.Topic;
import offcut.shop.material.MonitorState;
import offcut.shop.store.Table;
import offcut.testing.Events;
import offcut.testing.Tap;
import offcut.testing.TestService;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole loop on a real broker. */
class LoopIT {
    private static Service service;
    private static Tap<PlanEvent> plans;

    @BeforeAll
    static void start(@TempDir Path state) {
        service = TestService.start(state, "partitions", "1");
        plans = new Tap<>(service.settings(), Topic.PLANS);
    }

    @AfterAll
    static void stop() {
        plans.close();
        service.close();
    }

    /** Tomat and Gradišar 2014, Tables 1 and 2. */
    @Test
    void thePapersSteelOrderComesOutAtItsOptimum() {
        publish(service, Topic.MATERIALS, """
                {'material': 'pylon', 'threshold': 2500, 'stock': [
                  {'length': 12965, 'quantity': 7}, {'length': 11965, 'quantity': 10}, {'length': 10965, 'quantity': 37},
                  {'length': 6945, 'quantity': 2}, {'length': 6465, 'quantity': 4}]}""");
        int[][] table = {{9450, 2}, {8480, 2}, {7530, 2}, {6910, 4}, {6000, 4}, {5600, 12}, {5280, 8}, {4825, 12}};
        List<OrderLine> lines = new ArrayList<>();
        for (int[] row : table) {
            lines.add(Events.line("pylon", (double) row[0], row[1], ""));
        }
        service.publish(
                Topic.ORDERS,
                OrderEvent.newBuilder().setOrderId("pylons").setLines(lines).build());

        PlanEvent plan = planOf("pylons");
        assertThat(plan.getTotals().getCriterion()).isEqualTo(22_300);
        assertThat(plan.getUnmet()).isEmpty();
    }

    @Test
    void aLeftoverIsReusedAndDriftBringsANewThreshold() {
        publish(
                service,
                Topic.MATERIALS,
                "{'material': 'tube', 'kerf': 3, 'threshold': 500, 'stock': [{'length': 6000}]}");
        publish(
                service,
                Topic.ORDERS,
                "{'orderId': 'a', 'lines': [{'material': 'tube', 'length': 2400, 'quantity': 1}]}");
        List<String> kept = planOf("a").getPatterns().get(0).getKeep();
        publish(
                service,
                Topic.ORDERS,
                "{'orderId': 'b', 'lines': [{'material': 'tube', 'length': 1795, 'quantity': 2}]}");
        assertThat(planOf("b").getPatterns().get(0).getFetch()).hasSize(1).isEqualTo(kept);
        assertThat(planOf("b").getDependsOn()).containsExactly(planOf("a").getPlanId());

        Random random = new Random(1);
        try (var calibrations = new Tap<>(service.settings(), Topic.CALIBRATIONS);
                var alerts = new Tap<>(service.settings(), Topic.ALERTS);
                var requests = new Tap<>(service.settings(), Topic.RECALIBRATIONS)) {
            send("first", 28, random, 400, 2400);
            CalibrationEvent first =
                    calibrations.await(calibration -> calibration.getReason().equals("FIRST"));
            awaitInForce(first);
            send("steady", 70, random, 400, 2400);
            awaitMonitor(100);
            assertThat(alerts.all()).isEmpty();

            // With no short pieces any more, the short leftovers pile up.
            for (int i = 0; i < 40 && !watch().drift().drifting(); i++) {
                send("shifted" + i, 1, random, 1500, 2900);
                awaitMonitor(101 + i);
            }
            AlertEvent alert = alerts.await(any -> true);
            assertThat(alert.getType()).isEqualTo("LEFTOVER_DRIFT");
            CalibrationEvent second =
                    calibrations.await(calibration -> calibration.getReason().equals("DRIFT"));
            awaitInForce(second);
            send("after", 1, random, 1500, 2900);

            assertThat(second.getThreshold()).isGreaterThan(first.getThreshold());
            assertThat(planOf("after-0").getThreshold()).isEqualTo(second.getThreshold());
            assertThat(requests.all())
                    .extracting(request -> request.getReason())
                    .containsExactly("FIRST", "DRIFT");
        }
    }

    private static void awaitInForce(CalibrationEvent calibration) {
        try (var inventory = new Tap<>(service.settings(), Topic.INVENTORY)) {
            inventory.await(change -> calibration.getCalibrationId().equals(change.getCalibrationId()));
        }
    }

    private static void awaitMonitor(long orders) {
        await().atMost(TestService.PATIENCE)
                .pollInterval(Duration.ofMillis(10))
                .until(() -> watch().ordersPlanned() == orders);
    }

    private static MonitorState watch() {
        return service.read(tables -> tables.get(Table.MONITORS, "tube", Table.ONLY));
    }

    /** With one partition, they are planned in the order sent. */
    private static void send(String name, int count, Random random, int shortest, int longest) {
        for (int i = 0; i < count; i++) {
            List<OrderLine> lines = new ArrayList<>();
            for (int line = 0; line < 3; line++) {
                lines.add(
                        Events.line("tube", 5.0 * (random.nextInt(shortest, longest) / 5), 1 + random.nextInt(4), ""));
            }
            service.publish(
                    Topic.ORDERS,
                    OrderEvent.newBuilder()
                            .setOrderId(name + "-" + i)
                            .setLines(lines)
                            .build());
        }
        planOf(name + "-" + (count - 1));
    }

    private static PlanEvent planOf(String orderId) {
        return plans.await(plan -> plan.getOrderId().equals(orderId));
    }
}
