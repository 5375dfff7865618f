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
        NONE_IN_FORCE("No threshold was in force, so the best trial is taken."),
        TOO_SHORT(
                "The threshold in force kept leftovers that are too short for any piece, so the best trial replaces it."),
        FITS("The settings in force would overfill the rack."),
        CHEAPER("On fresh runs these settings beat those in force."),
        SETTLES("Under the settings in force the leftover count keeps rising; under these it settles."),
        SMALLER_RACK("On fresh runs these settings did as well as those in force, with a smaller rack."),
        KEEP("The settings in force stay. If the best trial did better, its lead was small enough to be luck.");

        private final String note;

        Verdict(String note) {
            this.note = note;
        }

        String note() {
            return note;
        }
    }

    Verdict verdict(@Nullable Integer capacity) {
        Observations cost = proposed.cost().minus(inForce.cost());
        boolean smallerRack = surelyNegative(proposed.meanLeftovers().minus(inForce.meanLeftovers()));
        if (!inForce.fits(capacity) && smallerRack) {
            return Verdict.FITS;
        }
        if (inForce.fits(capacity) && !proposed.fits(capacity)) {
            return Verdict.KEEP;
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
                "Over %d orders the best trial made a criterion of %,.0f with a mean rack of %.1f; the settings in force made %,.0f with %.1f.",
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
