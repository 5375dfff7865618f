package offcut.reports.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import offcut.buying.PurchaseList;
import offcut.cutting.Piece;
import offcut.cutting.Unit;
import offcut.cutting.Unmet;
import offcut.reports.sheet.CutSheet;
import offcut.reports.sheet.MitreWording;
import offcut.reports.sheet.Wording;
import offcut.text.Plain;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** The cuts as a workbook, with further sheets for pieces that are not cut and for what to buy. Text is stored as text, never as a formula. */
public final class XlsxCuts {
    private static final List<String> UNMET_HEADINGS =
            List.of("material", "length", "quantity", "label", "unit", "reason");
    private static final List<String> WIDE = List.of("material", "label", "reason", "lengths");
    private static final int ROWS_IN_MEMORY = 1000;

    private final Worksheet sheet;
    private int row;

    private XlsxCuts(Worksheet sheet, List<String> headings) throws IOException {
        this.sheet = sheet;
        for (int column = 0; column < headings.size(); column++) {
            String heading = headings.get(column);
            sheet.width(column, WIDE.contains(heading) ? 30 : heading.length() + 5);
            sheet.style(0, column).bold().fillColor("E1E4E8").set();
        }
        sheet.freezePane(0, 1);
        add(headings);
    }

    public static void write(List<CutSheet> sheets, @Nullable PurchaseList purchases, OutputStream out)
            throws IOException {
        Workbook book = new Workbook(out, "Offcut", null);
        if (!sheets.isEmpty() || purchases == null) {
            cuts(sheets, book);
        }
        for (PurchaseRows.Sheet rows :
                purchases == null ? List.<PurchaseRows.Sheet>of() : PurchaseRows.sheets(purchases)) {
            table(book, rows.name(), rows.rows());
        }
        book.finish();
    }

    /** Adds a sheet whose first row holds the headings. */
    static void table(Workbook book, String name, List<List<Object>> rows) throws IOException {
        XlsxCuts table = new XlsxCuts(
                book.newWorksheet(name),
                rows.get(0).stream().map(Object::toString).toList());
        for (List<Object> row : rows.subList(1, rows.size())) {
            table.add(row);
        }
        table.sheet.finish();
    }

    private static void cuts(List<CutSheet> sheets, Workbook book) throws IOException {
        XlsxCuts cuts = new XlsxCuts(book.newWorksheet("Cuts"), CutRows.headings(sheets));
        CutRows.write(sheets, cuts::add);
        cuts.sheet.finish();
        if (sheets.stream().anyMatch(sheet -> !sheet.plan().unmet().isEmpty())) {
            notCut(sheets, book.newWorksheet("Not cut"));
        }
    }

    private static void notCut(List<CutSheet> sheets, Worksheet worksheet) throws IOException {
        boolean mitred = CutRows.mitred(sheets);
        boolean pooled = sheets.stream().anyMatch(CutSheet::pooled);
        List<String> headings = new ArrayList<>(UNMET_HEADINGS);
        headings.addAll(mitred ? List.of("angles") : List.of());
        headings.addAll(pooled ? List.of("orderId") : List.of());
        XlsxCuts notCut = new XlsxCuts(worksheet, headings);
        for (CutSheet sheet : sheets) {
            Unit unit = sheet.plan().unit();
            for (Unmet unmet : sheet.plan().unmet()) {
                Piece piece = unmet.piece();
                List<Object> cells = new ArrayList<>(List.of(
                        Plain.line(sheet.plan().name()),
                        unit.number(piece.length()),
                        piece.quantity(),
                        Wording.label(piece),
                        unit.symbol(),
                        unmet.reason().text()));
                cells.addAll(mitred ? List.of(MitreWording.angles(piece.angles())) : List.of());
                cells.addAll(pooled ? List.of(Plain.line(sheet.orderOf(piece))) : List.of());
                notCut.add(cells);
            }
        }
        worksheet.finish();
    }

    private void add(List<?> cells) throws IOException {
        for (int column = 0; column < cells.size(); column++) {
            Object cell = cells.get(column);
            if (cell instanceof Number number) {
                sheet.value(row, column, number);
            } else if (cell instanceof Boolean truth) {
                sheet.value(row, column, truth);
            } else if (!cell.toString().isEmpty()) {
                sheet.value(row, column, cell.toString());
            }
        }
        if (++row % ROWS_IN_MEMORY == 0) {
            sheet.flush();
        }
    }
}
