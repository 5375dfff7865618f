package offcut.shop.material;

import java.util.List;
import offcut.cutting.Piece;

/** One of a material's recent orders, without its labels, for TOP to learn from. */
public record PastOrder(long position, List<Piece> pieces) {
    /** How many are kept. They lie in a ring, so a new one overwrites the oldest. */
    public static final int KEPT = 300;
}
