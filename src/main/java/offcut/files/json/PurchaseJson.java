package offcut.files.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import offcut.buying.Purchase;
import offcut.buying.PurchaseList;
import offcut.buying.Valuation;
import offcut.cutting.Unit;
import org.jspecify.annotations.Nullable;

/** A purchase list as JSON. A figure that is not known is left out. */
public final class PurchaseJson {
    private static final int YIELD_DECIMALS = 6;

    private PurchaseJson() {}

    /** The list as one line. */
    public static String line(PurchaseList list) {
        return ResultJson.line(of(list));
    }

    public static ObjectNode of(PurchaseList list) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        ArrayNode materials = json.putArray("materials");
        list.materials().forEach(material -> material(materials.addObject(), material));
        ObjectNode totals = json.putObject("totals").put("toBuy", list.toBuy());
        figures(totals, list.kilograms(), null, list.materialYield());
        costs(totals, list.costs());
        list.costsByOrder()
                .forEach((order, costs) ->
                        costs(json.withArrayProperty("orders").addObject().put("orderId", order), costs));
        return json;
    }

    private static void material(ObjectNode json, Purchase material) {
        Unit unit = material.unit();
        json.put("material", material.material()).put("unit", unit.symbol());
        currency(json, material.valuation().currency());
        ArrayNode lines = json.putArray("bars");
        for (Purchase.Line line : material.lines()) {
            ObjectNode bars = lines.addObject().put("length", unit.number(line.length()));
            Optional.ofNullable(line.neededBy()).ifPresent(date -> bars.put("neededBy", date.toString()));
            bars.put("fromStock", line.fromStock()).put("toBuy", line.toBuy());
            figures(bars, line.kilograms(), line.cost(), line.usage().materialYield());
        }
        json.put("toBuy", material.toBuy());
        figures(json, material.kilograms(), material.cost(), material.usage().materialYield());
        json.put("piecesNotCut", material.piecesNotCut());
        for (Purchase.Share share : material.shares()) {
            json.withArrayProperty("orders")
                    .addObject()
                    .put("orderId", share.orderId())
                    .put("cost", share.cost());
        }
        for (Purchase.Choice choice : material.choices()) {
            ObjectNode row = json.withArrayProperty("choices").addObject();
            ArrayNode lengths = row.putArray("lengths");
            choice.lengths().forEach(length -> lengths.add(unit.number(length)));
            row.put("lengthUsed", ResultJson.rounded(choice.metres() / Valuation.metres(unit.one()), 3));
            figures(
                    row,
                    material.valuation().kilograms(choice.metres()),
                    choice.cost(),
                    choice.usage().materialYield());
            row.put("piecesNotCut", choice.piecesNotCut()).put("planned", choice.planned());
        }
    }

    private static void figures(
            ObjectNode json, @Nullable Double kilograms, @Nullable BigDecimal cost, @Nullable Double materialYield) {
        if (kilograms != null) {
            json.put("kilograms", ResultJson.rounded(kilograms, 3));
        }
        if (cost != null) {
            json.put("cost", cost);
        }
        if (materialYield != null) {
            json.put("yield", ResultJson.rounded(materialYield, YIELD_DECIMALS));
        }
    }

    private static void costs(ObjectNode json, Map<String, BigDecimal> byCurrency) {
        byCurrency.forEach((currency, cost) ->
                currency(json.withArrayProperty("costs").addObject().put("cost", cost), currency));
    }

    static void currency(ObjectNode json, String currency) {
        if (!currency.isEmpty()) {
            json.put("currency", currency);
        }
    }
}
