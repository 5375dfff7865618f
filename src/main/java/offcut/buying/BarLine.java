package offcut.buying;

import java.util.List;
import java.util.stream.Stream;
import offcut.cutting.BadInputException;
import offcut.cutting.Length;
import offcut.cutting.Limits;
import offcut.cutting.Stock;
import org.jspecify.annotations.Nullable;

/**
 * A line of new bars as people write it: one length, or a range of lengths, with a price of any kind.
 *
 * @param to the longest bar of a range, or null for one length
 * @param step from one length of a range to the next
 * @param quantity how many are in stock, or {@link Stock#UNLIMITED} for bars that can be bought
 */
public record BarLine(
        Length length,
        @Nullable Length to,
        @Nullable Length step,
        int quantity,
        @Nullable Price price) {
    /** The most lengths in one range. */
    public static final int MOST_LENGTHS = 20_000;

    public BarLine {
        Stock shortest = Stock.bars(length, quantity);
        if ((to == null) != (step == null)) {
            throw new BadInputException("a range needs both to and step; give both, or neither");
        }
        if (to != null && step != null) {
            requireRange(shortest, to, step, price);
        }
    }

    /** The bars of all these lines. */
    public static List<Stock> bars(List<BarLine> lines, Valuation valuation) {
        return limited(lines.stream().flatMap(line -> line.bars(valuation).stream()));
    }

    /** The bars as a list. It stops at the limit, since a few ranges can stand for more than the memory holds. */
    public static List<Stock> limited(Stream<Stock> bars) {
        List<Stock> all = bars.limit(Limits.STOCK_LINES + 1L).toList();
        if (all.size() > Limits.STOCK_LINES) {
            throw new BadInputException("stock has more than the limit of " + Limits.STOCK_LINES
                    + " lines, a range counting for each of its lengths; give fewer, or a larger step");
        }
        return all;
    }

    /** One line of stock for each length, shortest first. A range ends at its last step that is not beyond {@code to}. */
    public List<Stock> bars(Valuation valuation) {
        Length apart = step == null ? length : step;
        Length last = to == null ? length : to;
        return Stream.iterate(length, bar -> !bar.exceeds(last), bar -> bar.plus(apart))
                .map(bar -> new Stock(bar, quantity, false, price == null ? null : price.of(bar, valuation)))
                .toList();
    }

    /** The line as one of leftovers, which come in no range and have no price. */
    public Stock asLeftovers() {
        if (to != null) {
            throw new BadInputException("a leftover has one length; give a range only for new bars");
        }
        return new Stock(length, quantity, true, price == null ? null : price.amount());
    }

    public BarLine withPrice(@Nullable Price newPrice) {
        return new BarLine(length, to, step, quantity, newPrice);
    }

    private static void requireRange(Stock shortest, Length to, Length step, @Nullable Price price) {
        if (shortest.length().exceeds(to)) {
            throw new BadInputException("the range ends below its start; give the shorter length first");
        }
        if (step.ticks() <= 0) {
            throw new BadInputException("step must be more than 0");
        }
        long lengths = to.minus(shortest.length()).ticks() / step.ticks() + 1;
        if (lengths > MOST_LENGTHS) {
            throw new BadInputException("the range has " + lengths + " lengths, over the limit of " + MOST_LENGTHS
                    + "; give a larger step");
        }
        if (shortest.counted()) {
            throw new BadInputException(
                    "a range is for bars to buy, and has no quantity; give bars in stock a line for each length");
        }
        if (price != null && price.per() == Price.Per.BAR) {
            throw new BadInputException(
                    "the bars of a range cannot all cost the same; give a price by length or by weight");
        }
    }
}
