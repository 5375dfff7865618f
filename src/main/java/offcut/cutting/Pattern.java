package offcut.cutting;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * One way to cut a bar, and how many bars are cut that way.
 *
 * @param stock the line of the job's stock that the bars come from
 * @param pieces what one bar yields, in cutting order; equal pieces in a row stand once, with their quantity
 * @param mitreLoss by how much one bar's pieces are shorter along their centres than from long point to long point
 */
public record Pattern(
        Stock stock, int count, List<Piece> pieces, Length remainder, boolean remainderKept, Length mitreLoss) {
    public Pattern {
        pieces = List.copyOf(pieces);
        mitreLoss = Objects.requireNonNullElse(mitreLoss, Length.ZERO);
    }

    /** A pattern of square pieces. */
    public Pattern(Stock stock, int count, List<Piece> pieces, Length remainder, boolean remainderKept) {
        this(stock, count, pieces, remainder, remainderKept, Length.ZERO);
    }

    public Pattern withCount(int newCount) {
        return new Pattern(stock, newCount, pieces, remainder, remainderKept, mitreLoss);
    }

    /** The sum of the lengths of one bar's pieces, along their centres. */
    public Length pieceLength() {
        Length sum = Length.ZERO;
        for (Piece piece : pieces) {
            sum = sum.plus(piece.totalLength());
        }
        return sum.minus(mitreLoss);
    }

    /** The number of pieces that one bar yields. */
    public long pieceCount() {
        long sum = 0;
        for (Piece piece : pieces) {
            sum += piece.quantity();
        }
        return sum;
    }

    /** What one bar returns to the rack: its remainder if that is kept, or else zero. */
    public Length leftover() {
        return remainderKept ? remainder : Length.ZERO;
    }

    /** What is lost of one bar, saw cuts and trims included. */
    public Length waste() {
        return stock.length().minus(pieceLength()).minus(leftover());
    }

    /** The pieces as the saw sees them: lengths and angles alone, with equal ones in a row joined. */
    List<Piece> cuts() {
        List<Piece> cuts = new ArrayList<>(pieces.size());
        for (Piece piece : pieces) {
            int quantity = piece.quantity();
            Piece last = cuts.isEmpty() ? null : cuts.get(cuts.size() - 1);
            if (last != null
                    && last.length().equals(piece.length())
                    && last.angles().equals(piece.angles())) {
                quantity += cuts.remove(cuts.size() - 1).quantity();
            }
            cuts.add(new Piece(piece.length(), quantity, "", piece.angles(), false));
        }
        return cuts;
    }
}
