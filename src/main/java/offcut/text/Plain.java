package offcut.text;

import java.util.regex.Pattern;

/** Makes users' text safe to show on one line of a terminal, a page or a label. */
public final class Plain {
    private static final int LONGEST_QUOTE = 60;

    /** Also behind a semicolon, since that is where a spreadsheet in much of Europe starts a new cell. */
    private static final Pattern FORMULA_START = Pattern.compile("(^|;)(?=[ \"]*[-=+@＝＋－＠])");

    private Plain() {}

    /** The text for a cell of CSV, with an apostrophe where a spreadsheet would start a formula. */
    public static String notFormula(String text) {
        return FORMULA_START.matcher(text).replaceAll("$1'");
    }

    /** The text with a space for each character that could break the line, steer a terminal or turn the text round. */
    public static String line(String text) {
        StringBuilder line = new StringBuilder(text.length());
        text.codePoints().forEach(letter -> line.appendCodePoint(steers(letter) ? ' ' : letter));
        return line.toString();
    }

    /** The text in quotation marks for a message, cut short if it is long. */
    public static String quote(String text) {
        return '"' + line(shorten(text, LONGEST_QUOTE)) + '"';
    }

    /** The text, or its start and an ellipsis if it has more than this many characters. */
    public static String shorten(String text, int most) {
        if (text.codePointCount(0, text.length()) <= most) {
            return text;
        }
        return text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
    }

    /** A count with its noun, as in "1 bar" and "2 bars". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static boolean steers(int letter) {
        return Character.isISOControl(letter)
                || (letter >= 0x2028 && letter <= 0x202E)
                || (letter >= 0x2066 && letter <= 0x2069)
                || letter == 0xFFFE
                || letter == 0xFFFF
                || Character.getType(letter) == Character.SURROGATE;
    }
}
