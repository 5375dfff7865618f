package offcut.files.cutlist;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import offcut.cutting.Angles;
import offcut.cutting.BadInputException;
import offcut.cutting.Length;
import offcut.cutting.Limits;
import offcut.cutting.Piece;
import offcut.files.CutListOptions;
import offcut.files.Field;
import offcut.files.InputFile;
import offcut.files.ZipArchive;
import offcut.files.columns.ColumnChoice;
import offcut.files.columns.ColumnMap;
import offcut.files.columns.Sections;
import offcut.files.columns.Sections.TableSection;
import offcut.files.cutlist.CutList.Item;
import offcut.files.cutlist.CutList.UsedColumn;
import offcut.files.rows.DueDates;
import offcut.files.rows.EndAngles;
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
import offcut.files.workbook.Workbooks;
import offcut.text.Plain;

/** The steps from a table to its pieces: cells, headers, the lines that are pieces, and last their numbers. */
final class TableReader {
    private final InputFile file;
    private final CutListOptions options;
    private final Findings findings;
    private final Set<UsedColumn> columns = new LinkedHashSet<>();

    TableReader(InputFile file, CutListOptions options, Findings findings) {
        this.file = file;
        this.options = options;
        this.findings = findings;
    }

    ListContent read() {
        CellTable table = table();
        List<PieceRow> rows = pieceRows(table);
        LengthUnits units = new LengthUnits(options.unit());
        Numbers numbers = new Numbers(rows, table.separator(), units, options, findings);
        EndAngles angles = new EndAngles(rows, options, findings);
        DueDates dates = new DueDates(rows, options, findings);
        List<Item> items = new ArrayList<>();
        for (PieceRow row : rows) {
            item(row, numbers, angles, dates).ifPresent(items::add);
        }
        Map<String, CutList.SectionFacts> sections = new SectionHeights(rows, options, findings).of(items);
        rows.stream()
                .map(PieceRow::header)
                .distinct()
                .filter(header -> !header.ignored().isEmpty())
                .forEach(header -> findings.note("Columns not used: " + header.names(header.ignored(), ", ")));
        units.report(findings);
        return new ListContent(
                items,
                sections,
                List.copyOf(columns),
                angles.square().orElse(null),
                dates.order().orElse(null));
    }

    private CellTable table() {
        CellTable table = ZipArchive.isZip(file) || Workbooks.isWorkbook(file)
                ? SheetChoice.read(file, options, findings)
                : text();
        boolean lacksLengths = !options.columns().containsKey(Field.LENGTH)
                && new Sections(table, options).all().isEmpty();
        return lacksLengths ? LengthsInNames.split(table, findings).orElse(table) : table;
    }

    private CellTable text() {
        if (!TextTables.mayHoldOne(file)) {
            throw findings.refusal(
                    "this is not a table in text, a workbook, DSTV, KISS, BVBS or BTLx; save the list as CSV or XLSX");
        }
        if (options.sheet() != null) {
            findings.warn("--sheet is not used, since this is not a workbook");
        }
        return TextTables.read(file, options, findings);
    }

    private List<PieceRow> pieceRows(CellTable table) {
        Sections found = new Sections(table, options);
        List<TableSection> sections = found.all();
        if (sections.isEmpty()) {
            throw noHeader(found.widestLine());
        }
        RowClassifier classifier = new RowClassifier(table, options, findings);
        found.titles().forEach(classifier::addTitle);
        List<TableRow> above = found.titles();
        Map<List<ColumnHeading>, ColumnMap> headers = headers(sections);
        for (TableSection section : sections) {
            ColumnMap header = Objects.requireNonNull(headers.get(section.headings()));
            if (sections.size() > 1) {
                checkOneOfSeveral(section, header, above, sections.get(0));
            }
            classifier.addAll(header, section.body());
            above = section.body();
        }
        return classifier.finish();
    }

