package offcut.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offcut.cutting.BadInputException;
import offcut.cutting.Length;
import offcut.cutting.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A length as someone wrote it: {@code 1.250,5}, {@code 3.25 m}, {@code 14 1/2} or {@code 7' 8-5/8"}.
 *
 * @param text what was written
 * @param unit the unit that is written with it, if any
 */
public record WrittenLength(
        String text, BigDecimal number, @Nullable Unit unit) {
    /** No longer text is read as a number. */
    public static final int LONGEST_TEXT = 60;

    private static final BigDecimal INCHES_PER_FOOT = BigDecimal.valueOf(12);
    private static final Set<Integer> DENOMINATORS = Set.of(2, 3, 4, 8, 10, 12, 16, 32, 64, 100, 128);

    private static final Pattern BARE_NUMBER = Pattern.compile("[\\d.,]*");
    private static final Pattern RAISED_DIGITS = Pattern.compile("[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern ABOUT = Pattern.compile("^(?:[~≈+]|ca\\.?|approx\\.?|l ?=) ?");
    private static final Pattern TWICE = Pattern.compile("([^()]+?) ?\\(([^()]+)\\)");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?) ?(?:(\\p{L}+)\\.?|([\"']))");
    private static final Pattern FRACTION = Pattern.compile("(?:(\\d+)(?: ?[-+] ?| ))?(\\d{1,3}) ?/ ?(\\d{1,3})");
    private static final Pattern FEET_AND_INCHES =
            Pattern.compile("(\\d+) ?(?:'|ft\\.?|feet|foot),? ?-? ?([\\d.].*?) ?(?:\"|in\\.?|inch|inches)?");

    /** What the text says when it is read with this decimal mark, if it is a length at all. */
    public static Optional<WrittenLength> read(String text, DecimalMark mark) {
        if (text.length() > LONGEST_TEXT) {
            return Optional.empty();
        }
        Optional<BigDecimal> plain = mark.read(text);
        if (plain.isPresent()) {
            return Optional.of(new WrittenLength(text, plain.get(), null));
        }
        if (BARE_NUMBER.matcher(text).matches()) {
            return Optional.empty();
        }
        String tidy = tidy(text);
        Matcher twice = TWICE.matcher(tidy);
        if (twice.matches()) {
            Optional<WrittenLength> again = read(twice.group(2), mark);
            return read(twice.group(1), mark)
                    .filter(first -> again.filter(first::isAbout).isPresent());
        }
        return amount(tidy, null, mark).or(() -> withUnit(tidy, mark)).or(() -> feetAndInches(tidy, mark));
    }

    /** The exact length, in the given unit unless one is written with it. */
    public Length in(Unit otherwise) {
        if (unit == null && text.contains("/") && !otherwise.imperial()) {
            throw new BadInputException(
                    Plain.quote(text) + " has a fraction but no unit; if it is in inches, pass --unit in");
        }
        return (unit == null ? otherwise : unit).length(number);
    }

    /** Whether the other is this length in another unit, rounded. */
    private boolean isAbout(WrittenLength other) {
        if (unit == null || other.unit == null || unit == other.unit) {
            return false;
        }
        double own = number.doubleValue() * (double) unit.one().ticks();
        return Math.abs(own
                        - other.number.doubleValue() * (double) other.unit.one().ticks())
                <= 0.01 * own;
    }

    private static String tidy(String text) {
        // Unicode's own folding would turn 3¾ into 33/4, so raised digits are first set apart.
        String apart = RAISED_DIGITS.matcher(text).replaceAll(" $0").replace('´', '\'');
        String folded = Normalizer.normalize(apart, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[′’‘`]", "'")
                .replaceAll("''|[”“]", "\"")
                .replaceAll("[‐-―−]", "-")
                .replaceAll("[⁄∕]", "/");
        return ABOUT.matcher(SPACES.matcher(folded).replaceAll(" ").strip()).replaceFirst("");
    }

    private static Optional<WrittenLength> amount(String text, @Nullable Unit unit, DecimalMark mark) {
        Matcher parts = FRACTION.matcher(text);
        if (!parts.matches()) {
            return mark.read(text).map(number -> new WrittenLength(text, number, unit));
        }
        int above = Integer.parseInt(parts.group(2));
        int below = Integer.parseInt(parts.group(3));
        // 11/2 is more likely 1 1/2 without its space than 5.5, and 600/900 is two lengths.
        if (above >= below || !DENOMINATORS.contains(below)) {
            return Optional.empty();
        }
        BigDecimal whole = parts.group(1) == null ? BigDecimal.ZERO : new BigDecimal(parts.group(1));
        BigDecimal part = BigDecimal.valueOf(above).divide(BigDecimal.valueOf(below), MathContext.DECIMAL64);
        return Optional.of(new WrittenLength(text, whole.add(part), unit));
    }

    private static Optional<WrittenLength> withUnit(String text, DecimalMark mark) {
        Matcher parts = WITH_UNIT.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        return UnitNames.find(parts.group(2) == null ? parts.group(3) : parts.group(2))
                // An apostrophe groups thousands in Switzerland, but 1'250" is a slip in feet and inches.
                .filter(unit -> !(unit.imperial() && parts.group(1).contains("'")))
                .flatMap(unit -> amount(parts.group(1), unit, mark));
    }

    private static Optional<WrittenLength> feetAndInches(String text, DecimalMark mark) {
        Matcher parts = FEET_AND_INCHES.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        BigDecimal feet = new BigDecimal(parts.group(1)).multiply(INCHES_PER_FOOT);
        return amount(parts.group(2), Unit.IN, mark)
                .filter(inches -> inches.number.compareTo(INCHES_PER_FOOT) < 0)
                .map(inches -> new WrittenLength(text, feet.add(inches.number), Unit.IN));
    }
}
