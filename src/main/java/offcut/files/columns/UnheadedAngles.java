package offcut.files.columns;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import offcut.files.Field;
import offcut.files.table.Cell;
import offcut.files.table.TableRow;
import offcut.files.words.ColumnHeading;
import offcut.files.words.Term;

/** Finds angles where no heading has a word for them: by a degree sign, by the usual values, or in a remark. */
final class UnheadedAngles {
    private static final Set<Double> USUAL = Set.of(0.0, 22.5, 30.0, 45.0, 60.0, 67.5, 90.0, 135.0);
    private static final Pattern DEGREES = Pattern.compile("(?i)[°º˚](?! ?[cf]\\b)");
    private static final Pattern SPOKEN = Pattern.compile(
            "(?iu)(?<![\\d.,])(?!90|0+ ?[°ºd])\\d\\d?(?:[.,]\\d+)? ?"
                    + "(?:[°º](?! ?[cf]\\b)|deg)|\\bmit(?:re|er)|gehrung|onglet|inglete|verstek|^[/\\\\][-_ ]*[/\\\\|]$|^\\|[-_ ]*[/\\\\]$");

    private final SectionColumns columns;

    UnheadedAngles(SectionColumns columns) {
        this.columns = columns;
    }

    /** The columns that plainly hold the angles of cuts, such as "Cut L" with 45 and 90, or "Ends" with 45°/90°. */
    List<Integer> plain() {
        return candidates().filter(this::isPlain).toList();
    }

    /** Warns of what may be mitres in a list from which none are read. */
    void warn() {
        List<Integer> ends = candidates()
                .filter(i -> isForOneEnd(i) && angles(i).allMatch(USUAL::contains))
                .toList();
        if (ends.size() == 2 && ends.stream().flatMap(this::angles).anyMatch(angle -> angle % 90 != 0)) {
            columns.warn(
                    columns.chosen().names(ends, " and ") + " are not used; if they are the angles of the ends, pass "
                            + SectionColumns.flag(Field.START_ANGLE, ends.get(0)) + " "
                            + SectionColumns.flag(Field.END_ANGLE, ends.get(1)));
            return;
        }
        List<Integer> texts = columns.unused(Term.UNKNOWN, Term.LABEL, Term.DESCRIPTION, Term.LENGTH);
        for (TableRow line : columns.sample()) {
            if (texts.stream().anyMatch(i -> SPOKEN.matcher(line.cell(i).text()).find())) {
                columns.warn(
                        line,
                        "this speaks of a mitre, and is planned square; give angles in columns headed"
                                + " \"Angle 1\" and \"Angle 2\"");
            }
        }
    }

    /** "Cut" passes for a length, and "Cut B" and "W1" for sizes. */
    private Stream<Integer> candidates() {
        return columns.unused(Term.UNKNOWN, Term.LENGTH, Term.SIZE).stream()
                .filter(i -> !columns.heading(i).mentions(Term.LENGTH)
                        && columns.heading(i).units().isEmpty())
                .filter(i -> !columns.filled(i).isEmpty()
                        && columns.filled(i).stream()
                                .allMatch(cell -> WrittenAngles.read(cell).isPresent()))
                .sorted();
    }

    private boolean isPlain(int column) {
        ColumnHeading heading = columns.heading(column);
        List<Cell> cells = columns.filled(column);
        boolean degrees = DEGREES.matcher(heading.text()).find()
                || cells.stream().anyMatch(cell -> DEGREES.matcher(cell.text()).find());
        boolean cut = heading.mentions(Term.CUT) || heading.means(Term.SHORT_LENGTH);
        boolean pairs = cells.stream()
                .allMatch(cell -> WrittenAngles.read(cell).orElseThrow().size() != 1
                        && !cell.text().contains("x"));
        boolean usual = 2 * angles(column).filter(USUAL::contains).count()
                > angles(column).count();
        return (cut && usual && angles(column).anyMatch(angle -> angle == 45 || angle % 90 == 0))
                || (degrees && (cut || pairs || isForOneEnd(column)));
    }

    private boolean isForOneEnd(int column) {
        return columns.heading(column).mentions(Term.START)
                || columns.heading(column).mentions(Term.END);
    }

    private Stream<Double> angles(int column) {
        return columns.filled(column).stream()
                .flatMap(cell -> WrittenAngles.read(cell).orElse(List.of()).stream())
                .map(Math::abs);
    }
}
