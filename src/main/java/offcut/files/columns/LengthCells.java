package offcut.files.columns;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offcut.files.table.Cell;

/** Makes one cell of a length that a list writes in parts: feet, inches and a fraction. */
final class LengthCells {
    /** Rebar schedules write 12' 6" as 12-06, and truss programs write 12' 3 1/2" as 12-03-08. */
    private static final Pattern DASHED = Pattern.compile("(\\d{1,3})-(0?\\d|1[01])(?:-(0?\\d|1[0-5]))?");

    private LengthCells() {}

    /** A leading zero tells them from ranges. Beside plain numbers they are cells that have turned into dates. */
    static boolean areDashed(List<Cell> cells) {
        List<String> dashed = cells.stream()
                .filter(cell -> cell.kind() == Cell.ValueType.TEXT)
                .map(Cell::text)
                .filter(DASHED.asMatchPredicate())
                .toList();
        return dashed.stream().anyMatch(text -> text.contains("-0"))
                && cells.stream().noneMatch(Cell::isNumber);
    }

    static Cell ofDashed(Cell cell) {
        Matcher parts = DASHED.matcher(cell.text());
        return !parts.matches()
                ? cell
                : withFraction(
                        Cell.of(parts.group(1) + "' " + Integer.parseInt(parts.group(2)) + "\""),
                        parts.group(3) == null ? Cell.BLANK : Cell.of(parts.group(3)),
                        true);
    }

    static Cell withInches(Cell feet, Cell inches) {
        if (inches.isBlank()) {
            return feet;
        }
        String start = feet.isBlank() ? "" : feet.text().replaceFirst("'?$", "' ");
        return Cell.of(start + inches.text().replaceFirst("\"?$", "\""));
    }

    /** A whole number is a fraction only if it counts sixteenths. Any other makes a cell that is refused. */
    static Cell withFraction(Cell inches, Cell fraction, boolean sixteenths) {
        if (fraction.text().matches("0*|-")) {
            return inches;
        }
        boolean whole = fraction.text().matches("\\d+");
        String part = !whole ? fraction.text() : sixteenths ? fraction.text() + "/16" : "+" + fraction.text() + "/?";
        return Cell.of(
                inches.text().replace("\"", "") + " " + part + (inches.text().endsWith("\"") ? "\"" : ""));
    }
}
