package offcut.files.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import offcut.buying.Valuation;
import offcut.cutting.Unit;
import offcut.stocking.StockAdvice;

/** Advice on the lengths to stock, as JSON. A figure that is not known is left out. */
public final class StockAdviceJson {
    private StockAdviceJson() {}

    public static ObjectNode of(StockAdvice advice, Unit unit, Valuation valuation) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        ArrayNode options = json.putArray("options");
        Double weight = valuation.weightPerMetre();
        for (StockAdvice.Option option : advice.options()) {
            ObjectNode row = options.addObject();
            ArrayNode lengths = row.putArray("lengths");
            option.lengths().forEach(length -> lengths.add(unit.number(length)));
            row.put("wastePercent", ResultJson.rounded(option.wastePercent(), 4));
            row.put("best", advice.best().equals(Optional.of(option)));
            ObjectNode saves = row.putObject("saves");
            estimate(saves.putObject("length"), option.metres(), 1 / Valuation.metres(unit.one()));
            if (weight != null) {
                estimate(saves.putObject("kilograms"), option.metres(), weight);
            }
            StockAdvice.Estimate money = option.money();
            if (money != null) {
                PurchaseJson.currency(estimate(saves.putObject("money"), money, 1), valuation.currency());
            }
        }
        if (!advice.options().isEmpty()) {
            Double perYear = advice.ordersPerYear();
            json.put("wastePercentNow", ResultJson.rounded(advice.wastePercentNow(), 4))
                    .put("ordersLearned", advice.ordersLearned())
                    .put("ordersJudged", advice.ordersJudged())
                    .put("perYear", perYear != null)
                    .put(
                            "perOrders",
                            ResultJson.rounded(perYear == null ? StockAdvice.ORDERS_WITHOUT_A_YEAR : perYear, 1));
        }
        advice.notes().forEach(json.putArray("notes")::add);
        return json;
    }

    private static ObjectNode estimate(ObjectNode json, StockAdvice.Estimate estimate, double factor) {
        return json.put("value", ResultJson.rounded(factor * estimate.value(), 2))
                .put("uncertainty", ResultJson.rounded(factor * estimate.margin(), 2));
    }
}
