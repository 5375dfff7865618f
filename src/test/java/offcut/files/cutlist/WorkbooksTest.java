package offcut.files.cutlist;

import static offcut.files.cutlist.Lists.pieces;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import offcut.cutting.BadInputException;
import offcut.cutting.Unit;
import offcut.files.CutListOptions;
import offcut.files.InputFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class WorkbooksTest {
    @Test
    void numbersAreTakenAsStoredAndTextAsWritten() throws IOException {
        CutList list = read(book(book -> {
            Worksheet sheet = list(book, "List", 1250.4999999999998, 12.125, "1.250,5", 120);
            sheet.style(4, 0).format("0\" cm\"").set();
        }));

        assertThat(pieces(list)).isEqualTo("2x1250.5, 2x12.125, 2x1250.5, 2x1200");
    }

    @Test
    void aFractionThatBecameADateIsNotReadAsItsSerialNumber() throws IOException {
        InputFile file = book(
                book -> list(book, "List", 46085).style(1, 0).format("d-mmm").set());

        assertThatThrownBy(() -> read(file))
                .hasMessageContaining("line 2, column \"Length\"")
                .hasMessageContaining("date");
    }

    @Test
    void aRowOfFormulasWithoutValuesIsNotTakenForBlank() throws IOException {
        InputFile file = book(book -> {
            Worksheet sheet = list(book, "List", 900);
            sheet.formula(2, 0, "A2+10");
            sheet.formula(2, 1, "B2");
        });

        assertThatThrownBy(() -> read(file)).hasMessageContaining("line 3, column \"Length\": \"=A2+10\" has no value");
    }

    @Test
    void hiddenRowsAreReadWithAWarning() throws IOException {
        CutList list = read(book(book -> list(book, "List", 900, 800).hideRow(2)));

        assertThat(list.rows()).hasSize(2);
        assertThat(list.warnings()).singleElement().asString().startsWith("line 3: hidden");
    }

    @Test
    void theOneSheetWithAListIsFound() throws IOException {
        CutList list = read(book(book -> {
            book.newWorksheet("Cover").value(0, 0, "Hall 2");
            list(book, "List", 900);
        }));

        assertThat(list.notes()).contains("Sheet: \"List\"", "Sheets not read: \"Cover\"");
    }

    @Test
    void ofSeveralListsTheUserChooses() throws IOException {
        InputFile file = book(book -> {
            list(book, "Oak", 900);
            list(book, "Ash", 800);
        });

        assertThatThrownBy(() -> read(file)).hasMessageEndingWith("pass --sheet with one of \"Oak\", \"Ash\"");
        for (String sheet : new String[] {"ash", "2"}) {
            assertThat(pieces(CutList.read(file, new CutListOptions(Unit.MM, null, null, sheet, Map.of()))))
                    .isEqualTo("2x800");
        }
    }

    @Test
    void aDamagedWorkbookIsBadInput() throws IOException {
        InputFile half = new InputFile(
                "list.xlsx", Arrays.copyOf(book(book -> list(book, "List", 900)).bytes(), 1500));

        assertThatThrownBy(() -> read(half))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("damaged");
    }

    @Test
    void aSmallFileThatUnpacksWithoutEndIsRefused() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            byte[] mebibyte = new byte[1 << 20];
            for (int i = 0; i < 257; i++) {
                zip.write(mebibyte);
            }
        }

        assertThatThrownBy(() -> read(new InputFile("list.xlsx", bytes.toByteArray())))
                .hasMessageContaining("limit of 256 MiB");
    }

    private static Worksheet list(Workbook book, String name, Object... lengths) {
        Worksheet sheet = book.newWorksheet(name);
        sheet.value(0, 0, "Length");
        sheet.value(0, 1, "Qty");
        for (int i = 0; i < lengths.length; i++) {
            if (lengths[i] instanceof Number number) {
                sheet.value(i + 1, 0, number);
            } else {
                sheet.value(i + 1, 0, lengths[i].toString());
            }
            sheet.value(i + 1, 1, 2);
        }
        return sheet;
    }

    private static InputFile book(Consumer<Workbook> fill) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Test", null)) {
            fill.accept(book);
        }
        return new InputFile("list.xlsx", bytes.toByteArray());
    }

    private static CutList read(InputFile file) {
        return CutList.read(file, Lists.PLAIN);
    }
}
