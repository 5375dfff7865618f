package offcut.files.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offcut.files.table.Cell;
import offcut.files.table.SerialDates;
import offcut.text.UnitNames;

/**
 * What a cell's format adds to the meaning of its number.
 *
 * @param shift how many places to the left the decimal point is shown
 * @param suffix a unit or a percent sign, or empty
 * @param digits the least number of digits, for a code with leading zeros
 */
record NumberFormat(boolean date, int shift, String suffix, int digits) {
    static final NumberFormat GENERAL = new NumberFormat(false, 0, "", 0);

    private static final int LONGEST_CODE = 255;
    private static final MathContext SHOWN_DIGITS = new MathContext(15);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^]]*]|[_*].");
    private static final Pattern TRAILING_TEXT = Pattern.compile("((?:\"[^\"]*\"|\\\\.| )++)(?:_.)*$");
    private static final Pattern THOUSANDS = Pattern.compile("[0#?](,+)(?:\\.|[^0#?,]*$)");
    private static final Pattern LITERAL_POINT = Pattern.compile("[0#](?:\"[.,]\"|\\\\[.,])([0#]+)[^0#]*$");

    /** The code is empty for a built-in format. */
    static NumberFormat of(int id, String code) {
        if (code.isEmpty() || code.length() > LONGEST_CODE) {
            return id == 9 || id == 10 ? of(id, "0%") : new NumberFormat(isBuiltInDate(id), 0, "", 0);
        }
        String format = code.split(";", -1)[0];
        String codes = LITERALS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
        boolean dateLetters = codes.matches(".*[dmyh].*|[ge]+") && !codes.matches(".*[#?0].*");
        if (dateLetters || codes.contains("ss.0")) {
            return new NumberFormat(true, 0, "", 0);
        }
        if (codes.contains("%")) {
            return new NumberFormat(false, -2, "%", 0);
        }
        Matcher trailing = TRAILING_TEXT.matcher(format);
        String unit = (trailing.find() ? trailing.group(1) : "")
                .replaceAll("\"([^\"]*)\"|\\\\(.)", "$1$2")
                .strip()
                .toLowerCase(Locale.ROOT);
        Matcher thousands = THOUSANDS.matcher(codes);
        Matcher point = LITERAL_POINT.matcher(format);
        int shift = thousands.find() ? 3 * thousands.group(1).length() : 0;
        return showing(
                shift + (point.find() ? point.group(1).length() : 0),
                unit,
                format.matches("00+") ? format.length() : 0);
    }

    /** A length that is shown in thousands with no unit can only be millimetres shown as metres. */
    static NumberFormat showing(int shift, String unit, int digits) {
        if (UnitNames.find(unit).isPresent()) {
            return new NumberFormat(false, shift, " " + unit, 0);
        }
        return new NumberFormat(false, 0, shift == 3 ? " mm" : "", digits);
    }

    /** A date's text is the ISO one. */
    Cell cell(BigDecimal stored, SerialDates days) {
        BigDecimal number = stored.round(SHOWN_DIGITS).scaleByPowerOfTen(-shift).stripTrailingZeros();
        String text = Math.abs(number.scale()) > 30 ? number.toString() : number.toPlainString();
        if (date) {
            return new Cell(days.day(number.doubleValue()).map(String::valueOf).orElse(text), Cell.ValueType.DATE);
        }
        String zeros = digits > text.length() && text.matches("\\d+") ? "0".repeat(digits - text.length()) : "";
        return new Cell(zeros + text + suffix, Cell.ValueType.NUMBER);
    }

    /** Files hold doubles, and any other number of digits would only cost time. */
    Cell cell(String stored, SerialDates days) {
        return cell(BigDecimal.valueOf(Double.parseDouble(stored)), days);
    }

    /** ECMA-376 part 1, 18.8.30: the dates and times of all languages, then the East Asian and the Thai ones. */
    private static boolean isBuiltInDate(int id) {
        return (id >= 14 && id <= 22)
                || (id >= 45 && id <= 47)
                || (id >= 27 && id <= 36)
                || (id >= 50 && id <= 58)
                || (id >= 71 && id <= 81);
    }
}
