package offcut.files.cutlist;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import offcut.cutting.BadInputException;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.files.CutListOptions;
import offcut.files.Encodings;
import offcut.files.Field;
import offcut.files.InputFile;
import offcut.files.columns.ColumnChoice;
import offcut.files.columns.ColumnMap;
import offcut.files.columns.Sections;
import offcut.files.columns.Sections.Section;
import offcut.files.cutlist.CutList.Item;
import offcut.files.cutlist.CutList.UsedColumn;
import offcut.files.rows.LengthUnits;
import offcut.files.rows.Numbers;
import offcut.files.rows.PieceRow;
import offcut.files.rows.RowClassifier;
import offcut.files.table.CellTable;
import offcut.files.table.Findings;
import offcut.files.table.TableRow;
import offcut.files.words.ColumnHeading;
import offcut.files.words.Term;
import offcut.files.words.Words;
import offcut.text.Plain;

/** The steps from a file to a cut list: cells, headers, the lines that are pieces, and last their numbers. */
final class CutListReader {
    private static final Pattern SQUARE_CUT = Pattern.compile("-?|[-+]?(0|90)([.,]0*)? ?(°|deg)?");

    private final InputFile file;
    private final CutListOptions options;
    private final Findings findings;
    private final Set<UsedColumn> columns = new LinkedHashSet<>();

    CutListReader(InputFile file, CutListOptions options) {
        this.file = file;
        this.options = options;
        this.findings = new Findings(file.name());
    }

    CutList read() {
        CellTable table = table();
        List<PieceRow> entries = entries(table);
        LengthUnits units = new LengthUnits(options.unit());
        Numbers numbers = new Numbers(entries, table.separator(), units, options, findings);
        List<Item> rows = new ArrayList<>();
        for (PieceRow entry : entries) {
            row(entry, numbers).ifPresent(rows::add);
        }
        findings.stopOnFaults();
        if (rows.isEmpty()) {
            throw findings.refusal(
                    "there are no pieces below the headings; add a row with a length and a quantity above 0");
        }
        units.report(findings);
        return new CutList(rows, List.copyOf(columns), findings.notes(), findings.warnings());
    }

    private CellTable table() {
        if (Encodings.startsWith(file.bytes(), 'P', 'K', 3, 4)) {
            return Workbooks.read(file, options, findings);
        }
        if (Encodings.startsWith(file.bytes(), 0xD0, 0xCF, 0x11, 0xE0)) {
            throw findings.refusal("this is an old XLS workbook or one with a password; save it as plain XLSX or CSV");
        }
        String start = Encodings.start(file.bytes()).stripLeading();
        if (start.matches("(?is)(%PDF|<[?!]|<html|<table|\\{\\\\rtf).*") || start.contains("\0\0")) {
            throw findings.refusal("this is not a CSV, TSV or XLSX file; save the list as one of those");
        }
        if (options.sheet() != null) {
            findings.warn("--sheet is not used, since this is not a workbook");
        }
        return TextTables.read(file, options, findings);
    }

    private List<PieceRow> entries(CellTable table) {
        Sections found = new Sections(table, options);
        List<Section> sections = found.all();
        if (sections.isEmpty()) {
            throw noHeader(found.widestLine());
        }
        RowClassifier entries = new RowClassifier(table, findings);
        found.titles().forEach(entries::addTitle);
        List<TableRow> above = found.titles();
        for (Section section : sections) {
            ColumnMap header = ColumnChoice.of(section, options, findings);
            if (sections.size() > 1) {
                checkOneOfSeveral(section, header, above, sections.get(0));
            }
            describe(header);
            entries.addAll(header, section.body());
            above = section.body();
        }
        return entries.finish();
    }

    /** Other planners save the stock and the pieces as two tables in one file, and bars must not pass for pieces. */
    private void checkOneOfSeveral(Section section, ColumnMap header, List<TableRow> above, Section first) {
        TableRow top = Objects.requireNonNull(section.top());
        boolean alike = section.headings().equals(first.headings());
        TableRow title = above.isEmpty() ? top : above.get(above.size() - 1);
        List<String> words = Words.split(title.text());
        boolean titledStock = !title.hasNumber() && words.size() <= 2 && Words.mention(words, Term.STOCK);
        if (titledStock
                || (!alike && header.heading(header.column(Field.LENGTH)).fit() == ColumnHeading.Fit.STOCK)) {
            findings.fault(top, "this heads a table of bars, not of pieces; delete the table, and pass --stock");
        } else if (!alike) {
            findings.warn(top, "read as new headings for the rows below");
        }
    }

    private BadInputException noHeader(TableRow widest) {
        List<String> cells = new ArrayList<>();
        for (int i = 0; i < Math.min(widest.cells().size(), 30); i++) {
            cells.add((i + 1) + " " + Plain.quote(widest.cell(i).text()));
        }
        String mapped = options.columns().get(Field.LENGTH);
        return findings.refusal(
                (mapped == null ? "no heading says length" : "there is no column " + Plain.quote(mapped))
                        + "; line " + widest.number() + " has the columns " + String.join(", ", cells)
                        + "; pass --column length=NUMBER and --column quantity=NUMBER");
    }

    private void describe(ColumnMap header) {
        List<String> used = new ArrayList<>();
        for (Field field : Field.values()) {
            for (int column : header.columns(field)) {
                columns.add(
                        new UsedColumn(field, column + 1, header.heading(column).text()));
            }
            if (!header.columns(field).isEmpty()) {
                used.add(field.id() + " " + header.names(header.columns(field), " + "));
            }
        }
        findings.note("Columns used: " + String.join(", ", used));
        List<Integer> unused = header.unused().stream()
                .filter(i ->
                        !header.heading(i).text().isEmpty() && header.heading(i).term() != Term.UNIT)
                .toList();
        if (!unused.isEmpty()) {
            findings.note("Columns not used: " + header.names(unused, ", "));
        }
    }

    private Optional<Item> row(PieceRow entry, Numbers numbers) {
        ColumnMap header = entry.header();
        Optional<Integer> quantity = cell(entry, Field.QUANTITY, () -> numbers.quantity(entry));
        if (quantity.equals(Optional.of(0))) {
            findings.warn(entry.line(), "skipped, since the quantity is 0");
            return Optional.empty();
        }
        Optional<Length> length = cell(entry, Field.LENGTH, () -> numbers.length(entry));
        if (length.isEmpty() || quantity.isEmpty()) {
            return Optional.empty();
        }
        if (header.unused(Term.ANGLE).stream()
                .anyMatch(i -> !SQUARE_CUT.matcher(entry.line().cell(i).text()).matches())) {
            findings.warn(entry.line(), "mitre angles are not used: pieces are planned at full length");
        }
        String label = header.text(Field.LABEL, entry.line());
        String id = header.text(Field.ID, entry.line());
        return cell(entry, Field.LABEL, () -> new Piece(length.get(), quantity.get(), label))
                .map(piece -> new Item(entry.line().number(), entry.material(), piece, entry.order(), id));
    }

    /** The value, or else empty with its fault noted, so that reading goes on to the next bad cell. */
    private <T> Optional<T> cell(PieceRow entry, Field field, Supplier<T> reader) {
        try {
            return Optional.of(reader.get());
        } catch (BadInputException e) {
            findings.fault(
                    entry.line(), entry.header().name(entry.header().column(field)), String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }
}
