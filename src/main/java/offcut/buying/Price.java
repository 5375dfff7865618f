package offcut.buying;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import offcut.cutting.BadInputException;
import offcut.cutting.Length;
import offcut.cutting.Limits;
import offcut.cutting.Unit;
import org.jspecify.annotations.Nullable;

/** A price as a supplier states it. */
public record Price(double amount, Per per) {
    /** What the amount buys. */
    public enum Per {
        BAR("price"),
        METRE("pricePerMetre"),
        KILOGRAM("pricePerKg");

        private final String key;

        Per(String key) {
            this.key = key;
        }

        /** The name of the field that holds such a price. */
        public String key() {
            return key;
        }
    }

    public Price {
        if (!(amount > 0 && amount <= Limits.PRICE)) {
            throw new BadInputException(per.key() + " is " + amount + "; it must be more than 0 and at most 1e12");
        }
    }

    /** The one of the three fields that is set; null if none is. */
    public static @Nullable Price oneOf(
            @Nullable Double price, @Nullable Double pricePerMetre, @Nullable Double pricePerKg) {
        if (Stream.of(price, pricePerMetre, pricePerKg).filter(Objects::nonNull).count() > 1) {
            throw new BadInputException("there is more than one of price, pricePerMetre and pricePerKg; give one");
        }
        if (price != null) {
            return new Price(price, Per.BAR);
        }
        if (pricePerMetre != null) {
            return new Price(pricePerMetre, Per.METRE);
        }
        return pricePerKg == null ? null : new Price(pricePerKg, Per.KILOGRAM);
    }

    /** The price of one m, ft, kg, t or lb; empty for any other word. */
    public static Optional<Price> per(double amount, String measure) {
        return Optional.ofNullable(
                switch (measure.toLowerCase(Locale.ROOT)) {
                    case "m" -> new Price(amount, Per.METRE);
                    case "ft" -> new Price(amount / Valuation.metres(Unit.FT.one()), Per.METRE);
                    case "kg" -> new Price(amount, Per.KILOGRAM);
                    case "t" -> new Price(amount / 1000, Per.KILOGRAM);
                    case "lb" -> new Price(amount / Valuation.KILOGRAMS_A_POUND, Per.KILOGRAM);
                    default -> null;
                });
    }

    /** What one bar costs. It is not rounded, so that bars at one rate stay equally dear to the solver. */
    public double of(Length bar, Valuation valuation) {
        double metres = Valuation.metres(bar);
        return switch (per) {
            case BAR -> amount;
            case METRE -> amount * metres;
            case KILOGRAM ->
                amount
                        * Optional.ofNullable(valuation.kilograms(metres))
                                .orElseThrow(() -> new BadInputException("the price is by weight, and the material"
                                        + " has none; give its weight per metre, or a price by length"));
        };
    }
}
