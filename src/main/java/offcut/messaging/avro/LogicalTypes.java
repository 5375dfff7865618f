package offcut.messaging.avro;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import offcut.text.Plain;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What a value means, by Avro's {@code logicalType} or by the {@code connect.name} that Kafka Connect and Debezium give
 * it. A meaning that is not known here is refused, since the bare bytes or number would be misread.
 */
final class LogicalTypes {
    private static final String CONNECT_NAME = "connect.name";
    private static final String VARIABLE_SCALE = "VariableScaleDecimal";

    /** 38 digits take 16 bytes, and MySQL's 65 take 28. */
    private static final int DECIMAL_BYTES = 64;

    private static final int LARGEST_SCALE = 200;

    private static final Map<String, String> FROM_CONNECT = Map.of(
            "org.apache.kafka.connect.data.Decimal", "decimal",
            "org.apache.kafka.connect.data.Date", "date",
            "org.apache.kafka.connect.data.Timestamp", "timestamp-millis",
            "io.debezium.time.Date", "date",
            "io.debezium.time.Timestamp", "local-timestamp-millis",
            "io.debezium.time.MicroTimestamp", "local-timestamp-micros",
            "io.debezium.time.NanoTimestamp", "local-timestamp-nanos");

    private LogicalTypes() {}

    /** A {@link BigDecimal}, a date or time, a UUID's text, or the value itself if its schema gives it no meaning. */
    static Object meaning(Object value, Schema written) {
        String type = name(written);
        try {
            if (type == null) {
                return value;
            } else if (value instanceof byte[] bytes) {
                return ofBytes(type, bytes, written);
            } else if (value instanceof Long number) {
                return type.equals("date") ? LocalDate.ofEpochDay(number) : timestamp(type, number);
            }
            return value;
        } catch (DateTimeException | ArithmeticException outOfRange) {
            throw new FieldFault("is no possible " + type);
        }
    }

    /** Debezium's record for a number whose column has no fixed scale, such as Oracle's NUMBER. */
    static boolean isVariableScale(Schema written) {
        List<Schema.Field> fields = written.getType() == Schema.Type.RECORD ? written.getFields() : List.of();
        return fields.size() == 2
                && (written.getName().equals(VARIABLE_SCALE)
                        || String.valueOf(written.getProp(CONNECT_NAME)).endsWith("." + VARIABLE_SCALE))
                && fields.get(0).schema().getType() == Schema.Type.INT
                && fields.get(1).schema().getType() == Schema.Type.BYTES;
    }

    static BigDecimal readVariableScale(Payload payload) {
        long scale = payload.readLong();
        return decimal(payload.readBytes(payload.readLong()), scale);
    }

    /** A whole number has no decimals, so an id is the same whatever its column's scale. */
    static String text(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        return (stripped.scale() <= 0 ? stripped : number).toPlainString();
    }

    private static @Nullable String name(Schema written) {
        String logical = written.getProp("logicalType");
        String connect = written.getProp(CONNECT_NAME);
        if (logical != null || connect == null) {
            return logical;
        }
        // Any other name is the sender's own for a plain value.
        boolean special = connect.startsWith("io.debezium.") || connect.startsWith("org.apache.kafka.connect.data.");
        return special ? FROM_CONNECT.getOrDefault(connect, connect) : null;
    }

    private static Object ofBytes(String type, byte[] bytes, Schema written) {
        if (type.equals("decimal")) {
            return decimal(bytes, scale(written));
        } else if (type.equals("big-decimal")) {
            Payload inner = new Payload(bytes, 0);
            return decimal(inner.readBytes(inner.readLong()), inner.readLong());
        } else if (type.equals("uuid") && bytes.length == 2 * Long.BYTES) {
            ByteBuffer halves = ByteBuffer.wrap(bytes);
            return new UUID(halves.getLong(), halves.getLong()).toString();
        }
        throw unknown(type);
    }

    private static long scale(Schema written) {
        Object scale = written.getObjectProp("scale");
        if (scale == null && written.getObjectProp("connect.parameters") instanceof Map<?, ?> parameters) {
            scale = parameters.get("scale");
        }
        String digits = Objects.toString(scale, "0");
        if (!digits.matches("-?\\d{1,9}")) {
            throw new FieldFault("is a decimal whose scale is no whole number");
        }
        return Long.parseLong(digits);
    }

    private static BigDecimal decimal(byte[] unscaled, long scale) {
        if (unscaled.length == 0
                || unscaled.length > DECIMAL_BYTES
                || scale < -LARGEST_SCALE
                || scale > LARGEST_SCALE) {
            throw new FieldFault("is a decimal of " + unscaled.length + " bytes with the scale " + scale
                    + "; the limits are 1 to " + DECIMAL_BYTES + " bytes and a scale of " + LARGEST_SCALE);
        }
        return new BigDecimal(new BigInteger(unscaled), (int) scale);
    }

    private static Object timestamp(String type, long count) {
        ChronoUnit unit = switch (type.replaceFirst("^local-", "")) {
            case "timestamp-millis" -> ChronoUnit.MILLIS;
            case "timestamp-micros" -> ChronoUnit.MICROS;
            case "timestamp-nanos" -> ChronoUnit.NANOS;
            default -> throw unknown(type);
        };
        Instant instant = Instant.EPOCH.plus(count, unit);
        return type.startsWith("local-") ? LocalDateTime.ofInstant(instant, ZoneOffset.UTC) : instant;
    }

    private static FieldFault unknown(String type) {
        return new FieldFault("has the logical type " + Plain.quote(type)
                + ", which Offcut does not read; send it as text or a number");
    }
}
