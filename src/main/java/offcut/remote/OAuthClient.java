package offcut.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.Map;

/** Gets access tokens by the client credentials grant (RFC 6749, 4.4), and keeps each for most of its life. */
final class OAuthClient {
    private static final long USUAL_SECONDS = 300;
    private static final long LONGEST_SECONDS = 86_400;
    private static final Duration BETWEEN_RENEWALS = Duration.ofSeconds(10);

    private final HttpCaller http;
    private final Address endpoint;
    private final String authorization;
    private final String form;
    private String token = "";
    private long renewAt = System.nanoTime();
    private long mayForgetAt = renewAt;

    OAuthClient(HttpCaller http, Address endpoint, String id, String secret, String scope) {
        this.http = http;
        this.endpoint = endpoint;
        // Not percent-encoded, as in Kafka's and Confluent's clients.
        authorization = HttpCaller.basic(id + ":" + secret);
        form = "grant_type=client_credentials" + (scope.isEmpty() ? "" : "&scope=" + URLEncoder.encode(scope, UTF_8));
    }

    synchronized String token() throws IOException {
        if (System.nanoTime() - renewAt >= 0) {
            JsonNode grant = ask();
            long seconds = Math.min(grant.path("expires_in").asLong(USUAL_SECONDS), LONGEST_SECONDS);
            token = grant.path("access_token").asText();
            renewAt =
                    System.nanoTime() + Duration.ofSeconds(Math.max(0, seconds)).toNanos() / 5 * 4;
        }
        return token;
    }

    /** False if it has just done so: a registry that takes no token must not make us flood the endpoint. */
    synchronized boolean forget() {
        long now = System.nanoTime();
        if (now - mayForgetAt < 0) {
            return false;
        }
        mayForgetAt = now + BETWEEN_RENEWALS.toNanos();
        renewAt = now;
        return true;
    }

    private JsonNode ask() throws IOException {
        String server = "needs a token, but the OAuth endpoint ";
        Reply reply;
        try {
            reply = http.call(
                    "POST",
                    endpoint.url(),
                    Map.of(
                            "Authorization", authorization,
                            "Accept", "application/json",
                            "Content-Type", "application/x-www-form-urlencoded"),
                    form);
        } catch (IOException fault) {
            throw new IOException(server + fault.getMessage(), fault);
        }
        JsonNode grant = reply.json();
        if (reply.status() != 200 || !grant.path("access_token").isTextual()) {
            String error = grant.path("error").asText();
            throw new IOException(server + "gave none (HTTP " + reply.status()
                    + (error.matches("[a-z_]{1,40}") ? ", " + error : "")
                    + "); check the client's id, secret and scope");
        }
        return grant;
    }
}
