package offcut.reports;

import static offcut.reports.Sheets.mm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import offcut.cutting.Angles;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Saw;
import offcut.cutting.Section;
import offcut.cutting.Stock;
import offcut.cutting.Symmetry;
import offcut.cutting.Totals;
import offcut.cutting.Unit;
import offcut.reports.print.Label;
import offcut.reports.sheet.CutSheet;
import offcut.reports.sheet.Diagram;
import offcut.reports.sheet.LongScrap;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;

class MitredSheetTest {
    private static final Saw SAW = new Saw(mm(4), mm(10), Length.ZERO).withSection(new Section(mm(100), Symmetry.FULL));

    /** Two frame pieces that share a cut, and one with a compound start and a square end. */
    private static CutSheet sheet(Saw saw) {
        Piece frame = new Piece(mm(1000), 1, "<rail>");
        List<Piece> pieces = List.of(
                frame.withAngles(new Angles(45, 45)),
                frame.withAngles(new Angles(-45, -45)),
                new Piece(mm(500), 1).withAngles(new Angles(45, 0, 45, 0)));
        Pattern pattern = new Pattern(Stock.unlimited(mm(4000)), 1, pieces, Unit.MM.length(1573.3), false, mm(250));
        Totals totals = new Totals(1, mm(1750), Length.ZERO, 1750, 1750, 1750, true, 1);
        return CutSheet.of(new Plan("tube", Unit.MM, List.of(pattern), List.of(), totals), saw);
    }

    @Test
    void theSheetGivesEachPieceAsItLiesAndASharedCutOnce() {
        assertThat(Sheets.text(Report.TEXT, sheet(SAW)).replaceAll(" +", " "))
                .contains(
                        "Height 100 mm · Symmetry full",
                        "1 10 45° 1000 turn, 45° 800 <rail>\n",
                        "2 915.7 (-45°) 1000 turn, -45° 800 <rail>\n",
                        "3 1922.7 45°/45° 500 0° 400\n")
                .containsPattern("╱█+ 1000 █+╲█+ 1000 █+╱█+ 500 █+│");
    }

    @Test
    void theSawsRowsGainTheirColumnsOnlyForMitres() {
        List<String> rows = Sheets.text(Report.CSV, sheet(SAW)).lines().toList();

        assertThat(rows.get(0))
                .endsWith(
                        "planId,startAngle,endAngle,secondStartAngle,secondEndAngle,shortPoint,position,sharedCut,turnOver");
        assertThat(rows.get(1)).endsWith(",45,45,0,0,800,10,false,end");
        assertThat(rows.get(2)).endsWith(",-45,-45,0,0,800,915.7,true,end");
        assertThat(rows.get(3)).endsWith(",45,0,45,0,400,1922.7,false,");
        assertThat(Sheets.text(Report.CSV, Sheets.frames("oak", "rail"))).doesNotContain("Angle");
    }

    @Test
    void aLabelGivesTheAnglesTheShortPointAndThePosition() {
        assertThat(Label.of(sheet(SAW)).get(1).angles()).isEqualTo("-45°, -45° · short 800 · at 915.7");
        assertThat(Label.of(Sheets.frames("oak", "rail")))
                .extracting(Label::angles)
                .containsOnly("");
    }

    @Test
    void withoutAHeightNoCutIsSharedAndNoShortPointIsGuessed() {
        assertThat(Sheets.text(Report.CSV, sheet(SAW.withSection(Section.UNKNOWN)))
                        .lines()
                        .toList()
                        .get(2))
                .endsWith(",-45,-45,0,0,,1015.7,false,end");
    }

    @Test
    void piecesThatShareACutAreDrawnEdgeToEdge() {
        CutSheet sheet = sheet(SAW);
        List<Diagram.Outline> outlines =
                Diagram.outlines(new Diagram(sheet).of(sheet.plan().patterns().get(0)), 0.04);
        Diagram.Outline first = outlines.get(1);
        Diagram.Outline second = outlines.get(2);

        assertThat(first.bottomRight() - first.topRight()).isCloseTo(0.04, within(1e-9));
        assertThat(second.topLeft()).isCloseTo(first.topRight(), within(1e-9));
        assertThat(second.bottomLeft()).isCloseTo(first.bottomRight(), within(1e-9));
    }

    @Test
    void thePageDrawsShapesAndKeepsLabelsAsText() {
        assertThat(Sheets.text(Report.HTML, sheet(SAW)))
                .contains("<polygon", "<td>(-45°)", "&lt;rail&gt;")
                .doesNotContain("<rail>");
    }

    @Test
    void onlyALongRemainderIsReportedAsScrapped() {
        assertThat(LongScrap.of(List.of(sheet(SAW).plan()))).contains("a remainder of 1573.3 mm is scrapped");
        assertThat(LongScrap.of(List.of(Sheets.frames("oak", "rail").plan()))).isEmpty();
    }

    @Test
    void aLeftoverBehindASlantedCutIsToBeCutSquare() {
        Piece piece = new Piece(mm(1000), 1);
        for (Angles angles : List.of(new Angles(0, 45), new Angles(0, 0, 0, 30), new Angles(45, 0))) {
            Pattern pattern =
                    new Pattern(Stock.unlimited(mm(4000)), 1, List.of(piece.withAngles(angles)), mm(2984), true);
            Plan plan = new Plan(
                    "", Unit.MM, List.of(pattern), List.of(), sheet(SAW).plan().totals());

            assertThat(Sheets.text(Report.TEXT, CutSheet.of(plan, SAW)))
                    .contains(
                            angles.start() == 0
                                    ? "\n  cut the wedge off square, and keep 2984 mm"
                                    : "\n  keep 2984 mm");
        }
    }

    @Test
    void longCellsOfThePrintedSheetStayApartAndLabelsStayLegible() throws IOException {
        Piece jack =
                new Piece(Unit.IN.length(131.828125), 2, "jack").withAngles(new Angles(-33.69, -63.43, -22.51, -22.51));
        CutSheet sheet = CutSheet.of(Sheets.of(Unit.IN, 1, List.of(jack)).plan(), SAW);

        List<TextPosition> letters = letters(Sheets.bytes(Report.PDF, sheet));
        for (int i = 1; i < letters.size(); i++) {
            TextPosition before = letters.get(i - 1);
            if (before.getY() == letters.get(i).getY()) {
                assertThat(letters.get(i).getX()).isGreaterThan(before.getEndX() - 0.1f);
            }
        }
        assertThat(letters).allMatch(letter -> letter.getEndX() < 612 - 41);
        assertThat(letters(Sheets.bytes(Report.LABELS, sheet))).allMatch(letter -> letter.getFontSize() >= 6);
    }

    /** Line by line, from the left. */
    private static List<TextPosition> letters(byte[] pdf) throws IOException {
        List<TextPosition> letters = new ArrayList<>();
        try (PDDocument document = Loader.loadPDF(pdf)) {
            PDFTextStripper reader = new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    letters.add(letter);
                }
            };
            reader.writeText(document, Writer.nullWriter());
        }
        letters.sort(Comparator.comparingDouble(TextPosition::getY).thenComparingDouble(TextPosition::getX));
        return letters;
    }
}
