package offcut.files.stock;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offcut.cutting.Limits;
import offcut.files.CutListOptions;
import offcut.files.InputFile;
import offcut.files.ZipArchive;
import offcut.files.cutlist.OtherTables;
import offcut.files.table.Cell;
import offcut.files.table.CellTable;
import offcut.files.table.Findings;
import offcut.files.table.TableRow;
import offcut.files.words.Term;
import offcut.files.words.Words;
import offcut.files.workbook.Workbooks;

/** The steps from a file to its materials: cells, headings, the lines that are bars or settings, and their values. */
final class StockTableReader {
    private final InputFile file;
    private final CutListOptions options;
    private final boolean rack;
    private final Findings findings;
    private final Map<String, MaterialRows> materials = new LinkedHashMap<>();
    private final List<Integer> skipped = new ArrayList<>();
    private String above = "";

    StockTableReader(InputFile file, CutListOptions options, boolean rack) {
        this.file = file;
        this.options = options;
        this.rack = rack;
        findings = new Findings(file.name());
    }

    boolean hasLotsOrLocations() {
        return StockHeader.find(table())
                .filter(header -> Stream.of(StockColumn.LOT, StockColumn.LOCATION)
                        .flatMap(column -> header.columns(column).stream())
                        .anyMatch(at -> !header.cells(at).isEmpty()))
                .isPresent();
    }

    StockTable read() {
        CellTable table = table();
        StockHeader header = StockHeader.find(table)
                .orElseThrow(() -> findings.refusal(
                        "no row of headings was found; give it one such as Material, Length, Quantity, Price"))
                .withUnits()
                .withKind();
        boolean allColumnsUsed = describe(header);
        table.lines().stream()
                .filter(line -> line.number() < header.top().number() && !line.isBlank())
                .forEach(line -> skip(line, line.hasNumber()));
        StockCells cells = new StockCells(header, table.separator(), options);
        RowKind usual = rack || header.headings().stream().anyMatch(StockHeading::namesLeftovers)
                ? RowKind.LEFTOVER
                : RowKind.NEW;
        for (TableRow line : header.body()) {
            if (holdsValues(line, header, table)) {
                String name = material(line, header);
                MaterialRows rows = materials.computeIfAbsent(StockTable.key(name), key -> new MaterialRows(name));
                new StockRow(line, header, cells, findings).readInto(rows, usual);
            }
        }
        MaterialRows forAll = materials.getOrDefault("", new MaterialRows(""));
        materials.values().forEach(rows -> rows.checkCurrency(forAll, findings));
        findings.stopOnFaults();
        if (materials.isEmpty() && !rack) {
            throw findings.refusal("there are no rows below the headings; add one for each length of bar");
        }
        if (!skipped.isEmpty()) {
            findings.note("Text and totals skipped: " + Findings.lines(skipped));
        }
        return new StockTable(
                materials.values().stream().map(rows -> rows.beside(forAll)).toList(),
                allColumnsUsed && skipped.isEmpty() && !hasOtherSheets(),
                findings.notes(),
                findings.warnings());
    }

    private CellTable table() {
        return OtherTables.read(file, options, findings, rack ? "Rack" : "Stock", StockHeader::likeness);
    }

    /** Tells which columns are read, and says whether all are. */
    private boolean describe(StockHeader header) {
        List<String> used = new ArrayList<>();
        for (StockColumn column : StockColumn.values()) {
            List<String> names =
                    header.columns(column).stream().map(header::name).toList();
            if (names.size() > 1 && column != StockColumn.MATERIAL && column != StockColumn.PRICE) {
                findings.fault(
                        header.top(),
                        String.join(" and ", names) + " could each be the " + column.id()
                                + "; rename or delete all but one");
            }
            if (!names.isEmpty()) {
                used.add(column.id() + " " + String.join(column == StockColumn.PRICE ? " or " : " + ", names));
            }
        }
        findings.stopOnFaults();
        findings.note("Columns used: " + String.join(", ", used));
        int widest = header.body().stream()
                .mapToInt(line -> line.cells().size())
                .max()
                .orElse(0);
        List<Integer> unused = IntStream.range(0, widest)
                .filter(at -> at >= header.headings().size()
                        || header.headings().get(at).column() == null)
                .filter(at -> !header.cells(at).isEmpty())
                .boxed()
                .toList();
        if (!unused.isEmpty()) {
            findings.note("Columns not used: "
                    + Findings.some(unused.stream().map(header::name).toList(), 30));
        }
        unused.stream()
                .filter(at -> at < header.headings().size())
                .forEach(at -> new UnusedColumn(header, at).tell(findings));
        findings.stopOnFaults();
        return unused.isEmpty();
    }

    private boolean holdsValues(TableRow line, StockHeader header, CellTable table) {
        Cell first = line.filled().get(0);
        boolean total =
                Words.mention(Words.split(first.text()).stream().limit(2).toList(), Term.TOTAL)
                        && (first.means(Term.TOTAL)
                                || header.columns(StockColumn.LENGTH).stream()
                                        .allMatch(at -> line.cell(at).isBlank()));
        if (total || line.text().equals(header.top().text())) {
            skip(line, false);
            return false;
        }
        if (line.filled().size() == 1
                && !first.isNumber()
                && header.headings().size() > 1
                && first.equals(line.cell(0))) {
            // It may head a group of rows, as a material's name does in a report.
            above = header.columns(StockColumn.MATERIAL).contains(0) ? first.text() : above;
            skip(line, true);
            return false;
        }
        if (!table.fits(line, header.headings().size())) {
            findings.fault(
                    line,
                    "the cells do not stand under the headings; look for a separator inside a cell, or a missing one");
            return false;
        }
        return true;
    }

    private void skip(TableRow line, boolean doubtful) {
        skipped.add(line.number());
        if (doubtful) {
            findings.skip(line.number(), "it holds no bar and no setting", line.text());
        }
    }

    /** Empty for every material. */
    private String material(TableRow line, StockHeader header) {
        String name = header.columns(StockColumn.MATERIAL).stream()
                .map(at -> StockRow.text(line.cell(at)))
                .collect(Collectors.joining(" "))
                .strip()
                .replaceAll("\\s+", " ");
        if (name.isEmpty() && !above.isEmpty()) {
            findings.warn(line, "no material, so the one above is taken; write * for every material");
            return above;
        }
        if (name.length() > Limits.LABEL) {
            findings.fault(
                    line,
                    "the material's name has " + name.length() + " characters; shorten it to " + Limits.LABEL
                            + " or fewer");
        }
        above = name.equals("*") ? "" : name;
        return above;
    }

    private boolean hasOtherSheets() {
        return (ZipArchive.isZip(file) || Workbooks.isWorkbook(file))
                && Workbooks.read(file, (number, sheet) -> false).size() > 1;
    }
}
