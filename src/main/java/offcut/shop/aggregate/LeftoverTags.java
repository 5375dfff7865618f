package offcut.shop.aggregate;

import offcut.shop.material.Counter;

/** Gives out the ids of one material's leftovers: L1, L2 and so on, each only once. */
public final class LeftoverTags {
    private static final String PREFIX = "L";

    private LeftoverTags() {}

    public static String next(MaterialAggregate state) {
        return PREFIX + state.add(Counter.LAST_LEFTOVER, 1);
    }

    /** Makes sure that this id, which a user chose, is never given out. */
    public static void reserve(MaterialAggregate state, String id) {
        if (id.matches(PREFIX + "[1-9]\\d{0,14}")) {
            long number = Long.parseLong(id.substring(PREFIX.length()));
            state.set(Counter.LAST_LEFTOVER, Math.max(number, state.get(Counter.LAST_LEFTOVER)));
        }
    }
}
