package offcut.reports;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;
import offcut.buying.PurchaseList;
import offcut.cutting.BadInputException;
import offcut.cutting.Pattern;
import offcut.reports.print.LabelSize;
import offcut.reports.print.PdfLabels;
import offcut.reports.print.PdfSheet;
import offcut.reports.print.ZplLabels;
import offcut.reports.sheet.CutSheet;
import offcut.reports.table.CsvCuts;
import offcut.reports.table.CutRows;
import offcut.reports.table.PurchaseRows;
import offcut.reports.table.XlsxCuts;
import org.jspecify.annotations.Nullable;

/** The forms in which plans go to the saw. Several plans go into one document. */
public enum Report {
    TEXT("txt", "text/plain; charset=utf-8"),
    HTML("html", "text/html; charset=utf-8"),
    PDF("pdf", "application/pdf"),
    CSV("csv", "text/csv; charset=utf-8"),
    XLSX("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    LABELS("pdf", "application/pdf"),
    ZPL("zpl", "text/plain; charset=utf-8");

    private static final int MOST_SHEET_ROWS = 100_000;
    private static final int MOST_WORKBOOK_ROWS = 1_000_000;
    private static final int MOST_LABELS = 50_000;

    private final String extension;
    private final String mediaType;

    Report(String extension, String mediaType) {
        this.extension = extension;
        this.mediaType = mediaType;
    }

    public String extension() {
        return extension;
    }

    public String mediaType() {
        return mediaType;
    }

    public boolean isText() {
        return mediaType.startsWith("text/");
    }

    /** Refuses plans that are too large for this form. Writing does the same, before its first byte. */
    public void requireFit(List<CutSheet> sheets) {
        // A mitred sheet has a row for each piece, where a square one has a row for equal pieces.
        boolean mitred = CutRows.mitred(sheets);
        switch (this) {
            case HTML, PDF ->
                requireAtMost(
                        sheets,
                        mitred
                                ? Pattern::pieceCount
                                : pattern -> pattern.pieces().size(),
                        "rows of cuts",
                        MOST_SHEET_ROWS);
            case XLSX ->
                requireAtMost(sheets, pattern -> pattern.count() * pattern.pieceCount(), "cuts", MOST_WORKBOOK_ROWS);
            case LABELS, ZPL ->
                requireAtMost(
                        sheets,
                        pattern -> pattern.count() * (pattern.pieceCount() + (pattern.remainderKept() ? 1 : 0)),
                        "labels",
                        MOST_LABELS);
            case TEXT ->
                requireAtMost(sheets, pattern -> mitred ? pattern.pieceCount() : 0, "rows of cuts", MOST_WORKBOOK_ROWS);
            case CSV -> {}
        }
    }

    /** Writes the document, in UTF-8 if it is text, and leaves the stream open. */
    public void write(List<CutSheet> sheets, OutputStream out) {
        write(sheets, null, out);
    }

    /**
     * The same, ending with a purchase list. With no sheets the list is the whole document, and only then does CSV show
     * it. Labels never do.
     */
    public void write(List<CutSheet> sheets, @Nullable PurchaseList purchases, OutputStream out) {
        requireFit(sheets);
        try {
            switch (this) {
                case PDF -> PdfSheet.write(sheets, purchases, out);
                case LABELS -> PdfLabels.write(sheets, out);
                case XLSX -> XlsxCuts.write(sheets, purchases, out);
                case TEXT, HTML, CSV, ZPL ->
                    write(sheets, purchases, new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
            }
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes a form that {@link #isText is text}. */
    public void write(List<CutSheet> sheets, Writer out) {
        write(sheets, null, out);
    }

    public void write(List<CutSheet> sheets, @Nullable PurchaseList purchases, Writer out) {
        requireFit(sheets);
        try {
            switch (this) {
                case TEXT -> TextSheet.write(sheets, purchases, out);
                case HTML -> HtmlSheet.write(sheets, purchases, out);
                case CSV -> {
                    if (sheets.isEmpty() && purchases != null) {
                        CsvCuts.table(PurchaseRows.bars(purchases).rows(), out);
                    } else {
                        CsvCuts.write(sheets, out);
                    }
                }
                case ZPL -> ZplLabels.write(sheets, LabelSize.USUAL, out);
                case PDF, XLSX, LABELS -> throw new IllegalStateException(this + " is not text");
            }
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void requireAtMost(List<CutSheet> sheets, ToLongFunction<Pattern> size, String things, int limit) {
        long total = sheets.stream()
                .flatMap(sheet -> sheet.plan().patterns().stream())
                .mapToLong(size)
                .sum();
        if (total > limit) {
            throw new BadInputException(total + " " + things + " are over the limit of " + limit + " for the format "
                    + name().toLowerCase(Locale.ROOT) + "; split the job, or use csv");
        }
    }
}
