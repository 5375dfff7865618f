package offcut.shop.material;

import java.util.List;
import offcut.buying.BarLine;
import offcut.buying.Valuation;
import offcut.cutting.Stock;
import org.jspecify.annotations.Nullable;

/**
 * What a material's definition says about buying it. Of all this, plans depend only on the price of each bar.
 *
 * @param declared the lines of its stock that were given as a range, or priced by length or by weight
 * @param offered the lengths that its supplier offers
 * @param ordersPerYear null to take it from the recent orders
 */
public record Supply(
        Valuation valuation,
        List<BarLine> declared,
        List<BarLine> offered,
        @Nullable Double ordersPerYear) {
    public static final Supply NONE = new Supply(Valuation.NONE, List.of(), List.of(), null);

    public List<Stock> offeredBars() {
        return BarLine.bars(offered, valuation);
    }
}
