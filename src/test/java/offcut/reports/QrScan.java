package offcut.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.Result;
import com.google.zxing.ResultPoint;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import com.google.zxing.qrcode.detector.FinderPattern;
import java.awt.image.BufferedImage;
import java.util.Map;

/** Scans a picture of one label as a scanner would. */
final class QrScan {
    private QrScan() {}

    /** Returns the code's text. The zone is measured from the finder patterns, whose centres are 3.5 modules in. */
    static String requireQuietZone(BufferedImage image) throws ReaderException {
        int wide = image.getWidth();
        int[] pixels = image.getRGB(0, 0, wide, image.getHeight(), null, 0, wide);
        Result code = new QRCodeReader()
                .decode(
                        new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(wide, image.getHeight(), pixels))),
                        Map.of(DecodeHintType.TRY_HARDER, true));
        ResultPoint[] corners = code.getResultPoints();
        double module = ((FinderPattern) corners[1]).getEstimatedModuleSize();
        double reach = (corners[2].getX() - corners[1].getX()) / 2 + 3.5 * module;
        double middleX = (corners[1].getX() + corners[2].getX()) / 2;
        double middleY = (corners[1].getY() + corners[0].getY()) / 2;
        // A tenth of the zone, at each of its edges, is left to the error of those estimates.
        double outer = reach + 3.6 * module;
        assertThat(Math.min(middleX, middleY)).as("room for the zone").isGreaterThan(outer);
        int dark = 0;
        for (int y = (int) Math.ceil(middleY - outer); y < middleY + outer; y++) {
            for (int x = (int) Math.ceil(middleX - outer); x < middleX + outer; x++) {
                boolean inZone =
                        Math.max(Math.abs(x + 0.5 - middleX), Math.abs(y + 0.5 - middleY)) > reach + 0.4 * module + 1;
                dark += inZone && (image.getRGB(x, y) & 0xFF) < 250 ? 1 : 0;
            }
        }
        assertThat(dark).as("pixels in the quiet zone that are not white").isZero();
        return code.getText();
    }
}
