package offcut.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import offcut.messaging.Topic;
import offcut.settings.Setting;
import offcut.settings.Settings;
import offcut.streams.Service;
import offcut.testing.Events;
import offcut.testing.Http;
import offcut.testing.LocalServer;
import offcut.testing.LocalServer.Request;
import offcut.testing.Tap;
import offcut.testing.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlertWebhookIT {
    private static final String ORDER =
            "{'orderId': '%s', 'lines': [{'material': '%s', 'length': 900, 'quantity': 1}]}";

    @Test
    void alertsOutlastAReceiverThatIsDownAndARestartWhilePlanningGoesOn(@TempDir Path state) {
        AtomicBoolean up = new AtomicBoolean();
        try (LocalServer receiver = new LocalServer(request -> new Http(up.get() ? 200 : 503, ""));
                Service service = TestService.start(state, "role", "planner");
                var plans = new Tap<>(service.settings(), Topic.PLANS)) {
            Settings settings =
                    service.settings().with(Setting.WEBHOOK_URL, receiver.url().replace("//", "//ops:s3cret@"));
            try (AlertWebhook webhook = AlertWebhook.start(service, settings, Duration.ZERO)) {
                Events.publish(service, Topic.ORDERS, ORDER, "A", "oak");
                await().atMost(TestService.PATIENCE).until(() -> webhook.failures() >= 2);

                Events.publish(service, Topic.MATERIALS, "{'material': 'oak', 'stock': [{'length': 6000}]}");
                plans.await(plan -> plan.getOrderId().equals("A"));
            }
            int refused = receiver.requests().size();
            up.set(true);
            deliver(service, settings, receiver, refused + 2);
            Events.publish(service, Topic.ORDERS, ORDER, "B", "ash");
            deliver(service, settings.with(Setting.WEBHOOK_FORMAT, "text"), receiver, refused + 3);

            List<Request> delivered = receiver.requests().stream().skip(refused).toList();
            assertThat(delivered)
                    .hasSize(3)
                    .allMatch(request -> request.authorization().equals("Basic b3BzOnMzY3JldA=="));
            assertThat(delivered.get(0).body()).contains("\"firing\"", "UNKNOWN_MATERIAL", "oak");
            assertThat(delivered.get(1).body()).contains("\"resolved\"", "UNKNOWN_MATERIAL", "oak");
            assertThat(delivered.get(2).body()).startsWith("{\"text\":\"Raised: UNKNOWN_MATERIAL for ash.");
        }
    }

    @Test
    void alertmanagerGetsAnOpenAlertAgainAndAResolvedOneStaysResolved(@TempDir Path state) {
        try (StandInAlertmanager alertmanager = new StandInAlertmanager();
                Service service = TestService.start(state, "role", "planner", "webhook.url", alertmanager.url());
                AlertWebhook webhook = AlertWebhook.start(service, service.settings(), Duration.ZERO)) {
            Callable<List<String>> firing = () -> alertmanager.firing(Instant.now());
            Events.publish(service, Topic.ORDERS, ORDER, "A", "oak");
            Events.publish(service, Topic.ORDERS, ORDER, "B", "ash");
            await().atMost(TestService.PATIENCE).until(firing, alerts -> alerts.size() == 2);

            alertmanager.restart();
            await().atMost(TestService.PATIENCE).until(firing, alerts -> alerts.size() == 2);

            Events.publish(service, Topic.MATERIALS, "{'material': 'oak', 'stock': [{'length': 6000}]}");
            await().atMost(TestService.PATIENCE).until(firing, alerts -> alerts.size() == 1);
            int posts = alertmanager.posts();
            await().atMost(TestService.PATIENCE).until(() -> alertmanager.posts() > posts + 1);
            assertThat(alertmanager.firing(Instant.now())).containsExactly("UNKNOWN_MATERIAL ash");
            assertThat(webhook.failures()).isZero();
        }
    }

    private static void deliver(Service service, Settings settings, LocalServer receiver, int total) {
        try (AlertWebhook webhook = AlertWebhook.start(service, settings, Duration.ZERO)) {
            await().atMost(TestService.PATIENCE).until(() -> receiver.requests().size() >= total);
            assertThat(webhook.failures()).isZero();
        }
    }
}
