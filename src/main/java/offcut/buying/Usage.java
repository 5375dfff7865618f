package offcut.buying;

import offcut.cutting.Pattern;
import org.jspecify.annotations.Nullable;

/** What became of the material that some bars used up, in metres. Leftovers kept are not used up. */
public record Usage(double pieces, double waste) {
    public static final Usage NONE = new Usage(0, 0);

    /** Of one bar. */
    static Usage of(Pattern pattern) {
        return new Usage(Valuation.metres(pattern.pieceLength()), Valuation.metres(pattern.waste()));
    }

    Usage plus(Usage other) {
        return new Usage(pieces + other.pieces, waste + other.waste);
    }

    Usage times(double factor) {
        return new Usage(pieces * factor, waste * factor);
    }

    /** The share that became pieces, from 0 to 1; null if nothing was cut. */
    public @Nullable Double materialYield() {
        return pieces == 0 ? null : pieces / (pieces + waste);
    }
}
