package offcut.reports;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import offcut.buying.PurchaseList;
import offcut.cutting.Piece;
import offcut.reports.format.TextTable;
import offcut.reports.sheet.CutSheet;
import offcut.reports.sheet.Diagram;
import offcut.reports.sheet.Diagram.Segment;
import offcut.reports.sheet.MitreWording;
import offcut.reports.sheet.PurchaseWording;
import offcut.reports.sheet.Step;
import offcut.reports.sheet.Wording;
import offcut.text.Lengths;
import org.jspecify.annotations.Nullable;

/** A cut sheet for a terminal of 80 columns. */
final class TextSheet {
    private static final int COLUMNS = 80;
    private static final int BAR_COLUMNS = 76;
    private static final String INDENT = "  ";

    private final CutSheet sheet;
    private final Wording words;
    private final Diagram diagram;
    private final Writer out;

    private TextSheet(CutSheet sheet, Writer out) {
        this.sheet = sheet;
        this.words = new Wording(sheet);
        this.diagram = new Diagram(sheet);
        this.out = out;
    }

    static void write(List<CutSheet> sheets, @Nullable PurchaseList purchases, Writer out) throws IOException {
        for (CutSheet sheet : sheets) {
            new TextSheet(sheet, out).write();
        }
        for (PurchaseWording.Table table :
                purchases == null ? List.<PurchaseWording.Table>of() : PurchaseWording.tables(purchases)) {
            TextTable text = new TextTable(table.headings().toArray(String[]::new));
            table.rows().forEach(row -> text.add(row.toArray(String[]::new)));
            out.write(titled(table.title()) + text.text());
            for (String note : table.notes()) {
                out.write(note + "\n");
            }
            out.write("\n");
        }
    }

    private static String titled(String title) {
        return "── " + title + " " + "─".repeat(Math.max(2, COLUMNS - 5 - title.length())) + "\n";
    }

    private void write() throws IOException {
        out.write(titled(words.title()));
        out.write(words.details() + "\n");
        for (String line : words.key()) {
            out.write(line + "\n");
        }
        out.write("\n");
        for (Step step : words.steps()) {
            step(step);
        }
        list("Orders   ", words.orders());
        list("Fetch    ", words.fetch());
        list("Keep     ", words.keep());
        for (String unmet : words.unmet()) {
            out.write("NOT CUT  " + unmet + "\n");
        }
        list("Total    ", words.figures().stream().map(Wording.Figure::phrase).toList());
        out.write("\n");
    }

    private void step(Step step) throws IOException {
        String bars = (step.pattern().count() == 1 ? "Bar " : "Bars ") + step.bars();
        out.write(bars + ": " + words.stock(step) + "\n");
        out.write(INDENT + drawing(diagram.of(step.pattern())) + "\n");
        List<String> cuts = new ArrayList<>();
        if (words.mitred()) {
            mitres(step);
        }
        for (Piece piece : words.mitred() ? List.<Piece>of() : step.pattern().pieces()) {
            String length = Lengths.figure(piece.length(), sheet.plan().unit());
            cuts.add(words.labelled(piece.quantity() + " × " + length, piece));
        }
        cuts.add(words.remainder(step).toLowerCase(Locale.ROOT));
        list(INDENT, cuts);
        for (String bar : Wording.hasIds(step) ? words.bars(step) : List.<String>of()) {
            out.write(INDENT + bar + "\n");
        }
        out.write("\n");
    }

    private void mitres(Step step) throws IOException {
        TextTable table = new TextTable("Cut", "At", "Start", "Length", "End", "Short");
        List<MitreWording.Row> rows = words.mitreRows(step);
        for (MitreWording.Row row : rows) {
            table.add(
                    String.valueOf(row.number()),
                    row.position(),
                    row.start(),
                    Lengths.figure(row.piece().length(), sheet.plan().unit()),
                    row.end(),
                    row.shortPoint());
        }
        List<String> lines = table.text().lines().toList();
        out.write(lines.get(0) + "\n");
        for (int i = 0; i < rows.size(); i++) {
            String line = lines.get(i + 1);
            Piece piece = rows.get(i).piece();
            String label =
                    (Wording.label(piece) + (words.order(piece).isEmpty() ? "" : " for " + words.order(piece))).strip();
            out.write((label.isEmpty() ? line : line + " ".repeat(lines.get(0).length() - line.length() + 2) + label)
                    + "\n");
        }
    }

    /** The rule behind a segment leans as its cut does; it is a wedge where the next piece leans the other way. */
    private static char rule(Segment segment, @Nullable Segment next) {
        double lean = segment.kind() == Diagram.Kind.PIECE ? Math.signum(-segment.endSlant()) : 0;
        double nextLean = next != null && next.kind() == Diagram.Kind.PIECE ? Math.signum(next.startSlant()) : 0;
        if (lean * nextLean < 0) {
            return lean < 0 ? '▼' : '▲';
        }
        return lean + nextLean == 0 ? '│' : lean + nextLean > 0 ? '╱' : '╲';
    }

    /** Each segment ends in a rule at its place on the scale. One too narrow for that joins the next. */
    private static String drawing(List<Segment> segments) {
        double lean = segments.stream()
                .filter(segment -> segment.kind() == Diagram.Kind.PIECE)
                .findFirst()
                .filter(segment -> segment.from() * BAR_COLUMNS < 1.5)
                .map(Segment::startSlant)
                .orElse(0.0);
        StringBuilder bar = new StringBuilder(lean == 0 ? "│" : lean > 0 ? "╱" : "╲");
        for (int i = 0; i < segments.size(); i++) {
            Segment segment = segments.get(i);
            int inside = (int) Math.round(segment.to() * BAR_COLUMNS) - bar.length();
            if (inside > 0) {
                bar.append(filling(segment, inside))
                        .append(rule(segment, i + 1 < segments.size() ? segments.get(i + 1) : null));
            } else if (i == segments.size() - 1 && (inside == 0 || bar.length() == 1)) {
                bar.append('│');
            }
        }
        return bar.toString();
    }

    private static String filling(Segment segment, int columns) {
        String fill = switch (segment.kind()) {
            case PIECE -> "█";
            case LEFTOVER -> "░";
            case WASTE -> "·";
        };
        String words = segment.caption(columns - 2);
        String caption = words.isEmpty() ? "" : " " + words + " ";
        int spare = columns - caption.length();
        return fill.repeat(spare / 2) + caption + fill.repeat(spare - spare / 2);
    }

    /** The items on as few lines as hold them, lined up behind the lead. */
    private void list(String lead, List<String> items) throws IOException {
        int used = 0;
        for (String item : items) {
            if (used > 0 && used + 3 + item.length() <= COLUMNS) {
                out.write(" · " + item);
                used += 3 + item.length();
            } else {
                out.write((used == 0 ? lead : "\n" + " ".repeat(lead.length())) + item);
                used = lead.length() + item.length();
            }
        }
        out.write(items.isEmpty() ? "" : "\n");
    }
}
