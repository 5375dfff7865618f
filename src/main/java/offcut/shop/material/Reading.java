package offcut.shop.material;

import org.jspecify.annotations.Nullable;

/** The leftover count after one order, without dead stock. */
public record Reading(
        long order, long at, int count, @Nullable Target target) {
    /** How many are kept for each material. They lie in a ring, so a new one overwrites the oldest. */
    public static final int KEPT = 500;
}
