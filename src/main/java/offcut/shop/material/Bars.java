package offcut.shop.material;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import offcut.cutting.Length;
import offcut.cutting.Limits;
import offcut.cutting.Stock;
import org.jspecify.annotations.Nullable;

/**
 * One material's new bars that are in no plan: one line for each length, shortest first.
 *
 * @param missing bars that started plans hold, but that a count did not find. Bars that come make these good first
 */
public record Bars(List<Stock> lines, Map<Length, Integer> missing) {
    public static final Bars NONE = new Bars(List.of());

    public Bars {
        lines = lines.stream().sorted(Comparator.comparing(Stock::length)).toList();
        missing = missing.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(missing));
    }

    public Bars(List<Stock> lines) {
        this(lines, Map.of());
    }

    public Optional<Stock> find(Length length) {
        return lines.stream().filter(line -> line.length().equals(length)).findFirst();
    }

    public int missing(Length length) {
        return missing.getOrDefault(length, 0);
    }

    /** With this line in place of any of its length, and none of them missing. */
    public Bars with(Stock line) {
        List<Stock> changed = new ArrayList<>(lines);
        changed.removeIf(old -> old.length().equals(line.length()));
        changed.add(line);
        return new Bars(changed, missing).withMissing(line.length(), 0);
    }

    public Bars withMissing(Length length, int count) {
        if (missing(length) == count) {
            return this;
        }
        Map<Length, Integer> changed = new TreeMap<>(missing);
        changed.compute(length, (same, before) -> count == 0 ? null : count);
        return new Bars(lines, changed);
    }

    /** With more or fewer bars of a counted length. Those that are taken beyond the free ones are missing. */
    public Bars plus(Length length, long change) {
        return find(length)
                .filter(Stock::counted)
                .map(line -> {
                    long net = change + line.quantity() - missing(length);
                    return with(line.withQuantity(sum(0, net))).withMissing(length, sum(0, -net));
                })
                .orElse(this);
    }

    /** How many more bars of this length are wanted than are free. */
    public long lacking(Length length, long wanted) {
        return find(length).map(line -> Math.max(0, wanted - line.quantity())).orElse(0L);
    }

    /**
     * The counts under a new definition. A declared quantity sets the count only where it is news, so that a definition
     * sent twice does not bring back the bars cut in between. Bars that came by receipt alone are kept.
     */
    public Bars redefined(@Nullable Material before, Material after) {
        Bars declaredBefore = before == null ? NONE : new Bars(before.stock());
        Bars result = new Bars(lines.stream()
                .filter(line -> line.quantity() > 0
                        && declaredBefore.find(line.length()).isEmpty())
                .toList());
        for (Stock declared : after.stock()) {
            int now = find(declared.length()).map(Stock::quantity).orElse(0);
            Stock earlier = declaredBefore.find(declared.length()).orElse(null);
            if (earlier != null && earlier.quantity() == declared.quantity()) {
                result = result.with(declared.withQuantity(now))
                        .withMissing(declared.length(), missing(declared.length()));
            } else if (before == null && declared.counted()) {
                // Topics overtake each other: these receipts were meant to follow the definition.
                result = result.with(declared.withQuantity(sum(declared.quantity(), now)));
            } else {
                result = result.with(declared);
            }
        }
        return result;
    }

    /** The lines as a job takes them: all priced or none. A bar with no price of its own carries no surcharge. */
    public List<Stock> forPlanning() {
        double lowest = lines.stream()
                .filter(line -> line.price() != null)
                .mapToDouble(Bars::pricePerTick)
                .min()
                .orElse(0);
        return lines.stream()
                .map(line -> lowest == 0 || line.price() != null
                        ? line
                        : new Stock(
                                line.length(),
                                line.quantity(),
                                false,
                                Math.min(lowest * line.length().ticks(), Limits.PRICE)))
                .toList();
    }

    /** The bars that can be bought, without end. An odd lot that came by receipt is none, unless nothing else is listed. */
    public List<Stock> restocked(Material material) {
        Bars listed = new Bars(material.stock());
        return (listed.lines().isEmpty() ? this : listed)
                .forPlanning().stream()
                        .map(line -> line.withQuantity(Stock.UNLIMITED))
                        .toList();
    }

    /**
     * The listed lengths that can be had for an order of this size, without end. If none can, the shop evidently buys as
     * it goes, and all count.
     */
    public List<Stock> obtainable(Material material, Length order) {
        List<Stock> offered = restocked(material);
        for (Length needed : List.of(order, Length.ZERO)) {
            List<Stock> inStock = offered.stream()
                    .filter(bar -> find(bar.length())
                            .filter(line ->
                                    (double) line.quantity() * line.length().ticks() > needed.ticks())
                            .isPresent())
                    .toList();
            if (!inStock.isEmpty()) {
                return inStock;
            }
        }
        return offered;
    }

    private static double pricePerTick(Stock line) {
        Double price = line.price();
        return price == null ? 0 : price / line.length().ticks();
    }

    private static int sum(int quantity, long change) {
        return (int) Math.max(0, Math.min(Stock.UNLIMITED - 1L, quantity + change));
    }
}
