package offcut.messaging.registry;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import offcut.cutting.BadInputException;
import offcut.remote.Address;
import offcut.remote.HttpCaller;
import offcut.remote.RegistryCredentials;
import offcut.remote.Reply;
import offcut.settings.Setting;
import offcut.settings.Settings;
import org.jspecify.annotations.Nullable;

/** One call to a schema registry, tried at each of its addresses until one gives an answer that the caller expects. */
final class RegistryHttp {
    static final int TOO_MANY_REQUESTS = 429;

    private static final String MEDIA_TYPE = "application/vnd.schemaregistry.v1+json";
    private static final Duration USUAL_WAIT = Duration.ofSeconds(1);

    /** A call sits out waits of this much in all. For a longer one it fails, and its caller decides. */
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    /** The status and the body, which is a missing node if it was not JSON. */
    record Answer(int status, JsonNode body) {
        boolean has(String field) {
            return status == 200 && body.hasNonNull(field);
        }

        /** The registry's own code, which tells its "not found" from that of a proxy in front of it. */
        int errorCode() {
            return body.path("error_code").asInt();
        }
    }

    private final List<Address> addresses;
    private final HttpCaller http;
    private final RegistryCredentials credentials;

    /** For an address that has asked to be left alone: until when, by {@link System#nanoTime}. */
    private final Map<Address, Long> quietUntil = new ConcurrentHashMap<>();

    private volatile int lastGood;

    RegistryHttp(Settings settings) {
        addresses = Arrays.stream(settings.text(Setting.REGISTRY_URL).split(",", -1))
                .map(RegistryHttp::address)
                .toList();
        http = HttpCaller.forRegistry(settings);
        credentials = new RegistryCredentials(settings, http);
    }

    /** Sends a GET, or a POST if there is a body. */
    Answer call(String path, @Nullable JsonNode body, Predicate<Answer> expected) {
        int first = lastGood;
        RegistryUnavailableException telling = null;
        for (int tried = 0; tried < addresses.size(); tried++) {
            int index = (first + tried) % addresses.size();
            try {
                Answer answer = politely(addresses.get(index), path, body);
                if (!expected.test(answer)) {
                    throw unavailable(addresses.get(index), complaint(answer.status()), answer.status());
                }
                lastGood = index;
                return answer;
            } catch (RegistryUnavailableException fault) {
                // An answer says more than the silence of another address.
                telling = telling == null || telling.status() == 0 ? fault : telling;
            }
        }
        throw Objects.requireNonNull(telling);
    }

    /** Makes no call before the time that a {@code Retry-After} has named. */
    private Answer politely(Address address, String path, @Nullable JsonNode body) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            long until = quietUntil.getOrDefault(address, deadline - PATIENCE.toNanos());
            if (until - deadline > 0) {
                throw unavailable(address, complaint(TOO_MANY_REQUESTS), TOO_MANY_REQUESTS);
            }
            try {
                TimeUnit.NANOSECONDS.sleep(until - System.nanoTime());
                Reply reply = send(address, path, body);
                if (reply.status() == 401 && credentials.renew()) {
                    reply = send(address, path, body);
                }
                if (reply.status() != TOO_MANY_REQUESTS) {
                    return new Answer(reply.status(), reply.json());
                }
                Duration wait = reply.retryAfter().isZero() ? USUAL_WAIT : reply.retryAfter();
                quietUntil.put(address, System.nanoTime() + wait.toNanos());
            } catch (IOException fault) {
                throw unavailable(address, String.valueOf(fault.getMessage()), 0);
            } catch (InterruptedException fault) {
                Thread.currentThread().interrupt();
                throw unavailable(address, "had not answered when the call was interrupted", 0);
            }
        }
    }

    private Reply send(Address address, String path, @Nullable JsonNode body) throws IOException {
        Map<String, String> headers = credentials.headers(address);
        headers.put("Accept", MEDIA_TYPE + ", application/json");
        try {
            if (body == null) {
                return http.call("GET", address.url() + path, headers, null);
            }
            headers.put("Content-Type", MEDIA_TYPE);
            return http.call("POST", address.url() + path, headers, body.toString());
        } catch (IOException fault) {
            throw new IOException(fault.getMessage() + "; see that it runs where schema.registry.url says", fault);
        }
    }

    private String complaint(int status) {
        if (status == 401) {
            return "refused access (HTTP 401); check " + credentials.source();
        } else if (status == 403) {
            return "refused access (HTTP 403); check " + credentials.source() + ", and the registry's ACLs";
        } else if (status == TOO_MANY_REQUESTS) {
            return "asks for fewer calls (HTTP 429)";
        }
        return status >= 500
                ? "failed with HTTP " + status
                : "answered HTTP " + status + ", but not as a schema registry does; check schema.registry.url";
    }

    private static RegistryUnavailableException unavailable(Address address, String what, int status) {
        return new RegistryUnavailableException("the schema registry at " + address + " " + what, status);
    }

    /** The error leaves the address out, since a wrong one may hold a password. */
    private static Address address(String url) {
        return Address.parse(url.strip().replaceAll("/+$", ""))
                .orElseThrow(
                        () -> new BadInputException(
                                "schema.registry.url must be addresses such as http://registry:8081, with commas between them"));
    }
}
