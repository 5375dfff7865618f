package offcut.reports.print;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import offcut.buying.PurchaseList;
import offcut.cutting.Piece;
import offcut.reports.print.Pdf.Pen;
import offcut.reports.sheet.CutSheet;
import offcut.reports.sheet.Diagram;
import offcut.reports.sheet.Diagram.Segment;
import offcut.reports.sheet.MitreWording;
import offcut.reports.sheet.Step;
import offcut.reports.sheet.Wording;
import org.jspecify.annotations.Nullable;

/** Cut sheets for print. Each plan starts a page and numbers its own pages, since each may go to another saw. */
public final class PdfSheet {
    /** The lines of a piece's order and of its label, which stand side by side. */
    private record Names(List<String> order, List<String> label) {
        int rows() {
            return Math.max(1, Math.max(order.size(), label.size()));
        }
    }

    private static final float MARGIN = 42;
    private static final float ROW = 16;
    private static final float BOX = 9;
    private static final float BAR_HEIGHT = 24;
    private static final float PATTERN_HEAD = 40 + BAR_HEIGHT;
    private static final int RED = 0xB3261E;

    // Where the columns of the table of cuts stand, from the margin.
    private static final float CUT_LEFT = 36;
    private static final float COUNT_RIGHT = 140;
    private static final float LENGTH_RIGHT = 232;
    private static final float LABEL_LEFT = 256;
    private static final float ORDER_GAP = 12;

    private static final Pen TITLE = new Pen(21, true, Pdf.INK);
    private static final Pen FIGURE = new Pen(14, true, Pdf.INK);
    private static final Pen HEADING = new Pen(12, true, Pdf.INK);
    private static final Pen QUIET_HEADING = new Pen(12, false, Pdf.GREY);
    private static final Pen BODY = new Pen(10, false, Pdf.INK);
    private static final Pen STRONG = new Pen(10.5f, true, Pdf.INK);
    private static final Pen QUIET = new Pen(10, false, Pdf.GREY);
    private static final Pen KEEP = new Pen(10, true, 0x1C6B3A);
    private static final Pen CAPTION = new Pen(8.5f, false, Pdf.INK);
    private static final Pen SMALL = new Pen(7.5f, false, Pdf.GREY);

    private final Pdf pdf;
    private final Wording words;
    private final Diagram diagram;
    private final float width;
    private final PdfMitreColumns mitreColumns;

    /** Where a piece's order and label begin, and how much of that the order takes; nothing unless the plan is pooled. */
    private final float namesLeft;

    private final float orderWidth;
    private float y;

    private PdfSheet(Pdf pdf, CutSheet sheet) throws IOException {
        this.pdf = pdf;
        this.words = new Wording(sheet);
        this.diagram = new Diagram(sheet);
        this.width = pdf.width() - 2 * MARGIN;
        this.mitreColumns = PdfMitreColumns.of(pdf, words, STRONG, CUT_LEFT, width);
        this.namesLeft = words.mitred() ? mitreColumns.label() : LABEL_LEFT;
        this.orderWidth = words.pooled() ? Math.min(widestOrder() + ORDER_GAP, (width - namesLeft) * 0.55f) : 0;
    }

    private float widestOrder() throws IOException {
        float widest = pdf.widthOf("ORDER", SMALL);
        for (Step step : words.steps()) {
            for (Piece piece : step.pattern().pieces()) {
                widest = Math.max(widest, pdf.widthOf(words.order(piece), STRONG) + 1);
            }
        }
        return widest;
    }

    public static void write(List<CutSheet> sheets, @Nullable PurchaseList purchases, OutputStream out)
            throws IOException {
        try (Pdf pdf = sheets.isEmpty() && purchases != null ? new Pdf(purchases) : new Pdf("Cut sheet", sheets)) {
            for (CutSheet sheet : sheets) {
                new PdfSheet(pdf, sheet).draw();
            }
            if (purchases != null) {
                PdfPurchases.draw(pdf, purchases);
            }
            pdf.save(out);
        }
    }

    private void draw() throws IOException {
        int firstPage = pdf.pages();
        newPage();
        head();
        if (!words.unmet().isEmpty()) {
            heading("Not cut", new Pen(HEADING.size(), true, RED));
            for (String unmet : words.unmet()) {
                paragraph(unmet, new Pen(BODY.size(), false, RED));
            }
        }
        checklist("Fetch", words.fetch(), 3);
        checklist("Orders", words.orders(), 2);
        if (words.mitred()) {
            y += 6;
            paragraph(String.join(" ", words.key()), new Pen(CAPTION.size(), false, Pdf.GREY));
        }
        for (Step step : words.steps()) {
            step(step);
        }
        checklist("Label and return to the rack", words.keep(), 3);
        footers(firstPage);
    }

