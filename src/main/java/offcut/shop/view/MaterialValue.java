package offcut.shop.view;

import java.math.BigDecimal;
import java.util.List;
import offcut.buying.Costs;
import offcut.buying.Valuation;
import offcut.cutting.Length;
import offcut.cutting.Stock;
import offcut.shop.material.Counter;
import org.jspecify.annotations.Nullable;

/**
 * What a material's rack is worth, and what its waste has cost, at today's lowest price per length.
 *
 * @param rack null without prices, as is the waste
 * @param rackKilograms null without a weight, as is the waste's
 */
public record MaterialValue(
        String currency,
        @Nullable BigDecimal rack,
        @Nullable BigDecimal waste,
        @Nullable Double rackKilograms,
        @Nullable Double wasteKilograms) {
    public static MaterialValue of(MaterialState state) {
        Valuation valuation = state.material().supply().valuation();
        double rack = state.usableLeftovers().stream()
                .mapToDouble(leftover -> Valuation.metres(leftover.length()))
                .sum();
        double waste = Valuation.metres(new Length(state.counters().get(Counter.WASTE)));
        List<Stock> bars = state.bars().lines();
        return new MaterialValue(
                valuation.currency(),
                Costs.ofMetres(bars, rack),
                Costs.ofMetres(bars, waste),
                valuation.kilograms(rack),
                valuation.kilograms(waste));
    }
}
