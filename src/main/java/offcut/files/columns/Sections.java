package offcut.files.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import offcut.cutting.BadInputException;
import offcut.files.CutListOptions;
import offcut.files.Field;
import offcut.files.table.Cell;
import offcut.files.table.CellTable;
import offcut.files.table.TableRow;
import offcut.files.words.ColumnHeading;
import offcut.files.words.Term;
import offcut.files.words.Words;
import org.jspecify.annotations.Nullable;

/** Finds a table's headers. Most have one, but reports repeat it on each page and some lists change it midway. */
public final class Sections {
    /**
     * A header and the lines below it.
     *
     * @param top the header's first line, or null in a list that has none
     */
    public record TableSection(@Nullable TableRow top, List<ColumnHeading> headings, List<TableRow> body) {}

    private static final int LATEST_HEADER = 200;
    private static final int MOST_HEADERS = 20_000;

    private final CellTable table;
    private final List<TableRow> lines;
    private final @Nullable String lengthColumn;
    private final Map<String, ColumnHeading> parsed = new HashMap<>();
    private final int first;

    public Sections(CellTable table, CutListOptions options) {
        this.table = table;
        this.lines = table.lines().stream().filter(line -> !line.isBlank()).toList();
        this.lengthColumn = options.columns().get(Field.LENGTH);
        this.first = firstHeader();
    }

    public static void requireFew(int headers) {
        if (headers > MOST_HEADERS) {
            throw new BadInputException(
                    "the list is over the limit of " + MOST_HEADERS + " rows of headings; split it");
        }
    }

    /** The lines above the first header. */
    public List<TableRow> titles() {
        return lines.subList(0, Math.max(0, first));
    }

    /** Empty if there is no telling which column holds the lengths. */
    public List<TableSection> all() {
        if (first < 0) {
            return headless() ? List.of(new TableSection(null, List.of(), lines)) : List.of();
        }
        List<TableSection> sections = new ArrayList<>();
        for (int top = first; top < lines.size(); ) {
            int start = continues(top) ? top + 2 : top + 1;
            List<ColumnHeading> headings = headings(top);
            int length = lengthIn(headings);
            int end = start;
            while (end < lines.size() && !startsSection(lines.get(end), lines.get(top), length)) {
                end++;
            }
            sections.add(new TableSection(lines.get(top), headings, lines.subList(start, end)));
            requireFew(sections.size());
            top = end;
        }
        return sections;
    }

    /** The line that a message should show as the likely header of a file in which none is known. */
    public TableRow widestLine() {
        return lines.stream()
                .limit(LATEST_HEADER)
                .max(Comparator.comparingInt(line -> line.filled().size()))
                .orElse(new TableRow(1, List.of()));
    }

    public boolean hasPieces() {
        return all().stream().anyMatch(section -> readable(section) > 0);
    }

    /** How much this looks like a cut list, to choose among separators. More is better. */
    public long likeness() {
        List<TableSection> sections = all();
        long readable = sections.stream().mapToLong(this::readable).sum();
        boolean spaced = table.separator() == ' ';
        if (readable == 0 && (spaced || widestLine().cells().size() < 2)) {
            return 0;
        }
        if (sections.isEmpty()) {
            int width = widestLine().cells().size();
            return lines.stream().filter(line -> line.cells().size() == width).count();
        }
        List<ColumnHeading> headings = sections.get(0).headings();
        if (table.separator() == ',' && headings.size() == 2 && headings.get(1).isOnlyMetricUnit()) {
            // "Length, mm" is one heading, and the commas below it are decimal marks.
            return 0;
        }
        // The keys in order of weight, each below 1000. A space splits nearly any heading, so its cells do not count.
        long[] keys = {Long.signum(readable), 1L + Math.min(2, known(headings)), readable, spaced ? 0 : headings.size()
        };
        return LongStream.of(keys).reduce(0, (sum, key) -> sum * 1000 + Math.min(999, key));
    }

    private long readable(TableSection section) {
        int length = lengthIn(section.headings());
        int width = section.headings().size();
        return section.body().stream()
                .filter(line -> line.cell(length).isNumber())
                .filter(line -> width == 0 || table.fits(line, width))
                .count();
    }

    /** The first line that is surely a header. One for a table of settings or bars gives way to one for pieces. */
    private int firstHeader() {
        int other = -1;
        for (int i = 0; i < Math.min(lines.size(), LATEST_HEADER); i++) {
            if (isSureHeader(lines.get(i))) {
                if (namesPieceLength(i)) {
                    return i;
                }
                other = other < 0 ? i : other;
            }
        }
        return other < 0 ? loneHeader() : other;
    }

    private boolean namesPieceLength(int top) {
        List<ColumnHeading> headings = plainHeadings(lines.get(top));
        ColumnHeading length = headings.get(lengthIn(headings));
        boolean counts = !ColumnChoice.best(headings, Term.QUANTITY).isEmpty();
        return !length.fit().mayBeStock() && (counts || length.fit() != ColumnHeading.Fit.VAGUE);
    }

