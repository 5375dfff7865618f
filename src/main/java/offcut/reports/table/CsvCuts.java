package offcut.reports.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import offcut.reports.sheet.CutSheet;
import offcut.text.Plain;

/** The cuts as CSV, with commas and decimal points. */
public final class CsvCuts {
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private CsvCuts() {}

    public static void write(List<CutSheet> sheets, Writer out) throws IOException {
        // Excel needs the mark to show accents, but some saws take it for part of the first heading.
        if (sheets.stream().flatMap(CsvCuts::texts).flatMapToInt(String::chars).anyMatch(letter -> letter > 0x7F)) {
            out.write(BYTE_ORDER_MARK);
        }
        CsvWriter csv = CsvWriter.builder().build(out);
        csv.writeRecord(CutRows.headings(sheets));
        CutRows.write(
                sheets, row -> csv.writeRecord(row.stream().map(CsvCuts::cell).toList()));
        csv.flush();
    }

    /** Writes any rows, in the same manner. */
    public static void table(List<List<Object>> rows, Writer out) throws IOException {
        if (rows.stream()
                .flatMap(List::stream)
                .flatMapToInt(cell -> cell.toString().chars())
                .anyMatch(letter -> letter > 0x7F)) {
            out.write(BYTE_ORDER_MARK);
        }
        CsvWriter csv = CsvWriter.builder().build(out);
        rows.forEach(row -> csv.writeRecord(row.stream().map(CsvCuts::cell).toList()));
        csv.flush();
    }

    private static String cell(Object value) {
        if (value instanceof String text) {
            return Plain.notFormula(text);
        }
        return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    }

    private static Stream<String> texts(CutSheet sheet) {
        return Stream.of(
                        Stream.of(sheet.plan().name(), sheet.orderId(), sheet.planId()),
                        sheet.plan().patterns().stream()
                                .flatMap(pattern -> pattern.pieces().stream())
                                .flatMap(piece -> Stream.of(piece.label(), piece.orderId())),
                        sheet.ids().stream()
                                .flatMap(ids -> Stream.of(ids.fetch(), ids.keep(), ids.lots(), ids.locations())
                                        .flatMap(List::stream)))
                .flatMap(texts -> texts);
    }
}
