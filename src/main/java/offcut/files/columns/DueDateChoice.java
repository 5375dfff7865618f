package offcut.files.columns;

import java.util.List;
import offcut.files.Field;
import offcut.files.words.Term;

/** Chooses the columns that say when a row is needed. The date of an order or of a drawing is none of them. */
final class DueDateChoice {
    private DueDateChoice() {}

    static void choose(SectionColumns columns) {
        if (columns.isSettled(Field.DUE_DATE)) {
            return;
        }
        List<Integer> headed = columns.chosen().unused().stream()
                .filter(i -> columns.heading(i).mentions(Term.DUE))
                .toList();
        List<Integer> due = headed.stream().filter(columns::holdsDates).toList();
        List<Integer> plain = columns.unused(Term.DATE).stream()
                .filter(i -> columns.heading(i).means(Term.DATE))
                .toList();
        // Beside a due date that is left empty, a plain one is that of the order.
        boolean lone = plain.size() == 1
                && headed.stream().noneMatch(i -> columns.heading(i).term() == Term.DATE)
                && columns.holdsDates(plain.get(0));
        columns.choose(Field.DUE_DATE, due.isEmpty() && lone ? plain : due);
        for (int column : due.isEmpty() ? headed : List.<Integer>of()) {
            if (columns.heading(column).term() == Term.DATE
                    && !columns.filled(column).stream().allMatch(WrittenDate::isUndated)) {
                columns.warn(columns.name(column) + " is not used, since it holds no dates such as 2026-12-21; write"
                        + " them so, or give send one with --due-date");
            }
        }
    }
}
