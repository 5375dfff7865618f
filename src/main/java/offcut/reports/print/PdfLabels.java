package offcut.reports.print;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import offcut.reports.print.Pdf.Pen;
import offcut.reports.sheet.CutSheet;
import offcut.reports.sheet.Wording;

/** Sheets of labels with QR codes, for the commonest label paper of each paper size. */
public final class PdfLabels {
    /** Label paper with three columns, in points. The labels are centred on the page, and the code's size includes its quiet zone. */
    private record Grid(int rows, float width, float height, float gap, float padding, float code, int nameLines) {}

    private static final float MILLIMETRE = 72 / 25.4f;
    private static final int COLUMNS = 3;

    /** 21 labels of 63.5 × 38.1 mm. */
    private static final Grid A4 = new Grid(7, 63.5f * MILLIMETRE, 38.1f * MILLIMETRE, 2.54f * MILLIMETRE, 10, 76, 3);

    /** 30 labels of 2 5/8 × 1 in. */
    private static final Grid LETTER = new Grid(10, 189, 72, 9, 7, 70, 1);

    /** Keeps the outline out of the quiet zone. */
    private static final float INSET = 1;

    private static final float SMALLEST_ORDER = 6;

    private static final int BLACK = 0;
    private static final Pen NAME = new Pen(10, false, BLACK);
    private static final Pen SMALL = new Pen(7.5f, false, BLACK);

    private final Pdf pdf;
    private final Grid grid;
    private int count;

    private PdfLabels(Pdf pdf, Grid grid) {
        this.pdf = pdf;
        this.grid = grid;
    }

    public static void write(List<CutSheet> sheets, OutputStream out) throws IOException {
        try (Pdf pdf = new Pdf("Labels", sheets)) {
            PdfLabels labels = new PdfLabels(pdf, Pdf.isImperial(sheets) ? LETTER : A4);
            pdf.newPage();
            for (CutSheet sheet : sheets) {
                for (Label label : Label.of(sheet)) {
                    labels.add(label);
                }
            }
            if (labels.count == 0) {
                pdf.text("There are no labels, since nothing is cut.", 42, 60, NAME);
            }
            pdf.save(out);
        }
    }

    private void add(Label label) throws IOException {
        int place = count % (COLUMNS * grid.rows());
        if (place == 0 && count > 0) {
            pdf.newPage();
        }
        count++;
        int row = place / COLUMNS;
        float left = (pdf.width() - COLUMNS * grid.width() - (COLUMNS - 1) * grid.gap()) / 2
                + place % COLUMNS * (grid.width() + grid.gap());
        float top = (pdf.height() - grid.rows() * grid.height()) / 2 + row * grid.height();
        // A guide for scissors, for those who print on plain paper.
        pdf.outline(left, top, grid.width(), grid.height(), 0xD5D9DE, 0.3f);
        float codeLeft = left + grid.width() - INSET - grid.code();
        code(new QrCode(label.code()), codeLeft, top + INSET);
        text(label, left + grid.padding(), top, codeLeft - left - grid.padding() - INSET);
    }

    private void text(Label label, float x, float top, float width) throws IOException {
        boolean mitred = !label.angles().isEmpty();
        float y = top + grid.padding() + (mitred ? 10 : 13);
        whole(label.length(), mitred ? 14 : 17, x, y, width);
        // The angles get a line of their own, or they would shrink until no one could read them.
        for (String line : mitred ? label.angles().split(" · ", 2) : new String[0]) {
            y += 8.5f;
            whole(line, 8, x, y, width);
        }
        y += mitred ? 10.5f : 16;
        if (label.leftover()) {
            // White on black, so that nobody ships a leftover as a piece.
            pdf.paint(BLACK).rectangle(x, y - 10.5f, width, 14).fill();
            lines(label.name(), new Pen(NAME.size(), true, 0xFFFFFF), x + 3, y, width - 6, 1);
        } else {
            lines(label.name(), NAME, x, y, width, Math.max(1, grid.nameLines() - (mitred ? 1 : 0)));
        }
        float bottom = top + grid.height() - grid.padding();
        float belowCode = bottom - 18 > top + INSET + grid.code() ? grid.width() - 2 * grid.padding() : width;
        if (label.order().isEmpty()) {
            lines(label.material(), new Pen(9, true, BLACK), x, bottom - 11, belowCode, 1);
            lines(label.place(), SMALL, x, bottom - 1, belowCode, 1);
        } else {
            // Orders often differ only at their ends, so the text shrinks before it is cut short.
            float fitting = (belowCode - 1) / pdf.widthOf(label.order(), new Pen(1, true, BLACK));
            Pen pen = new Pen(Math.max(SMALLEST_ORDER, Math.min(10.5f, fitting)), true, BLACK);
            lines(label.order(), pen, x, bottom - 10.5f, belowCode, 1);
            lines(Wording.joined(label.place(), label.material()), SMALL, x, bottom - 1, belowCode, 1);
        }
    }

    /** The text shrinks to fit, since a length or an angle must never be cut short. */
    private void whole(String text, float largest, float x, float baseline, float width) throws IOException {
        float size = Math.min(largest, width / pdf.widthOf(text, new Pen(1, true, BLACK)));
        pdf.text(text, x, baseline, new Pen(size, true, BLACK));
    }

    private void lines(String text, Pen pen, float x, float baseline, float width, int most) throws IOException {
        List<String> lines = pdf.wrap(text, pen, width, most);
        for (int i = 0; i < lines.size(); i++) {
            pdf.text(lines.get(i), x, baseline + i * pen.size() * 1.2f, pen);
        }
    }

    /** Draws each run of dark modules as a rectangle, which stays sharp on any printer where an image might blur. */
    private void code(QrCode code, float left, float top) throws IOException {
        float module = grid.code() / code.side();
        pdf.paint(BLACK);
        for (int y = 0; y < code.side(); y++) {
            int start = 0;
            for (int x = 0; x < code.side(); x++) {
                if (!code.isDark(x, y)) {
                    if (x > start) {
                        pdf.rectangle(left + start * module, top + y * module, (x - start) * module, module);
                    }
                    start = x + 1;
                }
            }
        }
        pdf.fill();
    }
}
