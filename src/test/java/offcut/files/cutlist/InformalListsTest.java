package offcut.files.cutlist;

import static offcut.files.cutlist.Lists.faults;
import static offcut.files.cutlist.Lists.pieces;
import static offcut.files.cutlist.Lists.read;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lists that are no plain table: Markdown, lines typed in a message, and lengths inside names. */
class InformalListsTest {
    private static final String TABLE = "| Name | Qty | Length |¶|:--|--:|--:|¶";

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            4 x 720¶2 x 1180                                => 4x720, 2x1180
            4x720¶2×1180,5                                  => 4x720, 2x1180.5
            720 x 4¶1180 x 2                                => 4x720, 2x1180
            72 cm x 4 legs¶1.18 m x 2 (rails)               => 4x720, 2x1180
            Cut list¶- 4 pcs 720 mm¶- 2 off 1180            => 4x720, 2x1180
            Legs: 4 @ 720¶Rails 2 x 1180                    => 4x720, 2x1180
            1. 4 Stk. à 720¶2. 200 x 1180                   => 4x720, 200x1180
            4 x 28 1/2"¶2 x 3' 6"                           => 4x723.9, 2x1066.8
            Material: Oak¶4 x 720¶2x4¶2 x 1180              => 4x720 of Oak, 2x1180 of 2x4 Oak
            4 - 720mm¶2 - 1180mm                            => 4x720, 2x1180
            4 x 720 legs, 2 x 1180 rails                    => 4x720, 2x1180
            (4) 2x4 @ 10"¶2 x 2x6 x 20"                     => 4x254 of 2x4, 2x508 of 2x6
            Lengths in cm¶4 x 72                            => 4x720
            720 = 4¶1180 = 2                                => 4x720, 2x1180
            720: 4¶1180: 2                                  => 4x720, 2x1180
            720mm (x4)¶Rails: 1180 mm (2)                   => 4x720, 2x1180
            4 legs 720mm¶2 rails at 1180                    => 4x720, 2x1180
            - Legs (4): 720 mm¶- [ ] Rails x2: 1180         => 4x720, 2x1180
            - **4x** 720 mm¶- **2x** 1180 mm                => 4x720, 2x1180
            Kerf: 3¶Stock: 6000¶4 x 720                     => 4x720
            Ready by 10:30¶4 x 720¶2 x 1180                 => 4x720, 2x1180
            4 x 40x40 SHS @ 720¶2 – 2×4 @ 10″ (legs)        => 4x720 of 40x40, 2x254 of 2x4
            4x 2020 extrusion 500mm¶2x 2040 extrusion 300mm => 4x500 of 2020, 2x300 of 2040
            4 x 720 (2x4)¶2 x 300 (2x6)                     => 4x720 of 2x4, 2x300 of 2x6
            40x40 box¶4 x 720¶2020 extrusion:¶2 x 300       => 4x720 of 40x40 box, 2x300 of 2020 extrusion
            """)
    void aTypedListIsRead(String list, String expected) {
        assertThat(pieces(read(list))).isEqualTo(expected);
    }

    @Test
    void aTypedLineKeepsItsLabelAndItsNumber() {
        assertThat(read("Table¶Legs: 4 x 720¶2 x 1180 - top rail").rows())
                .extracting(row -> row.line() + " " + row.piece().label())
                .containsExactly("2 Legs", "3 top rail");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            4 x 720¶2 x 11B0¶1 x 900      => line 2
            4 x 720¶2 x 600 x 400¶1 x 900 => line 2
            2x4,96¶2x6,120                => no heading says length
            600 x 400¶800 x 300           => nothing shows which number
            Item,Qty¶Rod 400mm 500mm,2    => has two lengths
            (2) 2x4x8¶4 x 30              => could be in feet
            4 x 720¶4x 2020 profile       => line 2
            """)
    void whatCouldBeReadTwoWaysIsRefused(String list, String cause) {
        assertThat(faults(list)).singleElement().asString().contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            | **a** | **4** | `720` |¶| b | _2_ | 1180 |
            | a \\| b | 4 | 720 |¶| [b](b.png) | 2 | 1180 |¶| **Total** | **6** | |
            | a | 4 | 720 |¶| b | 2 | 1180 |¶¶Two bars will do:¶¶2 * $9.10 = $18.20¶1. Cut, 2, 3
            | a | 4 | 720 |¶| b | 2 | 1180 |¶¶| Part | Qty | Price |¶|---|---|---|¶| Glue | 1 | 450 |
            | a | 4 | 720 |¶¶More:¶¶| Length | Qty |¶|---|---|¶| 1180 | 2 |
            | a | 4 | 720&nbsp;mm |¶| ~~c~~ | 9 | 300 |¶| b | 2 | 1180 |
            | a | 4 | 720 |¶¶| Length | Qty |¶|-|-|¶| 1180 | 2 |
            """)
    void onlyTheListsInADocumentAreRead(String rest) {
        assertThat(pieces(read("# Frame¶¶Some words, 2 or 3.¶¶" + TABLE + rest)))
                .isEqualTo("4x720, 2x1180");
    }

    @Test
    void aDocumentsHeadingsNameTheProfiles() {
        assertThat(pieces(read("## 2x4 studs¶" + TABLE + "| a | 4 | 720 |¶¶## From 2x6¶" + TABLE + "| b | 2 | 900 |")))
                .isEqualTo("4x720 of 2x4, 2x900 of 2x6");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            Extrusion 2040 500mm,4¶Extrusion 2020 - 340 mm,6 => 4x500 of Extrusion 2040, 6x340 of Extrusion 2020
            Tube 20x20x500mm,4¶Tube 20x20 L=340,6            => 4x500 of Tube 20x20, 6x340 of Tube 20x20
            Rod 8mm x 1.2m,4¶M5x40mm,20¶Timing belt 900mm,2  => 4x1200 of Rod 8mm
            Leg (720 mm),4¶Top rail 3ft,2¶Corner,8           => 4x720, 2x914.4
            45 x 45 x 720,4¶Tube 40x40x3 - 1200,2            => 4x720 of 45 x 45, 2x1200 of Tube 40x40x3
            """)
    void aLengthInANameIsRead(String rows, String expected) {
        CutList list = read("Item,Quantity¶" + rows);

        assertThat(pieces(list)).isEqualTo(expected);
        assertThat(list.warnings()).anyMatch(warning -> warning.contains("from the names in \"Item\""));
    }

    @Test
    void aLengthInAProfilesNameMakesNoMaterialOfItsOwn() {
        assertThat(pieces(read("Size,Qty¶45x45x720mm,4¶45x45x300mm,2"))).isEqualTo("4x720 of 45x45, 2x300 of 45x45");
    }
}
