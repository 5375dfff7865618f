package offcut.files.columns;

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
    private final List<Integer> unused;
    private final Set<Integer> consulted = new HashSet<>();
    private final Map<Term, List<Integer>> unusedByTerm = new EnumMap<>(Term.class);

    /** The length has one column, or two for feet and inches. */
    ColumnMap(List<ColumnHeading> headings, Map<Field, List<Integer>> columns, boolean ticksRows) {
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

    public String names(List<Integer> some, String joint) {
        return some.stream().map(this::name).collect(Collectors.joining(joint));
    }

    /** The length's cell, or its two cells as one if feet and inches have a column each. */
    public Cell length(TableRow line) {
        List<Integer> parts = columns(Field.LENGTH);
        Cell length = line.cell(parts.get(0));
        Cell inches = line.cell(parts.size() == 2 ? parts.get(1) : NONE);
        if (inches.isBlank()) {
            return length;
        }
        String feet = length.isBlank() ? "" : length.text().replaceFirst("'?$", "' ");
        return Cell.of(feet + inches.text().replaceFirst("\"?$", "\""));
    }

    public Cell quantity(TableRow line) {
        return line.cell(column(Field.QUANTITY));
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