    /** The last line above the numbers that has a length heading, though no other that is known; or -1. */
    private int loneHeader() {
        int found = -1;
        int length = ColumnMap.NONE;
        for (int i = 0; i < Math.min(lines.size(), LATEST_HEADER); i++) {
            TableRow line = lines.get(i);
            int column = lengthIn(plainHeadings(line));
            if (line.cell(found < 0 ? column : length).isNumber()) {
                break;
            }
            if (!line.hasNumber() && !line.cell(column).isBlank() && !(found == i - 1 && continues(found))) {
                found = i;
                length = column;
            }
        }
        return found;
    }

    private boolean isSureHeader(TableRow line) {
        List<ColumnHeading> headings = plainHeadings(line);
        Cell length = line.cell(lengthIn(headings));
        boolean counts = headings.stream().anyMatch(heading -> heading.term() == Term.QUANTITY);
        // "Length: 6000" and "Unit, mm" are settings above the list.
        boolean setting = line.filled().stream().anyMatch(cell -> cell.text().matches(".*:.+"))
                || (line.filled().size() == 2
                        && headings.stream().anyMatch(heading -> heading.term() == Term.UNIT)
                        && ColumnHeading.qualifies(length.text()));
        return length.hasLetters()
                && !length.isNumber()
                && known(headings) >= 2
                && (counts || !(line.hasNumber() || setting))
                && line.filled().stream().filter(Cell::isNumber).count() < known(headings);
    }

    private boolean startsSection(TableRow line, TableRow top, int length) {
        return !line.cell(length).isNumber()
                && (line.text().equals(top.text()) || (!line.hasNumber() && isSureHeader(line)));
    }

    /** A list needs no header if the user has numbered its columns, or if it is a single column of numbers. */
    private boolean headless() {
        if (lengthColumn != null) {
            return ColumnChoice.number(lengthColumn).isPresent();
        }
        // Without a header, "1200,4" may be a length or a length and a quantity, and so may "1200 100".
        return !lines.isEmpty()
                && lines.get(0).cell(0).isNumber()
                && lines.stream()
                        .allMatch(line ->
                                line.cells().size() == 1 && !line.text().matches("(?s).*([,;|\t]|\\d \\d+$).*"));
    }

    private int lengthIn(List<ColumnHeading> headings) {
        if (lengthColumn != null) {
            return ColumnChoice.find(lengthColumn, headings).orElse(ColumnMap.NONE);
        }
        return headings.isEmpty()
                ? 0
                : ColumnChoice.best(headings, Term.LENGTH).stream().findFirst().orElse(ColumnMap.NONE);
    }

    private int known(List<ColumnHeading> headings) {
        int length = lengthIn(headings);
        return (int) IntStream.range(0, headings.size())
                .filter(i -> i == length || headings.get(i).term() != Term.UNKNOWN)
                .count();
    }

    /** Whether the next line belongs to this header, as a row of units does. */
    private boolean continues(int top) {
        if (top < 0 || top + 1 == lines.size() || lines.get(top + 1).hasNumber()) {
            return false;
        }
        TableRow below = lines.get(top + 1);
        Cell underLength = below.cell(lengthIn(plainHeadings(lines.get(top))));
        return underLength.isBlank()
                ? below.filled().stream().anyMatch(cell -> Words.mean(Words.split(cell.text()), Term.COUNTER))
                : ColumnHeading.qualifies(underLength.text());
    }

    private List<ColumnHeading> headings(int top) {
        TableRow line = lines.get(top);
        TableRow above = top > 0 && !lines.get(top - 1).hasNumber() ? lines.get(top - 1) : new TableRow(0, List.of());
        TableRow below = continues(top) ? lines.get(top + 1) : new TableRow(0, List.of());
        List<ColumnHeading> headings = new ArrayList<>();
        String left = "";
        for (int i = 0;
                i
                        < Math.min(
                                CellTable.MOST_COLUMNS,
                                Math.max(line.cells().size(), below.cells().size()));
                i++) {
            String over = above.cell(i).text();
            String under = below.cell(i).text();
            // A cell that is merged across "raw" and "finished" has its text in the first of them only.
            String own = line.cell(i).isBlank() && ColumnHeading.qualifies(under)
                    ? left
                    : line.cell(i).text();
            ColumnHeading alone = heading(own);
            boolean qualified = alone.term() == Term.LENGTH && ColumnHeading.qualifies(over);
            ColumnHeading joined = heading(((qualified ? over + " " : "") + own + " " + under).strip());
            headings.add(
                    joined.term() == Term.UNKNOWN && !own.isEmpty() && alone.term() != Term.UNKNOWN ? alone : joined);
            left = own;
        }
        return headings;
    }

    /** A report repeats its headings on every page. */
    private ColumnHeading heading(String text) {
        return parsed.size() < CellTable.MOST_COLUMNS
                ? parsed.computeIfAbsent(text, ColumnHeading::of)
                : ColumnHeading.of(text);
    }

    private List<ColumnHeading> plainHeadings(TableRow line) {
        return line.cells().stream()
                .limit(CellTable.MOST_COLUMNS)
                .map(cell -> cell.isBlank() ? ColumnHeading.NONE : heading(cell.text()))
                .toList();
    }
}
