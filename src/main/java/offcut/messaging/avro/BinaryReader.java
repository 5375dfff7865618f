package offcut.messaging.avro;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import offcut.cutting.BadInputException;
import offcut.text.Plain;
import org.apache.avro.Schema;
import org.apache.avro.Schema.Field;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/**
 * Reads one record from the writer's schema into ours, by Avro's rules of resolution, except that types may have any name.
 * Avro's own reader recurses without limit, allocates what a length claims, and does not say which field is bad.
 */
public final class BinaryReader {
    private static final int DEEPEST = 32;

    /** Nulls and records take no bytes, so the bytes alone do not bound the work. */
    private static final int VALUES_PER_BYTE = 16;

    private final Payload payload;
    private long valuesLeft;
    private int depth;

    private BinaryReader(Payload payload) {
        this.payload = payload;
        this.valuesLeft = 1000 + (long) VALUES_PER_BYTE * payload.remaining();
    }

    public static Object read(Payload payload, Schema written, Schema wanted) {
        try {
            Object record = new BinaryReader(payload).value(written, wanted);
            if (record == null) {
                throw new FieldFault("is null");
            }
            if (payload.remaining() > 0) {
                throw new FieldFault("is followed by " + payload.remaining() + " more bytes than its schema explains");
            }
            return record;
        } catch (FieldFault fault) {
            if (written.getType() == Schema.Type.RECORD
                    && written.getField("after") != null
                    && written.getField("op") != null) {
                throw new BadInputException(
                        "the value is a Debezium change event; unwrap it with the transform ExtractNewRecordState");
            }
            throw fault.toBadInput();
        }
    }

    /** With nothing wanted, the value is checked and passed over. */
    private @Nullable Object value(Schema written, @Nullable Schema wanted) {
        if (--valuesLeft < 0) {
            throw new FieldFault("claims more values than its bytes can hold");
        }
        Schema actual = written.isUnion()
                ? written.getTypes().get(payload.readChoice(written.getTypes().size()))
                : written;
        Schema target = wanted == null ? null : Generated.branch(wanted);
        return switch (actual.getType()) {
            case NULL -> null;
            case RECORD, ARRAY, MAP -> nested(actual, target);
            default -> {
                Object scalar = scalar(actual);
                yield target == null
                        ? null
                        : promote(mayMean(actual) ? LogicalTypes.meaning(scalar, actual) : scalar, actual, target);
            }
        };
    }

    /** Text means what it says, whatever its logical type. */
    private static boolean mayMean(Schema written) {
        return written.getType() != Schema.Type.STRING && written.hasProps();
    }

    private @Nullable Object nested(Schema written, @Nullable Schema wanted) {
        if (wanted != null && wanted.getType() != written.getType()) {
            if (LogicalTypes.isVariableScale(written)) {
                return promote(LogicalTypes.readVariableScale(payload), written, wanted);
            }
            throw mismatch(written, wanted);
        }
        if (++depth > DEEPEST) {
            throw new FieldFault("is nested more than " + DEEPEST + " deep");
        }
        Object value = switch (written.getType()) {
            case ARRAY -> array(written.getElementType(), wanted == null ? null : wanted.getElementType());
            case MAP -> {
                skipMap(written.getValueType());
                yield null;
            }
            default -> record(written, wanted);
        };
        depth--;
        return value;
    }

    private @Nullable SpecificRecord record(Schema written, @Nullable Schema wanted) {
        SpecificRecord record = wanted == null ? null : Generated.newRecord(wanted);
        Object[] values = new Object[wanted == null ? 0 : wanted.getFields().size()];
        for (Field from : written.getFields()) {
            Field to = wanted == null ? null : counterpart(from, wanted);
            try {
                Object value = value(from.schema(), to == null ? null : to.schema());
                if (to != null) {
                    values[to.pos()] = value;
                }
            } catch (FieldFault fault) {
                throw fault.inField(from.name());
            }
        }
        if (record != null) {
            for (Field field : record.getSchema().getFields()) {
                Object value = values[field.pos()];
                boolean given =
                        value != null || (field.schema().isNullable() && written.getField(field.name()) != null);
                record.put(field.pos(), given ? value : Generated.defaultOf(field));
            }
        }
        return record;
    }

    private static @Nullable Field counterpart(Field written, Schema wanted) {
        Field named = wanted.getField(written.name());
        if (named != null) {
            return named;
        }
        return wanted.getFields().stream()
                .filter(field -> field.aliases().contains(written.name()))
                .findFirst()
                .orElse(null);
    }

    private List<@Nullable Object> array(Schema written, @Nullable Schema wanted) {
        List<@Nullable Object> items = new ArrayList<>();
        for (long count = block(); count > 0; count = block()) {
            for (; count > 0; count--) {
                try {
                    items.add(item(written, wanted));
                } catch (FieldFault fault) {
                    throw fault.inItem(items.size());
                }
            }
        }
        return items;
    }

