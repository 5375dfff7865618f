package offcut.files;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import offcut.cutting.BadInputException;

/** Turns a file's bytes into text. */
public final class Encodings {
    /** This many bytes tell the kind of a file. */
    public static final int SAMPLE = 4096;

    static final char BYTE_ORDER_MARK = 0xFEFF;

    private Encodings() {}

    /** The Unicode encoding that the file shows by its byte-order mark or by where its zero bytes stand. */
    public static Optional<Charset> marked(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        int sample = Math.min(bytes.length, SAMPLE);
        int[] zeros = new int[2];
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= sample / 10 + 1) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    /** The first few thousand characters, good enough to tell the kind of file. */
    public static String start(byte[] bytes) {
        Charset charset = marked(bytes).orElse(StandardCharsets.UTF_8);
        return withoutMarks(new String(bytes, 0, Math.min(bytes.length, SAMPLE), charset));
    }

    /** The whole text. A byte that the encoding does not have is an error, which ends in the given remedy. */
    public static String decode(InputFile file, Charset charset, String remedy) {
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer text = CharBuffer.allocate((int) (file.bytes().length * decoder.maxCharsPerByte()) + 1);
        if (decoder.decode(ByteBuffer.wrap(file.bytes()), text, true).isError()) {
            long line = 1 + text.flip().chars().filter(letter -> letter == '\n').count();
            throw new BadInputException(file.name() + " line " + line + " is not " + charset + " text; " + remedy);
        }
        return withoutMarks(text.flip().toString());
    }

    public static boolean startsWith(byte[] bytes, int... start) {
        for (int i = 0; i < start.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) start[i]) {
                return false;
            }
        }
        return true;
    }

    /** Files that were joined end to end have a byte-order mark at each seam, and not only at the start. */
    private static String withoutMarks(String text) {
        return text.replace(String.valueOf(BYTE_ORDER_MARK), "");
    }
}
