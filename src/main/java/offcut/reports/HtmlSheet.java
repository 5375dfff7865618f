package offcut.reports;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import offcut.buying.PurchaseList;
import offcut.cutting.Piece;
import offcut.reports.sheet.CutSheet;
import offcut.reports.sheet.Diagram;
import offcut.reports.sheet.Diagram.Segment;
import offcut.reports.sheet.MitreWording;
import offcut.reports.sheet.PurchaseWording;
import offcut.reports.sheet.Step;
import offcut.reports.sheet.Wording;
import org.jspecify.annotations.Nullable;

/** Cut sheets as one page that needs no other file and runs no script. */
final class HtmlSheet {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>%s</title>
            """;

    /** About how many characters fit along the longest bar on paper. */
    private static final int CHARACTERS_PER_BAR = 92;

    /** About how high a bar is drawn, if the longest is 1 long. */
    private static final double BAR_HEIGHT = 0.042;

    private final Writer out;

    private HtmlSheet(Writer out) {
        this.out = out;
    }

    static void write(List<CutSheet> sheets, @Nullable PurchaseList purchases, Writer out) throws IOException {
        HtmlSheet page = new HtmlSheet(out);
        String several = sheets.isEmpty() && purchases != null ? "Purchase list" : "Cut sheets";
        page.tags(HEAD, sheets.size() == 1 ? new Wording(sheets.get(0)).title() + " – cut sheet" : several);
        try (InputStream style = Objects.requireNonNull(HtmlSheet.class.getResourceAsStream("cut-sheet.css"))) {
            out.write("<style>\n" + new String(style.readAllBytes(), StandardCharsets.UTF_8)
                    + "</style>\n</head>\n<body>\n");
        }
        for (CutSheet sheet : sheets) {
            page.sheet(new Wording(sheet), new Diagram(sheet));
        }
        if (purchases != null) {
            page.purchases(purchases);
        }
        out.write("</body>\n</html>\n");
    }

    private void purchases(PurchaseList list) throws IOException {
        tags("<article class=\"purchases\">\n<header><h1>Purchase list</h1></header>\n");
        for (PurchaseWording.Table table : PurchaseWording.tables(list)) {
            tags("<section><h2>%s</h2><table class=\"%s\"><thead>", table.title(), table.total() ? "summed" : "");
            row("<th>%s", table.headings());
            tags("</thead><tbody>\n");
            for (List<String> row : table.rows()) {
                row("<td>%s", row);
            }
            tags("</tbody></table>");
            for (String note : table.notes()) {
                tags("<p class=\"aside\">%s</p>", note);
            }
            tags("</section>\n");
        }
        tags("</article>\n");
    }

    private void row(String cell, List<String> texts) throws IOException {
        tags("<tr>" + cell.repeat(texts.size()) + "\n", texts.toArray());
    }

    private void sheet(Wording words, Diagram diagram) throws IOException {
        tags(
                "<article>\n<header><p class=\"kind\">Cut sheet</p><h1>%s</h1><p>%s</p></header>\n<dl>",
                words.title(), words.details());
        for (Wording.Figure figure : words.figures()) {
            tags("<div><dt>%s</dt><dd>%s</dd></div>", figure.name(), figure.value());
        }
        tags("</dl>\n");
        if (!words.unmet().isEmpty()) {
            tags("<section class=\"unmet\"><h2>Not cut</h2>");
            for (String line : words.unmet()) {
                tags("<p>%s</p>", line);
            }
            tags("</section>\n");
        }
        checklist("list", "Fetch", words.fetch());
        checklist("list orders", "Orders", words.orders());
        if (words.mitred()) {
            tags("<section class=\"aside\"><p>%s</p></section>\n", String.join(" ", words.key()));
        }
        for (Step step : words.steps()) {
            step(words, diagram, step);
        }
        checklist("list", "Label and return to the rack", words.keep());
        tags("</article>\n");
    }

    private void checklist(String style, String heading, List<String> lines) throws IOException {
        if (!lines.isEmpty()) {
            tags("<section class=\"%s\"><h2>%s</h2>", style, heading);
            boxes(lines);
            tags("</section>\n");
        }
    }

    private void boxes(List<String> captions) throws IOException {
        tags("<div class=\"boxes\">");
        for (String caption : captions) {
            tags("<label><input type=\"checkbox\"> %s</label>", caption);
        }
        tags("</div>\n");
    }

    private void step(Wording words, Diagram diagram, Step step) throws IOException {
        tags("<section class=\"pattern\"><h2><span>Pattern %s</span> %s</h2>\n", step.number(), words.stock(step));
        bar(diagram.of(step.pattern()), words.mitred());
        boxes(words.bars(step));
        tags(
                words.mitred()
                        ? "<table class=\"mitres\"><thead><tr><th>Done<th>Cut<th>At<th>Start<th>Length<th>End<th>Short"
                        : "<table><thead><tr><th>Done<th>Cut<th>Per bar<th>Length");
        tags((words.pooled() ? "<th class=\"order\">Order" : "") + "<th>Label</thead><tbody>\n");
        int columns = (words.mitred() ? 7 : 4) + (words.pooled() ? 1 : 0);
        if (!words.trim(step).isEmpty()) {
            tags("<tr class=\"aside\"><td><td colspan=\"%s\">%s\n", columns, words.trim(step));
        }
        if (words.mitred()) {
            mitredCuts(words, diagram, step);
        } else {
            squareCuts(words, diagram, step);
        }
        tags(
                "<tr class=\"%s\"><td><td colspan=\"%s\">%s\n",
                step.pattern().remainderKept() ? "aside keep" : "aside", columns, words.remainder(step));
        tags("</tbody></table></section>\n");
    }

    /** Slanted pieces are drawn as shapes, and the segments over them then only hold the captions. */
    private void bar(List<Segment> segments, boolean mitred) throws IOException {
        tags("<div class=\"%s\" aria-hidden=\"true\">", mitred ? "bar mitres" : "bar");
        if (mitred) {
            tags("<svg viewBox=\"0 0 1000 1\" preserveAspectRatio=\"none\">");
            double end = segments.get(segments.size() - 1).to();
            polygon(new Diagram.Outline(0, end, end, 0), Diagram.WASTE_COLOUR);
            List<Diagram.Outline> outlines = Diagram.outlines(segments, BAR_HEIGHT);
            for (int i = 0; i < segments.size(); i++) {
                polygon(outlines.get(i), segments.get(i).colour());
            }
            tags("</svg>");
        }
        for (Segment segment : segments) {
            double width = segment.to() - segment.from();
            tags(
                    "<span class=\"%s\" style=\"left:%s;width:%s;background-color:%s\">%s</span>",
                    segment.kind().name().toLowerCase(Locale.ROOT),
                    percent(segment.from()),
                    percent(width),
                    mitred ? "transparent" : colour(segment.colour()),
                    segment.caption(width * CHARACTERS_PER_BAR));
        }
        tags("</div>\n");
    }

    private void polygon(Diagram.Outline outline, int colour) throws IOException {
        String points = String.format(
                Locale.ROOT,
                "%.2f,0 %.2f,0 %.2f,1 %.2f,1",
                1000 * outline.topLeft(),
                1000 * outline.topRight(),
                1000 * outline.bottomRight(),
                1000 * outline.bottomLeft());
        tags("<polygon points=\"%s\" fill=\"%s\"/>", points, colour(colour));
    }

    private void mitredCuts(Wording words, Diagram diagram, Step step) throws IOException {
        for (MitreWording.Row row : words.mitreRows(step)) {
            tags(
                    "<tr><td><input type=\"checkbox\" aria-label=\"Cut %s done\"><td>%s<td>%s<td>%s",
                    row.number(), row.number(), row.position(), row.start());
            tags(
                    "<td><b style=\"border-color:%s\">%s</b><td>%s<td>%s",
                    colour(diagram.colour(row.piece())),
                    words.length(row.piece().length()),
                    row.end(),
                    row.shortPoint());
            names(words, row.piece());
        }
    }

    private void squareCuts(Wording words, Diagram diagram, Step step) throws IOException {
        for (Step.Run run : step.runs()) {
            Piece piece = run.piece();
            tags(
                    "<tr><td><input type=\"checkbox\" aria-label=\"Cut %s done\"><td>%s<td>%s ×",
                    run.cuts(), run.cuts(), piece.quantity());
            tags(
                    "<td><b style=\"border-color:%s\">%s</b>",
                    colour(diagram.colour(piece)), words.length(piece.length()));
            names(words, piece);
        }
    }

    private void names(Wording words, Piece piece) throws IOException {
        if (words.pooled()) {
            tags("<td class=\"order\">%s", words.order(piece));
        }
        tags("<td>%s\n", Wording.label(piece));
    }

    /** Writes markup. Every value is escaped on its way in, so that no caller can forget to. */
    private void tags(String markup, Object... values) throws IOException {
        String[] parts = markup.split("%s", -1);
        out.write(parts[0]);
        for (int i = 0; i < values.length; i++) {
            out.write(values[i]
                    .toString()
                    .replace("&", "&amp;")
                    .replace("<", "&lt;")
                    .replace(">", "&gt;")
                    .replace("\"", "&quot;"));
            out.write(parts[i + 1]);
        }
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.3f%%", 100 * share);
    }

    private static String colour(int rgb) {
        return String.format(Locale.ROOT, "#%06x", rgb);
    }
}
