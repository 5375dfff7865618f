package offcut.shop.floor;

import offcut.cutting.Length;
import offcut.shop.aggregate.MaterialAggregate;

/** Keeps it true that only started plans miss bars, and no more than they hold. */
public final class MissingBars {
    private MissingBars() {}

    /** After each event. A plan whose start was taken back gives way, and one that is finished has had its bars. */
    public static void settle(MaterialAggregate state) {
        for (Length length : state.bars().missing().keySet()) {
            new PlanLifecycle(state)
                    .freeBars(
                            length,
                            () -> state.bars().missing(length) == 0,
                            "its bars of " + state.unit().text(length) + " are not in stock");
            long missing = Math.min(state.bars().missing(length), state.plans().reserved(length));
            if (missing < state.bars().missing(length)) {
                state.set(state.bars().withMissing(length, (int) missing));
                // Fewer are to be bought.
                state.stockGrew();
            }
        }
    }
}
