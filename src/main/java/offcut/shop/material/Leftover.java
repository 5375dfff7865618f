package offcut.shop.material;

import offcut.cutting.Length;

/**
 * One leftover.
 *
 * @param madeBy the number of the plan that makes it, {@link #FOUND} or {@link #PROMISED}
 * @param usable false while it waits for that plan to be reported finished
 * @param longest its bar less the pieces cut from it, or zero if that is not known
 * @param lot that of its bar, or empty
 * @param location where it lies, or empty
 */
public record Leftover(
        String id, Length length, long madeBy, boolean usable, Length longest, String lot, String location) {
    /** No plan made it. */
    public static final long FOUND = 0;

    /** A plan fetches it, but the plan that was to make it will not. The next plan of the same order takes that over. */
    public static final long PROMISED = -1;

    /** With no lot and no location. */
    public Leftover(String id, Length length, long madeBy, boolean usable, Length longest) {
        this(id, length, madeBy, usable, longest, "", "");
    }

    public static Leftover found(String id, Length length) {
        return new Leftover(id, length, FOUND, true, Length.ZERO);
    }

    public boolean promised() {
        return madeBy == PROMISED;
    }

    public Leftover withLength(Length newLength) {
        return new Leftover(id, newLength, madeBy, usable, longest, lot, location);
    }

    public Leftover withUsable(boolean nowUsable) {
        return new Leftover(id, length, madeBy, nowUsable, longest, lot, location);
    }

    public Leftover withMaker(long plan) {
        return new Leftover(id, length, plan, usable, longest, lot, location);
    }

    public Leftover withLongest(Length newLongest) {
        return new Leftover(id, length, madeBy, usable, newLongest, lot, location);
    }

    public Leftover withLot(String newLot) {
        return new Leftover(id, length, madeBy, usable, longest, newLot, location);
    }

    public Leftover withLocation(String newLocation) {
        return new Leftover(id, length, madeBy, usable, longest, lot, newLocation);
    }
}
