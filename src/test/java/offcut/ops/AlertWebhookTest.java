package offcut.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.stream.IntStream;
import offcut.cutting.BadInputException;
import offcut.embedded.Loopback;
import offcut.events.AlertEvent;
import offcut.testing.Http;
import offcut.testing.LocalServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    @ParameterizedTest
    @ValueSource(ints = {-90, 0, 90})
    void alertmanagerSeesAnAlertOpenAndEndHoweverOurClockDiffers(int minutesAhead) throws IOException {
        Clock ours = Clock.offset(Clock.systemUTC(), Duration.ofMinutes(minutesAhead));
        AlertEvent raised =
                AlertEvent.newBuilder(RAISED).setRaisedAt(ours.millis()).build();
        try (StandInAlertmanager alertmanager = new StandInAlertmanager()) {
            new WebhookTarget(alertmanager.url(), false, ours).post(raised);
            assertThat(alertmanager.firing(Instant.now())).containsExactly("SHORTAGE oak");

            // By another instance, which has yet to learn Alertmanager's time.
            new WebhookTarget(alertmanager.url(), false, ours)
                    .post(AlertEvent.newBuilder(raised)
                            .setResolved(true)
                            .setResolvedAt(ours.millis() + 500)
                            .build());
            assertThat(alertmanager.firing(Instant.now())).isEmpty();
        }
    }

    @Test
    void anAlertThatDoesNotComeAgainEndsSoon() throws IOException {
        try (StandInAlertmanager alertmanager = new StandInAlertmanager()) {
            new WebhookTarget(alertmanager.url(), false, Clock.systemUTC()).post(RAISED);

            assertThat(alertmanager.firing(Instant.now().plus(Duration.ofMinutes(3))))
                    .hasSize(1);
            assertThat(alertmanager.firing(Instant.now().plus(Duration.ofMinutes(6))))
                    .isEmpty();
        }
    }

    @Test
    void aReceiverThatAsksForAPauseGetsItUpToAMinute() {
        try (LocalServer busy = new LocalServer(request -> new Http(429, ""))) {
            WebhookTarget target = new WebhookTarget(busy.url(), true, Clock.systemUTC());
            Map.of("20", 20, "Fri, 01 Jan 2100 00:00:00 GMT", 60, "soon", 0).forEach((header, seconds) -> {
                busy.answerWith("Retry-After", header);

                assertThatThrownBy(() -> target.post(RAISED)).hasMessageContaining("HTTP 429");
                assertThat(target.retryAfter()).hasSeconds(seconds);
            });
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
        WebhookTarget closed =
                new WebhookTarget("http://127.0.0.1:" + Loopback.freePort() + "/s3cret", true, Clock.systemUTC());

        assertThatThrownBy(() -> closed.post(RAISED))
                .isInstanceOf(IOException.class)
                .hasNoCause()
                .hasMessageNotContaining("s3cret");
        assertThatThrownBy(() -> new WebhookTarget("http://127.0.0.1/s3cret|", true, Clock.systemUTC()))
                .isInstanceOf(BadInputException.class)
                .hasNoCause()
                .hasMessageNotContaining("s3cret");
    }
}
