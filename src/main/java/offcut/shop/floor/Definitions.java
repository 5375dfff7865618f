package offcut.shop.floor;

import java.util.function.LongSupplier;
import offcut.cutting.Length;
import offcut.cutting.Stock;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.material.Alert;
import offcut.shop.material.Bars;
import offcut.shop.material.Counter;
import offcut.shop.material.Material;
import offcut.shop.message.MaterialMessage;
import offcut.text.Plain;

/** Applies a material's definition to its stock of new bars. */
public final class Definitions {
    private final MaterialAggregate state;

    public Definitions(MaterialAggregate state) {
        this.state = state;
    }

    public void apply(MaterialMessage.Define message) {
        Material before = state.definition();
        Material after = message.material();
        if (after.retired() && before != null) {
            // Its last orders still need the saw and the bars that it had.
            after = before.retire();
        } else {
            Bars redefined = state.bars().redefined(before, after);
            warnOfDropped(redefined);
            state.set(redefined);
            after = after.withStock(after.stock().stream()
                    .map(bar -> message.onHand().contains(bar.length()) ? counted(bar) : bar)
                    .toList());
        }
        if (after.retired() && (before == null || !before.retired())) {
            state.set(Counter.RETIRED_AFTER, state.get(Counter.ORDERS_SEEN));
        }
        state.define(after);
        state.set(Counter.DEFINED_AT, state.version());
        state.stockGrew();
    }

    /** Takes a count of the bars in the store, and returns the line with those that are free. */
    private Stock counted(Stock onHand) {
        Length length = onHand.length();
        String bars = "bars of " + state.unit().text(length);
        LongSupplier spare = () -> onHand.quantity() - state.plans().reserved(length);
        new PlanLifecycle(state).freeBars(length, () -> spare.getAsLong() >= 0, "its " + bars + " are not in stock");
        if (spare.getAsLong() < 0) {
            state.alerts()
                    .inform(
                            Alert.Type.RACK_MISMATCH,
                            bars,
                            "Started plans need " + state.plans().reserved(length) + " " + bars + ", but only "
                                    + onHand.quantity()
                                    + " are on hand. Check that those plans have their bars, and report the finished ones.");
        }
        Stock free = onHand.withQuantity((int) Math.max(0, spare.getAsLong()));
        state.set(state.bars().with(free).plus(length, Math.min(0, spare.getAsLong())));
        return free;
    }

    private void warnOfDropped(Bars redefined) {
        for (Stock line : state.bars().lines()) {
            if (line.counted()
                    && line.quantity() > 0
                    && redefined.find(line.length()).isEmpty()) {
                String length = state.unit().text(line.length());
                state.alerts()
                        .inform(
                                Alert.Type.RACK_MISMATCH,
                                "bars of " + length,
                                "The settings no longer list bars of " + length + ", so Offcut has stopped counting "
                                        + Plain.count(line.quantity(), "free bar")
                                        + ". If they are still in the store, list the length again or book them as received.");
            }
        }
    }
}
