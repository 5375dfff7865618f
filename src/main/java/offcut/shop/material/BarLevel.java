package offcut.shop.material;

import offcut.cutting.Stock;

/**
 * The new bars of one length.
 *
 * @param free those that are in no plan
 * @param reserved how many more the plans hold that are not finished
 */
public record BarLevel(Stock free, long reserved) {
    /** All that are in the store, of a length that is counted. */
    public long onHand() {
        return free.quantity() + reserved;
    }
}
