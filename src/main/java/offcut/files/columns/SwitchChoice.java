package offcut.files.columns;

import static offcut.files.columns.SectionColumns.flag;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import offcut.files.Field;
import offcut.files.table.Cell;
import offcut.files.words.Term;

/** Chooses the columns that switch rows on and off, and warns of those that might. */
final class SwitchChoice {
    private SwitchChoice() {}

    static void choose(SectionColumns columns) {
        if (columns.isSettled(Field.ENABLED) || columns.isSettled(Field.SKIP)) {
            return;
        }
        List<Integer> enabled = columns.onlyOne(Field.ENABLED, holdingTruths(columns, Term.ENABLED));
        columns.choose(Field.ENABLED, enabled);
        for (int column : enabled) {
            if (columns.chosen().ticksRows()
                    && columns.section().body().stream()
                            .anyMatch(line -> line.cell(column).isBlank()
                                    && columns.chosen().length(line).isNumber())) {
                columns.fault(columns.name(column) + " is empty in some rows and says no in none; pass "
                        + flag(Field.ENABLED, column)
                        + " to leave those rows out, or --column enabled=none to cut all");
            }
        }
        List<Integer> statuses = columns.unused(Term.STATUS).stream()
                .filter(i -> columns.section().body().stream()
                        .anyMatch(line -> line.cell(i).means(Term.CANCELLED)))
                .toList();
        List<Integer> skip = holdingTruths(columns, Term.SKIP);
        columns.choose(
                Field.SKIP, Stream.concat(skip.stream(), statuses.stream()).toList());
        warnOfOthers(columns);
    }

    private static void warnOfOthers(SectionColumns columns) {
        for (int column : holdingTruths(columns, Term.DONE)) {
            if (says(columns, column, true)
                    && !columns.cells(column).stream()
                            .allMatch(cell -> cell.truth().orElse(false))) {
                columns.warn("rows that are marked in " + columns.name(column) + " are cut all the same; to leave them"
                        + " out, pass " + flag(Field.SKIP, column));
            }
        }
        for (int column : columns.unused(Term.STATUS)) {
            if (columns.cells(column).stream()
                            .map(cell -> cell.means(Term.DONE) || cell.means(Term.HELD))
                            .distinct()
                            .count()
                    > 1) {
                columns.warn("rows that " + columns.name(column) + " calls done or on hold are cut all the same");
            }
        }
        // "Cut?" passes for a length, "Required" for a quantity and "Needed" for a date.
        Stream.of(Term.UNKNOWN, Term.LENGTH, Term.QUANTITY, Term.DATE)
                .flatMap(term -> holdingTruths(columns, term).stream())
                .forEach(column -> warnOfTruths(columns, column));
        for (int column : columns.unused(Term.UNKNOWN)) {
            if (columns.filled(column).stream().anyMatch(cell -> cell.means(Term.CANCELLED))
                    && !says(columns, column, true)) {
                columns.warn("rows that " + columns.name(column)
                        + " calls cancelled are cut all the same; to leave them out, pass " + flag(Field.SKIP, column));
            }
        }
    }

    /** Ones and zeros may as well count something, unless the heading has a word for a switch. */
    private static void warnOfTruths(SectionColumns columns, int column) {
        boolean skips = columns.heading(column).mentions(Term.SKIP);
        boolean worded = columns.holds(column, Cell::hasLetters)
                || skips
                || columns.heading(column).mentions(Term.ENABLED);
        if (worded && says(columns, column, true) && says(columns, column, false)) {
            columns.warn(columns.name(column) + " is not used; if it says which rows to "
                    + (skips
                            ? "leave out, pass " + flag(Field.SKIP, column)
                            : "cut, pass " + flag(Field.ENABLED, column)));
        }
    }

    private static List<Integer> holdingTruths(SectionColumns columns, Term term) {
        return columns.unused(term).stream()
                .filter(i -> columns.holdsWhereFilled(i, cell -> cell.truth().isPresent()))
                .filter(i -> says(columns, i, false)
                        || columns.filled(i).stream()
                                .allMatch(cell -> cell.truth().isPresent()))
                .toList();
    }

    private static boolean says(SectionColumns columns, int column, boolean truth) {
        return columns.cells(column).stream().anyMatch(cell -> cell.truth().equals(Optional.of(truth)));
    }
}
