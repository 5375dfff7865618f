package offcut.cutting;

import java.util.List;
import java.util.stream.Stream;

/** How to cut one job. */
public record Plan(String name, Unit unit, List<Pattern> patterns, List<Unmet> unmet, Totals totals) {
    public Plan {
        patterns = List.copyOf(patterns);
        unmet = List.copyOf(unmet);
    }

    /** The sum of the lengths of all pieces cut, along their centres. */
    public Length pieceLength() {
        Length sum = Length.ZERO;
        for (Pattern pattern : patterns) {
            sum = sum.plus(pattern.pieceLength().times(pattern.count()));
        }
        return sum;
    }

    /** The share of the material used up that becomes pieces, from 0 to 1. Leftovers kept are not used up. */
    public double materialYield() {
        long pieces = pieceLength().ticks();
        return pieces == 0 ? 0 : (double) pieces / (pieces + totals.waste().ticks());
    }

    /** Whether any piece, cut or unmet, has a slanted end. */
    public boolean mitred() {
        return Stream.concat(
                        patterns.stream().flatMap(pattern -> pattern.pieces().stream()),
                        unmet.stream().map(Unmet::piece))
                .anyMatch(piece -> !piece.angles().square());
    }
}
