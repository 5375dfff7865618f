package offcut.streams.format;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import offcut.messaging.avro.Generated;
import offcut.messaging.avro.Payload;
import org.apache.avro.Schema;
import org.apache.avro.Schema.Field;
import org.apache.avro.generic.IndexedRecord;
import org.apache.avro.io.BinaryData;
import org.jspecify.annotations.Nullable;

/**
 * Avro's binary encoding, with each record's length in bytes before it. Plain Avro needs the writer's schema, and so a
 * registry. With the length, a reader passes over fields that a later release has appended, and gives those that an
 * earlier one lacked their defaults. The only unions are those of null, first, and one other type.
 */
final class FramedAvro {
    private static final int LONGEST_NUMBER = 10;

    private byte[] bytes = new byte[256];
    private int size;

    private FramedAvro() {}

    /** The record, behind one byte of the caller's. */
    static byte[] write(byte first, IndexedRecord record) {
        FramedAvro out = new FramedAvro();
        out.bytes[out.size++] = first;
        out.writeRecord(record);
        return Arrays.copyOf(out.bytes, out.size);
    }

    static Object read(byte[] bytes, Schema schema) {
        return readRecord(new Payload(bytes, 1), schema);
    }

    private void writeRecord(IndexedRecord record) {
        // Most records are short enough for a length of one byte. The fields of any other are moved up afterwards.
        int start = size;
        writeNumber(0);
        for (Field field : record.getSchema().getFields()) {
            writeValue(record.get(field.pos()), field.schema());
        }
        int length = size - start - 1;
        int width = length < 64 ? 1 : BinaryData.encodeInt(length, new byte[LONGEST_NUMBER], 0);
        if (width > 1) {
            reserve(width);
            System.arraycopy(bytes, start + 1, bytes, start + width, length);
            size += width - 1;
        }
        BinaryData.encodeInt(length, bytes, start);
    }

    private void writeValue(@Nullable Object value, Schema schema) {
        if (schema.isUnion()) {
            writeNumber(value == null ? 0 : 1);
            if (value != null) {
                writeValue(value, schema.getTypes().get(1));
            }
            return;
        }
        Objects.requireNonNull(value);
        switch (schema.getType()) {
            case INT, LONG -> writeNumber(((Number) value).longValue());
            case BOOLEAN -> {
                reserve(1);
                size += BinaryData.encodeBoolean((Boolean) value, bytes, size);
            }
            case DOUBLE -> {
                reserve(Double.BYTES);
                size += BinaryData.encodeDouble((Double) value, bytes, size);
            }
            case STRING -> writeBytes(ByteBuffer.wrap(value.toString().getBytes(StandardCharsets.UTF_8)));
            case BYTES -> writeBytes(((ByteBuffer) value).duplicate());
            case ARRAY -> writeArray((List<?>) value, schema.getElementType());
            default -> writeRecord((IndexedRecord) value);
        }
    }

    private void writeArray(List<?> items, Schema schema) {
        if (!items.isEmpty()) {
            writeNumber(items.size());
            items.forEach(item -> writeValue(item, schema));
        }
        writeNumber(0);
    }

    private void writeBytes(ByteBuffer content) {
        int length = content.remaining();
        writeNumber(length);
        reserve(length);
        content.get(bytes, size, length);
        size += length;
    }

    private void writeNumber(long number) {
        reserve(LONGEST_NUMBER);
        size += BinaryData.encodeLong(number, bytes, size);
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + more));
        }
    }

    private static IndexedRecord readRecord(Payload in, Schema schema) {
        long length = in.readLong();
        long end = in.remaining() - length;
        IndexedRecord record = Generated.newRecord(schema);
        for (Field field : schema.getFields()) {
            record.put(field.pos(), in.remaining() > end ? readValue(in, field.schema()) : Generated.defaultOf(field));
        }
        if (in.remaining() != end) {
            in.readBytes(in.remaining() - end);
        }
        return record;
    }

    private static @Nullable Object readValue(Payload in, Schema schema) {
        return switch (schema.getType()) {
            case UNION ->
                in.readChoice(2) == 0 ? null : readValue(in, schema.getTypes().get(1));
            case INT -> (Object) Math.toIntExact(in.readLong());
            case LONG -> (Object) in.readLong();
            case BOOLEAN -> (Object) in.readBoolean();
            case DOUBLE -> (Object) in.readDouble();
            case STRING -> new String(in.readBytes(in.readLong()), StandardCharsets.UTF_8);
            case BYTES -> ByteBuffer.wrap(in.readBytes(in.readLong()));
            case ARRAY -> readArray(in, schema.getElementType());
            default -> readRecord(in, schema);
        };
    }

    private static List<@Nullable Object> readArray(Payload in, Schema schema) {
        List<@Nullable Object> items = new ArrayList<>();
        for (long count = in.readBlock(); count > 0; count = in.readBlock()) {
            for (; count > 0; count--) {
                items.add(readValue(in, schema));
            }
        }
        return items;
    }
}
