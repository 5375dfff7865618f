package offcut.shop.planning;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import offcut.buying.Costs;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.material.Material;
import offcut.shop.order.Cut;
import offcut.shop.order.OrderCost;

/** Shares the cost of a plan's material among its orders. */
final class PlanCosts {
    private PlanCosts() {}

    /** @param orderId that of the pieces which name none */
    static List<OrderCost> of(MaterialAggregate state, List<Cut> cuts, String orderId) {
        Double rate = Costs.pricePerMetre(state.bars().lines());
        Material material = state.definition();
        if (rate == null || material == null) {
            return List.of();
        }
        double sum = 0;
        Map<String, Length> lengths = new LinkedHashMap<>();
        for (Cut cut : cuts) {
            Pattern pattern = cut.pattern();
            sum += Costs.ofPattern(pattern, pattern.leftover().plus(cut.keptPieceLength()), rate);
            cut.orderedPieces()
                    .forEach(piece -> lengths.merge(
                            piece.orderId().isEmpty() ? orderId : piece.orderId(),
                            piece.totalLength().times(pattern.count()),
                            Length::plus));
        }
        // A plan may make nothing but a leftover that its order has promised.
        Map<String, BigDecimal> shares =
                lengths.isEmpty() ? Map.of(orderId, Costs.cents(sum)) : Costs.shares(Costs.cents(sum), lengths);
        return cuts.isEmpty()
                ? List.of()
                : shares.entrySet().stream()
                        .map(share -> new OrderCost(
                                share.getKey(),
                                share.getValue(),
                                material.supply().valuation().currency()))
                        .toList();
    }
}
