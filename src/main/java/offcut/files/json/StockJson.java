package offcut.files.json;

import java.util.List;
import offcut.buying.BarLine;
import offcut.buying.Price;
import offcut.buying.Valuation;
import offcut.cutting.Stock;
import offcut.cutting.Unit;
import org.jspecify.annotations.Nullable;

/** Reads a material's bars, its weight and its currency from JSON. */
public final class StockJson {
    private StockJson() {}

    /** From a job or a sequence. */
    public static Valuation valuation(JsonValue json) {
        return json.build(() -> new Valuation(
                number(json, "weightPerMetre"),
                json.find("currency").map(JsonValue::text).orElse("")));
    }

    /** The bars of a list such as {@code stock}, with one line for each length of a range. */
    public static List<Stock> bars(JsonValue list, Unit unit, Valuation valuation) {
        return list.build(() -> BarLine.limited(list.items().stream()
                .flatMap(line -> line.build(() -> line(line, unit, valuation)).stream())));
    }

    /** The bars that a sequence says its supplier offers. */
    public static List<Stock> offered(JsonValue json, Unit unit, Valuation valuation) {
        List<Stock> offered =
                json.find("offered").map(list -> bars(list, unit, valuation)).orElse(List.of());
        if (offered.stream().anyMatch(bar -> bar.leftover() || bar.counted())) {
            throw json.get("offered").fault("these are bars to buy; give no quantity and no leftover");
        }
        return offered;
    }

    private static List<Stock> line(JsonValue json, Unit unit, Valuation valuation) {
        json.allow("length", "quantity", "leftover", "price", "pricePerMetre", "pricePerKg", "to", "step");
        BarLine line = new BarLine(
                json.get("length").length(unit),
                json.find("to").map(to -> to.length(unit)).orElse(null),
                json.find("step").map(step -> step.length(unit)).orElse(null),
                json.find("quantity").map(JsonValue::wholeNumber).orElse(Stock.UNLIMITED),
                Price.oneOf(number(json, "price"), number(json, "pricePerMetre"), number(json, "pricePerKg")));
        return json.find("leftover").map(JsonValue::truth).orElse(false)
                ? List.of(line.asLeftovers())
                : line.bars(valuation);
    }

    private static @Nullable Double number(JsonValue json, String key) {
        return json.find(key).map(value -> value.number().doubleValue()).orElse(null);
    }
}
