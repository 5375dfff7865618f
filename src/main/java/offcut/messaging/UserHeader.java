package offcut.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import offcut.text.Plain;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.jspecify.annotations.Nullable;

/** The header of a record that says who sent it. The routes set it, and a Kafka client may. */
public final class UserHeader {
    private static final String NAME = "offcut-user";
    private static final int LONGEST = 64;

    private UserHeader() {}

    public static void write(Headers headers, @Nullable String user) {
        if (user != null) {
            headers.add(NAME, user.getBytes(UTF_8));
        }
    }

    /** Null if the record does not say. */
    public static @Nullable String read(Headers headers) {
        Header header = headers.lastHeader(NAME);
        byte[] value = header == null ? null : header.value();
        return value == null || value.length == 0 ? null : Plain.line(Plain.shorten(new String(value, UTF_8), LONGEST));
    }
}
