package offcut.files.cutlist;

import static offcut.files.cutlist.Lists.faults;
import static offcut.files.cutlist.Lists.pieces;
import static offcut.files.cutlist.Lists.read;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import offcut.cutting.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CutListRowsTest {
    private static final String TWO_PIECES = "Label,Length,Qty¶post,1200,4¶rail,900,2¶";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Total,6600,6",
                "Total,2100,6",
                "Total,6.6,6",
                "Total,2100,2",
                "Summe:,,6",
                "Sub-total,6600,",
                "Oak Total,2100,6",
                "Total for 6 members:,6600,",
                ",6600,6",
                ",,6",
                ",6600,",
                "Page 1 of 1,,",
                ",,Acme Steel Ltd",
                "Page,1,",
                "Date:,03.11.2026,",
                "Printed by,Workshop,",
                ",,",
                "---,---,---",
                "# a comment, with a comma",
                "Label,Length,Qty",
                "Subtotal,6600,6¶Grand total,6600,6"
            })
    void totalsAndFootersAreNoPieces(String rest) {
        assertThat(pieces(read(TWO_PIECES + rest))).isEqualTo("4x1200, 2x900");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Total rail", "Sum", "Summer beam", "Page holder", "Date", "#1", "Full length", "A:", ""})
    void aPieceIsNotLostForItsLabel(String label) {
        assertThat(pieces(read(TWO_PIECES + label + ",700,3"))).isEqualTo("4x1200, 2x900, 3x700");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Total rail,7OO,3",
                "A:,7OO,3",
                "Note holder,1.2.0,3",
                "Page holder,700,",
                "#N/A,#N/A,#N/A",
                "brace,TBD,TBD",
                "brace;700;3",
                "brace,700,5,3",
                "\"brace,700,3¶tie,600,1",
                "\",700,3¶\",600,1",
                "\"brace,700,3¶pipe 2\",600,1"
            })
    void aDamagedRowStopsTheRunAndIsNeverSkipped(String rest) {
        assertThat(faults(TWO_PIECES + rest)).isNotEmpty().allMatch(fault -> fault.startsWith("list.csv line 4"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            Total,7000,9        => line 4: skipped as a total, though it is not the sum
            Total rail,700,3    => line 4: read as a piece, since it is not the sum
            Tally,2100,6        => line 4: skipped as a total, since it is the sum
            Tally,6600,6        => line 4: skipped as a total, since it is the sum
            hinge,,8            => line 4: skipped, since there is no length: "hinge"
            brace,,             => line 4: skipped, since there is no length
            """)
    void aDoubtfulRowIsWarnedOf(String rest, String warning) {
        assertThat(read(TWO_PIECES + rest).warnings())
                .singleElement()
                .asString()
                .startsWith(warning);
    }

    @Test
    void aBareCopyOfTheOnlyRowAboveCouldBeItsTotal() {
        assertThat(faults("Profile,Length,Qty¶IPE100,900,1¶,900,1").get(0)).contains("line 3", "a piece or the total");
    }

    @Test
    void everySkippedLineIsNamed() {
        assertThat(read("Hall 2¶¶" + TWO_PIECES + "Total,6600,6¶Page 1").notes())
                .contains("Totals skipped: line 6", "Text skipped: lines 1, 7 (\"Hall 2\", \"Page 1\")");
    }

    @Test
    void aReportThatIsLinedUpWithSpacesIsRead() {
        assertThat(pieces(read("""
                MATERIAL LIST                     Page: 1
                -----------------------------------------
                Profile    Grade   Qty   Length   Weight
                HEA 200    S355      2     3495    147.8
                HEA 200    S355      4     2210     93.5
                                          15830    669.6
                L80*8               12     1185     11.4
                """))).isEqualTo("2x3495 of HEA 200 S355, 4x2210 of HEA 200 S355, 12x1185 of L80*8");
    }

    /** A typing slip in a row may make it bad, or another piece, but the row must not vanish without a word. */
    @Test
    void noSlipMakesARowVanishSilently() {
        Random random = new Random(3);
        String slips = "O,;.\"' -#:/x0\t";
        for (int i = 0; i < 400; i++) {
            StringBuilder row = new StringBuilder(i % 2 == 0 ? "700,3,brace" : "brace,700,3");
            for (int slip = random.nextInt(3); slip >= 0; slip--) {
                int at = random.nextInt(row.length());
                row.replace(at, at + random.nextInt(2), String.valueOf(slips.charAt(random.nextInt(slips.length()))));
            }
            String text = i % 2 == 0
                    ? "Length,Qty,Label¶1200,4,post¶" + row + "¶900,2,rail"
                    : TWO_PIECES.replace("¶rail", "¶" + row + "¶rail");
            assertThat(toldOfLineThree(text)).as(text).isTrue();
        }
    }

    private static boolean toldOfLineThree(String text) {
        try {
            CutList list = read(text);
            return list.rows().size() == 3 || list.warnings().toString().contains("line 3");
        } catch (BadInputException e) {
            return e.getMessage().contains("line 3");
        }
    }
}
