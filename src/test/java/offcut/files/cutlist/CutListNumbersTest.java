package offcut.files.cutlist;

import static offcut.files.cutlist.Lists.faults;
import static offcut.files.cutlist.Lists.pieces;
import static offcut.files.cutlist.Lists.read;
import static org.assertj.core.api.Assertions.assertThat;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import offcut.cutting.Length;
import offcut.cutting.Unit;
import offcut.files.CutListOptions;
import offcut.text.DecimalMark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CutListNumbersTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            Length;Qty¶1.250,5;4¶2.400;1                    => 4x1250.5, 1x2400
            Length;Qty¶1,250.5;4¶2,400;1                    => 4x1250.5, 1x2400
            Length;Qty¶2 450;4¶2\u00A0450,5;1¶1’250.5;1     => 4x2450, 1x2450.5, 1x1250.5
            Length;Qty¶600,5;1¶480.5;1                      => 1x600.5, 1x480.5
            Length,Qty¶1250.000,4.000                       => 4x1250
            Length,Qty,Weight¶"1,250",4,3.5                 => 4x1250
            Length (m);Qty¶3,250;4                          => 4x3250
            Length (in);Qty¶10.125;4                        => 4x257.175
            Length,Qty¶1.2E+03,4¶~ 3.25 m,1¶20 in,1¶L=90,1  => 4x1200, 1x3250, 1x508, 1x90
            Length;Qty¶900;4 pcs¶800;2x¶700;x3¶600;2,00     => 4x900, 2x800, 3x700, 2x600
            Length;Qty¶900;0¶0;¶800;1 200                   => 1200x800
            Length;Qty¶500 mm (19 11/16");4                 => 4x500
            Длина, мм¶1200,5¶900                            => 1x1200.5, 1x900
            1200¶900.5                                      => 1x1200, 1x900.5
            """)
    void numbersAreReadAsTheFileMeansThem(String list, String expected) {
        assertThat(pieces(read(list))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            Length;Qty¶1,250;4¶980;1
            Length,Qty¶1.250,4
            Length,Qty,Weight¶1.250,4,3.5
            Pos;Length;Qty¶1.1;1,250;4
            Length (m),Qty¶"1,250",4
            Length;Qty¶1,250;4¶600,5;1¶480.5;1
            """)
    void aNumberThatCouldBeReadTwoWaysStopsTheRun(String list) {
        assertThat(faults(list))
                .singleElement()
                .asString()
                .startsWith("list.csv line 2, column \"Length")
                .contains("could be 1.25 or 1250", "--decimal comma", "--decimal point");
    }

    @Test
    void theFlagSettlesTheDecimalMarkAndIsHeldAgainstEveryCell() {
        assertThat(pieces(read("Length;Qty¶1,250;2.000", marked(DecimalMark.COMMA))))
                .isEqualTo("2000x1.25");
        assertThat(pieces(read("Length;Qty¶1,250;2.000", marked(DecimalMark.POINT))))
                .isEqualTo("2x1250");
        assertThat(faults("Length;Qty¶600,5;1", marked(DecimalMark.POINT)).get(0))
                .contains("does not go with --decimal point");
    }

    @Test
    void everyBadCellIsToldAtOnce() {
        assertThat(faults("Length;Qty¶12OO;2¶900;1¶900;-1¶;3¶500;¶14 1/2;2.5¶#REF!;¶0;1¶900;1,000¶900;4 m¶900;2²"))
                .extracting(fault -> fault.replaceAll("list.csv line (\\d+), column \"(.)\\w+\": .*; .*", "$1$2"))
                .containsExactlyInAnyOrder("2L", "4Q", "5L", "6Q", "7L", "7Q", "8L", "8Q", "9L", "10Q", "11Q", "12Q");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            Length,Qty¶3.25,4               => line 2: shorter than 10 mm
            Length,Qty¶3.25 m,4¶48,1        => some lengths name a unit and some do not
            Length (in),Qty¶96,4            => unless you pass --unit in
            Length (m);Qty¶3,250;4          => if that is wrong, pass --decimal point
            Length;Qty¶900;2.500            => read as a thousands mark
            Length,Qty¶900,0¶800,1          => line 2: skipped, since the quantity is 0
            Length¶900                      => each row counts as one piece
            """)
    void whatIsOnlyLikelyIsWarnedOf(String list, String warning) {
        assertThat(read(list).warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void withItsDecimalMarkGivenAnyNumberInAnyStyleIsReadExactly() {
        Random random = new Random(2);
        for (String style : List.of(",.", ".,", " ,", "'.")) {
            List<Length> lengths = new ArrayList<>();
            StringBuilder text = new StringBuilder("Length;Qty");
            for (int i = 0; i < 200; i++) {
                int thousandths = (1 + random.nextInt(20_000)) * (i % 2 == 0 ? 1000 : 997);
                String written = new DecimalFormat("#,##0.###", DecimalFormatSymbols.getInstance(Locale.US))
                        .format(thousandths / 1000.0);
                text.append('¶')
                        .append(written.replace(',', '_')
                                .replace('.', style.charAt(1))
                                .replace('_', style.charAt(0)))
                        .append(";1");
                lengths.add(Unit.MM.length(thousandths / 1000.0));
            }
            DecimalMark mark = style.endsWith(",") ? DecimalMark.COMMA : DecimalMark.POINT;
            assertThat(read(text.toString(), marked(mark)).rows())
                    .extracting(row -> row.piece().length())
                    .isEqualTo(lengths);
        }
    }

    private static CutListOptions marked(DecimalMark mark) {
        return new CutListOptions(Unit.MM, mark, null, null, Map.of());
    }
}
