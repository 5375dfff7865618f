package offcut.solver.hash;

/** The states that a search has been in, by a 64-bit hash, each with the lowest cost at which it got there. */
public final class VisitedStates {
    private static final int MOST_SLOTS = 1 << 19;

    private long[] hashes = new long[128];
    private double[] costs = new double[128];
    private int stored;

    /** A fixed, well mixed number for each index (the finaliser of SplitMix64). */
    public static long salt(int index) {
        // Without the offset some salts are twice another, and two pieces of one size hash as one of another.
        long mixed = index * 0x9E3779B97F4A7C15L + 0xD1B54A32D192ED03L;
        mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    /** Notes the visit; false if the state was reached before at no higher cost. A clash forgets the older state. */
    public boolean improves(long hash, double cost) {
        int slot = slot(hash);
        if (hashes[slot] == hash && costs[slot] <= cost + 1e-14 * Math.abs(cost)) {
            return false;
        }
        hashes[slot] = hash;
        costs[slot] = cost;
        if (++stored > hashes.length / 2 && hashes.length < MOST_SLOTS) {
            grow();
        }
        return true;
    }

    private int slot(long hash) {
        return (int) (hash >>> 40) & (hashes.length - 1);
    }

    private void grow() {
        long[] oldHashes = hashes;
        double[] oldCosts = costs;
        hashes = new long[4 * oldHashes.length];
        costs = new double[hashes.length];
        for (int i = 0; i < oldHashes.length; i++) {
            if (oldHashes[i] != 0) {
                hashes[slot(oldHashes[i])] = oldHashes[i];
                costs[slot(oldHashes[i])] = oldCosts[i];
            }
        }
    }
}