    /** No event has a map, but a writer's own field may. */
    private void skipMap(Schema written) {
        for (long count = block(); count > 0; count = block()) {
            for (; count > 0; count--) {
                payload.readBytes(payload.readLong());
                value(written, null);
            }
        }
    }

    private long block() {
        long count = payload.readBlock();
        if (count > payload.remaining()) {
            throw new FieldFault("claims " + count + " items where " + payload.remaining() + " bytes are left");
        }
        return count;
    }

    private @Nullable Object item(Schema written, @Nullable Schema wanted) {
        Object item = value(written, wanted);
        if (item == null && wanted != null && !wanted.isNullable()) {
            throw new FieldFault("is null");
        }
        return item;
    }

    private Object scalar(Schema written) {
        return switch (written.getType()) {
            case BOOLEAN -> payload.readBoolean();
            case INT, LONG -> payload.readLong();
            case FLOAT -> payload.readFloat();
            case DOUBLE -> payload.readDouble();
            case ENUM ->
                written.getEnumSymbols()
                        .get(payload.readChoice(written.getEnumSymbols().size()));
            case FIXED -> payload.readBytes(written.getFixedSize());
            default -> payload.readBytes(payload.readLong());
        };
    }

    private static Object promote(Object value, Schema written, Schema wanted) {
        Schema.Type type = wanted.getType();
        if (value instanceof Number number) {
            return number(number, written, wanted);
        } else if (value instanceof Temporal time) {
            return time(time, wanted);
        } else if (value instanceof Boolean && type == Schema.Type.BOOLEAN) {
            return value;
        } else if (value instanceof byte[] bytes && type == Schema.Type.BYTES) {
            return ByteBuffer.wrap(bytes);
        } else if (!(value instanceof Boolean) && (type == Schema.Type.STRING || type == Schema.Type.ENUM)) {
            String text = value instanceof byte[] bytes ? Payload.text(bytes) : value.toString();
            return type == Schema.Type.STRING ? text : symbol(text, wanted);
        }
        throw mismatch(written, wanted);
    }

    private static Object number(Number number, Schema written, Schema wanted) {
        if (wanted.getType() == Schema.Type.DOUBLE) {
            // By way of its digits, the float 1250.3 stays 1250.3 and does not become 1250.300048828125.
            return number instanceof Float ? Double.parseDouble(number.toString()) : number.doubleValue();
        }
        if (number instanceof Long whole && wanted.getType() == Schema.Type.INT && whole == whole.intValue()) {
            return whole.intValue();
        }
        if (!Double.isFinite(number.doubleValue())) {
            throw new FieldFault("is " + number + "; it must be a number");
        }
        return number instanceof Long && wanted.getType() == Schema.Type.LONG
                ? number
                : exactly(new BigDecimal(number.toString()), written, wanted);
    }

    private static Object exactly(BigDecimal number, Schema written, Schema wanted) {
        Schema.Type type = wanted.getType();
        try {
            if (type == Schema.Type.INT) {
                return number.intValueExact();
            } else if (type == Schema.Type.LONG) {
                return number.longValueExact();
            }
        } catch (ArithmeticException doesNotFit) {
            throw new FieldFault("is " + Plain.shorten(number.toPlainString(), 60)
                    + "; it must be a whole number that fits the type " + type.getName());
        }
        // Floating point may have lost the last digits of an id.
        boolean exact = written.getType() != Schema.Type.DOUBLE && written.getType() != Schema.Type.FLOAT;
        String text = LogicalTypes.text(number);
        if (type == Schema.Type.STRING && exact) {
            return text;
        } else if (type == Schema.Type.BOOLEAN && (text.equals("0") || text.equals("1"))) {
            // MySQL and Oracle keep a flag as a number.
            return text.equals("1");
        }
        throw mismatch(written, wanted);
    }

    /** Offcut's dates are ISO text, and its times are milliseconds since 1970. */
    private static Object time(Temporal time, Schema wanted) {
        if (wanted.getType() == Schema.Type.STRING) {
            return time.toString();
        } else if (wanted.getType() == Schema.Type.LONG && time instanceof Instant instant) {
            return instant.toEpochMilli();
        } else if (wanted.getType() == Schema.Type.LONG && time instanceof LocalDateTime local) {
            return local.toInstant(ZoneOffset.UTC).toEpochMilli();
        }
        throw new FieldFault("is a date or a time in the writer's schema; it must be "
                + wanted.getType().getName());
    }

    private static Object symbol(String text, Schema wanted) {
        String symbol = wanted.hasEnumSymbol(text) ? text : wanted.getEnumDefault();
        if (symbol == null) {
            throw Generated.unknownSymbol(text, wanted);
        }
        return Generated.symbol(wanted, symbol);
    }

    private static FieldFault mismatch(Schema written, Schema wanted) {
        return new FieldFault("has the type " + written.getType().getName() + " in the writer's schema; it must be "
                + wanted.getType().getName());
    }
}
