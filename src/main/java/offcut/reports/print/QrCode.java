package offcut.reports.print;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.util.Map;

/** The modules of a QR code, with the quiet zone that a scanner needs around it. */
final class QrCode {
    /** ISO/IEC 18004 asks for four light modules on each side. */
    private static final int QUIET_ZONE = 4;

    private final ByteMatrix modules;

    QrCode(String content) {
        // Naming the character set adds a marker that older scanners type out, so plain text goes without.
        boolean ascii = content.chars().allMatch(letter -> letter < 0x80);
        try {
            modules = Encoder.encode(
                            content,
                            ErrorCorrectionLevel.M,
                            ascii ? Map.of() : Map.of(EncodeHintType.CHARACTER_SET, "UTF-8"))
                    .getMatrix();
        } catch (WriterException e) {
            throw new IllegalStateException("a label's text is bounded, so it must fit a QR code", e);
        }
    }

    /** The modules along one side, the quiet zone's included. */
    int side() {
        return modules.getWidth() + 2 * QUIET_ZONE;
    }

    boolean isDark(int x, int y) {
        return Math.min(x, y) >= QUIET_ZONE
                && Math.max(x, y) < side() - QUIET_ZONE
                && modules.get(x - QUIET_ZONE, y - QUIET_ZONE) == 1;
    }
}
