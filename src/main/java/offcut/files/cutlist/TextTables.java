package offcut.files.cutlist;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offcut.cutting.BadInputException;
import offcut.files.CutListOptions;
import offcut.files.Encodings;
import offcut.files.InputFile;
import offcut.files.columns.Sections;
import offcut.files.table.Cell;
import offcut.files.table.CellTable;
import offcut.files.table.CodePages;
import offcut.files.table.Findings;
import offcut.files.table.TableLimits;
import offcut.files.table.TableRow;
import org.jspecify.annotations.Nullable;

/** Reads CSV, TSV and their kin. The separator is the one under which the file makes most sense as a cut list. */
final class TextTables {
    /** Where two do equally well the earlier one is taken, so that "600,5" in a list of one column stays one cell. */
    private static final String SEPARATORS = ";\t,|，: ";

    private static final int SAMPLE_LINES = 300;
    private static final int SAMPLE_SIZE = 1 << 18;
    private static final int MOST_FIELDS = 16_384;
    private static final Pattern DECLARED = Pattern.compile("(?i)\\A\"?sep=([^\"\r\n])\"?[^\r\n]*");
    private static final Pattern ALIGNED_CELL = Pattern.compile("\\S++(?: \\S++){0,100}+");
    private static final Pattern WORD = Pattern.compile("\\S+");

    private final InputFile file;
    private final List<TableRow> lines = new ArrayList<>();
    private final TableLimits limits;

    private TextTables(InputFile file) {
        this.file = file;
        this.limits = new TableLimits(file);
        limits.reserveText();
    }

    static CellTable read(InputFile file, CutListOptions options, Findings findings) {
        return read(file, options, findings, null);
    }

    /** With a measure of how much a table is like the one wanted, for a table that is no cut list. */
    static CellTable read(
            InputFile file, CutListOptions options, Findings findings, @Nullable ToLongFunction<CellTable> likeness) {
        TextTables whole = new TextTables(file);
        String text = CodePages.decode(file, options, findings);
        if (text.isBlank()) {
            throw findings.refusal("the file is empty; it should hold a row of headings, then the "
                    + (likeness == null ? "pieces" : "bars"));
        }
        Matcher declared = DECLARED.matcher(text);
        if (declared.find()) {
            return whole.parse(text.substring(declared.end()), declared.group(1).charAt(0), true);
        }
        String sample = text.substring(0, Math.min(text.length(), SAMPLE_SIZE))
                .lines()
                .limit(SAMPLE_LINES)
                .collect(Collectors.joining("\n"));
        if (MarkdownTables.isMarkdown(sample)) {
            return MarkdownTables.read(text, whole.limits, options, findings);
        }
        CellTable best = SEPARATORS
                .chars()
                .filter(separator -> separator == ';' || sample.indexOf(separator) >= 0)
                .mapToObj(separator -> new TextTables(file).parse(sample, (char) separator, false))
                .max(Comparator.comparingLong(
                        likeness != null ? likeness : table -> new Sections(table, options).likeness()))
                .orElseThrow();
        if (likeness == null && TypedLists.isTyped(sample, best, options)) {
            return TypedLists.read(text, whole.limits, options, findings);
        }
        return whole.parse(text, best.separator(), true);
    }

    /** False for a document or a binary file. */
    static boolean mayHoldOne(InputFile file) {
        String start = Encodings.start(file.bytes()).stripLeading();
        return !start.matches("(?is)(%PDF|<[?!]|<html|<table|\\{\\\\rtf).*") && !start.contains("\0\0");
    }

    private CellTable parse(String text, char separator, boolean whole) {
        if (separator == ' ') {
            parseAligned(text);
            return new CellTable(lines, separator);
        }
        int next = 1;
        try {
            for (CsvRecord row : CsvReader.builder()
                    .fieldSeparator(separator)
                    .skipEmptyLines(false)
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .allowUnclosedQuote(false)
                    .ofCsvRecord(withoutSpaceAroundQuotes(text, separator))) {
                if (whole && swallowsRows(row, separator)) {
                    throw badQuotes(next);
                }
                add((int) row.getStartingLineNumber(), row.getFields());
                next = (int) (row.getStartingLineNumber()
                        + String.join(" ", row.getFields()).concat(" ").lines().count());
            }
        } catch (CsvParseException e) {
            if (whole) {
                boolean tooLarge = (e + " " + e.getCause()).matches("(?s).*(maximum limit|exceeds the max).*");
                throw tooLarge
                        ? new BadInputException(
                                file.name() + " line " + next
                                        + " is too long for a row of a list; check the file's line ends",
                                e)
                        : badQuotes(next);
            }
        }
        return new CellTable(lines, separator);
    }

    private BadInputException badQuotes(int line) {
        return new BadInputException(
                file.name() + " line " + line + ": a cell starts with a quotation mark but does not end"
                        + " with one; put the whole cell in quotation marks, and write each \" inside it twice");
    }

    /** An inch mark or a ditto mark can open a quotation that a later one closes, and the rows between would be lost. */
    private static boolean swallowsRows(CsvRecord row, char separator) {
        for (String field : row.getFields()) {
            if (field.indexOf('\n') >= 0 || field.indexOf('\r') >= 0) {
                List<String> parts = List.of(field.split(Pattern.quote(String.valueOf(separator)) + "|\\R", -1));
                if (field.indexOf(separator) >= 0
                        && parts.size() > row.getFieldCount()
                        && parts.stream().map(Cell::of).anyMatch(Cell::isNumber)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** People type {@code a, "b, c"}, where strict CSV has no space before the quotation mark. */
    private static String withoutSpaceAroundQuotes(String text, char separator) {
        String mark = Pattern.quote(String.valueOf(separator));
        String quoted = "(\"(?:[^\"]++|\"\"){0,500}+\")";
        return text.replaceAll("(?m)(?<=^|" + mark + ") *+" + quoted + " *+(?=$|" + mark + ")", "$1");
    }

    /** Columns that are lined up with spaces. Single spaces part cells only in a file that has no wider gap. */
    private void parseAligned(String text) {
        boolean gaps = text.lines().anyMatch(line -> line.strip().contains("  "));
        List<MatchResult> columns = List.of();
        int number = 0;
        for (String line : (Iterable<String>) text.lines()::iterator) {
            List<MatchResult> found = (gaps ? ALIGNED_CELL : WORD)
                    .matcher(line)
                    .results()
                    .limit(MOST_FIELDS)
                    .toList();
            columns = found.size() >= columns.size() || !gaps ? found : columns;
            add(++number, placed(found, columns));
        }
    }

    /** Puts each cell of a short line under the one column that it overlaps. If that fails, the line stays short. */
    private static List<String> placed(List<MatchResult> found, List<MatchResult> columns) {
        List<String> texts = found.stream().map(MatchResult::group).toList();
        if (found.size() == columns.size() || columns.size() > CellTable.MOST_COLUMNS) {
            return texts;
        }
        List<String> row = new ArrayList<>(Collections.nCopies(columns.size(), ""));
        for (MatchResult cell : found) {
            int[] under = IntStream.range(0, columns.size())
                    .filter(i -> columns.get(i).start() < cell.end()
                            && cell.start() < columns.get(i).end())
                    .toArray();
            if (under.length != 1 || !row.set(under[0], cell.group()).isEmpty()) {
                return texts;
            }
        }
        return row;
    }

    private void add(int number, List<String> texts) {
        lines.add(limits.row(number, texts.stream().map(limits::text).toList()));
    }
}
