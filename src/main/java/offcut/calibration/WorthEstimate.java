package offcut.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import offcut.cutting.Length;
import offcut.cutting.Limits;
import offcut.cutting.Unit;
import offcut.cutting.Worth;

/**
 * A worth curve while it is being learned. It holds each knot's burden in ticks: its length less its worth, which is
 * what a leftover still adds to the criterion once it is on the rack. Unlike the worth, that is nearly level.
 */
final class WorthEstimate {
    private static final int KNOTS = 12;

    /** Knots are evenly spaced in this power of the length, so they lie closest where most leftovers are. */
    private static final double SPACING = 0.3;

    private static final int STEPS_A_BAR = 500;
    private static final int WORTH_STEPS_A_BAR = 10_000;

    private final Unit unit;
    private final List<Length> knots;
    private final double[] burdens;

    private WorthEstimate(Unit unit, List<Length> knots, double[] burdens) {
        this.unit = unit;
        this.knots = knots;
        this.burdens = burdens;
    }

    /** A first guess for leftovers between two lengths: a hopeful one, so that plans make all lengths. */
    static WorthEstimate guess(Length shortest, Length longest, Unit unit) {
        RoundLengths grid = RoundLengths.upTo((double) longest.ticks() / STEPS_A_BAR, unit);
        double from = StrictMath.pow((double) shortest.ticks(), SPACING);
        double to = StrictMath.pow((double) longest.ticks(), SPACING);
        List<Length> knots = new ArrayList<>(List.of(shortest));
        for (int k = 1; k < KNOTS - 1; k++) {
            Length knot = grid.nearest(StrictMath.pow(from + (to - from) * k / (KNOTS - 1), 1 / SPACING));
            if (knot.exceeds(knots.get(knots.size() - 1)) && longest.exceeds(knot)) {
                knots.add(knot);
            }
        }
        knots.add(longest);
        double[] burdens = knots.stream()
                .mapToDouble(knot -> 0.5 * (double) shortest.ticks() + 0.02 * (double) knot.ticks())
                .toArray();
        return new WorthEstimate(unit, knots, burdens);
    }

    /** The mean of curves with the same knots. */
    static WorthEstimate mean(List<WorthEstimate> curves) {
        return curves.get(0)
                .with(k -> Observations.of(curves, curve -> curve.burden(k)).mean());
    }

    int size() {
        return knots.size();
    }

    double length(int knot) {
        return (double) knots.get(knot).ticks();
    }

    double burden(int knot) {
        return burdens[knot];
    }

    /** The same knots with other burdens. */
    WorthEstimate with(IntToDoubleFunction burden) {
        return new WorthEstimate(
                unit, knots, IntStream.range(0, size()).mapToDouble(burden).toArray());
    }

    /** A curve that makes leftovers less readily and uses them sooner, for a factor above 1. */
    WorthEstimate stricter(double factor) {
        double usual = Arrays.stream(burdens).average().orElseThrow();
        return with(k -> burdens[k] + (factor - 1) * (burdens[k] + usual) / 2);
    }

    /** Shares an amount that belongs to one length between the knots on either side of it. */
    void share(double[] sums, Length length, double amount) {
        int k = 0;
        while (k < size() - 2 && length.exceeds(knots.get(k + 1))) {
            k++;
        }
        double toNext = Math.max(0, Math.min(1, ((double) length.ticks() - length(k)) / (length(k + 1) - length(k))));
        sums[k] += amount * (1 - toNext);
        sums[k + 1] += amount * toNext;
    }

    /** The shortest remainder that costs less on the rack than as waste, or the last knot if there is none. */
    Length breakEven(double wasteFactor) {
        for (int k = 0; k < size(); k++) {
            double gain = wasteFactor * length(k) - burdens[k];
            if (gain > 0 && k == 0) {
                return knots.get(0);
            }
            if (gain > 0) {
                double loss = burdens[k - 1] - wasteFactor * length(k - 1);
                Length crossing =
                        grid(STEPS_A_BAR).nearest(length(k - 1) + (length(k) - length(k - 1)) * loss / (loss + gain));
                return crossing.exceeds(knots.get(k - 1)) ? crossing : knots.get(k - 1);
            }
        }
        return knots.get(size() - 1);
    }

    Worth worth() {
        RoundLengths grid = grid(WORTH_STEPS_A_BAR);
        double least = (double) grid.step().minus(Limits.LONGEST).ticks();
        return new Worth(IntStream.range(0, size())
                .mapToObj(k -> new Worth.Point(knots.get(k), grid.nearest(Math.max(least, length(k) - burdens[k]))))
                .toList());
    }

    private RoundLengths grid(int stepsABar) {
        return RoundLengths.upTo(length(size() - 1) / stepsABar, unit);
    }
}
