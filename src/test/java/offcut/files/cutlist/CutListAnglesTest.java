package offcut.files.cutlist;

import static offcut.files.cutlist.Lists.angles;
import static offcut.files.cutlist.Lists.faults;
import static offcut.files.cutlist.Lists.flags;
import static offcut.files.cutlist.Lists.pieces;
import static offcut.files.cutlist.Lists.read;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import offcut.cutting.Length;
import offcut.cutting.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CutListAnglesTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            Angle1,Angle2¶45,45¶0,30                   => 45/45, 0/30
            Winkel links,Winkel rechts¶45,90¶67.5°,90  => 45/0, 22.5/0
            Right mitre,Left mitre¶0,22.5              => 22.5/0
            End angle,Start angle¶-,45¶,               => 45/0, 0/0
            Angle 1,Angle 2¶45,135¶60,90               => 45/-45, 30/0
            Angle 1,Angle 2¶85,60                      => 5/30
            Angle 1,Angle 2¶0,90¶45,45                 => 0/0, 45/45
            Angles,Note¶45/90,a¶60°-60°,b              => 45/0, 30/30
            Mitre 1,Mitre 2,Bevel 1,Bevel 2¶60,90,0,20 => 30/0+0/20
            Bevel 1,Bevel 2¶30,0                       => 30/0
            Angle 1,Angle 2,Angle rotation¶30,0,90     => 30/0
            Angle,Note¶90,a¶,b                         => 0/0, 0/0
            Bend angle,Hook angle¶90,135               => 0/0
            左角度,右角度¶45,90                              => 45/0
            Cut L,Cut R¶45,90¶90,90                    => 45/0, 0/0
            Taglio DX,Taglio SX¶45,90                  => 0/45
            Left (°),Right (°)¶22.5,0                  => 22.5/0
            α,β¶45,90                                  => 45/0
            Cut,Note¶45-45,a¶90-90,b                   => 45/45, 0/0
            Ends,Note¶45°/90°,a                        => 45/0
            Sağ açı,Sol açı¶45,90                      => 0/45
            Cut 3,Cut 4¶30,12¶14,16                    => 0/0, 0/0
            Temp °C,Pitch (°)¶45,35                    => 0/0
            """)
    void anglesAreReadInEitherConvention(String columns, String expected) {
        assertThat(angles(read(list(columns)))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            Angle 1,Angle 2¶30,60      => --square-angle 0                            => 30/60
            Angle 1,Angle 2¶30,60      => --square-angle 90                           => 60/30
            Angle 1,Angle 2¶0,60¶90,90 => --square-angle 90                           => 0/30, 0/0
            Angle¶45                   => --column start-angle=3                      => 45/0
            Angle¶45                   => --column start-angle=3 --column end-angle=3 => 45/45
            Angle¶45                   => --column start-angle=none                   => 0/0
            Cut¶45¶90                  => --column start-angle=3                      => 45/0, 0/0
            """)
    void whatTheListDoesNotShowIsAskedForByItsFlag(String columns, String advice, String expected) {
        assertThat(faults(list(columns))).singleElement().asString().contains(advice);
        assertThat(angles(read(list(columns), flags(advice)))).isEqualTo(expected);
    }

    @Test
    void anAngleThatNoSawCutsOrThatIsNoneIsAFault() {
        assertThat(faults(list("Angle 1,Angle 2¶0,85¶4S,0¶0,0"), flags("--square-angle 0")))
                .satisfiesExactly(
                        first -> assertThat(first).contains("line 2", "more than 80° from square"),
                        second -> assertThat(second).contains("line 3", "is not an angle"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            Cut 1,Cut 2¶Square,Mitre                   => are not used
            Mitre¶both ends                            => are not used
            Angle 1,Angle 2,Angle direction¶45,45,Same => give one angle a minus sign
            Angle 1,Angle 2¶-45,45                     => on opposite sides
            Left,Right¶45,90                           => --column start-angle=3 --column end-angle=4
            Note¶45° both ends                         => speaks of a mitre
            Label¶Mitred head                          => speaks of a mitre
            Angle 1 (rad),Angle 2 (rad)¶0.785,0        => are not used
            """)
    void whatIsAssumedOrLeftIsWarnedOf(String columns, String warning) {
        assertThat(read(list(columns)).warnings()).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            SHS 40x40x3   =>      =>      => 40
            L50*50*5 S235 =>      =>      => 50
            CHS 48.3x3.2  =>      =>      => 48.3
            Oak 45x45     =>      =>      => 45
            RHS 60x40x3   =>      =>      => 0
            RHS 60x40x40  =>      =>      => 0
            IPE 200       =>      =>      => 0
            HSS 16x16x1   =>      =>      => 0
            4x4           =>      =>      => 0
            SHS 600x600x9 =>      =>      => 0
            Frame 70      => 68   => 68   => 68
            Frame 70      => 68   => 80   => 0
            Frame 70      => 1200 => 1200 => 0
            """)
    void theHeightIsTakenOnlyWhereItIsSafe(String profile, String one, String other, double height) {
        String row = "¶900,1,45,45," + profile + ",";
        CutList list = read("Length,Qty,Angle 1,Angle 2,Profile,Height" + row + (one == null ? "" : one) + row
                + (other == null ? "" : other));

        assertThat(list.height(profile).orElse(Length.ZERO)).isEqualTo(Unit.MM.length(height));
        assertThat(list.notes()).anyMatch(note -> note.startsWith("Height of \"" + profile));
    }

    @Test
    void aSavedReadingKeepsWhatTodaysListShowedForTomorrows() {
        SavedReading typed = new SavedReading(Map.of("column.length", "1"));
        CutList today = read("Span,Qty,Angle 1,Angle 2¶900,1,90,60", typed.options(1));

        CutList tomorrow = read(
                "Qty,Span,Angle 1,Angle 2¶2,800,30,60", typed.learnedFrom(today).options(1));

        assertThat(pieces(tomorrow) + " " + angles(tomorrow)).isEqualTo("2x800 60/30");
    }

    /** Puts a length and a quantity before each row's own columns. */
    private static String list(String columns) {
        return "Length,Qty," + columns.replace("¶", "¶900,1,");
    }
}
