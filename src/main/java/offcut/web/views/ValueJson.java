package offcut.web.views;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import offcut.shop.order.PlanState;
import offcut.shop.view.MaterialValue;
import offcut.web.http.Json;
import org.jspecify.annotations.Nullable;

/** Money and weight as the routes show them. A figure that is not known is left out. */
public final class ValueJson {
    private ValueJson() {}

    /** The sums over these materials, with one entry for each currency. */
    public static ObjectNode of(List<MaterialValue> values) {
        ObjectNode json = Json.object();
        money(json, "rackWorth", values, MaterialValue::rack);
        money(json, "wasteCost", values, MaterialValue::waste);
        weight(json, "rackKilograms", values, MaterialValue::rackKilograms);
        weight(json, "wasteKilograms", values, MaterialValue::wasteKilograms);
        return json;
    }

    /** An order's shares of these plans. */
    static ObjectNode costs(List<PlanState> plans, String orderId) {
        Map<String, BigDecimal> sums = new TreeMap<>();
        plans.stream()
                .flatMap(plan -> plan.plan().costs().stream())
                .filter(share -> share.orderId().equals(orderId))
                .forEach(share -> sums.merge(share.currency(), share.cost(), BigDecimal::add));
        return put(Json.object(), "costs", sums);
    }

    private static void money(
            ObjectNode json,
            String key,
            List<MaterialValue> values,
            Function<MaterialValue, @Nullable BigDecimal> figure) {
        Map<String, BigDecimal> sums = new TreeMap<>();
        values.forEach(value -> Optional.ofNullable(figure.apply(value))
                .ifPresent(cost -> sums.merge(value.currency(), cost, BigDecimal::add)));
        put(json, key, sums);
    }

    private static ObjectNode put(ObjectNode json, String key, Map<String, BigDecimal> sums) {
        sums.forEach((currency, cost) ->
                json.withArrayProperty(key).addObject().put("cost", cost).put("currency", currency));
        return json;
    }

    private static void weight(
            ObjectNode json, String key, List<MaterialValue> values, Function<MaterialValue, @Nullable Double> figure) {
        values.stream()
                .flatMap(value -> Stream.ofNullable(figure.apply(value)))
                .reduce(Double::sum)
                .ifPresent(sum -> json.put(key, Math.round(sum * 10) / 10.0));
    }
}
