package offcut.files.columns;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offcut.files.Field;
import offcut.files.columns.Sections.TableSection;
import offcut.files.table.Cell;
import offcut.files.table.Findings;
import offcut.files.table.TableRow;
import offcut.files.words.ColumnHeading;
import offcut.files.words.Term;

/** A section's columns while they are being chosen: which are taken, and what each holds. */
final class SectionColumns {
    /** How many rows are looked at to tell what a column holds. */
    static final int SAMPLE = 500;

    private final TableSection section;
    private final Findings findings;
    private final Map<Field, List<Integer>> columns = new EnumMap<>(Field.class);
    private ColumnMap chosen;
    private List<TableRow> sample;
    private boolean ticksRows;
    private boolean dashedLengths;

    SectionColumns(TableSection section, Findings findings) {
        this.section = section;
        this.findings = findings;
        this.chosen = new ColumnMap(section.headings(), columns, false, false);
        List<Integer> lengths = chosen.unused(Term.LENGTH);
        this.sample =
                firstRows(line -> lengths.stream().anyMatch(i -> line.cell(i).isNumber()));
    }

    TableSection section() {
        return section;
    }

    ColumnMap chosen() {
        return chosen;
    }

    ColumnHeading heading(int column) {
        return chosen.heading(column);
    }

    /** True also if the field is to be read from no column. */
    boolean isSettled(Field field) {
        return columns.containsKey(field);
    }

    /** The first choice for a field stands, and the user's come first. */
    void choose(Field field, List<Integer> choice) {
        if (columns.putIfAbsent(field, choice) == null) {
            ticksRows |= field == Field.ENABLED && !choice.isEmpty() && holdsOnlyTicks(choice.get(0));
            dashedLengths |= field == Field.LENGTH
                    && LengthCells.areDashed(section.body().stream()
                            .map(line -> line.cell(choice.get(0)))
                            .toList());
            chosen = new ColumnMap(section.headings(), columns, ticksRows, dashedLengths);
            sample = field == Field.LENGTH
                    ? firstRows(line -> chosen.length(line).isNumber())
                    : sample;
        }
    }

    List<Integer> unused(Term... terms) {
        return Stream.of(terms).flatMap(term -> chosen.unused(term).stream()).toList();
    }

    /** Those of the columns whose headings serve their term best. */
    List<Integer> best(List<Integer> some) {
        return some.stream()
                .map(i -> heading(i).fit())
                .max(Comparator.naturalOrder())
                .map(best -> some.stream().filter(i -> heading(i).fit() == best).toList())
                .orElse(List.of());
    }

    /** The first rows that have a length. */
    List<TableRow> sample() {
        return sample;
    }

    /** The column's cells in the first rows that have a length. */
    List<Cell> cells(int column) {
        return sample.stream().map(line -> line.cell(column)).toList();
    }

    List<Cell> filled(int column) {
        return cells(column).stream().filter(cell -> !cell.isBlank()).toList();
    }

    /** Half the rows decide, so that a bad cell or a total does not hide what the column is. */
    boolean holds(int column, Predicate<Cell> test) {
        return isMostly(cells(column), test);
    }

    /** As {@link #holds}, for a column that may be blank in most rows. */
    boolean holdsWhereFilled(int column, Predicate<Cell> test) {
        return isMostly(filled(column), test);
    }

    /** Whether most of its cells are dates, of those that do not say that there is none. */
    boolean holdsDates(int column) {
        return isMostly(
                section.body().stream()
                        .map(line -> line.cell(column))
                        .filter(cell -> !WrittenDate.isUndated(cell))
                        .limit(SAMPLE)
                        .toList(),
                cell -> WrittenDate.read(cell).isDate());
    }

    /** With several candidates reading goes on with the first, only to find the other faults too. */
    List<Integer> onlyOne(Field field, List<Integer> candidates) {
        if (candidates.size() > 1) {
            fault(chosen.names(candidates, " and ") + " could each be the " + field.id() + "; pass "
                    + candidates.stream().map(i -> flag(field, i)).collect(Collectors.joining(" or "))
                    + otherWay(field, candidates));
        }
        return candidates.stream().limit(1).toList();
    }

    String name(int column) {
        return chosen.name(column);
    }

    static String flag(Field field, int column) {
        return ColumnMap.flag(field, List.of(column));
    }

    void fault(String causeAndRemedy) {
        findings.fault(section.top() == null ? section.body().get(0) : section.top(), causeAndRemedy);
    }

    void warn(String warning) {
        findings.warn(warning);
    }

    void warn(TableRow line, String warning) {
        findings.warn(line, warning);
    }

    /** To choose one column would lose the pieces of the others, where each counts pieces of its own. */
    private String otherWay(Field field, List<Integer> candidates) {
        if (candidates.stream().map(this::heading).distinct().count() == 1) {
            return "; if they head tables that stand side by side, put those one below the other";
        }
        boolean parts = field == Field.QUANTITY
                && candidates.stream()
                        .map(this::heading)
                        .noneMatch(one -> one.term() == Term.TOTAL
                                || one.fit() == ColumnHeading.Fit.TOTAL
                                || one.fit() == ColumnHeading.Fit.EACH);
        return parts ? ", or " + ColumnMap.flag(field, candidates) + " to add them up" : "";
    }

    private boolean holdsOnlyTicks(int column) {
        return section.body().stream()
                        .noneMatch(line -> line.cell(column).truth().equals(Optional.of(false)))
                && section.body().stream().anyMatch(line -> !line.cell(column).isBlank());
    }

    private List<TableRow> firstRows(Predicate<TableRow> hasLength) {
        return section.body().stream().filter(hasLength).limit(SAMPLE).toList();
    }

    private static boolean isMostly(List<Cell> cells, Predicate<Cell> test) {
        return 2 * cells.stream().filter(test).count() >= Math.max(1, cells.size());
    }
}
