package offcut.files.rows;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import offcut.files.CutListOptions;
import offcut.files.Field;
import offcut.files.columns.ColumnMap;
import offcut.files.table.Cell;
import offcut.files.table.CellTable;
import offcut.files.table.Findings;
import offcut.files.table.TableRow;
import offcut.files.words.Term;
import offcut.text.Plain;

/** Sorts the lines of a list into pieces, totals and remarks, and accounts for each line that is not a piece. */
public final class RowClassifier {
    private static final int MOST_QUOTED = 5;
    private static final Pattern STOCK = Pattern.compile("(?i)stock(?: length| bars?)?");

    private static final Pattern FASTENER =
            Pattern.compile("(?i)(?:(?!lead|ball)\\S++ ){0,4}(?:bolt|screw|rivet|nail)s?(?: M?\\d.*)?");

    private final CellTable table;
    private final CutListOptions options;
    private final Findings findings;
    private final Sums sums;
    private final MaterialNames materials;
    private final Remarks remarks = new Remarks();
    private final List<PieceRow> rows = new ArrayList<>();
    private final List<Integer> totals = new ArrayList<>();
    private final List<TableRow> skipped = new ArrayList<>();
    private String orderAbove = "";
    private int lastLine;

    public RowClassifier(CellTable table, CutListOptions options, Findings findings) {
        this.options = options;
        this.table = table;
        this.findings = findings;
        this.sums = new Sums(findings);
        this.materials = new MaterialNames(findings);
    }

    public void addTitle(TableRow line) {
        if (line.filled().stream().filter(Cell::isNumber).count()
                >= Math.min(2, line.filled().size())) {
            findings.warn(line, "not read, since it stands above the headings");
        }
        warnOfSets(line);
        skipped.add(line);
        remarks.hear(line);
    }

    private void warnOfSets(TableRow line) {
        if (options.sets() == 1 && Remarks.countsSets(line)) {
            findings.warn(
                    line,
                    "the quantities are not multiplied by this; if the whole list is needed that many times, pass --sets N");
        }
    }

    public void addAll(ColumnMap header, List<TableRow> body) {
        int last = body.size() - 1;
        while (last > 0 && !header.length(body.get(last)).isNumber()) {
            last--;
        }
        RowSwitch switches = new RowSwitch(header, body, findings);
        RowsWithoutLength hardware = new RowsWithoutLength(header, body, findings);
        sums.learnWords(header, body);
        for (int i = 0; i < body.size(); i++) {
            TableRow line = body.get(i);
            if (!mayBePiece(header, line, i >= last) || hardware.skips(i)) {
                continue;
            }
            if (switches.isOff(line)) {
                findings.skip(
                        line.number(),
                        "the row is switched off",
                        header.has(Field.LABEL) ? header.text(Field.LABEL, line) : line.text());
                materials.of(header, line, remarks);
                sums.addPiece(header, line);
            } else {
                addPiece(header, line);
            }
        }
    }

    /** Takes care of the line, unless it is a whole row that is neither a total nor a remark. */
    private boolean mayBePiece(ColumnMap header, TableRow line, boolean atFoot) {
        if (line.number() > lastLine + 1) {
            sums.startGroup();
        }
        lastLine = line.number();
        if (!Remarks.isProse(line) && sums.isTotal(header, line, atFoot)) {
            totals.add(line.number());
            sums.startGroup();
            materials.startGroup("");
            return false;
        }
        if (Remarks.isRemark(header, line)) {
            addRemark(header, line);
            return false;
        }
        return isWhole(header, line);
    }

    public List<PieceRow> finish() {
        if (!totals.isEmpty()) {
            findings.note("Totals skipped: " + Findings.lines(totals));
        }
        if (!skipped.isEmpty()) {
            List<String> quotes = skipped.stream()
                    .limit(MOST_QUOTED)
                    .map(line -> Plain.quote(line.text()))
                    .toList();
            findings.note("Text skipped: "
                    + Findings.lines(skipped.stream().map(TableRow::number).toList()) + " (" + String.join(", ", quotes)
                    + (skipped.size() > MOST_QUOTED ? ", …)" : ")"));
        }
        splitMaterials();
        // A unit that is stated only below the list is meant for all of it.
        boolean statedBelow = rows.stream().allMatch(row -> row.statedUnit() == null);
        return remarks.unit()
                .filter(unit -> statedBelow)
                .map(unit -> rows.stream().map(row -> row.withUnit(unit)).toList())
                .orElse(rows);
    }

