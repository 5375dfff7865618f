package offcut.files.columns;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offcut.files.Field;
import offcut.files.table.Cell;
import offcut.files.table.TableRow;
import offcut.files.words.ColumnHeading;
import offcut.files.words.Term;
import offcut.text.Plain;

/** Which columns of a section are read, and as what. Columns are counted from 0 here, and from 1 for users. */
public final class ColumnMap {
    public static final int NONE = -1;

    private final List<ColumnHeading> headings;
    private final Map<Field, List<Integer>> columns;
    private final boolean ticksRows;
    private final boolean dashedLengths;
    private final List<Integer> unused;
    private final Set<Integer> consulted = new HashSet<>();
    private final Map<Term, List<Integer>> unusedByTerm = new EnumMap<>(Term.class);

    /** The length has one column, or two for feet and inches, and may have one more for a fraction. */
    ColumnMap(
            List<ColumnHeading> headings, Map<Field, List<Integer>> columns, boolean ticksRows, boolean dashedLengths) {
        this.dashedLengths = dashedLengths;
        this.ticksRows = ticksRows;
        this.headings = headings;
        this.columns = Map.copyOf(columns);
        this.unused = IntStream.range(0, headings.size())
                .filter(i -> columns.values().stream().noneMatch(used -> used.contains(i)))
                .boxed()
                .toList();
        unusedByTerm.putAll(unused.stream()
                .collect(Collectors.groupingBy(i -> headings.get(i).term())));
    }

    public List<Integer> columns(Field field) {
        return columns.getOrDefault(field, List.of());
    }

    public int column(Field field) {
        return columns(field).isEmpty() ? NONE : columns(field).get(0);
    }

    public boolean has(Field field) {
        return !columns(field).isEmpty();
    }

    /** The columns that no field is read from. */
    public List<Integer> unused() {
        return unused;
    }

    public List<Integer> unused(Term term) {
        return unusedByTerm.getOrDefault(term, List.of());
    }

    public int width() {
        return headings.size();
    }

    public ColumnHeading heading(int column) {
        return column >= 0 && column < width() ? headings.get(column) : ColumnHeading.NONE;
    }

    /** Takes note that a column of no field has served all the same: to tell materials apart, or for their height. */
    public void markConsulted(int column) {
        consulted.add(column);
    }

    /** The columns with a heading from which nothing was taken. */
    public List<Integer> ignored() {
        return unused.stream()
                .filter(i -> !consulted.contains(i)
                        && !heading(i).text().isEmpty()
                        && heading(i).term() != Term.UNIT)
                .toList();
    }

    /** Whether the rows to cut are ticked, so that a blank is no. Beside rows that say no, a blank is yes. */
    public boolean ticksRows() {
        return ticksRows;
    }

    /** Whether {@code --column} finds this very column by its heading. */
    public boolean isKnownByHeading(int column) {
        String text = heading(column).text();
        return !text.isEmpty()
                && !text.contains("+")
                && !text.equalsIgnoreCase("none")
                && ColumnChoice.find(text, headings)
                        .filter(found -> found == column)
                        .isPresent();
    }

    /** The column as messages call it. */
    public String name(int column) {
        String text = heading(column).text();
        return text.isEmpty() ? String.valueOf(column + 1) : Plain.quote(text);
    }

    /** The flag that reads the field from these columns, or from none. */
    public static String flag(Field field, List<Integer> joined) {
        String numbers = joined.stream().map(i -> String.valueOf(i + 1)).collect(Collectors.joining("+"));
        return "--column " + field.id() + "=" + (joined.isEmpty() ? "none" : numbers);
    }

    public String names(List<Integer> some, String joint) {
        return some.stream().map(this::name).collect(Collectors.joining(joint));
    }

    /** The length's cell, or its cells as one if feet, inches and a fraction have a column each. */
    public Cell length(TableRow line) {
        List<Integer> parts = columns(Field.LENGTH);
        Cell length = dashedLengths ? LengthCells.ofDashed(line.cell(parts.get(0))) : line.cell(parts.get(0));
        for (int part : parts.subList(1, parts.size())) {
            length = heading(part).term() == Term.FRACTION
                    ? LengthCells.withFraction(
                            length, line.cell(part), heading(part).text().matches("(?i).*(16|sixteen).*"))
                    : LengthCells.withInches(length, line.cell(part));
        }
        return length;
    }

    /** The quantity's cell, or the sum of its cells. If one of them is no count, it is that one. */
    public Cell quantity(TableRow line) {
        if (columns(Field.QUANTITY).size() < 2) {
            return line.cell(column(Field.QUANTITY));
        }
        List<Cell> cells = columns(Field.QUANTITY).stream()
                .map(line::cell)
                .filter(cell -> !cell.text().matches("-?"))
                .toList();
        return cells.stream()
                .filter(cell -> cell.anyCount().isEmpty())
                .findFirst()
                .or(() -> cells.stream()
                        .flatMap(cell -> cell.anyCount().stream())
                        .map(BigDecimal::doubleValue)
                        .reduce(Double::sum)
                        .map(sum -> Cell.of(String.valueOf(sum.longValue()))))
                .orElse(Cell.BLANK);
    }

    /** The field's cells, joined. */
    public String text(Field field, TableRow line) {
        if (columns(field).size() < 2) {
            return line.cell(column(field)).text();
        }
        return columns(field).stream()
                .map(i -> line.cell(i).text())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
