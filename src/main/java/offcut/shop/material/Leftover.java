package offcut.shop.material;

import offcut.cutting.Length;

/**
 * One leftover.
 *
 * @param madeBy the number of the plan that makes it, or 0 if it was found
 * @param usable false while it waits for that plan to be reported finished
 */
public record Leftover(String id, Length length, long madeBy, boolean usable) {
    public Leftover withLength(Length newLength) {
        return new Leftover(id, newLength, madeBy, usable);
    }

    public Leftover withUsable(boolean nowUsable) {
        return new Leftover(id, length, madeBy, nowUsable);
    }
}
