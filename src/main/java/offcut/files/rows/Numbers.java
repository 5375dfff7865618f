package offcut.files.rows;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import offcut.cutting.BadInputException;
import offcut.cutting.Length;
import offcut.cutting.Limits;
import offcut.cutting.Unit;
import offcut.files.CutListOptions;
import offcut.files.Field;
import offcut.files.table.Cell;
import offcut.files.table.Findings;
import offcut.text.DecimalMark;
import offcut.text.Plain;
import offcut.text.WrittenLength;
import org.jspecify.annotations.Nullable;

/** Reads the lengths and quantities of a list. A cell that is bad or could be read two ways is refused. */
public final class Numbers {
    private final CutListOptions options;
    private final Findings findings;
    private final @Nullable DecimalMark mark;
    private final LengthUnits units;
    private final Map<Integer, Cell> setsAbove = new HashMap<>();

    public Numbers(List<PieceRow> rows, char separator, LengthUnits units, CutListOptions options, Findings findings) {
        this.units = units;
        this.options = options;
        this.findings = findings;
        this.mark = options.decimal() != null
                ? options.decimal()
                : new DecimalMarks(rows, units).settle(separator, findings).orElse(null);
    }

    public Length length(PieceRow row) {
        Cell cell = row.length();
        WrittenLength written =
                read(cell, cell::length, WrittenLength::number, "a length such as 1250, 3.25 m or 7' 8 5/8\"");
        Unit unit = units.settle(row, written);
        Length length = written.in(unit);
        if (length.ticks() == 0) {
            throw new BadInputException(Plain.quote(cell.text()) + " is no length at all; it must be more than 0");
        }

        if (!DecimalMarks.isLikely(written.number().doubleValue(), unit)) {
            findings.warn(row.line(), "shorter than 10 mm or longer than 100 m; check the unit and the decimal mark");
        }
        return length;
    }

    /** The number of members or assemblies in one of the columns for it. A blank is as under a merged cell. */
    public int sets(PieceRow row, int column) {
        Cell cell = row.line().cell(column);
        if (cell.isBlank() && setsAbove.containsKey(column)) {
            findings.warn(
                    row.line(), "nothing in column " + row.header().name(column) + ", so the number above is taken");
            return count(row, setsAbove.get(column));
        }
        setsAbove.put(column, cell);
        return count(row, cell);
    }

    /** The quantity; 0 also for a form's unused row, in which a formula gives a length of 0. */
    public int quantity(PieceRow row) {
        if (!row.header().has(Field.QUANTITY)) {
            return 1;
        }
        Cell cell = row.quantity();
        if (cell.isBlank() && row.length().anyCount().equals(Optional.of(BigDecimal.ZERO))) {
            return 0;
        }
        return count(row, cell);
    }

    private int count(PieceRow row, Cell cell) {
        BigDecimal count = read(cell, cell::count, number -> number, "a quantity, which is a whole number such as 4");
        if (mark != null && cell.count(mark).isEmpty() && cell.length(mark).isPresent()) {
            throw new BadInputException(Plain.quote(cell.text()) + " is not a whole number; correct it");
        }
        if (count.compareTo(BigDecimal.valueOf(Limits.PIECES)) > 0) {
            throw new BadInputException(
                    Plain.quote(cell.text()) + " is over the limit of " + Limits.PIECES + " pieces; split the job");
        }
        if (mark == null
                && cell.kind() == Cell.ValueType.TEXT
                && count.intValue() >= 1000
                && cell.text().matches("\\d{1,3}[.,]\\d{3}")) {
            findings.warn(
                    row.line(), "the mark in the quantity is read as a thousands mark, since a quantity is whole");
        }
        return count.intValue();
    }

    private <T> T read(
            Cell cell, Function<DecimalMark, Optional<T>> reading, Function<T, BigDecimal> value, String wanted) {
        Optional<T> point = reading.apply(DecimalMark.POINT);
        Optional<T> comma = reading.apply(DecimalMark.COMMA);
        String quoted = Plain.quote(cell.text());
        if (point.isEmpty() && comma.isEmpty()) {
            throw new BadInputException(unreadable(cell, wanted));
        }
        Optional<T> settled = mark == null ? Optional.empty() : mark == DecimalMark.POINT ? point : comma;
        if (settled.isPresent()) {
            return settled.get();
        }
        if (options.decimal() != null) {
            throw new BadInputException(quoted + " does not go with --decimal "
                    + options.decimal().name().toLowerCase(Locale.ROOT) + "; correct the cell or the flag");
        }
        BigDecimal one = value.apply(point.or(() -> comma).orElseThrow());
        BigDecimal other = value.apply(comma.or(() -> point).orElseThrow());
        if (one.compareTo(other) != 0) {
            boolean pointFirst = one.compareTo(other) < 0;
            throw new BadInputException(
                    quoted + " could be " + plain(one.min(other)) + " or " + plain(one.max(other)) + "; pass --decimal "
                            + (pointFirst ? "point" : "comma") + " or --decimal " + (pointFirst ? "comma" : "point"));
        }
        return point.or(() -> comma).orElseThrow();
    }

    private static String unreadable(Cell cell, String wanted) {
        if (cell.isBlank()) {
            return "the cell is empty; fill in " + wanted + ", or delete the row";
        }
        return switch (cell.kind()) {
            case DATE -> "the spreadsheet has turned this cell into a date; format it as text and type it again";
            case ERROR -> Plain.quote(cell.text()) + " has no value; work it out in the spreadsheet and save again";
            case TEXT, NUMBER, PROSE -> Plain.quote(cell.text()) + " is not " + wanted + "; correct it";
        };
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
