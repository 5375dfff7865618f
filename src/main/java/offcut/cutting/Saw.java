package offcut.cutting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What the saw takes from a bar, what it can do on one, and what it costs to set up.
 *
 * @param kerf the width of one cut
 * @param frontTrim what is cut off the front of a new bar, that cut included; a leftover needs none
 * @param endTrim the tail that cannot hold a piece; it stays part of the remainder
 * @param section that of the bars, which matters for mitres only
 * @param maxPieces the most pieces on one bar, or 0 for any number
 * @param maxLengths the most different lengths on one bar, or 0 for any number
 * @param setupCost what each set-up adds to the objective
 * @param bundle the most bars cut alike that one set-up serves, or 0 for any number; 1 prices the handling of each bar
 */
public record Saw(
        Length kerf,
        Length frontTrim,
        Length endTrim,
        Section section,
        int maxPieces,
        int maxLengths,
        Length setupCost,
        int bundle) {
    /** A saw that takes nothing. */
    public static final Saw IDEAL = new Saw(Length.ZERO, Length.ZERO, Length.ZERO);

    public Saw {
        Limits.requireNotNegative("kerf", kerf);
        Limits.requireNotNegative("frontTrim", frontTrim);
        Limits.requireNotNegative("endTrim", endTrim);
        section = Objects.requireNonNullElse(section, Section.UNKNOWN);
        setupCost = Objects.requireNonNullElse(setupCost, Length.ZERO);
        Limits.requireNotNegative("setupCost", setupCost);
        requireCount("maxPieces", maxPieces);
        requireCount("maxLengths", maxLengths);
        requireCount("bundle", bundle);
    }

    /** A saw with no limits and free set-ups, for an unknown section. */
    public Saw(Length kerf, Length frontTrim, Length endTrim) {
        this(kerf, frontTrim, endTrim, Section.UNKNOWN, 0, 0, Length.ZERO, 0);
    }

    public Saw withSection(Section newSection) {
        return new Saw(kerf, frontTrim, endTrim, newSection, maxPieces, maxLengths, setupCost, bundle);
    }

    public Saw withLimits(int newMaxPieces, int newMaxLengths) {
        return new Saw(kerf, frontTrim, endTrim, section, newMaxPieces, newMaxLengths, setupCost, bundle);
    }

    public Saw withSetups(Length newSetupCost, int newBundle) {
        return new Saw(kerf, frontTrim, endTrim, section, maxPieces, maxLengths, newSetupCost, newBundle);
    }

    /** Whether {@code pieces} square pieces whose lengths sum to {@code total} can be cut from the bar. */
    public boolean fits(Stock bar, Length total, long pieces) {
        return !front(bar)
                .plus(total)
                .plus(kerf.times(pieces - 1))
                .plus(endTrim)
                .exceeds(bar.length());
    }

    /** What is left of the bar behind {@code pieces} square pieces whose lengths sum to {@code total}. */
    public Length remainder(Stock bar, Length total, long pieces) {
        Length rest = bar.length().minus(front(bar)).minus(total).minus(kerf.times(pieces));
        return rest.exceeds(Length.ZERO) ? rest : Length.ZERO;
    }

    /** Where the first piece begins on the bar. */
    public Length front(Stock bar) {
        return bar.leftover() ? Length.ZERO : frontTrim;
    }

    /** The set-ups that these patterns take. Bars that are cut alike, labels aside, share theirs. */
    public long setups(List<Pattern> patterns) {
        record Alike(Length bar, boolean leftover, List<Piece> cuts) {}
        Map<Alike, Long> counts = new HashMap<>();
        for (Pattern pattern : patterns) {
            Stock bar = pattern.stock();
            counts.merge(new Alike(bar.length(), bar.leftover(), pattern.cuts()), (long) pattern.count(), Long::sum);
        }
        long setups = 0;
        for (long count : counts.values()) {
            setups += bundle == 0 ? 1 : (count + bundle - 1) / bundle;
        }
        return setups;
    }

    private static void requireCount(String field, int count) {
        if (count < 0 || count > Limits.PIECES) {
            throw new BadInputException(field + " is " + count + "; give 1 to " + Limits.PIECES + ", or leave it out");
        }
    }
}
