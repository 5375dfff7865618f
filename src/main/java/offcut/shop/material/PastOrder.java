package offcut.shop.material;

import java.time.LocalDate;
import java.util.List;
import offcut.cutting.Piece;
import org.jspecify.annotations.Nullable;

/**
 * One of a material's recent orders, without its labels, for TOP to learn from.
 *
 * @param receivedAt 0 if it is not known
 * @param day that of its release, or else its due date if it has one
 */
public record PastOrder(
        long position,
        List<Piece> pieces,
        long receivedAt,
        @Nullable LocalDate day) {
    /** How many are kept. They lie in a ring, so a new one overwrites the oldest. */
    public static final int KEPT = 300;

    public PastOrder withPieces(List<Piece> newPieces) {
        return new PastOrder(position, newPieces, receivedAt, day);
    }
}
