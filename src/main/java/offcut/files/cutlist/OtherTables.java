package offcut.files.cutlist;

import java.util.List;
import java.util.function.ToLongFunction;
import offcut.files.CutListOptions;
import offcut.files.InputFile;
import offcut.files.ZipArchive;
import offcut.files.table.CellTable;
import offcut.files.table.Findings;
import offcut.files.workbook.Workbooks;
import offcut.files.workbook.Worksheet;
import offcut.text.Plain;

/** Reads the cells of a table that is no cut list, in any of the formats, encodings and separators that one may have. */
public final class OtherTables {
    private OtherTables() {}

    /**
     * The cells of a text file, or of one sheet of a workbook.
     *
     * @param sheetName that of the sheet to take, if several could be meant
     * @param likeness how much a table is like the one wanted; 0 if not at all
     */
    public static CellTable read(
            InputFile file,
            CutListOptions options,
            Findings findings,
            String sheetName,
            ToLongFunction<CellTable> likeness) {
        if (ZipArchive.isZip(file) || Workbooks.isWorkbook(file)) {
            return SheetChoice.read(file, options, findings, sheets -> choose(sheets, sheetName, likeness, findings));
        }
        if (file.isJson() || !TextTables.mayHoldOne(file)) {
            throw findings.refusal("this is not a table in text or a workbook; save it as CSV or XLSX");
        }
        return TextTables.read(file, options, findings, likeness);
    }

    private static Worksheet choose(
            List<Worksheet> sheets, String name, ToLongFunction<CellTable> likeness, Findings findings) {
        List<Worksheet> likely = sheets.stream()
                .filter(sheet -> likeness.applyAsLong(sheet.table()) > 0)
                .toList();
        if (likely.size() < 2) {
            return (likely.isEmpty() ? sheets : likely).get(0);
        }
        return likely.stream()
                .filter(sheet -> sheet.name().strip().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() ->
                        findings.refusal("several sheets hold a table; call the one to read " + Plain.quote(name)));
    }
}
