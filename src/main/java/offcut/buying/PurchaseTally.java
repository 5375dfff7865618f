package offcut.buying;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Plan;
import offcut.cutting.Stock;
import org.jspecify.annotations.Nullable;

/** Adds up the plans of one material, and nets their new bars against the stock. Not thread-safe. */
public final class PurchaseTally {
    private record Key(@Nullable LocalDate neededBy, Length length) {}

    private static final Comparator<Key> EARLIEST_FIRST = Comparator.comparing(
                    (Key key) -> Objects.requireNonNullElse(key.neededBy(), LocalDate.MIN))
            .thenComparing(Key::length, Comparator.reverseOrder());

    private final Job setting;
    private final Valuation valuation;
    private final SortedMap<Key, Long> counts = new TreeMap<>(EARLIEST_FIRST);
    private final Map<Key, Usage> usages = new HashMap<>();
    private final Map<String, BigDecimal> shares = new LinkedHashMap<>();
    private final List<Purchase.Choice> choices = new ArrayList<>();
    private Usage usage = Usage.NONE;
    private long piecesNotCut;

    /**
     * Starts with no bars.
     *
     * @param setting gives the material's name, its unit, and its stock. Counted new bars are there already, and serve the
     *     earliest needs. A bar to buy has the lowest price of an unlimited line of its length, or else of a counted one
     */
    public PurchaseTally(Job setting, Valuation valuation) {
        this.setting = setting;
        this.valuation = valuation;
    }

    /** Adds a plan's bars and its unmet pieces. Without a date they are needed at once. */
    public PurchaseTally add(Plan plan, @Nullable LocalDate neededBy) {
        plan.patterns().forEach(pattern -> add(pattern, neededBy));
        piecesNotCut += notCut(plan);
        return this;
    }

    /** Adds the bars of one pattern, for a plan whose bars are needed on different days. */
    public PurchaseTally add(Pattern pattern, @Nullable LocalDate neededBy) {
        Usage own = Usage.of(pattern).times(pattern.count());
        usage = usage.plus(own);
        if (!pattern.stock().leftover()) {
            Key key = new Key(neededBy, pattern.stock().length());
            counts.merge(key, (long) pattern.count(), Long::sum);
            usages.merge(key, own, Usage::plus);
        }
        return this;
    }

    /** Adds bars that must come with the others, although none of these plans cuts them. */
    public PurchaseTally addBars(Length length, long count, @Nullable LocalDate neededBy) {
        counts.merge(new Key(neededBy, length), count, Long::sum);
        return this;
    }

    /** Shares a plan's cost among the orders for which it cuts these lengths. It does nothing without prices. */
    public PurchaseTally share(Plan plan, Map<String, Length> lengthByOrder) {
        BigDecimal cost = Costs.ofPlan(setting.stock(), plan);
        if (cost != null && !lengthByOrder.isEmpty()) {
            Costs.shares(cost, lengthByOrder).forEach((order, share) -> shares.merge(order, share, BigDecimal::add));
        }
        return this;
    }

    /** Shows a plan beside those with lower limits on the number of lengths, unless it is the last of them again. */
    public PurchaseTally compare(Plan plan, boolean planned) {
        SortedSet<Length> lengths = new TreeSet<>();
        Usage own = Usage.NONE;
        for (Pattern pattern : plan.patterns()) {
            own = own.plus(Usage.of(pattern).times(pattern.count()));
            if (!pattern.stock().leftover()) {
                lengths.add(pattern.stock().length());
            }
        }
        boolean again =
                !choices.isEmpty() && choices.get(choices.size() - 1).lengths().equals(List.copyOf(lengths));
        if (again && planned) {
            choices.remove(choices.size() - 1);
        }
        if (!again || planned) {
            choices.add(new Purchase.Choice(
                    List.copyOf(lengths), Costs.ofPlan(setting.stock(), plan), own, notCut(plan), planned));
        }
        return this;
    }

    public Purchase purchase() {
        Map<Length, Long> onHand = new HashMap<>();
        Map<Length, Double> prices = new HashMap<>();
        Map<Length, Double> pricesOnHand = new HashMap<>();
        for (Stock bar : setting.stock()) {
            if (!bar.leftover() && bar.counted()) {
                onHand.merge(bar.length(), (long) bar.quantity(), Long::sum);
            }
            Double price = bar.price();
            if (price != null) {
                (bar.counted() ? pricesOnHand : prices).merge(bar.length(), price, Math::min);
            }
        }
        pricesOnHand.forEach(prices::putIfAbsent);
        List<Purchase.Line> lines = new ArrayList<>();
        counts.forEach((key, needed) -> {
            long fromStock = Math.min(needed, onHand.getOrDefault(key.length(), 0L));
            onHand.merge(key.length(), -fromStock, Long::sum);
            long toBuy = needed - fromStock;
            Double price = prices.get(key.length());
            lines.add(new Purchase.Line(
                    key.length(),
                    key.neededBy(),
                    fromStock,
                    toBuy,
                    valuation.kilograms(toBuy * Valuation.metres(key.length())),
                    price == null ? null : Costs.cents(toBuy * price),
                    usages.getOrDefault(key, Usage.NONE)));
        });
        List<Purchase.Share> byOrder = shares.entrySet().stream()
                .map(share -> new Purchase.Share(share.getKey(), share.getValue()))
                .toList();
        return new Purchase(setting.name(), setting.unit(), valuation, lines, usage, piecesNotCut, byOrder, choices);
    }

    private static long notCut(Plan plan) {
        return plan.unmet().stream().mapToLong(line -> line.piece().quantity()).sum();
    }
}
