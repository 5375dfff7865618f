package offcut.messaging.avro;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;

/**
 * The primitive values of Avro's binary encoding, from bytes that cannot be trusted. Unlike Avro's own decoder, it holds
 * every claimed length against the bytes that are really there, and refuses text that is not UTF-8.
 */
public final class Payload {
    private final ByteBuffer bytes;

    public Payload(byte[] bytes, int offset) {
        this.bytes = ByteBuffer.wrap(bytes, offset, bytes.length - offset).order(ByteOrder.LITTLE_ENDIAN);
    }

    public int remaining() {
        return bytes.remaining();
    }

    public boolean readBoolean() {
        byte value = need(1).get();
        if (value != 0 && value != 1) {
            throw new FieldFault("is neither true nor false");
        }
        return value == 1;
    }

    /** An int or a long: zig-zag, seven bits a byte. */
    public long readLong() {
        long bits = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            byte next = need(1).get();
            bits |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return (bits >>> 1) ^ -(bits & 1);
            }
        }
        throw new FieldFault("holds a number of more than 64 bits");
    }

    float readFloat() {
        return need(Float.BYTES).getFloat();
    }

    public double readDouble() {
        return need(Double.BYTES).getDouble();
    }

    /** Which of a union's branches or an enum's symbols follows. */
    public int readChoice(int choices) {
        long choice = readLong();
        if (choice < 0 || choice >= choices) {
            throw new FieldFault("picks choice " + choice + " where its schema has " + choices);
        }
        return (int) choice;
    }

    /** How many items the next block of an array or a map has; 0 at the end. */
    public long readBlock() {
        long count = readLong();
        if (count < 0) {
            readLong(); // The block's size in bytes, which is only of use for skipping it unchecked.
        }
        return count == Long.MIN_VALUE ? Long.MAX_VALUE : Math.abs(count);
    }

    public byte[] readBytes(long length) {
        byte[] copy = new byte[checked(length)];
        bytes.get(copy);
        return copy;
    }

    static String text(byte[] utf8) {
        String text = new String(utf8, StandardCharsets.UTF_8);
        if (text.indexOf('\uFFFD') < 0) {
            return text;
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(utf8))
                    .toString();
        } catch (CharacterCodingException fault) {
            throw new FieldFault("is not UTF-8 text");
        }
    }

    private int checked(long length) {
        if (length < 0 || length > bytes.remaining()) {
            throw new FieldFault("claims " + length + " bytes where " + bytes.remaining() + " are left");
        }
        return (int) length;
    }

    private ByteBuffer need(int count) {
        if (bytes.remaining() < count) {
            throw new FieldFault("is cut short");
        }
        return bytes;
    }
}
