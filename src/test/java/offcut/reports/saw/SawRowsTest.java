package offcut.reports.saw;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import offcut.cutting.Angles;
import offcut.cutting.Piece;
import offcut.cutting.Unit;
import offcut.reports.Sheets;
import offcut.reports.sheet.CutSheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SawRowsTest {
    private static final Piece RAIL = new Piece(Unit.MM.length(1250.5), 1, "Flügel č柱");
    private static final Piece MITRED = RAIL.withAngles(new Angles(22.5, -45));

    @TempDir
    private Path folder;

    @Test
    void theRowsAreAsTheTemplateSays() throws IOException {
        SawTemplate template = template("""
                # A saw that counts in centimetres.
                separator = ;
                decimal = comma
                unit = cm
                decimals = 3
                squareAngle = 90
                encoding = windows-1252
                column = "P1" as Programm
                column = length as Länge
                column = startAngle
                column = endAngle
                column = label
                column = fromLeftover
                """);

        assertThat(rows(template, MITRED).toString(ISO_8859_1))
                .isEqualTo(
                        "Programm;Länge;startAngle;endAngle;label;fromLeftover\r\nP1;125,050;67,5;135;Flügel c?;0\r\n");
    }

    @Test
    void anyColumnsInAnyOrderReadBack() throws IOException {
        Random random = new Random(4);
        List<String> names = List.of("label", "length", "unit", "endAngle");
        for (int round = 0; round < 100; round++) {
            String label = "a" + ",|\"\t é".charAt(random.nextInt(6)) + "b";
            int length = 1 + random.nextInt(9000);
            List<String> values = List.of(label.replace('\t', ' '), String.valueOf(length), "mm", "0");
            List<Integer> order =
                    random.ints(1 + random.nextInt(6), 0, names.size()).boxed().toList();
            int separator = random.nextInt(5);
            StringBuilder text = new StringBuilder("header = no¶separator = "
                    + List.of(",", ";", "|", "tab", "space").get(separator));
            order.forEach(i -> text.append("¶column = ").append(names.get(i)));

            String written = rows(template(text.toString()), new Piece(Unit.MM.length(length), 1, label))
                    .toString(UTF_8);

            assertThat(CsvReader.builder()
                            .fieldSeparator(",;|\t ".charAt(separator))
                            .ofSingleCsvRecord(written)
                            .getFields())
                    .isEqualTo(order.stream().map(values::get).toList());
        }
    }

    @Test
    void aLabelIsNoFormula() throws IOException {
        assertThat(rows(template("header = no¶lineEnd = lf¶column = label"), new Piece(RAIL.length(), 1, "=1+1")))
                .hasToString("'=1+1\n");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            column = lenght                              => line 1: there is no column "lenght"; did you mean length?
            column = length¶seperator = ;                => line 2: there is no setting "seperator"; did you mean separator?
            column = length¶decimal = comma              => both separator and decimal mark
            column = length¶unit = cm¶unit = mm          => line 3: unit is set twice
            column = length¶encoding = latin-99          => line 2: the encoding
            column = length¶fileName = ../{plan}.csv     => line 2: fileName
            column = length¶fileName = cuts.csv          => write {plan}
            header = no                                  => column = length
            """)
    void aBadTemplateIsRefusedWithItsLineAndItsRemedy(String text, String message) {
        assertThatThrownBy(() -> template(text))
                .hasMessageStartingWith("saw.txt")
                .hasMessageContaining(message);
    }

    @Test
    void eachPlanHasAFileOfItsOwnInsideTheFolderUntilItIsTakenAway() throws IOException {
        SawFolder saw = new SawFolder(folder, template("header = no¶column = length¶fileName = {plan}.txt"));
        List<String> ids = List.of("oak-P1", "a/b", "a b", "../up", "NUL", "дуб", "бук", "x".repeat(300));
        for (String id : ids) {
            assertThat(saw.put(sheet(id, RAIL))).hasParent(folder).hasContent("1250.5");
        }

        assertThat(folder.toFile().list())
                .hasSameSizeAs(ids)
                .contains("oak-P1.txt")
                .doesNotContain("NUL.txt");
        for (String id : ids) {
            assertThat(saw.remove(saw.fileOf(id, "", ""))).isTrue();
        }
        assertThat(saw.remove(saw.fileOf("oak-P1", "", ""))).isFalse();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aPlanThatCannotBeWrittenLeavesTheFolderAsItWas() throws IOException {
        SawFolder saw = new SawFolder(folder, template("column = length"));
        Path file = saw.put(sheet("P1", RAIL));
        String before = Files.readString(file);

        assertThatThrownBy(() -> saw.put(sheet("P1", MITRED)))
                .hasMessageContaining("add the columns startAngle and endAngle");

        assertThat(folder.toFile().list()).containsExactly("P1.csv");
        assertThat(Files.readString(file)).isEqualTo(before);
    }

    private static SawTemplate template(String text) {
        return SawTemplate.parse("saw.txt", text.replace('¶', '\n').getBytes(UTF_8));
    }

    @Test
    void eachRowHasTheOrderOfItsOwnPiece() throws IOException {
        SawTemplate template = template("header = no¶column = orderId");

        assertThat(rows(template, RAIL.withOrderId("A-17")).toString(UTF_8)).isEqualTo("A-17\r\n");
    }

    private static CutSheet sheet(String planId, Piece piece) {
        CutSheet plain = Sheets.of(Unit.MM, 1, List.of(piece));
        return new CutSheet(plain.plan(), plain.saw(), "", planId, List.of());
    }

    private static ByteArrayOutputStream rows(SawTemplate template, Piece piece) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        SawRows.write(template, List.of(sheet("", piece)), out);
        return out;
    }
}
