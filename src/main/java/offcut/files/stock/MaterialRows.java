package offcut.files.stock;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import offcut.buying.BarLine;
import offcut.buying.OnHand;
import offcut.buying.Price;
import offcut.buying.Valuation;
import offcut.cutting.BadInputException;
import offcut.text.Plain;

/** What the rows of one material have said so far. */
final class MaterialRows {
    final List<BarLine> toBuy = new ArrayList<>();
    final List<BarLine> offered = new ArrayList<>();
    final List<OnHand> onHand = new ArrayList<>();

    private final String name;
    private final Map<StockColumn, Object> settings = new EnumMap<>(StockColumn.class);
    private final Map<StockColumn, Integer> lines = new EnumMap<>(StockColumn.class);
    private final Map<String, Integer> ids = new HashMap<>();

    MaterialRows(String name) {
        this.name = name;
    }

    /** A setting may stand in any of the material's rows, or in all. */
    void set(StockColumn column, Object value, int line) {
        Object before = settings.putIfAbsent(column, value);
        lines.putIfAbsent(column, line);
        if (before != null && !before.equals(value)) {
            throw new BadInputException(
                    "line " + lines.get(column) + " gives this material another " + column.id() + "; make them agree");
        }
    }

    void claim(String id, int line) {
        Integer before = id.isEmpty() ? null : ids.putIfAbsent(id, line);
        if (before != null) {
            throw new BadInputException(
                    "line " + before + " has the id " + Plain.quote(id) + " too; give each its own");
        }
    }

    /** With what the rows for every material say. */
    StockMaterial beside(MaterialRows forAll) {
        Map<StockColumn, Object> all = new HashMap<>(forAll.settings);
        all.putAll(settings);
        Price price = (Price) all.get(StockColumn.PRICE);
        UnaryOperator<List<BarLine>> priced = bars -> bars.stream()
                .map(bar -> bar.price() == null ? bar.withPrice(price) : bar)
                .toList();
        return new StockMaterial(
                name,
                new Valuation(
                        (Double) all.get(StockColumn.WEIGHT), (String) all.getOrDefault(StockColumn.CURRENCY, "")),
                MaterialSettings.of(all),
                price,
                priced.apply(toBuy.isEmpty() ? forAll.toBuy : toBuy),
                !name.isEmpty() && !toBuy.isEmpty(),
                priced.apply(offered.isEmpty() ? forAll.offered : offered),
                onHand.stream()
                        .map(bar -> bar.leftover() || bar.price() != null ? bar : bar.withPrice(price))
                        .toList());
    }
}
