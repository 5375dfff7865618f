package offcut.reports.print;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offcut.cutting.BadInputException;
import offcut.text.Plain;

/** A thermal printer's label, in its dots. */
public record LabelSize(int width, int height) {
    private static final String NUMBER = "(\\d{1,3}(?:\\.\\d{1,3})?)";
    private static final Pattern WRITTEN = Pattern.compile(NUMBER + "x" + NUMBER + "(mm|in)?(?:@(203|300|600))?");

    public static final LabelSize USUAL = parse("100x50");

    /** As in {@code 100x50}, {@code 4x2in} or {@code 57x32@300}: millimetres and 203 dots an inch, unless it says. */
    public static LabelSize parse(String written) {
        Matcher parts = WRITTEN.matcher(written);
        if (parts.matches()) {
            double unit = "in".equals(parts.group(3)) ? 25.4 : 1;
            double width = Double.parseDouble(parts.group(1)) * unit;
            double height = Double.parseDouble(parts.group(2)) * unit;
            double dots = Integer.parseInt(parts.group(4) == null ? "203" : parts.group(4)) / 25.4;
            if (width >= 50 && width <= 220 && height >= 25 && height <= 220) {
                return new LabelSize((int) (width * dots), (int) (height * dots));
            }
        }
        throw new BadInputException(Plain.quote(written) + " is not a label's size; write it as 100x50, 4x2in or"
                + " 57x32@300, from 50x25 to 220x220 mm, at 203, 300 or 600 dpi");
    }
}
