package offcut.reports;

import static offcut.reports.Sheets.mm;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import offcut.cutting.Angles;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Saw;
import offcut.cutting.Stock;
import offcut.cutting.Totals;
import offcut.cutting.Unit;
import offcut.cutting.Unmet;
import offcut.reports.print.Label;
import offcut.reports.sheet.CutSheet;
import offcut.reports.table.CutRows;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

class PooledSheetTest {
    private static final Piece RAIL = new Piece(mm(1000), 1, "rail");

    @Test
    void theTextNamesEachPiecesOrderAndCountsThoseOpenAtOnce() {
        assertThat(Sheets.text(Report.TEXT, pooled(Angles.SQUARE)))
                .contains(
                        "3 orders · Plan P4",
                        "2 × 1000 (rail) for A-1 · 1 × 1000 (rail) for <B>",
                        "A-1: 4 pieces, bars 1–2 · <B>: 3 pieces, bars 1–3 · =Č: 1 piece, bar 3",
                        "NOT CUT  1 × 1000 mm (rail) for D-4: no stock left",
                        "2 orders open at once");
        assertThat(Sheets.text(Report.TEXT, pooled(new Angles(45, 45)))).contains("rail for <B>\n");
    }

    @Test
    void thePageAndThePrintHaveAColumnOfOrders() throws IOException {
        for (Angles angles : List.of(Angles.SQUARE, new Angles(45, 45))) {
            assertThat(Sheets.text(Report.HTML, pooled(angles)))
                    .contains("Order<th>Label", "<td class=\"order\">&lt;B&gt;<td>rail", "Open orders</dt><dd>2<")
                    .doesNotContain("<B>");
            assertThat(text(Sheets.bytes(Report.PDF, pooled(angles))))
                    .contains("ORDER LABEL", "<B> rail", "=Č rail", "OPEN ORDERS");
        }
    }

    @Test
    void theRowsAndTheWorkbookGiveEachCutItsOrder() throws IOException {
        String csv = Sheets.text(Report.CSV, pooled(Angles.SQUARE));

        assertThat(csv).startsWith("\uFEFF");
        assertThat(csv.lines().skip(1).map(row -> row.split(",")[CutRows.HEADINGS.indexOf("orderId")]))
                .containsExactly("A-1", "A-1", "<B>", "A-1", "A-1", "<B>", "<B>", "'=Č");
        assertThat(sharedStrings(Sheets.bytes(Report.XLSX, pooled(Angles.SQUARE))))
                .contains("&lt;B&gt;", "D-4");
    }

    @Test
    void aPiecesLabelAndCodeNameItsOrderAndALeftoversNameNone() throws IOException {
        List<Label> labels = Label.of(pooled(Angles.SQUARE));

        assertThat(labels.get(2).code()).isEqualTo("P4/1.3|1000 mm|oak|<B>|rail");
        assertThat(labels.get(labels.size() - 1).code()).isEqualTo("P4/3.R|1000 mm|oak||");
        assertThat(text(Sheets.bytes(Report.LABELS, pooled(Angles.SQUARE)))).contains("<B>", "Bar 1, cut 3 · oak");
        assertThat(Sheets.text(Report.ZPL, pooled(Angles.SQUARE))).contains("^FD_3CB_3E^FS");
    }

    @Test
    void aPlanOfOneOrderLooksAlikeWhetherItsPiecesNameItOrNot() {
        for (Report report : List.of(Report.TEXT, Report.HTML, Report.CSV, Report.ZPL)) {
            assertThat(Sheets.text(report, sheet(List.of(bar(1, RAIL.withOrderId("A-1"))), List.of())))
                    .isEqualTo(Sheets.text(report, sheet(List.of(bar(1, RAIL)), List.of())));
        }
    }

    private static CutSheet pooled(Angles angles) {
        Piece rail = RAIL.withAngles(angles);
        return sheet(
                List.of(
                        bar(2, rail.withQuantity(2).withOrderId("A-1"), rail.withOrderId("<B>")),
                        bar(1, rail.withOrderId("<B>"), rail.withOrderId("=Č"))),
                List.of(new Unmet(RAIL.withOrderId("D-4"), Unmet.Reason.NO_STOCK_LEFT)));
    }

    private static Pattern bar(int count, Piece... pieces) {
        Length remainder = Stream.of(pieces).map(Piece::totalLength).reduce(mm(3000), Length::minus);
        return new Pattern(Stock.unlimited(mm(3000)), count, List.of(pieces), remainder, remainder.ticks() > 0);
    }

    private static CutSheet sheet(List<Pattern> bars, List<Unmet> unmet) {
        Totals totals = new Totals(3, Length.ZERO, mm(1000), 1000, 1000, 1000, true);
        return new CutSheet(new Plan("oak", Unit.MM, bars, unmet, totals), Saw.IDEAL, "A-1", "P4", List.of());
    }

    private static String text(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return new PDFTextStripper().getText(document);
        }
    }

    private static String sharedStrings(byte[] workbook) throws IOException {
        Path file = Files.createTempFile("cuts", ".xlsx");
        try (ZipFile zip = new ZipFile(Files.write(file, workbook).toFile())) {
            return new String(
                    zip.getInputStream(zip.getEntry("xl/sharedStrings.xml")).readAllBytes(), StandardCharsets.UTF_8);
        } finally {
            Files.delete(file);
        }
    }
}
