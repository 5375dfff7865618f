package offcut.calibration;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A proposed policy and the one in force, run on the same sequences, which no search has seen. */
record PolicyComparison(PolicyResults proposed, PolicyResults inForce) {
    // The normal distribution's points for 95% confidence.
    private static final double ONE_SIDED = 1.645;
    private static final double TWO_SIDED = 1.96;

    /** Whether the proposal replaces the settings in force, and why. */
    enum Verdict {
        NONE_IN_FORCE("There was no threshold before, so the best trial is taken."),
        TOO_SHORT(
                "The earlier threshold kept leftovers that are too short for any piece, so the best trial replaces it."),
        FITS("The earlier settings would overfill the rack."),
        CHEAPER("The new settings beat the earlier ones."),
        SETTLES("Under the earlier settings the leftover count keeps rising; under the new ones it settles."),
        SMALLER_RACK("The new settings do as well as the earlier ones, with a smaller rack."),
        OVERFILLS("The settings in force stay, since those of the best trial would overfill the rack."),
        KEEP("The settings in force stay. If the best trial did better, its lead was small enough to be luck.");

        private final String note;

        Verdict(String note) {
            this.note = note;
        }

        String note() {
            return note;
        }

        boolean replaces() {
            return this != OVERFILLS && this != KEEP;
        }
    }

    Verdict verdict(@Nullable Integer capacity) {
        Observations cost = proposed.cost().minus(inForce.cost());
        boolean smallerRack = surelyNegative(proposed.meanLeftovers().minus(inForce.meanLeftovers()));
        if (!inForce.fits(capacity) && smallerRack) {
            return Verdict.FITS;
        }
        if (inForce.fits(capacity) && !proposed.fits(capacity)) {
            return Verdict.OVERFILLS;
        }
        if (surelyNegative(cost)) {
            return Verdict.CHEAPER;
        }
        if (smallerRack && proposed.counts().settles() && !inForce.counts().settles()) {
            return Verdict.SETTLES;
        }
        return smallerRack && cost.mean() <= cost.error() ? Verdict.SMALLER_RACK : Verdict.KEEP;
    }

    /** The figures behind the verdict. Waste alone can mislead, since a policy that hoards leftovers wastes little. */
    String score() {
        return String.format(
                Locale.ROOT,
                "The best trial was checked on fresh runs of %d orders, so these figures are not those of the trials. "
                        + "It had a criterion of %,.0f and a mean rack of %.1f; the settings from before this calibration had %,.0f and %.1f.",
                proposed.runs().get(0).outcome().orders(),
                proposed.cost().mean(),
                proposed.meanLeftovers().mean(),
                inForce.cost().mean(),
                inForce.meanLeftovers().mean());
    }

    /** The waste under one of the two, beside that under the settings in force. */
    Calibration.Forecast forecast(PolicyResults chosen) {
        Observations change = chosen.wastePercent().minus(inForce.wastePercent());
        return new Calibration.Forecast(
                chosen.wastePercent().mean(), inForce.wastePercent().mean(), change.margin(TWO_SIDED));
    }

    private static boolean surelyNegative(Observations difference) {
        return difference.mean() + difference.margin(ONE_SIDED) < 0;
    }
}
