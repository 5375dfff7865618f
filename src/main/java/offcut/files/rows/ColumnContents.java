package offcut.files.rows;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import offcut.files.columns.ColumnMap;
import offcut.files.table.Cell;
import offcut.files.words.ColumnHeading;
import offcut.files.words.ProfileNames;
import offcut.files.words.Term;

/** What the columns of some pieces hold, as far as that tells a bar's name or size from a piece's. */
final class ColumnContents {
    /** A larger width or height is that of a panel or a window, and not of a bar. */
    private static final int LARGEST_SECTION = 400;

    static final int SAMPLE = 500;

    private static final Pattern CODE = Pattern.compile("\\d\\d");

    /** A shorter one, such as W10, is as likely the type of a window. */
    private static final Pattern LONG_CODE = Pattern.compile("\\d{3}");

    private final List<PieceRow> rows;
    private final ColumnMap header;
    private final Map<String, String> keys = new HashMap<>();

    /** The rows all stand under the same headings. */
    ColumnContents(List<PieceRow> rows) {
        this.rows = rows;
        this.header = rows.get(0).header();
    }

    /** P-001, P-002 and so on number the rows. */
    boolean countsUp(int column) {
        List<Double> numbers = texts(column).stream()
                .map(text -> number(text.replaceAll("\\D", "")))
                .toList();
        return IntStream.range(1, numbers.size()).allMatch(i -> numbers.get(i) - numbers.get(i - 1) == 1);
    }

    boolean namesSections(int column) {
        return mostly(
                column,
                cell -> !cell.isNumber() && !ProfileNames.within(cell.text()).isEmpty());
    }

    boolean isCoded(int column) {
        return mostly(column, cell -> CODE.matcher(cell.text()).find());
    }

    /** Beside a column "A", those called "B" and "H" are the legs of a bent bar. */
    boolean isLeg(int column) {
        return heading(column).text().matches("(?i)[bh]\\b.*")
                && header.unused().stream().anyMatch(i -> heading(i).text().matches("(?i)a\\b.*"));
    }

    boolean isSectionSize(int column) {
        return heading(column).fit() == ColumnHeading.Fit.PLAIN
                && !isLeg(column)
                && mostly(column, cell -> !cell.isBlank() && !(number(cell) > LARGEST_SECTION));
    }

    /** A column "d" that holds only the diameters in which reinforcement is sold. */
    boolean isBarDiameter(int column) {
        return heading(column).isCalled("d")
                && header.unused().stream().noneMatch(i -> heading(i).isCalled("a"))
                && texts(column).stream().allMatch(text -> text.matches("[68]|1[0246]|2[0258]|32|40"));
    }

    boolean comesInSeveralLengths(int column) {
        Map<List<String>, String> first = new HashMap<>();
        return rows.stream()
                .filter(row -> !row.line().cell(column).isBlank())
                .anyMatch(row -> !Objects.equals(
                        first.computeIfAbsent(
                                List.of(row.order(), row.line().cell(column).text()),
                                unused -> row.length().text()),
                        row.length().text()));
    }

    /** One for "0.75", "0,750" and "3/4", and for any case. */
    String key(String text) {
        return keys.computeIfAbsent(
                text,
                unused -> !(number(text) <= LARGEST_SECTION) || text.matches("0\\d.*")
                        ? text.toLowerCase(Locale.ROOT)
                        : String.valueOf(number(text)));
    }

    List<String> texts(int column) {
        return rows.stream().map(row -> row.line().cell(column).text()).toList();
    }

    boolean mostly(int column, Predicate<Cell> test) {
        List<Cell> cells = rows.stream()
                .map(row -> row.line().cell(column))
                .filter(cell -> !cell.isBlank())
                .limit(SAMPLE)
                .toList();
        boolean sparse = !cells.isEmpty()
                && heading(column).term() == Term.UNKNOWN
                && 2 * cells.size() < Math.min(SAMPLE, rows.size());
        return !sparse && 2 * cells.stream().filter(test).count() >= Math.max(1, cells.size());
    }

    static double number(String text) {
        return number(Cell.of(text));
    }

    private static double number(Cell cell) {
        return cell.lengths()
                .mapToDouble(written -> written.number().doubleValue())
                .min()
                .orElse(Double.NaN);
    }

    boolean hasLongCodes(int column) {
        return mostly(column, cell -> LONG_CODE.matcher(cell.text()).find());
    }

    private ColumnHeading heading(int column) {
        return header.heading(column);
    }
}
