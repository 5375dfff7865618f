package offcut.buying;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import offcut.cutting.Length;
import offcut.cutting.Unit;
import org.jspecify.annotations.Nullable;

/**
 * One material's part of a {@link PurchaseList}.
 *
 * @param lines by date, and then longest first
 * @param usage of all bars cut, leftovers included
 * @param piecesNotCut ordered pieces that the lines do not cover
 * @param shares what each order bears of the material's cost; empty without prices or without orders
 * @param choices the plan with one length of new bar, with two and so on, where their number is limited
 */
public record Purchase(
        String material,
        Unit unit,
        Valuation valuation,
        List<Line> lines,
        Usage usage,
        long piecesNotCut,
        List<Share> shares,
        List<Choice> choices) {

    /**
     * The new bars of one length that are needed by one date.
     *
     * @param fromStock how many of them are there already
     * @param kilograms of those to buy, as is the cost; each is null if it is not known
     */
    public record Line(
            Length length,
            @Nullable LocalDate neededBy,
            long fromStock,
            long toBuy,
            @Nullable Double kilograms,
            @Nullable BigDecimal cost,
            Usage usage) {}

    /** An order's share of the material's cost. Its id is empty for the pieces that name no order. */
    public record Share(String orderId, BigDecimal cost) {}

    /**
     * A plan with so many lengths of new bar.
     *
     * @param cost of its material, as {@link Costs#ofPlan} counts it, or null without prices
     * @param planned whether this is the plan to be cut
     */
    public record Choice(
            List<Length> lengths, @Nullable BigDecimal cost, Usage usage, long piecesNotCut, boolean planned) {
        public Choice {
            lengths = List.copyOf(lengths);
        }

        /** The material that it uses up. */
        public double metres() {
            return usage.pieces() + usage.waste();
        }
    }

    public Purchase {
        lines = List.copyOf(lines);
        shares = List.copyOf(shares);
        choices = List.copyOf(choices);
    }

    public long toBuy() {
        return lines.stream().mapToLong(Line::toBuy).sum();
    }

    /** Of the bars to buy; null if no line has a weight. */
    public @Nullable Double kilograms() {
        return lines.stream()
                .flatMap(line -> Stream.ofNullable(line.kilograms()))
                .reduce(Double::sum)
                .orElse(null);
    }

    /** Of the bars to buy; null if no line has a cost. */
    public @Nullable BigDecimal cost() {
        return lines.stream()
                .flatMap(line -> Stream.ofNullable(line.cost()))
                .reduce(BigDecimal::add)
                .orElse(null);
    }
}
