package offcut.files.cutlist;

import static offcut.files.cutlist.Lists.pieces;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Unit;
import offcut.files.CutListOptions;
import offcut.files.InputFile;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFFont;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookFormatsTest {
    private static final String STRICT = "http://purl.oclc.org/ooxml/";

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            1250  => #,##0.00
            1250  => #,##0" mm"
            1250  => 0.000," m"
            1250  => #,##0.0,\\ \\m;[Red]-0
            1250  => 0.00,
            1250  => 0\\.0" cm"
            1250  => 0"."000" m"
            1.25  => 0.00\\ "m"_)
            125   => [$-407]General" cm"
            """)
    void aNumberFormatGivesTheLengthThatItShows(double stored, String format) throws IOException {
        String styles = "<numFmts><numFmt numFmtId='164' formatCode='" + format + "'/></numFmts>" + style(164);

        assertThat(pieces(readBook(xlsx(styles, "<c s='1'><v>" + stored + "</v></c>"))))
                .isEqualTo("2x1250");
        assertThat(pieces(readBook(xls(format, stored)))).isEqualTo("2x1250");
    }

    @ParameterizedTest
    @CsvSource({"14", "22", "27", "31", "36", "46", "50", "56", "58", "71"})
    void aBuiltInDateOfAnyLanguageIsNoLength(int id) {
        assertThatThrownBy(() -> readBook(xlsx(style(id), "<c s='1'><v>46024</v></c>")))
                .hasMessageContaining("into a date");
    }

    @Test
    void otherDatesAreNoLengthsEither() throws IOException {
        for (InputFile file : List.of(
                xlsx("", "<c t='d'><v>2026-03-01T00:00:00</v></c>"),
                xls("m\"月\"d\"日\"", 46024),
                ods("<t:table-cell o:value-type='date' o:date-value='2026-01-02'><p>1/2</p></t:table-cell>", ""))) {
            assertThatThrownBy(() -> readBook(file))
                    .hasMessageContaining("line 2")
                    .hasMessageContaining("into a date");
        }
    }

    @Test
    void aStrictWorkbookWithNoStylesHasItsTextAsItIsShown() {
        CutList list = readBook(xlsx("", "<c><v>900</v></c>"));

        assertThat(list.rows().get(0).piece()).isEqualTo(new Piece(Length.millimetres(900), 2, "top rail_x0041_"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            1250 => 1,250
            1250 => 1.250 mm
            1250 => 1,250 m
            1250 => 1.3 m
            1.25 => 1.3 m
            125  => 125.00 cm
            """)
    void odsGivesTheStoredNumberInTheUnitThatItShows(String stored, String shown) {
        assertThat(pieces(readBook(ods(number(stored, shown), "")))).isEqualTo("2x1250");
    }

    @Test
    void odsRepeatsAreFilledInButNeverBeyondTheLimits() {
        assertThat(pieces(readBook(ods(number("900", "900"), "t:number-rows-repeated='2'"))))
                .isEqualTo("2x900, 2x900");
        assertThatThrownBy(() -> readBook(ods(number("900", "900"), "t:number-rows-repeated='2000000000'")))
                .hasMessageContaining("split it");
    }

    @Test
    void everyFormatGivesBackAnyLengths() throws IOException {
        Random random = new Random(5);
        for (int round = 0; round < 20; round++) {
            double length = (1 + random.nextInt(20_000_000)) / 1000.0;
            for (InputFile file : List.of(
                    xlsx("", "<c><v>" + length + "</v></c>"),
                    xls("0", length),
                    ods(number("" + length, "" + Math.round(length)), ""))) {
                assertThat(readBook(file).rows().get(0).piece().length())
                        .as(file.name())
                        .isEqualTo(Unit.MM.length(length));
            }
        }
    }

    @Test
    void aDateCellIsADueDateInEitherDateSystem() throws IOException {
        String date = "<c s='1'><v>46377.6</v></c>";
        HSSFWorkbook mac = new HSSFWorkbook();
        ((DateWindow1904Record) mac.getInternalWorkbook().findFirstRecordBySid(DateWindow1904Record.sid))
                .setWindowing((short) 1);
        InputFile from1904 = xls(mac, "d/m/yy", 46377 - 1462, false);

        for (InputFile file : List.of(
                xlsx(style(14), date),
                xlsx("", "<c t='d'><v>2026-12-21T00:00:00</v></c>"),
                xls("d/m/yy", 46377),
                from1904,
                ods("<t:table-cell o:value-type='date' o:date-value='2026-12-21'><p>3/4</p></t:table-cell>", ""))) {
            String length = file.name().endsWith("ods") ? "4" : "2";
            CutListOptions options =
                    Lists.flags("--column due-date=1 --column quantity=none --column length=" + length);
            assertThat(CutList.readWithDueDates(file, options).rows().get(0).dueDate())
                    .as(file.name())
                    .isEqualTo("2026-12-21");
        }
    }

    @Test
    void aRowThatIsStruckThroughIsWarnedOf() throws IOException {
        String styles =
                "<fonts><font><strike val='0'/></font><font><strike/></font></fonts><cellXfs><xf/><xf fontId='1'/></cellXfs>";

        for (InputFile file : List.of(
                xlsx(styles, "<c s='1'><v>900</v></c>"),
                xls(new HSSFWorkbook(), "0", 900, true),
                ods(number("900", "900").replace("<t:table-cell", "<t:table-cell t:style-name='gone'"), ""))) {
            assertThat(readBook(file).warnings())
                    .as(file.name())
                    .containsExactly("line 2: struck through in the sheet, and read all the same");
        }
    }

    private static CutList readBook(InputFile file) {
        return CutList.read(file, Lists.PLAIN);
    }

    private static String style(int format) {
        return "<cellStyleXfs><xf/><xf/></cellStyleXfs><cellXfs><xf/><xf numFmtId='" + format + "'/></cellXfs>";
    }

    private static InputFile xlsx(String styles, String lengthCell) {
        Map<String, String> parts = new HashMap<>(Map.of(
                "[Content_Types].xml", "<Types/>",
                "xl/workbook.xml",
                        "<workbook xmlns='" + STRICT + "spreadsheetml/main' xmlns:r='" + STRICT
                                + "officeDocument/relationships'><sheets><sheet name='S' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='a' Target='/xl/s.xml'/></Relationships>",
                "xl/sharedStrings.xml",
                        "<sst><si><t>Length</t></si><si><t>Qty</t></si><si><t>Label</t></si><si>"
                                + "<r><t>top_x000D_¶</t></r><r><t>rail_x005F_x0041_</t></r><rPh><t>レール</t></rPh></si></sst>",
                "xl/s.xml",
                        "<worksheet><row><c t='s'><v>0</v></c><c t='s'><v>1</v></c><c r='D1' t='s'><v>2</v></c></row><row>"
                                + lengthCell + "<c><v>2</v></c><c r='D2' t='s'><v>3</v></c></row></worksheet>"));
        parts.putAll(styles.isEmpty() ? Map.of() : Map.of("xl/styles.xml", "<styleSheet>" + styles + "</styleSheet>"));
        return Lists.zip("list.xlsx", parts);
    }

    /** The list is on the second sheet, after a hidden one with another list. */
    private static InputFile xls(String format, double length) throws IOException {
        return xls(new HSSFWorkbook(), format, length, false);
    }

    private static InputFile xls(HSSFWorkbook book, String format, double length, boolean struck) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (book) {
            HSSFCellStyle style = book.createCellStyle();
            HSSFFont font = book.createFont();
            font.setStrikeout(struck);
            style.setFont(font);
            style.setDataFormat(book.createDataFormat().getFormat(format));
            for (int quantity = 1; quantity <= 2; quantity++) {
                HSSFSheet sheet = book.createSheet();
                sheet.createRow(0).createCell(0).setCellValue("Length");
                sheet.getRow(0).createCell(1).setCellValue("Qty");
                HSSFRow row = sheet.createRow(1);
                row.createCell(0).setCellValue(length);
                row.getCell(0).setCellStyle(style);
                row.createCell(1).setCellFormula("1*" + quantity);
                row.getCell(1).setCellValue(quantity);
            }
            book.setSheetHidden(0, true);
            book.write(bytes);
        }
        return new InputFile("list.xls", bytes.toByteArray());
    }

    private static String number(String stored, String shown) {
        return "<t:table-cell o:value-type='float' o:value='" + stored + "'><o:annotation><p>9 ft</p></o:annotation><p>"
                + shown + "</p></t:table-cell>";
    }

    private static InputFile ods(String lengthCell, String rowAttributes) {
        String content = "<o:document-content xmlns:o='urn:o' xmlns:t='urn:t'><o:style o:name='gone'>"
                + "<o:text-properties o:text-line-through-style='solid'/></o:style><t:table t:name='S'><t:table-row>"
                + "<t:table-cell><p>Length</p></t:table-cell><t:table-cell t:number-columns-repeated='2'/>"
                + "<t:table-cell><p>Qty</p></t:table-cell></t:table-row><t:table-row " + rowAttributes + ">"
                + lengthCell
                + "<t:covered-table-cell/><t:table-cell/>" + number("2", "2")
                + "</t:table-row><t:table-row t:number-rows-repeated='1048000'>"
                + "<t:table-cell t:number-columns-repeated='16384'/></t:table-row></t:table></o:document-content>";
        return Lists.zip("list.ods", Map.of("mimetype", "", "content.xml", content));
    }
}
