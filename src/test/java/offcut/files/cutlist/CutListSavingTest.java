package offcut.files.cutlist;

import static offcut.files.cutlist.Lists.faults;
import static offcut.files.cutlist.Lists.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Unit;
import offcut.files.CutListOptions;
import offcut.files.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The same list, saved in the ways that programs save it. */
class CutListSavingTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            windows-1252 => Bezeichnung;Länge;Stück           => Flügel außen
            windows-1252 => Désignation;Longueur;Quantité     => Chéneau à gauche
            windows-1252 => Label;Length;Qty                  => Travesaño Ø20
            windows-1250 => Oznaka;Dolžina;Količina           => prečka
            windows-1250 => Oznaka;Duljina;Komada             => prečka
            windows-1250 => Label;Length;Qty                  => Słupek główny
            windows-1250 => Megnevezés;Hossz;Db               => Merevítő
            windows-1251 => Наименование;Длина;Кол-во         => Стойка
            windows-1251 => Label;Length;Qty                  => Стойка
            windows-1253 => Περιγραφή;Μήκος;Ποσότητα          => Δοκός
            windows-1254 => Parça;Uzunluk;Adet                => Kiriş
            windows-1257 => Pavadinimas;Ilgis;Kiekis          => Sijų atrama
            IBM850       => Bezeichnung;Länge;Stück           => Flügel
            GBK          => 名称;下料长度(毫米);数量(根)        => 立柱
            Big5         => 零件編號;長度;數量                 => 橫樑
            Shift_JIS    => 部材名;切断長さ(mm);本数           => 間柱ガイド
            EUC-JP       => 品名;長さ;数量                     => 根太
            EUC-KR       => 품명;길이;수량                     => 기둥
            UTF-16       => Label;Length;Qty                  => Δοκός
            UTF-16LE     => Наименование;Длина;Кол-во         => Стойка
            UTF-16BE     => Label;Length;Qty                  => prečka
            UTF-8        => \uFEFFLabel;Length;Qty            => 柱
            """)
    void lettersSurviveEveryEncoding(String encoding, String header, String label) {
        byte[] saved = (header + "\r\n" + label + ";1200;4\r\n").getBytes(Charset.forName(encoding));

        assertThat(CutList.read(new InputFile("list.csv", saved), Lists.PLAIN).rows())
                .extracting(CutList.Item::piece)
                .containsExactly(new Piece(Length.millimetres(1200), 4, label));
    }

    @Test
    void aCodePageThatNoHeadingConfirmsIsCalledAGuessAndCanBeNamed() {
        InputFile file = new InputFile("list.csv", "Label;Length;Qty\n柱;1200;4".getBytes(Charset.forName("Shift_JIS")));

        assertThat(CutList.read(file, Lists.PLAIN).warnings())
                .singleElement()
                .asString()
                .contains("--encoding");
        assertThat(CutList.read(file, new CutListOptions(Unit.MM, null, "shift_jis", null, Map.of()))
                        .rows()
                        .get(0)
                        .piece()
                        .label())
                .isEqualTo("柱");
    }

    @Test
    void aStrayByteInUtf8IsToldByItsLine() {
        byte[] saved = "Länge;Stück;Name\n900;1;a\n800;1;b".getBytes(StandardCharsets.UTF_8);
        saved[saved.length - 1] = (byte) 0xFF;

        assertThatThrownBy(() -> CutList.read(new InputFile("list.csv", saved), Lists.PLAIN))
                .hasMessageStartingWith("list.csv line 3 is not UTF-8");
    }

    @Test
    void everySeparatorGoesWithEveryLineEnd() {
        for (String separator : List.of(",", ";", "\t", "|", ":", " ", "   ", ", ")) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                String text = "Qty_Length_Label¶4_1200_post¶¶2_900_rail"
                        .replace("_", separator)
                        .replace("¶", end);
                assertThat(read(text).rows())
                        .as(text)
                        .extracting(CutList.Item::line, row -> row.piece().label())
                        .hasToString("[(2, \"post\"), (4, \"rail\")]");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            sep=|¶Label|Length|Qty¶a;b,c|1200|4          => a;b,c
            Label, Length, Qty¶ "a, b" , "1200", 4       => a, b
            Label,Length,Qty¶2" pipe,1200,4              => 2" pipe
            Label,Length,Qty¶"2"" pipe",1200,4,,         => 2" pipe
            Label,"Length¶(mm)",Qty¶"top¶rail",1200,4    => top rail
            Label,Length,Qty¶="007",1200,4               => 007
            | Label | Length | Qty |¶|---|---|---|¶| a | 1200 | 4 | => a
            """)
    void quotingIsUnderstood(String text, String label) {
        assertThat(read(text).rows())
                .extracting(CutList.Item::piece)
                .containsExactly(new Piece(Length.millimetres(1200), 4, label));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            ^ ^                 => the file is empty
            Length,Qty          => there are no pieces
            %PDF-1.4            => save the list as CSV or XLSX
            <html><table>       => save the list as CSV or XLSX
            """)
    void whatIsNoCutListIsRefusedByName(String text, String cause) {
        assertThat(faults(text)).singleElement().asString().contains(cause);
    }

    @Test
    void aRowWithoutEndIsRefusedAsSuch() {
        assertThat(faults("sep=,¶Length,Qty¶" + "1,".repeat(20_000)).get(0)).contains("line 3 is too long");
    }
}
