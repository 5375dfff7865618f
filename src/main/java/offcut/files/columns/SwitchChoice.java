package offcut.files.columns;

import static offcut.files.columns.SectionColumns.flag;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import offcut.files.Field;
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
                            .map(cell -> cell.means(Term.DONE))
                            .distinct()
                            .count()
                    > 1) {
                columns.warn("rows that " + columns.name(column) + " calls done are cut all the same");
            }
        }
        for (int column : holdingTruths(columns, Term.UNKNOWN)) {
            if (says(columns, column, true)
                    && says(columns, column, false)
                    && columns.holds(column, cell -> cell.text().length() > 1)) {
                columns.warn(columns.name(column) + " is not used; if it says which rows to cut, pass "
                        + flag(Field.ENABLED, column));
            }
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
