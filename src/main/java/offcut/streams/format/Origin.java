package offcut.streams.format;

import java.nio.ByteBuffer;
import java.util.Arrays;
import offcut.cutting.BadInputException;
import offcut.events.RejectionEvent;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;

/**
 * The record that an event came in, kept with it in case it is rejected further on.
 *
 * @param id the first field of the event, which is its id, if it could be read
 * @param user who sent it, if the record says
 */
public record Origin(
        String topic,
        int partition,
        long offset,
        @Nullable ByteBuffer key,
        @Nullable ByteBuffer value,
        boolean truncated,
        @Nullable String id,
        @Nullable String user) {
    private static final int KEY_BYTES = 10_000;
    private static final int VALUE_BYTES = 900_000;
    private static final int REASON = 2_000;
    private static final int ID = 200;

    public static Origin of(String topic, int partition, long offset, byte @Nullable [] key, byte @Nullable [] value) {
        boolean truncated = (key != null && key.length > KEY_BYTES) || (value != null && value.length > VALUE_BYTES);
        return new Origin(
                topic, partition, offset, head(key, KEY_BYTES), head(value, VALUE_BYTES), truncated, null, null);
    }

    public Origin withId(Object eventId) {
        return new Origin(topic, partition, offset, key, value, truncated, Plain.shorten(eventId.toString(), ID), user);
    }

    public Origin withUser(@Nullable String sender) {
        return sender == null ? this : new Origin(topic, partition, offset, key, value, truncated, id, sender);
    }

    public RejectionEvent rejection(RuntimeException fault, long now) {
        String reason = fault instanceof BadInputException
                ? String.valueOf(fault.getMessage())
                : "Offcut failed on this record, and changed nothing; please report it: " + fault;
        return new RejectionEvent(
                topic, partition, offset, Plain.shorten(reason, REASON), id, key, value, truncated, now);
    }

    private static @Nullable ByteBuffer head(byte @Nullable [] bytes, int most) {
        return bytes == null ? null : ByteBuffer.wrap(bytes.length > most ? Arrays.copyOf(bytes, most) : bytes);
    }
}
