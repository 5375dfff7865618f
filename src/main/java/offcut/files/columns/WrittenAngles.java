package offcut.files.columns;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offcut.files.table.Cell;

/** The angles in one cell, as they are written: {@code 45}, {@code 22,5°}, or both ends as {@code 45/90}. */
public final class WrittenAngles {
    private static final String ANGLE = "([-+]?\\d{1,3}(?:[.,]\\d{1,15})?) ?(?:[°º˚]|deg\\.?|degrees|grad|度)?";
    private static final Pattern ANGLES = Pattern.compile("(?i)" + ANGLE + "(?: ?(?:[-/|;x&]|, ) ?" + ANGLE + ")?");
    private static final Pattern NONE = Pattern.compile("(?i)[-–—]*|n/?a|none|sq|square|straight|gerade|droit|recto");

    private WrittenAngles() {}

    /** No angle for a cell that says square in words or is blank, and empty for one that cannot be read. */
    public static Optional<List<Double>> read(Cell cell) {
        if (NONE.matcher(cell.text()).matches()) {
            return Optional.of(List.of());
        }
        Matcher parts = ANGLES.matcher(cell.text().replace('−', '-'));
        if (cell.kind() == Cell.ValueType.DATE || !parts.matches()) {
            return Optional.empty();
        }
        List<Double> angles = parts.group(2) == null
                ? List.of(number(parts.group(1)))
                : List.of(number(parts.group(1)), number(parts.group(2)));
        return Optional.of(angles).filter(all -> all.stream().allMatch(angle -> Math.abs(angle) <= 180));
    }

    /** Whether it says nothing that could be a mitre, whichever of 0 and 90 is square. */
    public static boolean isSquare(Cell cell) {
        return read(cell)
                .filter(all -> all.stream().allMatch(angle -> angle % 90 == 0))
                .isPresent();
    }

    /** To a thousandth, since models export 44.9999999. */
    private static double number(String text) {
        return Math.round(Double.parseDouble(text.replace(',', '.')) * 1000) / 1000.0;
    }
}
