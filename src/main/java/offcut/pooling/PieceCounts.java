package offcut.pooling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Saw;
import offcut.cutting.Symmetry;

/** Pieces that are cut, counted by kind however they are turned, to be set off against those ordered. */
public final class PieceCounts {
    private final Symmetry symmetry;
    private final Map<Piece, Integer> counts = new HashMap<>();

    private PieceCounts(Symmetry symmetry) {
        this.symmetry = symmetry;
    }

    public static PieceCounts of(List<Piece> cut, Saw saw) {
        PieceCounts counts = new PieceCounts(saw.section().symmetry());
        cut.forEach(piece -> counts.counts.merge(counts.kind(piece), piece.quantity(), Integer::sum));
        return counts;
    }

    /** The pieces on these bars, with their whole quantities and their angles as they lie. */
    public static List<Piece> pieces(List<Pattern> patterns) {
        Map<Piece, Integer> counts = new LinkedHashMap<>();
        for (Pattern bar : patterns) {
            bar.pieces()
                    .forEach(
                            piece -> counts.merge(piece.withQuantity(1), piece.quantity() * bar.count(), Integer::sum));
        }
        List<Piece> pieces = new ArrayList<>();
        counts.forEach((piece, quantity) -> pieces.add(piece.withQuantity(quantity)));
        return pieces;
    }

    /** What is left of these pieces. Each piece that is cut is set off only once. */
    public List<Piece> takeFrom(List<Piece> ordered) {
        List<Piece> left = new ArrayList<>();
        for (Piece piece : ordered) {
            int taken = Math.min(piece.quantity(), counts.getOrDefault(kind(piece), 0));
            counts.computeIfPresent(kind(piece), (kind, count) -> count - taken);
            if (taken < piece.quantity()) {
                left.add(piece.withQuantity(piece.quantity() - taken));
            }
        }
        return left;
    }

    private Piece kind(Piece piece) {
        return piece.withQuantity(1).withAngles(symmetry.canonical(piece.angles()));
    }
}