    private void head() throws IOException {
        pdf.text("CUT SHEET", MARGIN, y + 6, SMALL);
        y += 8;
        paragraph(words.title(), TITLE);
        paragraph(words.details(), QUIET);
        rule(y + 6, 1.5f, Pdf.INK);
        float x = MARGIN;
        float gap = words.figures().size() > 6 ? 22 : 32;
        for (Wording.Figure figure : words.figures()) {
            pdf.text(figure.name().toUpperCase(Locale.ROOT), x, y + 22, SMALL);
            pdf.text(figure.value(), x, y + 38, FIGURE);
            x += Math.max(
                            pdf.widthOf(figure.name().toUpperCase(Locale.ROOT), SMALL) - 12,
                            Math.max(34, pdf.widthOf(figure.value(), FIGURE)))
                    + gap;
        }
        y += 40;
    }

    private void checklist(String heading, List<String> lines, int columns) throws IOException {
        if (!lines.isEmpty()) {
            heading(heading, HEADING);
            boxes(lines, width / columns);
        }
    }

    private void heading(String text, Pen pen) throws IOException {
        room(3.5f * ROW);
        rule(y + 9, 0.6f, 0xAAB2BC);
        pdf.text(text, MARGIN, y + 26, pen);
        y += 31;
    }

    private void step(Step step) throws IOException {
        List<String> bars = words.bars(step);
        int barsPerRow = Wording.hasIds(step) ? 3 : 8;
        double rows = Math.ceil((double) bars.size() / barsPerRow)
                + (words.mitred() ? step.pattern().pieceCount() : step.runs().size())
                + (words.trim(step).isEmpty() ? 2 : 3);
        // A pattern stays on one page, unless it is so long that most of a page would be left empty.
        room(Math.min(pdf.height() / 3, PATTERN_HEAD + ROW * (float) rows));
        String name = "Pattern " + step.number();
        heading(name, QUIET_HEADING);
        pdf.text(words.stock(step), MARGIN + pdf.widthOf(name, QUIET_HEADING) + 12, y - 5, HEADING);
        bar(step);
        boxes(bars, width / barsPerRow);
        room(3 * ROW);
        columnHeadings();
        aside(words.trim(step), QUIET);
        if (words.mitred()) {
            for (MitreWording.Row row : words.mitreRows(step)) {
                Names names = startRow(row.piece(), name);
                mitredCut(row);
                endRow(names);
            }
        } else {
            for (Step.Run run : step.runs()) {
                Names names = startRow(run.piece(), name);
                cut(run);
                endRow(names);
            }
        }
        aside(words.remainder(step), step.pattern().remainderKept() ? KEEP : QUIET);
    }

    /** Makes room for a piece's row, and draws its tick box. */
    private Names startRow(Piece piece, String pattern) throws IOException {
        Names names = new Names(
                words.pooled()
                        ? pdf.wrap(words.order(piece), STRONG, orderWidth - ORDER_GAP, Integer.MAX_VALUE)
                        : List.of(),
                pdf.wrap(Wording.label(piece), BODY, width - namesLeft - orderWidth, Integer.MAX_VALUE));
        if (room(ROW * (names.rows() + 1))) {
            heading(pattern + ", continued", QUIET_HEADING);
            columnHeadings();
        }
        rule(y, 0.4f, 0xD5D9DE);
        box(MARGIN);
        return names;
    }

    private void endRow(Names names) throws IOException {
        for (int row = 0; row < names.rows(); row++) {
            room(ROW);
            if (row < names.order().size()) {
                pdf.text(names.order().get(row), MARGIN + namesLeft, baseline(), STRONG);
            }
            if (row < names.label().size()) {
                pdf.text(names.label().get(row), MARGIN + namesLeft + orderWidth, baseline(), BODY);
            }
            y += ROW;
        }
    }

    private void shape(Diagram.Outline outline, int colour) throws IOException {
        float[] corners = {
            x(outline.topLeft()), x(outline.topRight()), x(outline.bottomRight()), x(outline.bottomLeft())
        };
        pdf.trapezoid(corners, y, y + BAR_HEIGHT, colour, 0.7f);
    }

    private float x(double share) {
        return MARGIN + (float) share * width;
    }

    private void bar(Step step) throws IOException {
        y += 3;
        List<Segment> segments = diagram.of(step.pattern());
        List<Diagram.Outline> outlines = Diagram.outlines(segments, BAR_HEIGHT / width);
        double end = segments.get(segments.size() - 1).to();
        shape(new Diagram.Outline(0, end, end, 0), Diagram.WASTE_COLOUR);
        for (int i = 0; i < segments.size(); i++) {
            Segment segment = segments.get(i);
            float x = x(segment.from());
            float length = (float) (segment.to() - segment.from()) * width;
            shape(outlines.get(i), segment.colour());
            String caption = segment.caption((length - 3) / pdf.widthOf("0", CAPTION));
            pdf.text(caption, x + (length - pdf.widthOf(caption, CAPTION)) / 2, y + 15, CAPTION);
        }
        y += BAR_HEIGHT + 5;
    }

