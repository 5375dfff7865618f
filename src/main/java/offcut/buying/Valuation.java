package offcut.buying;

import offcut.cutting.BadInputException;
import offcut.cutting.Length;
import offcut.cutting.Unit;
import org.jspecify.annotations.Nullable;

/**
 * What a material weighs, and in which money its prices are.
 *
 * @param weightPerMetre in kilograms, or null if it is not known
 * @param currency a code or a sign, such as EUR, or empty
 */
public record Valuation(@Nullable Double weightPerMetre, String currency) {
    public static final Valuation NONE = new Valuation(null, "");

    /** In kilograms a metre. */
    public static final int HEAVIEST = 100_000;

    static final double KILOGRAMS_A_POUND = 0.45359237;

    private static final int LONGEST_CURRENCY = 8;

    public Valuation {
        if (weightPerMetre != null && !(weightPerMetre > 0 && weightPerMetre <= HEAVIEST)) {
            throw new BadInputException("weightPerMetre is " + weightPerMetre + "; give more than 0 and at most "
                    + HEAVIEST + " kg, or leave it out");
        }
        if (currency.length() > LONGEST_CURRENCY || !currency.matches("[\\p{L}\\p{Sc}.]*")) {
            throw new BadInputException("currency must be a code or a sign of at most " + LONGEST_CURRENCY
                    + " characters, such as EUR or $");
        }
    }

    /** The weight of so many metres; null if the material has no weight. */
    public @Nullable Double kilograms(double metres) {
        return weightPerMetre == null ? null : weightPerMetre * metres;
    }

    /** This one, with the other's weight and currency where it has none. */
    public Valuation or(Valuation other) {
        return new Valuation(
                weightPerMetre == null ? other.weightPerMetre : weightPerMetre,
                currency.isEmpty() ? other.currency : currency);
    }

    public static double metres(Length length) {
        return (double) length.ticks() / Unit.M.one().ticks();
    }

    /** A weight in pounds a foot, as kilograms a metre. */
    public static double fromPoundsPerFoot(double pounds) {
        return pounds * KILOGRAMS_A_POUND / metres(Unit.FT.one());
    }
}
