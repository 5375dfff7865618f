package offcut.files.cutlist;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offcut.cutting.BadInputException;
import offcut.files.CutListOptions;
import offcut.files.InputFile;
import offcut.files.columns.Sections;
import offcut.files.table.Cell;
import offcut.files.table.CellTable;
import offcut.files.table.Findings;
import offcut.files.table.TableRow;
import offcut.text.Plain;
import offcut.text.UnitNames;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads the sheet of an XLSX workbook that holds the cut list. */
final class Workbooks {
    private record Read(String name, CellTable table, List<TableRow> hidden) {}

    private static final long MOST_UNPACKED = 256L << 20;
    private static final MathContext SHOWN_DIGITS = new MathContext(15);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^]]*]|[_*].");
    private static final Pattern TRAILING_TEXT = Pattern.compile("(?:\"[^\"]*\"|\\\\.| )+$");

    private final InputFile file;
    private final CutListOptions options;
    private final Findings findings;
    private long cells;

    private Workbooks(InputFile file, CutListOptions options, Findings findings) {
        this.file = file;
        this.options = options;
        this.findings = findings;
    }

    static CellTable read(InputFile file, CutListOptions options, Findings findings) {
        try {
            requireWorkbook(file, findings);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(file.bytes()), new ReadingOptions(true, true))) {
                return new Workbooks(file, options, findings)
                        .choose(book.getSheets().toList());
            }
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library meets a damaged part with whatever exception its XML or its indexes give.
            throw new BadInputException(file.name() + " is damaged; open it in a spreadsheet and save it again", e);
        }
    }

    /** Counts what the archive unpacks to, since the sizes that it states may lie. */
    private static void requireWorkbook(InputFile file, Findings findings) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file.bytes()))
                .get()) {
            if (zip.getEntry("[Content_Types].xml") == null || zip.getEntry("xl/workbook.bin") != null) {
                throw findings.refusal("this is not an XLSX workbook; save it as XLSX or CSV");
            }
            long room = MOST_UNPACKED;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    room -= in.skip(room + 1);
                }
                if (room < 0) {
                    throw findings.refusal("it unpacks to more than the limit of 256 MiB; save the list as CSV");
                }
            }
        }
    }

    private CellTable choose(List<Sheet> sheets) throws IOException {
        String wanted = options.sheet();
        Read chosen = wanted == null ? onlyList(sheets) : read(named(sheets, wanted));
        findings.note("Sheet: " + Plain.quote(chosen.name()));
        List<String> others = sheets.stream()
                .map(Sheet::getName)
                .filter(name -> !name.equals(chosen.name()))
                .toList();
        if (wanted == null && !others.isEmpty()) {
            findings.note("Sheets not read: " + quoted(others));
        }
        chosen.hidden().forEach(line -> findings.warn(line, "hidden in the sheet, and read all the same"));
        return chosen.table();
    }

    private Sheet named(List<Sheet> sheets, String wanted) {
        for (Sheet sheet : sheets) {
            if (sheet.getName().strip().equalsIgnoreCase(wanted.strip())) {
                return sheet;
            }
        }
        int number = wanted.matches("\\d{1,4}") ? Integer.parseInt(wanted) : 0;
        if (number < 1 || number > sheets.size()) {
            throw findings.refusal("there is no sheet " + Plain.quote(wanted) + "; pass --sheet with one of "
                    + quoted(sheets.stream().map(Sheet::getName).toList()));
        }
        return sheets.get(number - 1);
    }

    /** The one visible sheet with a list on it. Failing that, the fullest, whose own faults then tell what is amiss. */
    private Read onlyList(List<Sheet> sheets) throws IOException {
        List<Read> lists = new ArrayList<>();
        Read fullest = null;
        for (Sheet sheet : sheets) {
            if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                Read read = read(sheet);
                if (new Sections(read.table(), options).hasPieces()) {
                    lists.add(read);
                }
                fullest = fullest == null || size(read) > size(fullest) ? read : fullest;
            }
        }
        if (lists.size() > 1) {
            throw findings.refusal("several sheets hold a list; pass --sheet with one of "
                    + quoted(lists.stream().map(Read::name).toList()));
        }
        return lists.isEmpty() ? Objects.requireNonNull(fullest) : lists.get(0);
    }

    private Read read(Sheet sheet) throws IOException {
        List<TableRow> lines = new ArrayList<>();
        List<TableRow> hidden = new ArrayList<>();
        try (Stream<Row> rows = sheet.openStream()) {
            for (Row row : (Iterable<Row>) rows::iterator) {
                TableRow line = new TableRow(
                        row.getRowNum(), row.stream().map(Workbooks::cell).toList());
                if (!line.isBlank()) {
                    cells += row.getCellCount();
                    CellTable.requireWithinLimits(file, lines.size() + 1, cells);
                    lines.add(line);
                    hidden.addAll(row.isHidden() ? List.of(line) : List.of());
                }
            }
        }
        return new Read(sheet.getName(), new CellTable(lines, CellTable.NO_SEPARATOR), hidden);
    }

    private static Cell cell(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null) {
            return Cell.BLANK;
        }
        if (cell.getType() == CellType.ERROR) {
            return new Cell(Objects.requireNonNullElse(cell.getRawValue(), "#VALUE!"), Cell.ValueType.ERROR);
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return number(number, cell.getDataFormatId(), Objects.requireNonNullElse(cell.getDataFormatString(), ""));
        }
        // The library gives no value both for a formula that was never worked out and for one that gave "".
        if (cell.getValue() == null
                && cell.getFormula() != null
                && !cell.getFormula().contains("\"\"")) {
            return new Cell("=" + cell.getFormula(), Cell.ValueType.ERROR);
        }
        return Cell.of(cell.getText());
    }

    /** The number with what its format adds to its meaning: a date, a unit or leading zeros. */
    private static Cell number(BigDecimal stored, @Nullable Integer formatId, String formats) {
        BigDecimal number = stored.round(SHOWN_DIGITS).stripTrailingZeros();
        String text = Math.abs(number.scale()) > 30 ? number.toString() : number.toPlainString();
        String format = formats.split(";", -1)[0];
        String codes = LITERALS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
        // ECMA-376 gives these ids to the built-in dates and times, which have no format text in the file.
        boolean builtInDate =
                formatId != null && ((formatId >= 14 && formatId <= 22) || (formatId >= 45 && formatId <= 47));
        if (builtInDate || (codes.matches(".*[dmyh].*") && !codes.matches(".*[#?0].*"))) {
            return new Cell(text, Cell.ValueType.DATE);
        }
        if (format.matches("00+") && text.matches("\\d+")) {
            return new Cell("0".repeat(Math.max(0, format.length() - text.length())) + text, Cell.ValueType.NUMBER);
        }
        String suffix = TRAILING_TEXT
                .matcher(format)
                .results()
                .map(found -> found.group())
                .findFirst()
                .orElse("");
        String unit = suffix.replaceAll("\"([^\"]*)\"|\\\\(.)", "$1$2").strip().toLowerCase(Locale.ROOT);
        return new Cell(UnitNames.find(unit).isPresent() ? text + " " + unit : text, Cell.ValueType.NUMBER);
    }

    private static int size(Read read) {
        return read.table().lines().size();
    }

    private static String quoted(List<String> names) {
        return names.stream().map(Plain::quote).collect(Collectors.joining(", "));
    }
}
