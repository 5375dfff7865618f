package offcut.files.cutlist;

import static offcut.files.cutlist.Lists.faults;
import static offcut.files.cutlist.Lists.flags;
import static offcut.files.cutlist.Lists.pieces;
import static offcut.files.cutlist.Lists.read;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A column that could change the pieces is used, or asked about, or warned of. */
class UnusedColumnsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            Count,Bar Length,Length A,Hook B¶3,1200,1200,0¶6,1665,1400,265       => 3x1200, 6x1665
            Count,Length A,Length B,Bar Length¶3,4000,2000,6000¶6,1000,2000,3000 => 3x6000, 6x3000
            Qty,Leg length,Bar length¶3,900,1265¶6,700,1130                      => 3x1265, 6x1130
            Qty,Length,Bar length,Total length (m)¶3,900,1265,3.80¶6,700,1130,6.78 => 3x1265, 6x1130
            Qty,Length,Bar length¶3,900,6000¶6,700,6500                          => 3x900, 6x700
            Qty,Length,Bar length¶3,900,6096¶6,700,3658                          => 3x900, 6x700
            Qty,Segment length,Bar length¶3,900,6000¶6,700,6000                  => 3x900, 6x700
            Qty,Member length,Clear length,Total length¶3,900,800,2400¶2,700,650,1300 => 3x800, 2x650
            Qty,Length,Edge Length 1¶3,900,20                                    => 3x900
            Qty,Cut length,Length¶3,,900                                         => 3x900
            Qty,Length (m),Length (mm)¶3,1.23,1234¶2,0.9,900                     => 3x1234, 2x900
            Qty,Length (in),Length (mm)¶3,48,1219¶2,10 1/2,267                   => 3x1219, 2x267
            Qty,Length (ft),Length (in)¶4,7.5,90                                 => 4x2286
            Qty,Span length,Total length¶2,1000,2010                             => 2x1000
            Qty,Ft,In,16ths¶2,7,8,8¶1,3,0,4                                      => 2x2349.5, 1x920.75
            Qty,Feet,Inches,Fraction¶2,7,8,1/2¶1,3,,                             => 2x2349.5, 1x914.4
            Qty,Length (in),Fraction¶2,92,1/2¶1,36,                              => 2x2349.5, 1x914.4
            Qty,Length¶2,12-03-08¶1,8-00-00                                      => 2x3746.5, 1x2438.4
            Qty,Length¶2,12-06¶1,8-10                                            => 2x3810, 1x2692.4
            Qty,Length,¶2,30,in¶2,300,cm                                         => 2x762, 2x3000
            Qty,Length,Units¶2,3,m¶2,300,cm                                      => 2x3000, 2x3000
            Anzahl;Innenmaß;Außenmaß¶2;920;1000                                  => 2x1000
            Số lượng,Chiều dài¶2,900                                             => 2x900
            الطول,العدد¶900,2                                                    => 2x900
            ความยาว,จำนวน¶900,2                                                  => 2x900
            """)
    void theWholeLengthOfThePieceIsTaken(String list, String expected) {
        assertThat(pieces(read(list))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            No. of mbrs,No. of bars in each,Total no.,Length¶6,10,60,1900¶2,8,16,2300 => 60x1900, 16x2300
            No. of mbrs,No. of bars in each,Length¶6,10,1900¶2,8,2300            => 60x1900, 16x2300
            Members,Bars per member,Length¶6,10,1900¶,8,2300                     => 60x1900, 48x2300
            Assembly qty,Qty/assembly,Length¶2,4,1900                            => 8x1900
            Sets,Qty,Length¶3,4,1900¶5,2,2300                                    => 12x1900, 10x2300
            Sets,Qty,Length¶1,4,1900¶1,2,2300                                    => 4x1900, 2x2300
            Sets,Qty,Total,Length¶3,3,9,1900¶2,2,4,2300                          => 9x1900, 4x2300
            Sets,Qty,Length,Total length¶2,4,1000,8000¶2,2,500,2000              => 8x1000, 4x500
            Sets,Qty,Length,Total length¶2,4,1000,4000¶2,2,500,1000              => 4x1000, 2x500
            Lagen,Qty,Length,Total length¶2,4,1000,8000¶3,2,500,3000             => 8x1000, 6x500
            Sets,Total qty,Length¶2,8,1000¶3,6,500                               => 8x1000, 6x500
            Qty,Total qty,Length¶2,8,1200¶3,6,500                                => 8x1200, 6x500
            Qty,Total pcs,Length¶2,8,1200¶3,6,500                                => 8x1200, 6x500
            Qty,Total bars,Length¶20,4,1200¶30,3,500                             => 20x1200, 30x500
            Qty,No. of holes,Total no. of holes,Length¶2,4,8,1200                => 2x1200
            Qty,Price,Total,Length¶2,4,8,1200                                    => 2x1200
            Qty,Each,Total,Length¶10,3,30,1200                                   => 10x1200
            Qty per unit,Units,Length¶2,6,900                                    => 12x900
            Qty,Pcs,Quantity,Length¶2,2,2,1200                                   => 2x1200
            Set,Qty,Length¶2,3,1200¶3,1,900                                      => 3x1200, 1x900
            Number of members,Length¶2,1200                                      => 2x1200
            Anzahl Elemente;Stück je Element;Länge¶3;2;1200                      => 6x1200
            构件数量,单件数量,总数量,长度¶3,2,6,1200                                          => 6x1200
            Länge;Menge;Gesamtmenge¶900;2;6¶800;4;12                             => 6x900, 12x800
            Länge;Einzelmenge;Baugruppenmenge¶900;2;3                            => 6x900
            Longueur;Nb éléments;Nb barres¶900;3;4                               => 12x900
            Długość;Liczba w 1 elem.;Liczba elem.¶900;4;5                        => 20x900
            Qty,Kits,Length¶2,3,900                                              => 6x900
            Qty,Discount,Length¶2,3,900                                          => 2x900
            Length,Floor 1,Floor 2,Total¶900,2,3,5¶800,,2,2                      => 5x900, 2x800
            Length,Qty left,Qty right,Total qty¶900,2,3,5                        => 5x900
            Length,Qty,Total¶900,2,1800¶800,4,3200                               => 2x900, 4x800
            Number,Length,Total length¶2,900,1800¶5,800,4000                     => 2x900, 5x800
            """)
    void theQuantityIsThatOfAllMembers(String list, String expected) {
        assertThat(pieces(read(list))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            Art.-Nr.;Länge;Anzahl¶1100;900;1¶2200;800;1¶1100;700;1            => 1x900 of 1100, 1x800 of 2200, 1x700 of 1100
            Part No,Length,Qty¶1010,900,1¶1530,800,1¶1010,700,1               => 1x900 of 1010, 1x800 of 1530, 1x700 of 1010
            Part No,Length,Qty¶1010,900,1¶1011,800,1                          => 1x900, 1x800
            Item code,Length,Qty¶P-001,900,1¶P-002,800,1                      => 1x900, 1x800
            Thickness,Length,Qty¶3/4,900,1¶0.75,800,1                         => 1x900, 1x800
            SKU,Length,Qty¶A1,900,1¶A1,800,1                                  => 1x900, 1x800
            Profile,Article,Length,Qty¶P70,a,900,1¶P70,b,800,1                => 1x900 of P70, 1x800 of P70
            Family,Length,Qty¶Mullion,900,1¶Transom,800,1                     => 1x900 of Mullion, 1x800 of Transom
            Family,Type,Length,Qty¶W Shapes,W12x26,900,1                      => 1x900 of W12x26
            Type and size,Length,Qty¶H12,900,1¶H16,800,1                      => 1x900 of H12, 1x800 of H16
            Bar size,Length,Qty¶#4,900,1¶#5,800,1                             => 1x900 of #4, 1x800 of #5
            Bar,Length,Qty¶#5,900,1¶#4,800,1                                  => 1x900 of #5, 1x800 of #4
            Bar no,Length,Qty¶1,900,1¶2,800,1                                 => 1x900, 1x800
            Grade,Dia,Length,Qty¶B500,10,900,1¶B500,12,800,1                  => 1x900 of B500 10, 1x800 of B500 12
            Dia,Length,Qty¶10,900,1¶10.0,800,1                                => 1x900, 1x800
            Dia,Shape,A,B,Length,Qty¶10,00,1,2,900,1¶10,21,3,4,800,1          => 1x900, 1x800
            Dia,Shape,Length,Qty¶10,Straight,900,1¶10,L,800,1                 => 1x900, 1x800
            Shape,Dia,Length,Qty¶Round,10,900,1¶Round,12,800,1                => 1x900 of Round 10, 1x800 of Round 12
            Material,Width,Thickness,Length,Qty¶Oak,45,20,900,1¶,90,20,800,1  => 1x900 of Oak 45 20, 1x800 of Oak 90 20
            Profile,Colour,Length,Qty¶P7,white,900,1¶P7,grey,800,1            => 1x900 of P7 white, 1x800 of P7 grey
            Colour,Length,Qty¶red,900,1¶blue,800,1                            => 1x900, 1x800
            Stock,Length,Qty¶4x4 PT,900,1¶1x4 cedar,800,1                     => 1x900 of 4x4 PT, 1x800 of 1x4 cedar
            Stock,Length,Qty¶6000,900,1¶7000,800,1                            => 1x900, 1x800
            Label,Length,Qty¶2x4 stud,900,1¶Sill 2 x 4 PT,800,1¶2x4 cap,700,1 => 1x900 of 2x4, 1x800 of 2x4 PT, 1x700 of 2x4
            Dia of bar,Length,Qty¶12,900,1¶8,800,1                            => 1x900 of 12, 1x800 of 8
            d (mm),Length,Qty¶12,900,1¶16,800,1                               => 1x900 of 12, 1x800 of 16
            NPS,Sch,Length,Qty¶2,40,900,1¶2,80,800,1                          => 1x900 of 2 40, 1x800 of 2 80
            Type,Length,Qty¶305x165x40UB,900,1¶200 PFC,800,1                  => 1x900 of 305x165x40UB, 1x800 of 200 PFC
            Type,Length,Qty¶2020,900,1¶2040,800,1¶2020,700,1                  => 1x900 of 2020, 1x800 of 2040, 1x700 of 2020
            Type,Length,Qty¶W10,900,1¶W11,800,1¶W10,700,1                     => 1x900, 1x800, 1x700
            Material type,Length,Qty¶Oak,900,1¶Ash,800,1                      => 1x900 of Oak, 1x800 of Ash
            Profile description,Length,Qty¶Frame,900,1¶Sash,800,1             => 1x900 of Frame, 1x800 of Sash
            Profile,Gauge,Length,Qty¶S162,20,900,1¶S162,16,800,1              => 1x900 of S162 20, 1x800 of S162 16
            Profile,RAL,Length,Qty¶P7,9016,900,1¶P7,7016,800,1                => 1x900 of P7 9016, 1x800 of P7 7016
            Material,Part No,Length,Qty¶Al,K5,900,1¶Al,K7,800,1¶Al,K5,700,1   => 1x900 of Al K5, 1x800 of Al K7, 1x700 of Al K5
            Item,Length,Qty¶3 mm rod,900,1¶8 mm rod,800,1                     => 1x900 of 3mm, 1x800 of 8mm
            Board,Length,Qty¶1x4 pine,900,1¶5/4x6 cedar,800,1                 => 1x900 of 1x4 pine, 1x800 of 5/4x6 cedar
            Profile,Length,Qty¶IPE100,900,1¶do.,800,1                         => 1x900 of IPE100, 1x800 of IPE100
            """)
    void differentSectionsDoNotShareBars(String list, String expected) {
        assertThat(pieces(read(list))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            Length,Qty,Enabled¶900,1,true¶800,1,FALSE¶700,1,
            Length,Qty,Include¶900,1,1¶8OO,1,0¶700,1,1
            Länge;Anzahl;Aktiv¶900;1;WAHR¶800;1;FALSCH¶700;1;ja
            Length,Qty,Exclude¶900,1,¶800,1,x¶700,1,no
            Length,Qty,Status¶900,1,ok¶800,1,Cancelled¶700,1,new
            Label,Length,Qty¶a,900,1¶bolt,-,8¶b,700,1
            Label,Length,Qty¶a,900,1¶bolt,0,8¶b,700,1
            Length,Qty,IsActive¶900,1,1¶800,1,0¶700,1,1
            Length,Qty,Exclude from cut list¶900,1,0¶800,1,1¶700,1,0
            Length,Qty,Do not cut¶900,1,¶800,1,x¶700,1,
            """)
    void aRowThatIsSwitchedOffOrHasNoLengthIsSkippedAndNamed(String text) {
        CutList list = read(text);

        assertThat(pieces(list)).isEqualTo("1x900, 1x700");
        assertThat(list.warnings()).singleElement().asString().startsWith("line 3: skipped");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            Name,Length,Qty¶a,900,1¶b,800,1¶Tally,1700,2¶c,500,1¶Tally,500,1¶d,100,1¶e,300,1¶Tally,400,2 => 5
            Name,Length,Qty¶a,900,1¶b,800,2¶c,500,1¶Samtals,2200,4               => 3
            Pos,Name,Length,Qty¶1,a,900,1¶2,b,800,1¶,Samtals,1700,2              => 2
            Pos,Name,Length,Qty¶1,a,900,1¶2,b,800,1¶,Samtals,1700,               => 2
            Name,Length,Qty¶a,1000,1¶b,1000,1¶c,1000,1¶d,3000,3                  => 4
            Name,Length,Qty,Note¶a,400,2,x¶b,800,2,y¶c,1200,4,                   => 3
            Name,Length,Qty¶side,600,1¶side,600,1¶top,1200,2                     => 3
            Size,Length,Qty¶a,900,2¶b,800,1¶---¶,2600,¶c,500,1¶---¶,500,¶d,70,1  => 4
            """)
    void aSubtotalIsFoundUnderAnyWord(String list, int pieces) {
        assertThat(read(list).rows()).hasSize(pieces);
    }

    /** The flags are cut out of the message, so each piece of advice is followed to the letter. */
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            Sets,Qty,Length¶2,4,900                          => --column sets=1                     => 8x900
            Sets,Qty,Length¶2,4,900                          => --column sets=none                  => 4x900
            Sets,Total qty,Length¶12,4,900                   => --column sets=1                     => 48x900
            Sets,Floors,Qty,Length¶2,3,5,900                 => --column sets=1+2                   => 30x900
            Qty,Lagen,Total,Length¶2,3,6,900¶2,2,4,800       => --column quantity=3                 => 6x900, 4x800
            Members,Frames,Length¶2,3,900                    => --column quantity=2 --column sets=1 => 6x900
            Qty,Length,Bar length¶3,900,1265¶6,700,1130      => --column length=3                   => 3x1265, 6x1130
            Qty per set,Qty required,Length¶2,12,900         => --column quantity=2                 => 12x900
            Qty,Length A,Hook¶3,900,120                      => --column length=2                   => 3x900
            Article,Length,Qty¶a1,900,1¶b7,800,1             => --column material=1                 => 1x900 of a1, 1x800 of b7
            Article,Length,Qty¶a1,900,1¶b7,800,1             => --column material=none              => 1x900, 1x800
            Bar no,Length,Qty¶6,900,1¶4,800,1                => --column material=1                 => 1x900 of 6, 1x800 of 4
            Length,Qty,Include¶900,1,x¶800,1,                => --column enabled=3                  => 1x900
            Length,Qty,Include¶900,1,x¶800,1,                => --column enabled=none               => 1x900, 1x800
            24 x 12¶6 x 30                                   => --column length=2                   => 24x12, 6x30
            24 x 12¶6 x 30                                   => --column length=1                   => 12x24, 30x6
            Qty,Total length,Length A¶4,1200,900¶5,1500,1000 => --column length=2                   => 4x1200, 5x1500
            Length,Qty LH,Qty RH¶900,2,2¶800,1,1             => --column quantity=2+3               => 4x900, 2x800
            Length,Qty,Total¶900,2,6¶800,4,12                => --column quantity=3                 => 6x900, 12x800
            Length,Qty (m)¶3000,12                           => --column quantity=2                 => 12x3000
            """)
    void aDoubtStopsTheRunAndItsAdviceSettlesIt(String list, String advice, String expected) {
        assertThat(faults(list)).singleElement().asString().contains(advice);
        assertThat(pieces(read(list, flags(advice)))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            Qty,Qty shipped,Length¶4,1,900                         => --column quantity=2    => 1x900
            Length,Qty,Done¶900,1,yes¶800,1,no                     => --column skip=3        => 1x800
            Length,Qty,Käytössä¶900,1,true¶800,1,false             => --column enabled=3     => 1x900
            Kood,Length,Qty¶AL11,900,1¶AL22,800,1¶AL11,700,1       => --column material=1    => 1x900 of AL11, 1x800 of AL22, 1x700 of AL11
            Width,Length,Qty¶600,900,1¶450,800,1                   => --column material=1    => 1x900 of 600, 1x800 of 450
            Label,Length,Qty¶Door 30x80,900,1¶Door 36x80,800,1     => --column material=none => 1x900, 1x800
            Sets,Qty,Length¶3,4,900                                => --column sets=none     => 4x900
            Length,Qty,Cut?¶900,1,yes¶800,1,no                     => --column enabled=3     => 1x900
            Length,Qty,Produce¶900,1,Y¶800,1,N                     => --column enabled=3     => 1x900
            Length,Qty,Notes¶900,1,rush¶800,1,cancelled¶700,1,left => --column skip=3        => 1x900, 1x700
            Length,Qty,No. of bays¶900,2,3                         => --column sets=3        => 6x900
            Product,Length,Qty¶Ogee,900,1¶Torus,800,1¶Ogee,700,1   => --column material=1    => 1x900 of Ogee, 1x800 of Torus, 1x700 of Ogee
            """)
    void aLesserDoubtIsWarnedOfAndItsAdviceSettlesIt(String list, String advice, String expected) {
        assertThat(read(list).warnings()).singleElement().asString().contains(advice);
        assertThat(pieces(read(list, flags(advice)))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            Profile,Length,Qty¶IPE100,900,1¶IPE100,,4              => the cell is empty
            Profile,Length,Qty¶IPE100,900,1¶HEA200,,4              => the cell is empty
            Name,Cut length,Length,Qty¶a,905,900,1¶b,,800,4        => the cell is empty
            Item,Name,Length,Qty¶1,a,900,1¶2,frame,,4¶2.1,b,800,2  => heads an assembly
            Assembly,Part,Length,Qty¶,a,900,1¶A1,,,3¶,b,800,2      => heads an assembly
            Length,Qty,Enabled¶900,1,no¶800,1,later                => neither yes nor no
            """)
    void aRowInDoubtIsNotSkipped(String list, String cause) {
        assertThat(faults(list)).singleElement().asString().contains("line 3", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            Length,Allowance,Qty¶900,10,1                            => "Allowance" is not used
            Length,Qty,Spare¶900,4,1                                 => "Spare" is not used
            Length,Qty,Total length¶900,2,5400¶800,1,2400            => --sets N
            Length,Qty,Status¶900,1,released¶800,1,on hold           => on hold
            Name,Length,Qty¶a,900,2¶Stock length,6000,10             => pass --stock
            Name,Length,Qty¶a,900,2¶M8 bolt,40,10                    => bought ready-made
            Name,Length,Qty¶Oak leg,900,2¶Pine slat,800,1            => different woods
            Profile,Length,Qty¶P7,900,2¶Colour: grey¶P7,800,1        => another material
            Name,Length¶a,900¶b,850¶c,330¶Alles,2080                 => the sum of the rows above
            Oak:¶4 x 720¶Ash:¶2 x 1180                               => Material: NAME
            Legs (make 2)¶Length,Qty¶900,2                           => --sets N
            """)
    void whatNoFlagCanSettleIsWarnedOf(String list, String warning) {
        assertThat(read(list).warnings()).anyMatch(told -> told.contains(warning));
    }

    @Test
    void setsMultiplyTheWholeList() {
        String list = "Number of units: 3¶Length,Qty¶900,4";

        assertThat(read(list).warnings()).singleElement().asString().contains("--sets");
        assertThat(pieces(read(list, new SavedReading(Map.of()).options(3)))).isEqualTo("12x900");
    }

    @Test
    void aLongLabelIsCutShortBetweenLetters() {
        CutList list = read("Length,Qty,Label¶900,4," + "🪚".repeat(150));

        assertThat(list.rows().get(0).piece().label()).isEqualTo("🪚".repeat(99) + "…");
        assertThat(list.warnings()).singleElement().asString().contains("cut short");
    }

    @Test
    void aScheduleIsReadRightlyWithItsColumnsInAnyOrderAndAnyTotalsLeftOut() {
        Random random = new Random(14);
        List<String> headings = List.of(
                "Dia",
                "No. of members",
                "No. in each",
                "Bar length",
                "Length A",
                "Hook B",
                "Total no.",
                "Total length");
        for (int round = 0; round < 60; round++) {
            List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5, 6, 7));
            order.removeIf(column -> column >= 6 && random.nextBoolean());
            Collections.shuffle(order, random);
            List<List<?>> rows = new ArrayList<>(List.of(headings));
            List<String> expected = new ArrayList<>();
            for (int row = 0; row < 2 + round % 5; row++) {
                int members = 1 + random.nextInt(6);
                int each = 1 + random.nextInt(9);
                int leg = 500 + random.nextInt(3000);
                int length = leg + 150;
                int diameter = 8 + 2 * row;
                rows.add(List.of(diameter, members, each, length, leg, 150, members * each, members * each * length));
                expected.add(members * each + "x" + length + " of " + diameter);
            }
            String text = rows.stream()
                    .map(row -> order.stream().map(i -> row.get(i).toString()).collect(Collectors.joining(";")))
                    .collect(Collectors.joining("¶"));
            assertThat(pieces(read(text))).as(text).isEqualTo(String.join(", ", expected));
        }
    }
}
