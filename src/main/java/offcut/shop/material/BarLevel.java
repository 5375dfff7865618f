package offcut.shop.material;

import offcut.cutting.Stock;

/**
 * The new bars of one length.
 *
 * @param free those that are in no plan
 * @param reserved how many more the plans hold that are not finished
 * @param missing how many more started plans need, but a count did not find
 */
public record BarLevel(Stock free, long reserved, long missing) {
    /** Of a line of these bars, given how many of its length the open plans cut. */
    public static BarLevel of(Bars bars, Stock line, long inPlans) {
        long missing = bars.missing(line.length());
        return new BarLevel(line, inPlans - missing, missing);
    }

    /** All that are in the store, of a length that is counted. */
    public long onHand() {
        return free.quantity() + reserved;
    }
}
