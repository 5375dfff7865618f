package offcut.reports.print;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import offcut.buying.PurchaseList;
import offcut.reports.sheet.PurchaseWording;

/** A purchase list for print. It starts a page of its own, so that no price goes to the saw with a cut sheet. */
final class PdfPurchases {
    private static final float MARGIN = 42;
    private static final float ROW = 16;
    private static final float GAP = 16;
    private static final float TEXT_SIZE = 10;
    private static final int MOST_LINES_A_CELL = 8;
    private static final Pdf.Pen TITLE = new Pdf.Pen(21, true, Pdf.INK);
    private static final Pdf.Pen HEADING = new Pdf.Pen(12, true, Pdf.INK);
    private static final Pdf.Pen BODY = new Pdf.Pen(TEXT_SIZE, false, Pdf.INK);
    private static final Pdf.Pen STRONG = new Pdf.Pen(TEXT_SIZE, true, Pdf.INK);
    private static final Pdf.Pen QUIET = new Pdf.Pen(TEXT_SIZE, false, Pdf.GREY);

    private final Pdf pdf;
    private final float width;
    private float y;

    private PdfPurchases(Pdf pdf) {
        this.pdf = pdf;
        width = pdf.width() - 2 * MARGIN;
    }

    static void draw(Pdf pdf, PurchaseList list) throws IOException {
        PdfPurchases page = new PdfPurchases(pdf);
        pdf.newPage();
        pdf.text("Purchase list", MARGIN, MARGIN + TITLE.size(), TITLE);
        page.y = MARGIN + 2 * ROW;
        page.rule(1.5f, Pdf.INK);
        for (PurchaseWording.Table table : PurchaseWording.tables(list)) {
            page.table(table);
        }
    }

    private void table(PurchaseWording.Table table) throws IOException {
        float[] widths = widths(table);
        room(5 * ROW);
        pdf.text(table.title(), MARGIN, y + 26, HEADING);
        y += 2 * ROW;
        row(table.headings(), widths, QUIET);
        int left = table.rows().size();
        for (List<String> row : table.rows()) {
            if (room(2 * ROW)) {
                row(table.headings(), widths, QUIET);
            }
            boolean total = --left == 0 && table.total();
            rule(total ? 1 : 0.4f, total ? Pdf.INK : 0xD5D9DE);
            row(row, widths, total ? STRONG : BODY);
        }
        for (String note : table.notes()) {
            row(List.of(note), new float[] {width}, QUIET);
        }
    }

    /** Each column is as wide as its text. The widest ones are narrowed until all fit, and the first takes what is left. */
    private float[] widths(PurchaseWording.Table table) throws IOException {
        float[] widths = new float[table.headings().size()];
        for (List<String> row : Stream.concat(Stream.of(table.headings()), table.rows().stream())
                .toList()) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], pdf.widthOf(row.get(column), BODY) + GAP + 1);
            }
        }
        for (float most = width; sum(widths) > width; most--) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.min(widths[column], most);
            }
        }
        widths[0] += width - sum(widths);
        return widths;
    }

    private static float sum(float[] widths) {
        float sum = 0;
        for (float column : widths) {
            sum += column;
        }
        return sum;
    }

    private void row(List<String> cells, float[] widths, Pdf.Pen pen) throws IOException {
        List<List<String>> wrapped = new ArrayList<>();
        for (int column = 0; column < widths.length; column++) {
            wrapped.add(pdf.wrap(cells.get(column), pen, widths[column] - GAP, MOST_LINES_A_CELL));
        }
        int height = Math.max(1, wrapped.stream().mapToInt(List::size).max().orElse(1));
        room(height * ROW);
        float right = MARGIN;
        for (int column = 0; column < widths.length; column++) {
            right += widths[column];
            float baseline = y + 11.5f;
            for (String line : wrapped.get(column)) {
                pdf.text(line, column == 0 ? MARGIN : right - pdf.widthOf(line, pen), baseline, pen);
                baseline += ROW;
            }
        }
        y += height * ROW;
    }

    private void rule(float thickness, int colour) throws IOException {
        pdf.paint(colour).rectangle(MARGIN, y, width, thickness).fill();
    }

    /** Starts a page unless this one has the height left. Returns whether it did. */
    private boolean room(float height) throws IOException {
        boolean full = y + height > pdf.height() - MARGIN;
        if (full) {
            pdf.newPage();
            y = MARGIN;
        }
        return full;
    }
}
