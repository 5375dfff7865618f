package offcut.files.columns;

import static offcut.files.columns.SectionColumns.flag;

import java.util.List;
import java.util.stream.Stream;
import offcut.files.Field;
import offcut.files.table.Cell;
import offcut.files.words.Term;
import offcut.files.words.Words;

/** Chooses the columns of the angles at each end, in the first plane and in the second. */
final class AngleChoice {
    private final SectionColumns columns;

    AngleChoice(SectionColumns columns) {
        this.columns = columns;
    }

    /** A user who names one column of angles has named all. In a schedule of bent bars the angles are the bends'. */
    void choose() {
        boolean named = Stream.of(Field.START_ANGLE, Field.END_ANGLE, Field.SECOND_START_ANGLE, Field.SECOND_END_ANGLE)
                .anyMatch(columns::isSettled);
        UnheadedAngles unheaded = new UnheadedAngles(columns);
        if (!named && columns.unused(Term.BEND).isEmpty()) {
            List<Integer> headed = columns.unused(Term.ANGLE).stream()
                    .filter(this::holdsAngles)
                    .toList();
            List<Integer> all = headed.isEmpty() ? unheaded.plain() : headed;
            List<Integer> second =
                    all.stream().filter(i -> mentions(i, Term.SECOND_PLANE)).toList();
            List<Integer> first = all.stream().filter(i -> !second.contains(i)).toList();
            if (first.stream().anyMatch(this::hasMitres)) {
                choosePlane(first, Field.START_ANGLE, Field.END_ANGLE);
                choosePlane(second, Field.SECOND_START_ANGLE, Field.SECOND_END_ANGLE);
            } else {
                choosePlane(second, Field.START_ANGLE, Field.END_ANGLE);
            }
            if (all.isEmpty()) {
                unheaded.warn();
            }
        }
        List<Integer> left =
                columns.unused(Term.ANGLE).stream().filter(this::hasMitres).toList();
        if (!left.isEmpty()) {
            columns.warn("the angles in " + columns.chosen().names(left, " and ")
                    + " are not used: those ends are planned square, at full length");
        }
    }

    private void choosePlane(List<Integer> plane, Field start, Field end) {
        if (plane.stream().noneMatch(this::hasMitres)) {
            return;
        }
        int one = plane.get(0);
        int other = plane.get(plane.size() - 1);
        if (plane.size() == 2 && (side(one) != side(other) || side(one) == Term.UNKNOWN)) {
            boolean reversed = side(one) == Term.END || side(other) == Term.START;
            columns.choose(start, List.of(reversed ? other : one));
            columns.choose(end, List.of(reversed ? one : other));
        } else if (plane.size() == 1 && holdsPairs(one)) {
            columns.choose(start, plane);
            columns.choose(end, plane);
        } else if (plane.size() == 1 && isOfACut(one)) {
            columns.fault(columns.name(one) + " gives one angle for a piece with two ends; pass " + flag(start, one)
                    + " if it is for one end, " + flag(start, one) + " " + flag(end, one) + " if for both, or --column "
                    + start.id() + "=none to cut square");
        } else if (plane.size() > 1) {
            columns.fault(
                    "nothing shows which ends " + columns.chosen().names(plane, " and ") + " are for; pass --column "
                            + start.id() + "=NUMBER --column " + end.id() + "=NUMBER, or --column " + start.id()
                            + "=none to cut square");
        }
    }

    /** "Angle" and "Left mitre" are, and "Angle from the frame's axis" is not. */
    private boolean isOfACut(int column) {
        return side(column) != Term.UNKNOWN
                || mentions(column, Term.CUT)
                || Words.split(columns.heading(column).text()).size() <= 2;
    }

    /** A column of words such as "Square" and "Mitre" does not say what to cut, and radians are not read. */
    private boolean holdsAngles(int column) {
        if (columns.heading(column).text().matches("(?i).*\\brad(?:ians?)?\\b.*")) {
            return false;
        }
        List<Cell> cells = columns.filled(column);
        return cells.stream().allMatch(WrittenAngles::isSquare)
                || cells.stream()
                        .anyMatch(cell ->
                                !WrittenAngles.read(cell).orElse(List.of()).isEmpty());
    }

    private boolean holdsPairs(int column) {
        return columns.section().body().stream()
                .map(line -> line.cell(column))
                .allMatch(cell -> WrittenAngles.isSquare(cell)
                        || WrittenAngles.read(cell).orElse(List.of()).size() != 1);
    }

    /** "Left end" and "End 1" are both the start. */
    private Term side(int column) {
        return mentions(column, Term.START) ? Term.START : mentions(column, Term.END) ? Term.END : Term.UNKNOWN;
    }

    private boolean mentions(int column, Term term) {
        return columns.heading(column).mentions(term);
    }

    private boolean hasMitres(int column) {
        return columns.section().body().stream()
                .anyMatch(line -> !WrittenAngles.isSquare(line.cell(column))
                        && columns.chosen().length(line).isNumber());
    }
}
