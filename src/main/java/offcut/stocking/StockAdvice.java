package offcut.stocking;

import java.util.List;
import java.util.Optional;
import offcut.cutting.Length;
import org.jspecify.annotations.Nullable;

/**
 * The best one, two and three lengths to stock, and what they would have saved on orders that played no part in choosing
 * them.
 *
 * @param options by the number of lengths; empty if there are too few orders, or there is nothing to choose
 * @param wastePercentNow on the same orders, with the bars that the material has
 * @param ordersPerYear null if that is not known; the savings are then for {@link #ORDERS_WITHOUT_A_YEAR} orders
 * @param notes what a reader should know, in whole sentences
 */
public record StockAdvice(
        List<Option> options,
        double wastePercentNow,
        int ordersLearned,
        int ordersJudged,
        @Nullable Double ordersPerYear,
        List<String> notes) {
    public static final int ORDERS_WITHOUT_A_YEAR = 1000;

    private static final double MOST_OF_THE_SAVING = 0.8;

    /** A figure, and half the width of its 95% interval. */
    public record Estimate(double value, double margin) {
        public double atLeast() {
            return value - margin;
        }
    }

    /**
     * Some lengths in place of those that the material has.
     *
     * @param lengths shortest first
     * @param metres of material saved a year; negative if more would be lost
     * @param money saved a year, or null without prices
     */
    public record Option(
            List<Length> lengths,
            double wastePercent,
            Estimate metres,
            @Nullable Estimate money) {
        public Option {
            lengths = List.copyOf(lengths);
        }

        /** What decides between options: money where there are prices. */
        public Estimate saving() {
            return money == null ? metres : money;
        }
    }

    public StockAdvice {
        options = List.copyOf(options);
        notes = List.copyOf(notes);
    }

    /** Of the options that are sure to save, the one with the fewest lengths that gets most of what any of them saves. */
    public Optional<Option> best() {
        List<Option> sure =
                options.stream().filter(option -> option.saving().atLeast() > 0).toList();
        double most = sure.stream()
                .mapToDouble(option -> option.saving().value())
                .max()
                .orElse(0);
        return sure.stream()
                .filter(option -> option.saving().value() >= MOST_OF_THE_SAVING * most)
                .findFirst();
    }
}
