package offcut.reports.print;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import offcut.buying.PurchaseList;
import offcut.reports.sheet.CutSheet;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.jspecify.annotations.Nullable;

/** A PDF to draw on, in points from the top left corner. Its font is embedded, so it prints alike everywhere. */
final class Pdf implements Closeable {
    /** How text looks. Colours are 0xRRGGBB. */
    record Pen(float size, boolean bold, int colour) {}

    static final int INK = 0x16202B;
    static final int GREY = 0x56616E;

    /** PDFBox brings this font along. It has Latin with its accents, Greek and Cyrillic, but no bold. */
    private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    private final PDDocument document = new PDDocument();
    private final PDRectangle paper;
    private final TrueTypeFont face;
    private final CmapLookup glyphs;
    private final PDType0Font font;
    private @Nullable PDPageContentStream page;

    /** The paper is US Letter for plans in inches or feet, and A4 otherwise. */
    Pdf(String title, List<CutSheet> sheets) throws IOException {
        this(
                title,
                isImperial(sheets),
                sheets.stream().map(sheet -> sheet.plan().totals()).toList().hashCode());
    }

    Pdf(PurchaseList list) throws IOException {
        this(
                "Purchase list",
                list.materials().stream().allMatch(material -> material.unit().imperial()),
                list.toBuy());
    }

    private Pdf(String title, boolean imperial, long id) throws IOException {
        paper = imperial ? PDRectangle.LETTER : PDRectangle.A4;
        try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(FONT))) {
            face = new TTFParser().parse(new RandomAccessReadBuffer(in));
        }
        // Without ligatures, text that is copied or searched is the text that was written.
        face.setEnableGsub(false);
        glyphs = face.getUnicodeCmapLookup();
        font = PDType0Font.load(document, face, true);
        document.getDocumentInformation().setTitle(title);
        // The id would otherwise come from the clock, and the same plan would give other bytes each time.
        document.setDocumentId(id);
    }

    static boolean isImperial(List<CutSheet> sheets) {
        return sheets.stream().allMatch(sheet -> sheet.plan().unit().imperial());
    }

    float width() {
        return paper.getWidth();
    }

    float height() {
        return paper.getHeight();
    }

    void newPage() throws IOException {
        endPage();
        PDPage added = new PDPage(paper);
        document.addPage(added);
        page = new PDPageContentStream(document, added);
    }

    int pages() {
        return document.getNumberOfPages();
    }

    /** Goes back to a page, counted from 0, to add what was not known when it was drawn. */
    void reopen(int index) throws IOException {
        endPage();
        page = new PDPageContentStream(document, document.getPage(index), PDPageContentStream.AppendMode.APPEND, true);
    }

    void text(String text, float x, float baseline, Pen pen) throws IOException {
        PDPageContentStream out = page();
        out.setNonStrokingColor(colour(pen.colour()));
        if (pen.bold()) {
            out.setStrokingColor(colour(pen.colour()));
            out.setLineWidth(pen.size() / 30);
        }
        out.beginText();
        out.setRenderingMode(pen.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
        out.setFont(font, pen.size());
        out.newLineAtOffset(x, height() - baseline);
        out.showText(printable(text));
        out.endText();
    }

    void textEndingAt(String text, float right, float baseline, Pen pen) throws IOException {
        text(text, right - widthOf(text, pen), baseline, pen);
    }

    float widthOf(String text, Pen pen) throws IOException {
        return font.getStringWidth(printable(text)) * pen.size() / 1000;
    }

    /** Breaks the text into lines, at spaces where it can. What does not fit the last line gives way to an ellipsis. */
    List<String> wrap(String text, Pen pen, float width, int mostLines) throws IOException {
        List<String> lines = new ArrayList<>();
        String rest = printable(text);
        while (!rest.isEmpty()) {
            int fits = fitting(rest, pen, width);
            if (fits < rest.length() && lines.size() == mostLines - 1) {
                lines.add(rest.substring(0, fitting(rest, pen, width - pen.size())) + "…");
                break;
            }
            int space = rest.lastIndexOf(' ', fits);
            int end = fits < rest.length() && space > fits / 3 ? space : fits;
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).stripLeading();
        }
        return lines;
    }

    /** Adds a rectangle to the shape that {@link #fill} then draws. */
    Pdf rectangle(float x, float top, float width, float height) throws IOException {
        page().addRect(x, height() - top - height, width, height);
        return this;
    }

    /** Sets the colour for {@link #fill}; PDF wants it before the shape. */
    Pdf paint(int colour) throws IOException {
        page().setNonStrokingColor(colour(colour));
        return this;
    }

    void fill() throws IOException {
        page().fill();
    }

    void outline(float x, float top, float width, float height, int colour, float thickness) throws IOException {
        page().setStrokingColor(colour(colour));
        page().setLineWidth(thickness);
        rectangle(x, top, width, height).page().stroke();
    }

    /** A filled shape with a line around it, between two heights. It has these corners at the top and at the bottom. */
    void trapezoid(float[] clockwiseFromTopLeft, float top, float bottom, int fill, float thickness)
            throws IOException {
        PDPageContentStream out = page();
        out.setNonStrokingColor(colour(fill));
        out.setStrokingColor(colour(INK));
        out.setLineWidth(thickness);
        out.moveTo(clockwiseFromTopLeft[0], height() - top);
        out.lineTo(clockwiseFromTopLeft[1], height() - top);
        out.lineTo(clockwiseFromTopLeft[2], height() - bottom);
        out.lineTo(clockwiseFromTopLeft[3], height() - bottom);
        out.closeAndFillAndStroke();
    }

    void save(OutputStream out) throws IOException {
        endPage();
        document.save(out);
    }

    @Override
    public void close() throws IOException {
        endPage();
        document.close();
        face.close();
    }

    /** How many characters fit the width; at least one. */
    private int fitting(String text, Pen pen, float width) throws IOException {
        float used = 0;
        for (int i = 0; i < text.length(); i++) {
            used += font.getStringWidth(text.substring(i, i + 1)) * pen.size() / 1000;
            if (used > width) {
                return Math.max(1, i);
            }
        }
        return text.length();
    }

    /** The text with a stand-in for each character that the font lacks: its plain letters if it has any, or a box. */
    private String printable(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().forEach(letter -> {
            if (hasGlyph(letter)) {
                shown.appendCodePoint(letter);
            } else {
                String plain = Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFKD)
                        .replace('⌀', 'Ø')
                        .replaceAll("[\\p{M}\\p{Cf}]", "");
                shown.append(plain.codePoints().allMatch(this::hasGlyph) ? plain : "□");
            }
        });
        return shown.toString();
    }

    private boolean hasGlyph(int letter) {
        return Character.isBmpCodePoint(letter) && glyphs.getGlyphId(letter) != 0;
    }

    private PDPageContentStream page() {
        return Objects.requireNonNull(page);
    }

    private void endPage() throws IOException {
        if (page != null) {
            page.close();
            page = null;
        }
    }

    private static PDColor colour(int rgb) {
        return new PDColor(
                new float[] {(rgb >> 16) / 255f, (rgb >> 8 & 255) / 255f, (rgb & 255) / 255f}, PDDeviceRGB.INSTANCE);
    }
}
