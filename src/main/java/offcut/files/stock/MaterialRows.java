package offcut.files.stock;

import java.util.ArrayList;
import java.util.Currency;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import offcut.buying.BarLine;
import offcut.buying.OnHand;
import offcut.buying.Price;
import offcut.buying.Valuation;
import offcut.cutting.BadInputException;
import offcut.files.table.Findings;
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

    /** The currencies that prices name, each with its first line. */
    private final Map<String, Integer> currencies = new LinkedHashMap<>();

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

    void pricedIn(String currency, int line) {
        currencies.putIfAbsent(currency, line);
    }

    /** Prices are never converted, so all that the material takes must be in its currency. */
    void checkCurrency(MaterialRows forAll, Findings findings) {
        Map<String, Integer> named = new LinkedHashMap<>(currencies);
        if (takesPriceFrom(forAll)) {
            forAll.currencies.forEach(named::putIfAbsent);
            if (forAll.settings.get(StockColumn.CURRENCY) instanceof String currency) {
                named.putIfAbsent(currency, forAll.lines.getOrDefault(StockColumn.CURRENCY, 0));
            }
        }
        String own = currency(forAll);
        named.forEach((currency, line) -> {
            if (!mayBeOne(currency, own)) {
                findings.fault(
                        line,
                        "a price is in " + currency + ", and " + (name.isEmpty() ? "the material" : Plain.quote(name))
                                + " is priced in " + own + "; give a material's prices in one currency");
            }
        });
    }

    private boolean takesPriceFrom(MaterialRows forAll) {
        boolean unpriced = Stream.concat(toBuy.stream(), offered.stream()).anyMatch(bar -> bar.price() == null)
                || onHand.stream().anyMatch(bar -> !bar.leftover() && bar.price() == null);
        boolean rate = forAll.settings.containsKey(StockColumn.PRICE) && !settings.containsKey(StockColumn.PRICE);
        return (rate && (unpriced || toBuy.isEmpty()))
                || (toBuy.isEmpty() && forAll.toBuy.stream().anyMatch(bar -> bar.price() != null));
    }

    /** What its own currency column or prices say, or else those for every material. */
    private String currency(MaterialRows forAll) {
        String usual = forAll.stated().orElse("");
        // A sign that only repeats the usual code would get a total of its own.
        return stated().filter(own -> !mayBeOne(own, usual) || own.length() > usual.length())
                .orElse(usual);
    }

    private Optional<String> stated() {
        return Optional.ofNullable((String) settings.get(StockColumn.CURRENCY))
                .or(() -> currencies.keySet().stream().findFirst());
    }

    /** A sign stands for any code that is written with it somewhere, as $ does for USD and CAD. */
    private static boolean mayBeOne(String one, String other) {
        return one.equalsIgnoreCase(other) || isSignOf(one, other) || isSignOf(other, one);
    }

    private static boolean isSignOf(String sign, String code) {
        return sign.matches("\\p{Sc}")
                && Currency.getAvailableCurrencies().stream()
                        .filter(currency -> currency.getCurrencyCode().equalsIgnoreCase(code))
                        .anyMatch(currency -> Stream.of(Locale.getAvailableLocales())
                                .anyMatch(place -> currency.getSymbol(place).endsWith(sign)));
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
                new Valuation((Double) all.get(StockColumn.WEIGHT), currency(forAll)),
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