    /** The pages of a report are read alike, and all their rows tell what the columns hold. */
    private Map<List<ColumnHeading>, ColumnMap> headers(List<TableSection> sections) {
        Map<List<ColumnHeading>, List<TableSection>> alike = new LinkedHashMap<>();
        sections.forEach(section -> alike.computeIfAbsent(section.headings(), unused -> new ArrayList<>())
                .add(section));
        Map<List<ColumnHeading>, ColumnMap> headers = new HashMap<>();
        alike.forEach((headings, pages) -> {
            List<TableRow> body =
                    pages.stream().flatMap(page -> page.body().stream()).toList();
            ColumnMap header = ColumnChoice.of(new TableSection(pages.get(0).top(), headings, body), options, findings);
            describe(header);
            headers.put(headings, header);
        });
        return headers;
    }

    /** Other planners save the stock and the pieces as two tables in one file, and bars must not pass for pieces. */
    private void checkOneOfSeveral(TableSection section, ColumnMap header, List<TableRow> above, TableSection first) {
        TableRow top = Objects.requireNonNull(section.top());
        boolean alike = section.headings().equals(first.headings());
        TableRow title = above.isEmpty() ? top : above.get(above.size() - 1);
        List<String> words = Words.split(title.text());
        boolean titledStock = !title.hasNumber()
                && words.size() <= 2
                && (Words.mention(words, Term.STOCK) || Words.mean(words, Term.BAR));
        if (titledStock
                || (!alike && header.heading(header.column(Field.LENGTH)).fit().mayBeStock())) {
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
                        + (widest.cells().size() == 1 && mapped == null
                                ? "; write a line for each piece, as in 4 x 720, or pass --column length=1"
                                : "; pass --column length=NUMBER and --column quantity=NUMBER"));
    }

    private void describe(ColumnMap header) {
        List<String> used = new ArrayList<>();
        for (Field field : Field.values()) {
            for (int column : header.columns(field)) {
                columns.add(new UsedColumn(
                        field, column + 1, header.heading(column).text(), header.isKnownByHeading(column)));
            }
            if (!header.columns(field).isEmpty()) {
                used.add(field.id() + " " + header.names(header.columns(field), " + "));
            }
        }
        findings.note("Columns used: " + String.join(", ", used));
    }

    private Optional<Item> item(PieceRow row, Numbers numbers, EndAngles angles, DueDates dates) {
        ColumnMap header = row.header();
        Optional<Integer> quantity = quantity(row, numbers);
        if (quantity.equals(Optional.of(0))) {
            findings.warn(row.line(), "skipped, since the quantity is 0");
            return Optional.empty();
        }
        Optional<Length> length = cell(row, header.column(Field.LENGTH), () -> numbers.length(row));
        Angles ends = angles.of(row);
        LocalDate due = dates.of(row).orElse(null);
        if (length.isEmpty() || quantity.isEmpty()) {
            return Optional.empty();
        }
        int line = row.line().number();
        String label = findings.label(line, header.text(Field.LABEL, row.line()));
        Piece piece = new Piece(length.get(), quantity.get(), label).withAngles(ends);
        return Optional.of(new Item(line, row.material(), piece, row.order(), header.text(Field.ID, row.line()), due));
    }

    private Optional<Integer> quantity(PieceRow row, Numbers numbers) {
        Optional<Integer> quantity = cell(row, row.header().column(Field.QUANTITY), () -> numbers.quantity(row));
        for (int column : row.header().columns(Field.SETS)) {
            quantity = quantity.flatMap(each ->
                    each == 0 ? Optional.of(0) : cell(row, column, () -> times(each, numbers.sets(row, column))));
        }
        return quantity;
    }

    private static int times(int each, int sets) {
        if ((long) each * sets > Limits.PIECES) {
            throw new BadInputException(
                    sets + " times " + each + " is over the limit of " + Limits.PIECES + " pieces; split the job");
        }
        return each * sets;
    }

    /** The value, or else empty with its fault noted, so that reading goes on to the next bad cell. */
    private <T> Optional<T> cell(PieceRow row, int column, Supplier<T> reader) {
        try {
            return Optional.of(reader.get());
        } catch (BadInputException e) {
            findings.fault(row.line(), row.header().name(column), String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }
}
