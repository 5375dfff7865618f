package offcut.buying;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Stock;
import org.jspecify.annotations.Nullable;

/** Sums of money, to the cent. Leftovers and waste count at the lowest price per length of the material's new bars. */
public final class Costs {
    private static final MathContext WITHOUT_NOISE = new MathContext(15);

    private Costs() {}

    /** Null if the bars have no prices. Bars of which there are none count only if there are no others. */
    public static @Nullable Double pricePerMetre(List<Stock> stock) {
        return lowest(stock.stream().filter(bar -> bar.quantity() > 0))
                .or(() -> lowest(stock.stream()))
                .orElse(null);
    }

    /** What so many metres of leftovers or of waste are worth; null if the bars have no prices. */
    public static @Nullable BigDecimal ofMetres(List<Stock> stock, double metres) {
        Double rate = pricePerMetre(stock);
        return rate == null ? null : cents(rate * metres);
    }

    /** What a plan's material costs: its new bars and the leftovers that it uses, less those that it makes. */
    public static @Nullable BigDecimal ofPlan(List<Stock> stock, Plan plan) {
        Double rate = pricePerMetre(stock);
        if (rate == null) {
            return null;
        }
        double sum = 0;
        for (Pattern pattern : plan.patterns()) {
            sum += ofPattern(pattern, pattern.leftover(), rate);
        }
        return cents(sum);
    }

    /** What a pattern's bars cost, less the length that is kept of each. */
    public static double ofPattern(Pattern pattern, Length kept, double pricePerMetre) {
        Double price = pattern.stock().price();
        double bar =
                price == null ? pricePerMetre * Valuation.metres(pattern.stock().length()) : price;
        return pattern.count() * (bar - pricePerMetre * Valuation.metres(kept));
    }

    /** The length that a plan cuts for each order that its pieces name, in the order of their first cuts. */
    public static Map<String, Length> lengthByOrder(Plan plan) {
        Map<String, Length> lengths = new LinkedHashMap<>();
        for (Pattern pattern : plan.patterns()) {
            for (Piece piece : pattern.pieces()) {
                lengths.merge(piece.orderId(), piece.totalLength().times(pattern.count()), Length::plus);
            }
        }
        return lengths;
    }

    /**
     * Splits a sum in proportion to the lengths, so that no order pays for the luck of the bar that it lies on. Each share
     * is rounded down, and the cents that are left go to those that lost most by it. So the shares add up to the sum.
     *
     * @param sum to the cent
     * @param lengths at least one of them above 0
     */
    public static Map<String, BigDecimal> shares(BigDecimal sum, Map<String, Length> lengths) {
        BigDecimal whole = lengths.values().stream()
                .map(length -> BigDecimal.valueOf(length.ticks()))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        Map<String, BigDecimal> shares = new LinkedHashMap<>();
        Map<String, BigDecimal> lost = new LinkedHashMap<>();
        lengths.forEach((order, length) -> {
            BigDecimal exact = sum.multiply(BigDecimal.valueOf(length.ticks()));
            BigDecimal share = exact.divide(whole, 2, RoundingMode.FLOOR);
            shares.put(order, share);
            lost.put(order, exact.subtract(share.multiply(whole)));
        });
        BigDecimal left = shares.values().stream().reduce(sum, BigDecimal::subtract);
        lost.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(left.movePointRight(2).longValueExact())
                .forEach(order -> shares.merge(order.getKey(), BigDecimal.valueOf(1, 2), BigDecimal::add));
        return shares;
    }

    /** Rounds half a cent up, also where floating point has it a hair below. */
    public static BigDecimal cents(double amount) {
        return BigDecimal.valueOf(amount).round(WITHOUT_NOISE).setScale(2, RoundingMode.HALF_UP);
    }

    private static Optional<Double> lowest(Stream<Stock> bars) {
        return bars.flatMap(bar -> Stream.ofNullable(bar.price()).map(price -> price / Valuation.metres(bar.length())))
                .min(Double::compare);
    }
}