    private void splitMaterials() {
        Map<ColumnMap, List<Integer>> byHeader = new LinkedHashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            byHeader.computeIfAbsent(rows.get(i).header(), unused -> new ArrayList<>())
                    .add(i);
        }
        for (List<Integer> alike : byHeader.values()) {
            List<String> names = new MaterialSplit(alike.stream().map(rows::get).toList(), findings)
                    .names(options.columns().containsKey(Field.MATERIAL));
            for (int i = 0; i < alike.size(); i++) {
                rows.set(alike.get(i), rows.get(alike.get(i)).withMaterial(names.get(i)));
            }
        }
    }

    /** A line with nothing but a material or an order number heads the rows below it. A page's footer heads nothing. */
    private void addRemark(ColumnMap header, TableRow line) {
        if (Remarks.isProse(line)) {
            warnOfSets(line);
        }
        skipped.add(line);
        sums.startGroup();
        if (remarks.hear(line)) {
            materials.startGroup("");
            orderAbove = "";
        } else if (!Remarks.isAside(line) && !Remarks.isProse(line)) {
            String material = header.text(Field.MATERIAL, line);
            String order = header.text(Field.ORDER, line);
            materials.startGroup(material);
            orderAbove = order.isEmpty() ? orderAbove : order;
            boolean heads = header.text(Field.LABEL, line).isEmpty() && !(material + order).isEmpty();
            if (!rows.isEmpty() && heads && Remarks.statesVariety(line)) {
                findings.warn(line, "skipped; if the rows below are of another material, say so in their own cells");
            } else if (!heads && line.filled().stream().anyMatch(Cell::hasLetters)) {
                String hint = "; if it names the material of the rows below, write \"Material: NAME\"";
                findings.warn(line, "skipped, since there is no length" + (header.has(Field.MATERIAL) ? "" : hint));
            }
        }
    }

    private void addPiece(ColumnMap header, TableRow line) {
        String material = materials.of(header, line, remarks);
        warnIfNoPiece(header, line);
        String order = header.text(Field.ORDER, line);
        if (order.isEmpty() && !orderAbove.isEmpty()) {
            findings.warn(line, "no order number, so the one above is taken");
        }
        orderAbove = order.isEmpty() ? orderAbove : order;
        order = orderAbove.isEmpty() ? remarks.stated(Term.ORDER) : orderAbove;
        rows.add(new PieceRow(header, line, material, order, remarks.unit().orElse(null)));
        sums.addPiece(header, line);
    }

    /** Bars and fasteners have a length and a count too. */
    private void warnIfNoPiece(ColumnMap header, TableRow line) {
        for (int column : Stream.concat(header.columns(Field.LABEL).stream(), header.unused(Term.KIND).stream())
                .toList()) {
            if (STOCK.matcher(line.cell(column).text()).matches()) {
                findings.warn(line, "read as a piece; if it is a bar to cut from, delete it and pass --stock");
            } else if (FASTENER.matcher(line.cell(column).text()).matches()) {
                findings.warn(line, "read as a piece; if it is bought ready-made, clear its length");
            }
        }
    }

    private boolean isWhole(ColumnMap header, TableRow line) {
        if (!header.length(line).isNumber() && Remarks.hasOtherSeparator(line)) {
            findings.fault(
                    line, Plain.quote(line.text()) + " has another separator than the headings; use one throughout");
            return false;
        }
        if (header.width() > 0 && !table.fits(line, header.width())) {
            String remedy = table.separator() == ' '
                    ? "save the list as CSV"
                    : "put a cell that holds the separator in quotation marks, or add the missing heading";
            findings.fault(
                    line,
                    Plain.count(line.cells().size(), "cell") + " under " + Plain.count(header.width(), "heading") + "; "
                            + remedy);
            return false;
        }
        return true;
    }
}
