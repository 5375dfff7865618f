package offcut.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.stream.IntStream;
import offcut.cutting.BadInputException;
import offcut.embedded.Loopback;
import offcut.events.AlertEvent;
import offcut.testing.Http;
import offcut.testing.LocalServer;
import org.junit.jupiter.api.Test;

class AlertWebhookTest {
    private static final AlertEvent RAISED =
            new AlertEvent("a1", "SHORTAGE", "oak", false, "Buy 3 bars.", 1000L, null, "");
    private static final AlertEvent RESOLVED =
            new AlertEvent("a1", "SHORTAGE", "oak", true, "Buy 3 bars.", 1000L, 61_000L, "");

    @Test
    void aReceiverOfAlertmanagersCanPairTheEndOfAnAlertWithItsStart() {
        JsonNode raised = WebhookBody.likeAlertmanager(RAISED).at("/alerts/0");
        JsonNode resolved = WebhookBody.likeAlertmanager(RESOLVED).at("/alerts/0");

        assertThat(raised.path("labels")).hasToString("{\"alertname\":\"SHORTAGE\",\"material\":\"oak\"}");
        assertThat(raised.at("/annotations/description").asText()).isEqualTo("Buy 3 bars.");
        assertThat(raised.path("status").asText()).isEqualTo("firing");
        assertThat(resolved.path("status").asText()).isEqualTo("resolved");
        assertThat(resolved.path("endsAt").asText()).isEqualTo("1970-01-01T00:01:01Z");
        assertThat(resolved.path("fingerprint")).isEqualTo(raised.path("fingerprint"));
    }

    @Test
    void alertmanagerItselfGetsAListWhoseOpenAlertDoesNotExpire() throws Exception {
        try (LocalServer alertmanager = new LocalServer(request -> new Http(200, ""))) {
            new WebhookTarget(alertmanager.url() + "/api/v2/alerts", false).post(RAISED);

            assertThat(alertmanager.requests().get(0).body())
                    .startsWith("[{\"labels\":")
                    .contains("\"endsAt\":\"2200-");
        }
    }

    @Test
    void usersTextCannotCallOrLinkInAChannel() {
        AlertEvent alert =
                new AlertEvent("a", "SHORTAGE", "<!channel> @all [pay](here)", false, "one\ntwo", 0L, null, "");

        assertThat(WebhookBody.text(alert).path("text").asText())
                .contains("&lt;!channel&gt;")
                .doesNotContain("@all", "](", "\n");
    }

    @Test
    void thePauseDoublesUpToAMinute() {
        assertThat(IntStream.of(1, 2, 3, 8, 1_000_000)
                        .mapToObj(AlertWebhook::pauseAfter)
                        .map(Duration::toMillis))
                .containsExactly(500L, 1000L, 2000L, 60_000L, 60_000L);
    }

    @Test
    void noErrorRepeatsTheAddress() {
        WebhookTarget closed = new WebhookTarget("http://127.0.0.1:" + Loopback.freePort() + "/s3cret", true);

        assertThatThrownBy(() -> closed.post(RAISED))
                .isInstanceOf(IOException.class)
                .hasNoCause()
                .hasMessageNotContaining("s3cret");
        assertThatThrownBy(() -> new WebhookTarget("http://127.0.0.1/s3cret|", true))
                .isInstanceOf(BadInputException.class)
                .hasNoCause()
                .hasMessageNotContaining("s3cret");
    }
}
