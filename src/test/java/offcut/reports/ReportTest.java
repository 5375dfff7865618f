package offcut.reports;

import static offcut.reports.Sheets.bytes;
import static offcut.reports.Sheets.frames;
import static offcut.reports.Sheets.mm;
import static offcut.reports.Sheets.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import offcut.cutting.BadInputException;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Saw;
import offcut.cutting.Totals;
import offcut.cutting.Unit;
import offcut.reports.sheet.CutSheet;
import offcut.reports.table.CutRows;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReportTest {
    @Test
    void theTerminalShowsEachPatternToScaleWithTheTotalsAndTheGap() {
        assertThat(text(Report.TEXT, frames("Oak", "rail"))).isEqualTo("""
                ── Oak ────────────────────────────────────────────────────────────────────────
                Order A-17 · Plan P4 · Kerf 3 mm · Front trim 10 mm

                Bar 1: 1 × 2000 mm leftover
                  │████ 1250 █████│░ keep ░│
                  1 × 1250 (rail) · keep 747 mm
                  Bar 1 · fetch L7 · keep as L12

                Bars 2–3: 2 × 6000 mm new
                  │███████████████ 3000 ████████████████│████ 1250 █████│████ 1250 █████│·····│
                  1 × 3000 (post) · 2 × 1250 (rail) · scrap 481 mm

                Fetch    2 × 6000 mm new · 1 × 2000 mm leftover: L7
                Keep     1 × 747 mm: L12
                NOT CUT  1 × 7000 mm (rail): longer than any bar
                Total    3 bars · 7 pieces · yield 92.4% · waste 1003 mm · gap ≤ 1.00%

                """);
    }

    @Test
    void aLabelCannotSteerTheTerminal() {
        assertThat(text(Report.TEXT, frames("a\u001B]0;x\u0007", "b\u001B[2J\r\u009B\u202E")))
                .doesNotContainPattern("[\\p{Cc}\\p{Cf}&&[^\n]]");
    }

    @Test
    void markupStaysTextInThePage() {
        String page = text(Report.HTML, frames("</title><script>a()</script>", "\"><img src=x onerror=b()> &amp; %s"));

        assertThat(page)
                .doesNotContain("<script", "<img")
                .contains("&lt;/title&gt;&lt;script&gt;", "&quot;&gt;&lt;img src=x onerror=b()&gt; &amp;amp; %s");
    }

    @Test
    void thePageHoldsEveryMaterialWithWhatToFetchAndKeep() {
        assertThat(text(Report.HTML, frames("Oak", "rail"), frames("Ash", "rail")))
                .containsSubsequence(
                        "<h1>Oak",
                        "longer than any bar",
                        "2000 mm leftover: L7",
                        "fetch L7 · keep as L12",
                        "3000 mm",
                        "1250 mm",
                        "747 mm: L12",
                        "<h1>Ash");
    }

    @Test
    void csvHasOneRowACutInCuttingOrder() {
        assertThat(text(Report.CSV, frames("Oak", "rail, top")).lines())
                .hasSize(8)
                .startsWith(
                        String.join(",", CutRows.HEADINGS),
                        "Oak,1,1,1250,1,\"rail, top\",mm,1,2000,true,L7,747,true,L12,A-17,P4",
                        "Oak,2,1,3000,1,post,mm,2,6000,false,,481,false,,A-17,P4")
                .endsWith("Oak,3,3,1250,1,\"rail, top\",mm,2,6000,false,,481,false,,A-17,P4");
    }

    @Test
    void noCsvCellStartsAFormulaUnderEitherSeparator() {
        assertThat(text(Report.CSV, frames("\t=1+1", "@a;=b"))
                        .lines()
                        .skip(1)
                        .findFirst()
                        .orElseThrow())
                .startsWith("' =1+1,1,1,1250,1,'@a;'=b,");
    }

    @Test
    void csvHasAByteOrderMarkOnlyIfItNeedsOne() {
        assertThat(text(Report.CSV, frames("Oak", "rail"))).startsWith("material");
        assertThat(text(Report.CSV, frames("Oak", "prečka"))).startsWith("\uFEFFmaterial");
    }

    @Test
    void theWorkbookKeepsLabelsAsTextAndLengthsAsNumbers() throws IOException {
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(bytes(Report.XLSX, frames("007", "=1+1\u0000<Δ>"))))) {
            List<Row> rows = book.getFirstSheet().read();

            assertThat(rows).hasSize(8);
            assertThat(rows.get(1).getCellAsString(0)).contains("007");
            assertThat(rows.get(1).getCell(3).asNumber()).isEqualByComparingTo("1250");
            assertThat(rows.get(1).getCell(5).getType()).isEqualTo(CellType.STRING);
            assertThat(rows.get(1).getCellText(5)).isEqualTo("=1+1 <Δ>");
            assertThat(book.findSheet("Not cut").orElseThrow().read().get(1).getCellText(5))
                    .isEqualTo("longer than any bar");
        }
    }

    @ParameterizedTest
    @EnumSource(Report.class)
    void aPlanThatCutsNothingIsStillADocument(Report report) {
        Plan empty =
                new Plan("", Unit.MM, List.of(), List.of(), new Totals(0, Length.ZERO, Length.ZERO, 0, 0, 0, true));

        assertThat(bytes(report, CutSheet.of(empty, Saw.IDEAL))).isNotEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"TEXT", "HTML", "PDF"})
    void aSheetForMillionsOfEqualPiecesIsShort(Report report) {
        assertThat(bytes(report, Sheets.of(Unit.MM, 10_000, List.of(new Piece(mm(5), 1000)))).length)
                .isLessThan(50_000);
    }

    @ParameterizedTest
    @EnumSource(names = {"XLSX", "LABELS"})
    void tooManyCutsAreRefusedBeforeTheFirstByte(Report report) {
        List<CutSheet> sheets = List.of(Sheets.of(Unit.MM, 10_000, List.of(new Piece(mm(5), 1000))));
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        assertThatThrownBy(() -> report.write(sheets, out))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("over the limit");
        assertThat(out.size()).isZero();
    }
}
