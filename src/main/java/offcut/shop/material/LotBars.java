package offcut.shop.material;

import offcut.cutting.Length;

/**
 * The new bars of one length and lot that are in no plan.
 *
 * @param since the material's version when they came, by which the oldest lot goes first
 */
public record LotBars(Length length, String lot, int free, long since) {
    /** Lots are typed by hand, so upper and lower case are the same. */
    public static boolean same(String lot, String other) {
        return lot.equalsIgnoreCase(other);
    }
}
