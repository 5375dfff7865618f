package offcut.files.cutlist;

import static offcut.files.cutlist.Lists.faults;
import static offcut.files.cutlist.Lists.pieces;
import static offcut.files.cutlist.Lists.read;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Unit;
import offcut.files.CutListOptions;
import offcut.files.Field;
import offcut.files.cutlist.CutList.UsedColumn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CutListColumnsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            LENGTH,QTY.¶1200,4
            Anzahl;Einzellänge;Gesamtlänge;Fertiglänge¶4;1200;4800;1190
            Repère;Long. (mm);Nombre;Longueur totale¶A;1200;4;4800
            Nombre;Longitud (cm);Cant.¶viga;120;4
            Lunghezza;Lunghezza di taglio;Q.tà¶1190;1200;4
            Lengte;Zaaglengte;Aantal¶1190;1200;4
            Lp.;Długość [mm];Ilość [szt.]¶1;1200;4
            Délka;Počet kusů¶1200;4
            №;Длина, мм;Кол-во, шт.¶1;1200;4
            ΜΗΚΟΣ;ΠΟΣΟΤΗΤΑ¶1200;4
            Uzunluk;Adet¶1200;4
            cutLength_mm,qty,stockLength¶1200,4,6000
            Length in mm,Number of pieces¶1200,4
            Length,Length - raw,Qty¶1190,1200,4
            Finished length,Length,Qty,Qty in stock¶1190,1200,4,9
            Flange,Length tolerance,Length,Pcs¶100,2,1200,4
            Part;Length;;Qty¶;finished;raw;pcs¶leg;1190;1200;4
            Part;Finished;Raw;¶Name;Length;Length;Qty¶leg;1190;1200;4
            Part,Length,Qty¶,[m],pcs¶leg,1.2,4
            Length,Unit,Qty¶120,cm,4
            Job 17: all dimensions in cm¶¶Length,Qty¶120,4
            Unit:,cm¶Stock length:,600¶Length,Qty¶120,4
            Length,Qty¶120,4¶All lengths in cm
            Material,Stock length,Kerf¶Oak,6000,3¶¶Length,Qty¶1200,4
            """)
    void theLengthToCutAndTheQuantityAreFound(String list) {
        assertThat(pieces(read(list))).isEqualTo("4x1200");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            Grade,Profile,Qty,Length¶S355,HEA200,2,900¶S235,HEA200,1,800   => 2x900 of HEA200 S355, 1x800 of HEA200 S235
            Description,Qty,Length¶SHS 40x40x3,2,900¶IPE 100,1,800         => 2x900 of SHS 40x40x3, 1x800 of IPE 100
            Description,Qty,Length¶2x4 stud,2,900¶W12,1,800                => 2x900, 1x800
            Material,Length,Qty¶Oak,900,2¶,800,1¶Ash,700,1                 => 2x900 of Oak, 1x800 of Oak, 1x700 of Ash
            Material,Length,Qty¶Oak,,¶,900,2¶Ash,,¶,700,1                  => 2x900 of Oak, 1x700 of Ash
            Material,Length,Qty¶Oak,900,2¶Page 1,,¶,800,1                  => 2x900 of Oak, 1x800 of Oak
            Material,Length,Qty¶Oak,900,2¶OAK,800,1                        => 2x900 of Oak, 1x800 of Oak
            Material: Oak¶Length,Qty¶900,2¶Material: Ash¶Qty,Length¶1,700  => 2x900 of Oak, 1x700 of Ash
            Grade,Length,Qty¶Profile: IPE100,,¶S235,900,2                  => 2x900 of IPE100 S235
            Label,Length,Qty¶HEA200,,¶a,900,2¶IPE100,,¶b,700,1             => 2x900 of HEA200, 1x700 of IPE100
            """)
    void eachRowGetsItsMaterial(String list, String expected) {
        assertThat(pieces(read(list))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            Length,Length incl. allowance,Qty¶1200,1205,4   => pass --column length=1 or --column length=2
            Length (ft),Length (in),Qty¶7.5,91,4            => pass --column length=1 or --column length=2
            Qty,Total qty,Length¶2,7,1200                   => pass --column quantity=1 or --column quantity=2
            Profile;No.;Length¶HEA200;2;900¶HEA200;4;800    => pass --column quantity=2, or --column quantity=none
            Length,Wanted¶1200,4                            => column "Wanted" may hold it
            Part,Qty,Total length¶a,2,1200                  => has the columns 1 "Part", 2 "Qty", 3 "Total length"
            1200,4¶900,2                                    => pass --column length=NUMBER
            Length (dm),Qty¶12,1                            => a unit that is not known
            Length (ft-in),Qty¶8,1                          => write the unit in the cell
            Length (mm),Unit,Qty¶8,m,1                      => write the unit in the cell
            Stock¶Length,Qty¶6000,9¶Parts¶Length,Qty¶900,4  => a table of bars
            Length,Qty¶900,4¶Stock length,Qty¶6000,9        => a table of bars
            """)
    void aDoubtfulColumnStopsTheRunAndSaysWhatSettlesIt(String list, String remedy) {
        assertThat(faults(list)).singleElement().asString().contains(remedy);
    }

    @Test
    void feetAndInchesInTwoColumnsAreOneLength() {
        assertThat(pieces(read("Feet,Inches,Qty¶7,8 1/2,4¶1,,1¶,10,2"))).isEqualTo("4x2349.5, 1x304.8, 2x254");
    }

    @Test
    void anyColumnCanBeNamedByItsHeadingOrItsNumber() {
        CutList list = read(
                "Hall 2¶Span (cm);Wanted;Wood;W;Name¶120;4;Oak;45;rail",
                mapping(Map.of(
                        Field.LENGTH, "span", Field.QUANTITY, "2", Field.MATERIAL, "Wood+W", Field.LABEL, "none")));

        assertThat(list.rows())
                .containsExactly(new CutList.Item(3, "Oak 45", new Piece(Length.millimetres(1200), 4), "", "", null));
    }

    @Test
    void aListWithNoHeaderLosesNoRowOnceItsColumnsAreNumbered() {
        CutListOptions numbered = mapping(Map.of(Field.LENGTH, "2", Field.QUANTITY, "1"));

        assertThat(pieces(read("4,1200¶2,900", numbered))).isEqualTo("4x1200, 2x900");
        assertThat(faults("4,12OO¶2,900", numbered)).singleElement().asString().startsWith("list.csv line 1, column 2");
    }

    @Test
    void aColumnThatIsNotThereIsRefusedWithThoseThatAre() {
        assertThat(faults("Length,Qty¶1200,4", mapping(Map.of(Field.LABEL, "Tag")))
                        .get(0))
                .contains("\"Length\", \"Qty\"");
    }

    @Test
    void theColumnsUsedAndLeftAreTold() {
        CutList list = read("Qty,Weight,Length¶4,3,1200");

        assertThat(list.columns())
                .containsExactly(
                        new UsedColumn(Field.LENGTH, 3, "Length", true),
                        new UsedColumn(Field.QUANTITY, 1, "Qty", true));
        assertThat(list.notes())
                .contains("Columns used: length \"Length\", quantity \"Qty\"", "Columns not used: \"Weight\"");
        assertThat(list.warnings()).isEmpty();
    }

    @Test
    void piecesOfDifferentWidthsDoNotShareBarsUnannounced() {
        assertThat(read("Profile,Length,Qty,Width¶P70,900,1,45¶P70,800,1,90").warnings())
                .singleElement()
                .asString()
                .endsWith("pass --column material=1+4");
    }

    @Test
    void aHistoryIsGroupedByMaterialAndOrder() {
        CutList list = read("Order no,Material,Length,Qty¶B,Oak,900,1¶A,Oak,800,1¶,Ash,700,1¶B,Oak,600,1");

        assertThat(list.rows()).extracting(CutList.Item::order).containsExactly("B", "A", "A", "B");
        assertThat(list.ordersByMaterial().get("Oak")).extracting(List::size).containsExactly(2, 1);
    }

    @Test
    void aRackNeedsNoQuantitiesAndKeepsItsIds() {
        assertThat(read("ID,Length¶007,1200¶R2,900").rows())
                .extracting(CutList.Item::id)
                .containsExactly("007", "R2");
    }

    private static CutListOptions mapping(Map<Field, String> columns) {
        return new CutListOptions(Unit.MM, null, null, null, columns);
    }
}
