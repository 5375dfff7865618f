package offcut.files.stock;

import java.util.List;
import java.util.Map;
import offcut.buying.BarLine;
import offcut.buying.OnHand;
import offcut.buying.Price;
import offcut.buying.Valuation;
import org.jspecify.annotations.Nullable;

/**
 * One material of a {@link StockTable}. It has the settings, and failing its own the bars, of the rows for every material.
 * A bar without a price has the material's price by length or weight, if it has one.
 *
 * @param name empty for the rows that are for every material
 * @param price by length or by weight, from a row without a length
 * @param toBuy the new bars without a quantity
 * @param ownsBars whether those come from rows that name it
 * @param offered further lengths that a supplier offers, for advice
 * @param onHand the leftovers, and the new bars with a quantity
 */
public record StockMaterial(
        String name,
        Valuation valuation,
        MaterialSettings settings,
        @Nullable Price price,
        List<BarLine> toBuy,
        boolean ownsBars,
        List<BarLine> offered,
        List<OnHand> onHand) {
    /** What a table says of a material that it does not have. */
    public static final StockMaterial NONE = new StockMaterial(
            "", Valuation.NONE, MaterialSettings.of(Map.of()), null, List.of(), false, List.of(), List.of());

    public StockMaterial {
        toBuy = List.copyOf(toBuy);
        offered = List.copyOf(offered);
        onHand = List.copyOf(onHand);
    }
}
