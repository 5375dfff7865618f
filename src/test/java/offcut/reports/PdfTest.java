package offcut.reports;

import static offcut.reports.Sheets.bytes;
import static offcut.reports.Sheets.frames;
import static offcut.reports.Sheets.mm;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import offcut.cutting.Angles;
import offcut.cutting.Piece;
import offcut.cutting.Unit;
import offcut.reports.sheet.CutSheet;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PdfTest {
    private static final int DOTS_PER_INCH = 300;

    @Test
    void eachPieceAndEachLeftoverKeptHasACodeThatScansBack() throws IOException, ReaderException {
        assertThat(scan(bytes(Report.LABELS, frames("Дуб 45×45", "prečka|Δ")), 8, 15.15, 38.1))
                .containsExactly(
                        "P4/1.1|1250 mm|Дуб 45×45|A-17|prečka/Δ",
                        "L12|747 mm|Дуб 45×45|A-17|",
                        "P4/2.1|3000 mm|Дуб 45×45|A-17|post",
                        "P4/2.2|1250 mm|Дуб 45×45|A-17|prečka/Δ",
                        "P4/2.3|1250 mm|Дуб 45×45|A-17|prečka/Δ",
                        "P4/3.1|3000 mm|Дуб 45×45|A-17|post",
                        "P4/3.2|1250 mm|Дуб 45×45|A-17|prečka/Δ",
                        "P4/3.3|1250 mm|Дуб 45×45|A-17|prečka/Δ");
    }

    @ParameterizedTest
    @EnumSource(names = {"MM", "IN"})
    void fourModulesAroundEachCodeAreWhite(Unit unit) throws IOException, ReaderException {
        for (String name : List.of("", "W".repeat(200))) {
            Piece piece = new Piece(unit.length(1234.5), 1, name)
                    .withAngles(name.isEmpty() ? Angles.SQUARE : new Angles(22.5, -45));
            try (PDDocument document = Loader.loadPDF(bytes(Report.LABELS, Sheets.of(unit, 1, List.of(piece))))) {
                BufferedImage page = new PDFRenderer(document).renderImageWithDPI(0, DOTS_PER_INCH);
                QrScan.requireQuietZone(page.getSubimage(0, 0, page.getWidth() / 2, page.getHeight() / 4));
                assertThat(new PDFTextStripper().getText(document).contains("22.5°"))
                        .isNotEqualTo(name.isEmpty());
            }
        }
    }

    @Test
    void theLongestLabelStillScansOnLetterPaper() throws IOException, ReaderException {
        CutSheet sheet = Sheets.of(Unit.IN, 1, List.of(new Piece(Unit.IN.length(18.125), 1, "Ж".repeat(200))));

        assertThat(scan(bytes(Report.LABELS, sheet), 1, 12.7, 25.4))
                .containsExactly("1.1|18.125 in|||" + "Ж".repeat(39) + "…");
    }

    @ParameterizedTest
    @EnumSource(names = {"PDF", "LABELS"})
    void europeanLettersPrintAndOthersBecomeBoxes(Report report) throws IOException {
        assertThat(text(bytes(report, frames("Łuk Δοκός Дуб", "e\u0301 ⌀8 柱😀\uD800\n"))))
                .contains("Łuk Δοκός Дуб", "é Ø8 □□");
    }

    @Test
    void theSheetTellsWhatToFetchCutAndKeepInThatOrder() throws IOException {
        assertThat(text(bytes(Report.PDF, frames("Oak", "rail"), frames("Ash", "rail"))))
                .containsSubsequence(
                        "Oak",
                        "Order A-17",
                        "Not cut",
                        "leftover: L7",
                        "keep as L12",
                        "Trim the front by 10 mm",
                        "3000 mm post",
                        "1250 mm rail",
                        "747 mm: L12",
                        "Page 1 of 1",
                        "Ash");
    }

    @Test
    void aPatternLongerThanAPageLosesNoCut() throws IOException {
        List<Piece> pieces = IntStream.range(100, 220)
                .mapToObj(length -> new Piece(mm(length), 1, "part"))
                .toList();

        assertThat(text(bytes(Report.PDF, Sheets.of(Unit.MM, 1, pieces))))
                .containsSubsequence(
                        pieces.stream().map(piece -> piece.length() + " part").toList())
                .contains("Pattern 1, continued");
    }

    @Test
    void theSamePlanGivesTheSameBytes() {
        assertThat(bytes(Report.PDF, frames("Oak", "rail"))).isEqualTo(bytes(Report.PDF, frames("Oak", "rail")));
    }

    /** Prints the first page, cuts it where the label paper is cut, and scans each label. Sizes are in millimetres. */
    private static List<String> scan(byte[] pdf, int labels, double margin, double height)
            throws IOException, ReaderException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            BufferedImage page = new PDFRenderer(document).renderImageWithDPI(0, DOTS_PER_INCH);
            List<String> codes = new ArrayList<>();
            int wide = page.getWidth() / 3;
            int high = dots(height);
            for (int i = 0; i < labels; i++) {
                int[] pixels = page.getRGB(i % 3 * wide, dots(margin) + i / 3 * high, wide, high, null, 0, wide);
                BinaryBitmap label = new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(wide, high, pixels)));
                codes.add(new QRCodeReader()
                        .decode(label, Map.of(DecodeHintType.TRY_HARDER, true))
                        .getText());
            }
            return codes;
        }
    }

    private static int dots(double millimetres) {
        return (int) Math.round(millimetres / 25.4 * DOTS_PER_INCH);
    }

    private static String text(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return new PDFTextStripper().getText(document);
        }
    }
}
