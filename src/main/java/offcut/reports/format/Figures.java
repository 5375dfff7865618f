package offcut.reports.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import offcut.buying.Valuation;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Unit;
import offcut.text.Lengths;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;

/** Numbers and titles for the reports of purchases, calibrations and simulations. */
public final class Figures {
    private Figures() {}

    /** A whole number with thousands marks, or three digits of a small one. */
    public static String amount(double number) {
        return Math.abs(number) >= 100 ? String.format(Locale.ROOT, "%,.0f", number) : digits(number, 3);
    }

    /** Two decimals, or two digits of a share that they would hide. */
    public static String percent(double percent) {
        return points(percent) + "%";
    }

    public static String points(double percent) {
        return Math.abs(percent) >= 0.1 ? String.format(Locale.ROOT, "%.2f", percent) : digits(percent, 2);
    }

    public static String mean(double count) {
        return String.format(Locale.ROOT, "%.1f", count);
    }

    /** Empty for a weight that is not known. */
    public static String kilograms(@Nullable Double kilograms) {
        return kilograms == null ? "" : String.format(Locale.ROOT, "%,.1f kg", kilograms);
    }

    /** Empty for a sum that is not known. */
    public static String money(@Nullable BigDecimal sum, String currency) {
        return sum == null
                ? ""
                : String.format(Locale.ROOT, "%,.2f %s", sum, currency).strip();
    }

    /** The length of many bars, in metres or in feet. */
    public static String span(double metres, Unit unit) {
        Unit large = unit.imperial() ? Unit.FT : Unit.M;
        // Sums of metres carry noise, which three digits would show where they cancel.
        return amount(Math.rint(1e6 * metres / Valuation.metres(large.one())) / 1e6) + " " + large.symbol();
    }

    public static String lengths(List<Length> lengths, Unit unit) {
        return lengths.stream().map(length -> Lengths.figure(length, unit)).collect(Collectors.joining(", "))
                + (unit.imperial() || lengths.isEmpty() ? "" : " " + unit.symbol());
    }

    /** As in "Calibration of steel", or "Calibration" for a material with no name. */
    public static String title(String kind, Job setting) {
        return setting.name().isEmpty() ? kind : kind + " of " + Plain.line(setting.name());
    }

    private static String digits(double number, int digits) {
        return BigDecimal.valueOf(number)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }
}
