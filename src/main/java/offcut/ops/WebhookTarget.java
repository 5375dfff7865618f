package offcut.ops;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import offcut.cutting.BadInputException;
import offcut.events.AlertEvent;
import offcut.remote.Address;
import offcut.remote.HttpCaller;
import offcut.remote.Reply;
import offcut.settings.Setting;
import offcut.settings.Settings;
import offcut.streams.cluster.Finding;
import org.jspecify.annotations.Nullable;

/** The address that alerts are posted to. A chat channel's address is its password, so no message repeats it. */
public final class WebhookTarget {
    static final Duration TIMEOUT = Duration.ofSeconds(10);

    /** A receiver's clock is known only to the second. */
    private static final Duration SAME_TIME = Duration.ofSeconds(2);

    private final Address address;
    private final boolean asText;
    private final Clock clock;
    private final HttpCaller http = HttpCaller.within(TIMEOUT);

    /** How far the receiver's clock is ahead of ours, or a little less. */
    private Duration skew = Duration.ZERO;

    private Duration retryAfter = Duration.ZERO;

    public WebhookTarget(Settings settings) {
        this(
                settings.text(Setting.WEBHOOK_URL),
                settings.text(Setting.WEBHOOK_FORMAT).equals("text"),
                Clock.systemUTC());
    }

    WebhookTarget(String url, boolean asText, Clock clock) {
        this.asText = asText;
        this.clock = clock;
        address = Address.parse(url)
                .orElseThrow(() -> new BadInputException(
                        "webhook.url is not a valid URL; check its host, and percent-encode special characters"));
    }

    /** Calls the receiver in a way that raises no alert. */
    public Finding tryOut() {
        try {
            if (isAlertmanager()) {
                deliver(WebhookBody.forAlertmanager(List.of(), clock.instant(), skew));
                return Finding.ok("Alertmanager takes an empty list of alerts");
            }
            int status = send("HEAD", null).status();
            return status == 401 || status == 403 || status == 404 || (status >= 500 && status != 501)
                    ? Finding.warning("the receiver answers a HEAD request with HTTP " + status
                            + "; some do that for any, but check webhook.url")
                    : Finding.ok("the receiver answers; no alert was posted to it");
        } catch (IOException fault) {
            return Finding.fault(fault.getMessage() + "; check webhook.url");
        }
    }

    /** Whether it is Alertmanager's own API, which wants an open alert again and again. */
    boolean isAlertmanager() {
        return !asText && address.path().endsWith("/api/v2/alerts");
    }

    /** How long the receiver asked to be left alone in its last answer. */
    Duration retryAfter() {
        return retryAfter;
    }

    /** Returns only if the receiver has taken the alert. */
    void post(AlertEvent alert) throws IOException {
        if (isAlertmanager()) {
            postToAlertmanager(List.of(alert));
        } else {
            deliver(asText ? WebhookBody.text(alert) : WebhookBody.likeAlertmanager(alert));
        }
    }

    /** Alertmanager holds the times against its own clock, so they are sent again if that turns out to differ. */
    void postToAlertmanager(List<AlertEvent> alerts) throws IOException {
        Duration assumed = skew;
        deliver(WebhookBody.forAlertmanager(alerts, clock.instant(), assumed));
        if (skew.minus(assumed).abs().compareTo(SAME_TIME) > 0) {
            deliver(WebhookBody.forAlertmanager(alerts, clock.instant(), skew));
        }
    }

    private void deliver(JsonNode body) throws IOException {
        retryAfter = Duration.ZERO;
        Reply reply = send("POST", body.toString());
        if (reply.date() != null) {
            skew = Duration.between(clock.instant(), reply.date());
        }
        if (reply.status() / 100 != 2) {
            retryAfter = reply.retryAfter();
            throw new IOException("the receiver answered HTTP " + reply.status());
        }
    }

    private Reply send(String method, @Nullable String body) throws IOException {
        Map<String, String> headers = new HashMap<>(Map.of("Content-Type", "application/json", "Accept", "*/*"));
        if (address.userInfo() != null) {
            headers.put("Authorization", HttpCaller.basic(address.userInfo()));
        }
        try {
            return http.call(method, address.url(), headers, body);
        } catch (IOException fault) {
            throw new IOException("the receiver " + fault.getMessage());
        }
    }
}
