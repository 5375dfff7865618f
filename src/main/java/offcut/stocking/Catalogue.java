package offcut.stocking;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offcut.buying.Costs;
import offcut.buying.Valuation;
import offcut.cutting.Length;
import offcut.cutting.Stock;
import org.jspecify.annotations.Nullable;

/**
 * The bars to choose from, all unlimited, and either all with a price or all without.
 *
 * @param now those that the material has
 * @param all those and the ones offered, one for each length, shortest first
 * @param pricePerMetre the lowest of them all, or null without prices
 */
record Catalogue(List<Stock> now, List<Stock> all, @Nullable Double pricePerMetre) {
    static Catalogue of(List<Stock> stock, List<Stock> offered, List<String> notes) {
        List<Stock> own = newBars(stock);
        List<Stock> others = newBars(offered);
        List<Stock> both = Stream.concat(own.stream(), others.stream()).toList();
        Double rate = Costs.pricePerMetre(both);
        SortedMap<Length, Stock> cheapest = cheapest(both.stream().filter(bar -> bar.price() != null));
        if (rate != null && both.stream().anyMatch(bar -> !cheapest.containsKey(bar.length()))) {
            notes.add("Bars without a price count at the lowest price per length of the others.");
        }
        // A length that is both stocked and offered has one price, or a cheaper offer would pass for a better length.
        UnaryOperator<Stock> priced = bar -> rate == null
                ? bar
                : cheapest.getOrDefault(
                        bar.length(),
                        new Stock(bar.length(), Stock.UNLIMITED, false, rate * Valuation.metres(bar.length())));
        return new Catalogue(
                List.copyOf(cheapest(own.stream().map(priced)).values()),
                List.copyOf(cheapest(both.stream().map(priced)).values()),
                rate);
    }

    private static List<Stock> newBars(List<Stock> stock) {
        return stock.stream()
                .filter(bar -> !bar.leftover())
                .map(bar -> bar.withQuantity(Stock.UNLIMITED))
                .toList();
    }

    private static SortedMap<Length, Stock> cheapest(Stream<Stock> bars) {
        Comparator<Stock> byPrice = Comparator.comparingDouble(bar -> Objects.requireNonNullElse(bar.price(), 0.0));
        return bars.collect(Collectors.toMap(Stock::length, bar -> bar, BinaryOperator.minBy(byPrice), TreeMap::new));
    }
}
