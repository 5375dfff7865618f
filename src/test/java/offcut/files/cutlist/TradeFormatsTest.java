package offcut.files.cutlist;

import static offcut.files.cutlist.Lists.angles;
import static offcut.files.cutlist.Lists.faults;
import static offcut.files.cutlist.Lists.flags;
import static offcut.files.cutlist.Lists.pieces;
import static offcut.files.cutlist.Lists.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import offcut.cutting.Angles;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Unit;
import offcut.files.CutListOptions;
import offcut.files.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TradeFormatsTest {
    private static final String KISS = "KISS,1.1,Test¶H,17,Hall,,03/02/26,09:15:00,F¶";

    @Test
    void dstvGivesProfileGradeMarkHeightWeightAndAngles() {
        CutList list = read(dstv("B7", "IPE  200", "I", "2400.50,2410.00", "-30.001 15 0.07 0"));

        assertThat(pieces(list) + " " + angles(list)).isEqualTo("2x2410 of IPE 200 S355 30/15");
        assertThat(list.rows().get(0).piece().label()).isEqualTo("B7");
        assertThat(list.sections())
                .containsEntry("IPE 200 S355", new CutList.SectionFacts(Length.millimetres(200), 22.4));
    }

    @Test
    void aSectionMitredOnlyAcrossItsFlangesLiesOnItsSide() {
        String flange = dstv("1", "IPE200", "I", "900", "0 0 -45 45");
        CutList alone = read(flange);
        CutList mixed = read(flange + dstv("2", "IPE200", "I", "900", "0 20 0 0"));

        assertThat(angles(read(flange, flags("--column start-angle=none")))).isEqualTo("0/0");
        assertThat(angles(alone)).isEqualTo("45/45");
        assertThat(alone.height("IPE200 S355")).contains(Length.millimetres(100));
        assertThat(angles(mixed)).isEqualTo("0/0+45/45, 0/20");
        assertThat(mixed.height("IPE200 S355")).contains(Length.millimetres(200));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            v 0u 0 0¶900 0 0¶700 200 0¶0 200 0¶0 0 0                      => 0/45
            v 0u 0 0¶900 0 0¶900 200 0¶200 200 0¶0 0 0                    => 45/0
            v 0u 0 0¶900 0 0¶900 150 0¶850 200 0¶0 200 0¶0 0 0            => 0/0
            v 0u 0 0¶900 0 300¶700 200 0¶0 200 0¶0 0 0                    => 0/0
            """)
    void aMitreThatOnlyTheContourHasIsFoundButNotACopeOrAnArc(String contour, String expected) {
        String part = dstv("1", "IPE200", "I", "900", "0 0 0 0").replace("EN", "AK¶" + contour + "¶EN");

        assertThat(angles(read(part))).isEqualTo(expected);
    }

    @Test
    void dstvIsReadInAnyLayoutThatProgramsWrite() {
        Random random = new Random(7);
        for (int round = 0; round < 50; round++) {
            BigDecimal length = BigDecimal.valueOf(100_000 + random.nextInt(1_000_000), 2);
            int start = random.nextInt(121) - 60;
            int end = random.nextInt(121) - 60;
            String indent = List.of("", "  ", "\t").get(random.nextInt(3));
            String lineEnd = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
            StringBuilder text = new StringBuilder();
            for (String line : dstv("Балка", "IPE200", "I", length.toString(), start + " " + end + " 0 0")
                    .split("¶", -1)) {
                text.append(random.nextInt(6) == 0 ? "** note" + lineEnd : "");
                text.append(line.equals("EN") && random.nextBoolean() ? "" : indent + line)
                        .append(lineEnd);
            }
            Charset charset =
                    Charset.forName(List.of("UTF-8", "windows-1251", "UTF-16").get(random.nextInt(3)));

            assertThat(CutList.read(new InputFile("x", text.toString().getBytes(charset)), Lists.PLAIN)
                            .rows())
                    .as("%s", text)
                    .extracting(CutList.Item::piece)
                    .containsExactly(new Piece(Unit.MM.length(length), 2, "Балка").withAngles(new Angles(-start, end)));
        }
    }

    @Test
    void aFolderSeveralFilesAndAZipAreReadAlike(@TempDir Path folder) throws IOException {
        Map<String, String> files = Map.of(
                "a.nc1", dstv("a", "IPE200", "I", "900", "0 0 0 0"),
                "b.txt", dstv("b", "FL10*100", "B", "800", "0 0 0 0"),
                "c.NC", dstv("c", "PL20*300", "B", "700", "0 0 0 0"),
                "report.csv", "Length,Qty¶900,2");
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue().replace('¶', '\n'));
        }
        List<Path> named = files.keySet().stream().sorted().map(folder::resolve).toList();

        for (InputFile input :
                List.of(InputFile.of(List.of(folder)), InputFile.of(named), Lists.zip("nc.zip", files))) {
            CutList list = CutList.read(input, Lists.PLAIN);
            assertThat(pieces(list)).isEqualTo("2x900 of IPE200 S355, 2x800 of FL10*100 S355");
            assertThat(list.warnings())
                    .satisfiesExactly(
                            plates -> assertThat(plates).contains("plates", "c PL20*300"),
                            others -> assertThat(others).contains("not read", "report.csv"));
        }
    }

    @Test
    void nothingInAZipIsLostOrCutTwiceInSilence() {
        String part = dstv("a", "IPE200", "I", "900", "0 0 0 0");

        assertThat(readZip(Map.of("a.nc", part, "old/a.nc", part)).warnings())
                .singleElement()
                .asString()
                .contains("more than once");
        assertThat(pieces(readZip(Map.of("a.csv", "Length,Qty¶900,2", "b.csv", "Qty;Length¶1;800"))))
                .isEqualTo("2x900, 1x800");
        assertThatThrownBy(() -> readZip(Map.of("a.nc", part, "b.nc", "")))
                .hasMessageStartingWith("nc.zip/b.nc line 1");
        assertThatThrownBy(() -> readZip(Map.of("a.nc", part, "all.kss", KISS))).hasMessageContaining("DSTV and KISS");
    }

    @Test
    void kissQuantitiesAreTotalsAndItsPlatesAndBoltsAreListed() {
        CutList list =
                read(KISS + "D,1,0,B1,B1,2,W,12X26,A992,6096.00,,BEAM¶M,B1,2¶S,1,2¶D,1,0,B1,p1,4,PL,3/8X6,A36,254,,"
                        + "¶D,1,0,B1,,16,HS,3/4X2,A325,50.8,,¶D,2,0,C1,C1,4,W,W 12X26,A992,3657.60,,");

        assertThat(pieces(list)).isEqualTo("2x6096 of W 12X26 A992, 4x3657.6 of W 12X26 A992");
        assertThat(list.warnings()).singleElement().asString().contains("lines 6-7", "p1 PL 3/8X6", "HS 3/4X2");
    }

    @Test
    void aShopInInchesGetsItsSixteenthsBack() {
        CutList list = read(KISS + "D,1,0,B1,B1,2,W,12X26,A992,306.39,,", CutListOptions.of(Unit.IN));

        assertThat(list.rows().get(0).piece().length()).isEqualTo(Unit.IN.length(12.0625));
    }

    @Test
    void bvbsIsReadWithItsFieldsInAnyOrder() {
        Random random = new Random(8);
        for (int round = 0; round < 50; round++) {
            int length = 200 + random.nextInt(9000);
            int count = 1 + random.nextInt(300);
            List<String> fields =
                    new ArrayList<>(List.of("j1", "p7", "l" + length, "n" + count, "e0,4", "d12,0", "gB500B", "v"));
            Collections.shuffle(fields, random);
            String text = "BF2D@H" + String.join("@", fields) + "@Gl" + length + "@w0@C";
            CutList list = read(text + (96 - text.chars().sum() % 32) + "@¶");

            assertThat(pieces(list)).as(text).isEqualTo(count + "x" + length + " of Ø12 B500B");
            assertThat(list.warnings()).isEmpty();
        }
    }

    @Test
    void bvbsTellsOfMeshesOuterLegsAndChecksums() {
        assertThat(read("BF2D@Hp1@l1000@n10@d12@Gl400@w90@l600@w0@C0@¶BFMA@Hp2@l6000@n3@")
                        .warnings())
                .satisfiesExactly(
                        mesh -> assertThat(mesh).startsWith("line 2: skipped"),
                        legs -> assertThat(legs).contains("sum of the outer legs"),
                        sum -> assertThat(sum).contains("checksum"));
    }

    @Test
    void btlxGivesTheBlanksOfItsPartsAndNotItsBarsOrPanels() {
        CutList list = read(btlx("<Rawparts>" + part("Rawpart", 5000, 60, 120) + "</Rawparts><Parts>"
                + part("Part", 900, 60, 120) + part("Part", 800, 120, 60) + part("Part", 2500, 1250, 15) + "</Parts>"));

        assertThat(pieces(list)).isEqualTo("3x900 of 60x120 C24, 3x800 of 60x120 C24");
        assertThat(list.warnings()).singleElement().asString().contains("panels");
    }

    @Test
    void kissAndBtlxGiveBackAnyParts() {
        Random random = new Random(9);
        StringBuilder kiss = new StringBuilder(KISS);
        StringBuilder parts = new StringBuilder();
        List<Length> lengths = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            double length = (1 + random.nextInt(20_000_000)) / 1000.0;
            kiss.append(String.format(Locale.ROOT, "D,1,0,A,a%d,3,L,4X4,A36,%.3f,,a, b¶*¶", i, length));
            parts.append(part("Part", length, 60, 120));
            lengths.add(Unit.MM.length(length));
        }
        for (String text : List.of(kiss.toString(), btlx(parts.toString()))) {
            assertThat(read(text).rows())
                    .extracting(row -> row.piece().length())
                    .isEqualTo(lengths);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            ST¶1¶2¶3¶4¶S235¶2¶IPE200¶I¶900                                     => lines missing
            KISS,1.1¶D,1,0,B1,B1,2,W,12X26                                     => line 2: a D record has 10 fields
            KISS,1.1¶D,1,0,B1,B1,2.5,W,12X26,A992,900                          => not a whole number
            KISS,1.1¶D,1,0,B1,B1,2,W,12X26,A992,20'-0                          => is not a number
            BF2D@Hp1@l1000@n10@d12@¶BF2D@Hp2@d12@n1@l10                        => line 2
            BF2D@Hp1@n10@d12@Gl400@                                            => no length
            <BTLx><Part Length="900" Count="1"/>                               => well-formed
            <!DOCTYPE BTLx [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><BTLx>&b;</BTLx> => DOCTYPE
            """)
    void aDamagedFileIsRefused(String text, String cause) {
        assertThat(faults(text)).singleElement().asString().contains(cause);
    }

    @Test
    void xmlThatWouldFillTheMemoryIsRefused() {
        assertThat(faults(btlx("<a>".repeat(200))).get(0)).contains("deep");
        assertThat(faults(btlx("<!--" + "x".repeat(9 << 20))).get(0)).contains("8 MiB");
    }

    private static CutList readZip(Map<String, String> files) {
        return CutList.read(Lists.zip("nc.zip", files), Lists.PLAIN);
    }

    static String dstv(String mark, String profile, String code, String length, String angles) {
        return String.join("¶", "ST", "17", "", "1", mark, "S355", "2", profile, code, length)
                + ("¶200 100 8.5 5.6 12 22.4 0.768 " + angles).replace(' ', '¶') + "¶¶¶¶¶EN¶";
    }

    private static String btlx(String content) {
        return "<?xml version=\"1.0\"?><BTLx xmlns=\"urn:btlx\"><Project>" + content + "</Project></BTLx>";
    }

    private static String part(String element, double length, int width, int height) {
        return "<%s SingleMemberNumber='1' Count='3' Length='%s' Width='%s.000' Height='%s' TimberGrade='C24'/>"
                .formatted(element, length, width, height);
    }
}
