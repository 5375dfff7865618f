package offcut.files.rows;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import offcut.cutting.Unit;
import offcut.files.Field;
import offcut.files.table.Cell;
import offcut.files.table.Findings;
import offcut.files.words.Term;
import offcut.text.DecimalMark;
import offcut.text.WrittenLength;

/** Settles whether "1,250" is 1.25 or 1250, where the file itself gives good reason. */
final class DecimalMarks {
    // Pieces outside this range, in millimetres, are too rare to be assumed.
    private static final double SHORTEST_LIKELY = 10;
    private static final double LONGEST_LIKELY = 100_000;

    private final List<PieceRow> rows;
    private final LengthUnits units;

    DecimalMarks(List<PieceRow> rows, LengthUnits units) {
        this.rows = rows;
        this.units = units;
    }

    static boolean isLikely(double number, Unit unit) {
        double millimetres =
                number * (double) unit.one().ticks() / (double) Unit.MM.one().ticks();
        return millimetres >= SHORTEST_LIKELY && millimetres < LONGEST_LIKELY;
    }

    /** The mark of the lengths. Empty if some length could be read both ways and nothing says which is right. */
    Optional<DecimalMark> settle(char separator, Findings findings) {
        List<PieceRow> open = rows.stream().filter(row -> isOpen(row.length())).toList();
        Set<DecimalMark> shown = shownBy(rows.stream().map(PieceRow::length));
        if (!shown.isEmpty() || open.isEmpty()) {
            return only(shown);
        }
        // Weaker signs count only if they make every open length likely, where the other mark does not.
        Set<DecimalMark> likely = EnumSet.allOf(DecimalMark.class);
        likely.removeIf(mark -> !open.stream().allMatch(row -> isLikely(row, mark)));
        if (likely.equals(Set.of(DecimalMark.POINT)) && open.stream().allMatch(this::isInchesWithPoint)) {
            return Optional.of(DecimalMark.POINT);
        }
        Optional<DecimalMark> mark = only(likely).filter(candidate -> isBacked(candidate, open, separator));
        mark.ifPresent(taken -> findings.warn(
                open.get(0).line(),
                "\"" + open.get(0).length().text() + "\" is read as "
                        + open.get(0)
                                .length()
                                .length(taken)
                                .orElseThrow()
                                .number()
                                .stripTrailingZeros()
                                .toPlainString()
                        + ", and others like it the same way; if that is wrong, pass --decimal "
                        + (taken == DecimalMark.POINT ? "comma" : "point")));
        return mark;
    }

    /** Whether the other columns use this mark, or it is a decimal mark here and goes with the file's separator. */
    private boolean isBacked(DecimalMark mark, List<PieceRow> open, char separator) {
        Set<DecimalMark> elsewhere = shownBy(rows.stream().flatMap(DecimalMarks::measures));
        if (!elsewhere.isEmpty()) {
            return elsewhere.equals(Set.of(mark));
        }
        String sign = mark == DecimalMark.POINT ? "." : ",";
        return open.stream().allMatch(row -> row.length().text().contains(sign))
                && separator != (mark == DecimalMark.POINT ? ';' : ',');
    }

    private boolean isInchesWithPoint(PieceRow row) {
        WrittenLength written = row.length().length(DecimalMark.POINT).orElseThrow();
        return units.likely(row, written).imperial() && row.length().text().contains(".");
    }

    private boolean isLikely(PieceRow row, DecimalMark mark) {
        WrittenLength written = row.length().length(mark).orElseThrow();
        return isLikely(written.number().doubleValue(), units.likely(row, written));
    }

    /** Positions such as "1.2" look like decimals, so only columns known to hold measures are heard. */
    private static Stream<Cell> measures(PieceRow row) {
        Stream<List<Integer>> unused = Stream.of(Term.MEASURE, Term.TOTAL_LENGTH, Term.SIZE, Term.ANGLE, Term.LENGTH)
                .map(row.header()::unused);
        Stream<List<Integer>> angles =
                Stream.of(Field.START_ANGLE, Field.END_ANGLE).map(row.header()::columns);
        return Stream.concat(unused, angles).flatMap(List::stream).map(row.line()::cell);
    }

    private static boolean isOpen(Cell cell) {
        Optional<WrittenLength> point = cell.length(DecimalMark.POINT);
        Optional<WrittenLength> comma = cell.length(DecimalMark.COMMA);
        return point.isPresent()
                && comma.isPresent()
                && point.get().number().compareTo(comma.get().number()) != 0;
    }

    /** The marks of the cells that can be read with one mark only. */
    private static Set<DecimalMark> shownBy(Stream<Cell> cells) {
        Set<DecimalMark> shown = EnumSet.noneOf(DecimalMark.class);
        cells.forEach(cell -> {
            boolean point = cell.length(DecimalMark.POINT).isPresent();
            if (point != cell.length(DecimalMark.COMMA).isPresent()) {
                shown.add(point ? DecimalMark.POINT : DecimalMark.COMMA);
            }
        });
        return shown;
    }

    private static Optional<DecimalMark> only(Set<DecimalMark> marks) {
        return marks.size() == 1 ? marks.stream().findFirst() : Optional.empty();
    }
}
