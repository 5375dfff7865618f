package offcut.remote;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A server's answer.
 *
 * @param date the server's clock, to the second, if it told it
 * @param retryAfter how long it asks to be left alone; zero if it does not
 */
public record Reply(int status, String body, @Nullable Instant date, Duration retryAfter) {
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);

    private static final ObjectMapper JSON = new ObjectMapper();

    /** From the headers {@code Date} and {@code Retry-After}. The latter is seconds or a date (RFC 9110, 10.2.3). */
    static Reply of(int status, String body, @Nullable String date, @Nullable String retryAfter) {
        Instant now = time(date);
        Instant until = time(retryAfter);
        Duration wait = Duration.ZERO;
        if (until != null) {
            wait = Duration.between(now == null ? Instant.now() : now, until);
        } else if (retryAfter != null && retryAfter.strip().matches("\\d{1,12}")) {
            wait = Duration.ofSeconds(Long.parseLong(retryAfter.strip()));
        }
        return new Reply(
                status, body, now, wait.isNegative() ? Duration.ZERO : Collections.min(List.of(wait, LONGEST_WAIT)));
    }

    /** The body, or a missing node if it is not JSON. */
    public JsonNode json() {
        try {
            return JSON.readTree(body);
        } catch (JsonProcessingException notJson) {
            return MissingNode.getInstance();
        }
    }

    private static @Nullable Instant time(@Nullable String header) {
        try {
            return header == null
                    ? null
                    : ZonedDateTime.parse(header.strip(), DateTimeFormatter.RFC_1123_DATE_TIME)
                            .toInstant();
        } catch (DateTimeParseException notADate) {
            return null;
        }
    }
}