    private void columnHeadings() throws IOException {
        pdf.text("DONE", MARGIN, y + 12, SMALL);
        pdf.text("CUT", MARGIN + CUT_LEFT, y + 12, SMALL);
        if (words.mitred()) {
            pdf.textEndingAt("AT", MARGIN + mitreColumns.at(), y + 12, SMALL);
            pdf.textEndingAt("START", MARGIN + mitreColumns.start(), y + 12, SMALL);
            pdf.textEndingAt("END", MARGIN + mitreColumns.end(), y + 12, SMALL);
            pdf.textEndingAt("SHORT", MARGIN + mitreColumns.shortPoint(), y + 12, SMALL);
        } else {
            pdf.textEndingAt("PER BAR", MARGIN + COUNT_RIGHT, y + 12, SMALL);
        }
        pdf.textEndingAt("LENGTH", MARGIN + (words.mitred() ? mitreColumns.length() : LENGTH_RIGHT), y + 12, SMALL);
        if (words.pooled()) {
            pdf.text("ORDER", MARGIN + namesLeft, y + 12, SMALL);
        }
        pdf.text("LABEL", MARGIN + namesLeft + orderWidth, y + 12, SMALL);
        y += ROW;
    }

    private void cut(Step.Run run) throws IOException {
        Piece piece = run.piece();
        pdf.text(run.cuts(), MARGIN + CUT_LEFT, baseline(), BODY);
        pdf.textEndingAt(piece.quantity() + " ×", MARGIN + COUNT_RIGHT, baseline(), BODY);
        length(piece, MARGIN + LENGTH_RIGHT);
    }

    private void mitredCut(MitreWording.Row row) throws IOException {
        pdf.text(String.valueOf(row.number()), MARGIN + CUT_LEFT, baseline(), BODY);
        pdf.textEndingAt(row.position(), MARGIN + mitreColumns.at(), baseline(), mitreColumns.fitted(BODY));
        pdf.textEndingAt(row.start(), MARGIN + mitreColumns.start(), baseline(), mitreColumns.fitted(BODY));
        length(row.piece(), MARGIN + mitreColumns.length());
        pdf.textEndingAt(row.end(), MARGIN + mitreColumns.end(), baseline(), mitreColumns.fitted(BODY));
        pdf.textEndingAt(row.shortPoint(), MARGIN + mitreColumns.shortPoint(), baseline(), mitreColumns.fitted(BODY));
    }

    private void length(Piece piece, float right) throws IOException {
        pdf.textEndingAt(words.length(piece.length()), right, baseline(), mitreColumns.fitted(STRONG));
        pdf.paint(diagram.colour(piece)).rectangle(right + 6, y + 3, 7, 10).fill();
    }

    private void aside(String text, Pen pen) throws IOException {
        if (!text.isEmpty()) {
            rule(y, 0.4f, 0xD5D9DE);
            pdf.text(text, MARGIN + CUT_LEFT, baseline(), pen);
            y += ROW;
        }
    }

    /** Tick boxes with their captions, in columns of this width. A long caption takes several columns, or lines. */
    private void boxes(List<String> captions, float column) throws IOException {
        float indent = BOX + 5;
        float used = 0;
        for (String caption : captions) {
            float needed = column * (float) Math.ceil((indent + pdf.widthOf(caption, BODY) + 8) / column);
            if (used > 0 && used + needed > width + 1) {
                y += ROW;
                used = 0;
            }
            room(ROW);
            box(MARGIN + used);
            lines(pdf.wrap(caption, BODY, width - indent, Integer.MAX_VALUE), MARGIN + used + indent);
            y -= ROW;
            used += needed;
        }
        y += ROW;
    }

    /** Writes the lines below each other, and takes one row even if there are none. */
    private void lines(List<String> lines, float x) throws IOException {
        for (String line : lines.isEmpty() ? List.of("") : lines) {
            room(ROW);
            pdf.text(line, x, baseline(), BODY);
            y += ROW;
        }
    }

    private void paragraph(String text, Pen pen) throws IOException {
        for (String line : pdf.wrap(text, pen, width, 4)) {
            room(pen.size() * 1.4f);
            pdf.text(line, MARGIN, y + pen.size(), pen);
            y += pen.size() * 1.4f;
        }
    }

    private void footers(int firstPage) throws IOException {
        int pages = pdf.pages() - firstPage;
        String name = pdf.wrap(Wording.joined(words.title(), words.details()), SMALL, width - 80, 1)
                .get(0);
        for (int page = 0; page < pages; page++) {
            pdf.reopen(firstPage + page);
            pdf.text(name, MARGIN, pdf.height() - 26, SMALL);
            pdf.textEndingAt("Page " + (page + 1) + " of " + pages, MARGIN + width, pdf.height() - 26, SMALL);
        }
    }

    private void box(float x) throws IOException {
        pdf.outline(x, y + (ROW - BOX) / 2, BOX, BOX, Pdf.INK, 0.7f);
    }

    private void rule(float top, float thickness, int colour) throws IOException {
        pdf.paint(colour).rectangle(MARGIN, top, width, thickness).fill();
    }

    private float baseline() {
        return y + 11.5f;
    }

    /** Starts a page unless this one has the height left. Returns whether it did. */
    private boolean room(float height) throws IOException {
        boolean full = y + height > pdf.height() - MARGIN;
        if (full) {
            newPage();
        }
        return full;
    }

    private void newPage() throws IOException {
        pdf.newPage();
        y = MARGIN;
    }
}
