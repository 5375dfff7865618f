package offcut.files.rows;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import offcut.cutting.Angles;
import offcut.cutting.BadInputException;
import offcut.cutting.Limits;
import offcut.files.CutListOptions;
import offcut.files.Field;
import offcut.files.columns.ColumnMap;
import offcut.files.columns.WrittenAngles;
import offcut.files.table.Cell;
import offcut.files.table.Findings;
import offcut.files.words.Term;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;

/** Reads the angles of a list, once it is settled whether 0 or 90 is square. */
public final class EndAngles {
    private static final List<Field> FIRST = List.of(Field.START_ANGLE, Field.END_ANGLE);
    private static final List<Field> SECOND = List.of(Field.SECOND_START_ANGLE, Field.SECOND_END_ANGLE);

    private final Findings findings;
    private final @Nullable Integer square;
    private final @Nullable Integer secondSquare;

    public EndAngles(List<PieceRow> rows, CutListOptions options, Findings findings) {
        this.findings = findings;
        this.square = options.squareAngle() != null ? options.squareAngle() : settle(rows, FIRST, null);
        // A saw that swivels from 90 may well tilt from 0.
        this.secondSquare = settle(rows, SECOND, square);
        if (rows.stream()
                .anyMatch(row ->
                        row.header().has(Field.START_ANGLE) || row.header().has(Field.END_ANGLE))) {
            findings.note("Angles: " + (square == null ? "" : square + " is square; ")
                    + "lengths run from long point to long point, and equal angles make a frame piece");
        }
    }

    /** What the list writes for a square end, if the user or the list has shown it. */
    public Optional<Integer> square() {
        return Optional.ofNullable(square);
    }

    /** Square where a cell is bad, with its fault noted. */
    public Angles of(PieceRow row) {
        Angles angles = new Angles(
                angle(row, Field.START_ANGLE, square),
                angle(row, Field.END_ANGLE, square),
                angle(row, Field.SECOND_START_ANGLE, secondSquare),
                angle(row, Field.SECOND_END_ANGLE, secondSquare));
        if (!angles.square()) {
            warnOfDoubts(row, angles);
        }
        return angles;
    }

    private void warnOfDoubts(PieceRow row, Angles angles) {
        ColumnMap header = row.header();
        if (angles.start() * angles.end() < 0) {
            findings.warn(row.line(), "the angles lean the same way, so the long points are on opposite sides");
        }
        if (header.heading(header.column(Field.LENGTH)).mentions(Term.SHORT_POINT)) {
            findings.fault(
                    row.line(),
                    header.name(header.column(Field.LENGTH)),
                    "a mitred piece needs its length from"
                            + " long point to long point; add that column, or pass --column length=NUMBER if there is one");
        }
        for (int column : header.unused(Term.DIRECTION)) {
            if (angles.start() * angles.end() > 0 && row.line().cell(column).hasLetters()) {
                findings.warn(
                        row.line(),
                        header.name(column) + " is not used, and both long points are planned on one"
                                + " side; where they are not, give one angle a minus sign");
            }
        }
    }

    private double angle(PieceRow row, Field field, @Nullable Integer squareAngle) {
        try {
            Optional<Double> written = written(row, field);
            if (written.isEmpty() || (squareAngle == null && written.get() % 90 == 0)) {
                return 0;
            }
            boolean fromEdge = Objects.equals(squareAngle, 90);
            double size = Math.abs(written.get());
            // No end is cut along the bar, so among angles from 90 a 0 is a cell that was left at its default.
            double angle = !fromEdge ? written.get() : Math.signum(written.get()) * (90 - size);
            if (Math.abs(angle) > Limits.ANGLE) {
                throw new BadInputException(Plain.quote(cell(row, field).text()) + " is more than " + (int) Limits.ANGLE
                        + "° from square, if " + (fromEdge ? 90 : 0) + " is square; correct it or --square-angle");
            }
            return Math.round(angle * 1000) / 1000.0;
        } catch (BadInputException e) {
            findings.fault(row.line(), row.header().name(row.header().column(field)), String.valueOf(e.getMessage()));
            return 0;
        }
    }

    /** Null if it makes no difference, or if it cannot be told, which is a fault. */
    private @Nullable Integer settle(List<PieceRow> rows, List<Field> plane, @Nullable Integer otherwise) {
        boolean zero = false;
        boolean ninety = false;
        PieceRow open = null;
        for (PieceRow row : rows) {
            for (double angle :
                    plane.stream().flatMap(field -> readable(row, field)).toList()) {
                zero |= Math.abs(angle) < 90 - Limits.ANGLE;
                ninety |= Math.abs(angle) > Limits.ANGLE;
                boolean either = angle % 90 == 0 || Math.abs(angle) == 45;
                open = open == null && !either ? row : open;
            }
        }
        if (zero != ninety) {
            return zero ? 0 : 90;
        }
        if (open != null && otherwise == null) {
            findings.fault(
                    open.line(),
                    "nothing shows whether 0 or 90 is a square end; pass --square-angle 0 if the"
                            + " angles are from square, or --square-angle 90 if they are from the bar's edge");
        }
        return open == null ? null : otherwise;
    }

    private static Stream<Double> readable(PieceRow row, Field field) {
        return row.header().has(field)
                ? WrittenAngles.read(cell(row, field)).orElse(List.of()).stream()
                : Stream.empty();
    }

    private static Optional<Double> written(PieceRow row, Field field) {
        if (!row.header().has(field)) {
            return Optional.empty();
        }
        List<Double> angles = WrittenAngles.read(cell(row, field))
                .orElseThrow(() -> new BadInputException(
                        Plain.quote(cell(row, field).text()) + " is not an angle such as 45 or 22.5°; correct it"));
        List<Field> plane = FIRST.contains(field) ? FIRST : SECOND;
        if (angles.size() == 2
                && row.header().column(plane.get(0)) != row.header().column(plane.get(1))) {
            throw new BadInputException(
                    Plain.quote(cell(row, field).text()) + " is two angles for one end; correct it");
        }
        return angles.stream()
                .skip(angles.size() == 2 ? plane.indexOf(field) : 0)
                .findFirst();
    }

    private static Cell cell(PieceRow row, Field field) {
        return row.line().cell(row.header().column(field));
    }
}
