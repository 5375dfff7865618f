package offcut.reports.print;

import java.io.IOException;
import java.util.List;
import offcut.reports.print.Pdf.Pen;
import offcut.reports.sheet.MitreWording;
import offcut.reports.sheet.Step;
import offcut.reports.sheet.Wording;

/**
 * Where each column of a mitred sheet ends, from the margin. Feet, inches and a second plane make long cells, so the columns are
 * as wide as their text, and the text shrinks if the labels would be left without room.
 */
record PdfMitreColumns(float at, float start, float length, float end, float shortPoint, float scale) {
    private static final float NARROWEST = 34;
    private static final float NUMBER = 16;
    private static final float GAP = 12;

    /** The patch of colour behind a length. */
    private static final float PATCH = 10;

    private static final float ROOM_FOR_LABELS = 75;
    private static final float ROOM_FOR_ORDERS = 45;

    /** For a table whose cuts are numbered at {@code left}, and whose cells are no wider than this pen writes them. */
    static PdfMitreColumns of(Pdf pdf, Wording words, Pen pen, float left, float width) throws IOException {
        float[] widths = {NARROWEST, NARROWEST, NARROWEST, NARROWEST, NARROWEST};
        for (Step step : words.mitred() ? words.steps() : List.<Step>of()) {
            for (MitreWording.Row row : words.mitreRows(step)) {
                List<String> cells = List.of(
                        row.position(), row.start(), words.length(row.piece().length()), row.end(), row.shortPoint());
                for (int column = 0; column < widths.length; column++) {
                    widths[column] = Math.max(widths[column], pdf.widthOf(cells.get(column), pen));
                }
            }
        }
        float room = width
                - left
                - NUMBER
                - PATCH
                - (widths.length + 1) * GAP
                - ROOM_FOR_LABELS
                - (words.pooled() ? ROOM_FOR_ORDERS : 0);
        float scale = Math.min(1, room / (widths[0] + widths[1] + widths[2] + widths[3] + widths[4]));
        float at = left + NUMBER + GAP + scale * widths[0];
        float start = at + GAP + scale * widths[1];
        float length = start + GAP + scale * widths[2];
        float end = length + PATCH + GAP + scale * widths[3];
        return new PdfMitreColumns(at, start, length, end, end + GAP + scale * widths[4], scale);
    }

    /** Where the labels begin. */
    float label() {
        return shortPoint + GAP;
    }

    Pen fitted(Pen pen) {
        return new Pen(scale * pen.size(), pen.bold(), pen.colour());
    }
}
