package offcut.buying;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The bars to buy for some materials. A total leaves out the materials for which its figure is not known. */
public record PurchaseList(List<Purchase> materials) {
    public PurchaseList {
        materials = List.copyOf(materials);
    }

    public long toBuy() {
        return materials.stream().mapToLong(Purchase::toBuy).sum();
    }

    /** Null if no line has a weight. */
    public @Nullable Double kilograms() {
        return materials.stream()
                .flatMap(material -> Stream.ofNullable(material.kilograms()))
                .reduce(Double::sum)
                .orElse(null);
    }

    /** The cost in each currency, since those do not add up; empty if no line has one. */
    public Map<String, BigDecimal> costs() {
        Map<String, BigDecimal> costs = new LinkedHashMap<>();
        for (Purchase material : materials) {
            BigDecimal cost = material.cost();
            if (cost != null) {
                costs.merge(material.valuation().currency(), cost, BigDecimal::add);
            }
        }
        return costs;
    }

    /** Each order's shares of all materials, in each currency. */
    public Map<String, Map<String, BigDecimal>> costsByOrder() {
        Map<String, Map<String, BigDecimal>> orders = new LinkedHashMap<>();
        for (Purchase material : materials) {
            for (Purchase.Share share : material.shares()) {
                orders.computeIfAbsent(share.orderId(), order -> new LinkedHashMap<>())
                        .merge(material.valuation().currency(), share.cost(), BigDecimal::add);
            }
        }
        return orders;
    }

    /** By weight if every material has one, and else by length; null if nothing is cut. */
    public @Nullable Double materialYield() {
        boolean byWeight =
                materials.stream().allMatch(material -> material.valuation().weightPerMetre() != null);
        return materials.stream()
                .map(material -> material.usage()
                        .times(
                                byWeight
                                        ? Objects.requireNonNull(
                                                material.valuation().weightPerMetre())
                                        : 1))
                .reduce(Usage.NONE, Usage::plus)
                .materialYield();
    }

    /** Whether any material has such a line, and so whether a column for it is worth its place. */
    public boolean anyLine(Predicate<Purchase.Line> test) {
        return materials.stream().flatMap(material -> material.lines().stream()).anyMatch(test);
    }
}
