package offcut.solver.mitre;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import offcut.solver.hash.VisitedStates;
import offcut.solver.mitre.Shapes.Lie;

/**
 * Orders and turns the pieces of one bar. Lengths do not matter to that, so it works on counts of shapes. A few pieces get
 * their best order, by dynamic programming on what is left and the last end; many get the best match at each joint.
 */
public final class Arranger {
    private static final int MOST_SUBSETS = 1024;
    private static final int MOST_SUBSETS_TO_IMPROVE = 64;
    private static final int MOST_SLOTS = 1 << 18;
    private static final int WORK_A_LIE = 12;

    /** Of the shapes that are left, only so many are tried at a joint. */
    private static final int MOST_SHAPES_TRIED = 64;

    public final Shapes shapes;

    // What was worked out for each state, by its 64-bit hash, with linear probing.
    private long[] hashes = new long[256];
    private long[] mismatches = new long[256];
    private long[] withLastCuts = new long[256];
    private int stored;

    // The shapes on the bar in hand, and how many of each are still to be laid.
    private int[] shapeAt = new int[0];
    private int[] left = new int[0];
    private double subsets;

    private long work;
    private long missedOrders;

    public Arranger(Shapes shapes) {
        this.shapes = shapes;
    }

    /** Arranges {@code counts[j]} pieces of the shape {@code shapeOf[j]}. A shape may be named twice. */
    public Arrangement arrange(int[] shapeOf, int[] counts) {
        return take(shapeOf, counts) <= MOST_SUBSETS ? best() : Arrangement.of(shapes, matchEachJoint());
    }

    /** Arranges the same, no worse than in this order. */
    public Arrangement improve(int[] shapeOf, int[] counts, List<Lie> order) {
        work += (long) WORK_A_LIE * order.size();
        return take(shapeOf, counts) <= MOST_SUBSETS_TO_IMPROVE ? best() : Arrangement.of(shapes, order);
    }

    /** The order with the longest remainder if its mismatch fits the room, and else the tightest. */
    public List<Lie> order(int[] shapeOf, int[] counts, Arrangement arrangement, long room) {
        List<Lie> known = arrangement.order();
        if (known != null) {
            return known;
        }
        take(shapeOf, counts);
        List<Lie> order = retrace(true);
        take(shapeOf, counts);
        return Arrangement.of(shapes, order).mismatch() <= room ? order : retrace(false);
    }

    /** The work done since the last call. */
    public long takeWork() {
        long done = work;
        work = 0;
        return done;
    }

    /** Notes that a search judged a load by an order that may not be its best, so that it proves nothing. */
    public void noteMissedOrders() {
        missedOrders++;
    }

    /** How often that has happened. */
    public long missedOrders() {
        return missedOrders;
    }

    /** Takes these pieces in hand, and gives the number of their subsets. */
    private double take(int[] shapeOf, int[] counts) {
        long[] entries = new long[counts.length];
        Arrays.setAll(entries, j -> (long) shapeOf[j] << 32 | counts[j]);
        Arrays.sort(entries);
        int distinct = 0;
        for (long entry : entries) {
            if (distinct > 0 && entries[distinct - 1] >> 32 == entry >> 32) {
                entries[distinct - 1] += (int) entry;
            } else {
                entries[distinct++] = entry;
            }
        }
        shapeAt = new int[distinct];
        left = new int[distinct];
        subsets = 1;
        for (int j = 0; j < distinct; j++) {
            shapeAt[j] = (int) (entries[j] >> 32);
            left[j] = (int) entries[j];
            subsets *= left[j] + 1.0;
        }
        work += 60 + 15L * entries.length;
        return subsets;
    }

    private long hashOfLeft() {
        long hash = 0;
        for (int j = 0; j < left.length; j++) {
            hash += left[j] * VisitedStates.salt(shapeAt[j]);
        }
        return hash;
    }

    private Arrangement best() {
        makeRoom();
        int slot = solve(hashOfLeft(), Shapes.BAR_END);
        return new Arrangement(mismatches[slot], withLastCuts[slot], null);
    }

    /** States are forgotten only here. To lose one in the middle of a search could make that exponential. */
    private void makeRoom() {
        int states = (int) (subsets * (4 * left.length + 1));
        if (stored + states > hashes.length / 2) {
            int slots = Math.min(MOST_SLOTS, Math.max(4 * hashes.length, 8 * Integer.highestOneBit(states)));
            hashes = new long[slots];
            mismatches = new long[slots];
            withLastCuts = new long[slots];
            stored = 0;
            work += slots;
        }
    }

    /** Where this state is, or else where it belongs. */
    private int slot(long hash) {
        int slot = (int) (hash >>> 40) & (hashes.length - 1);
        while (hashes[slot] != hash && hashes[slot] != 0) {
            slot = (slot + 1) & (hashes.length - 1);
        }
        return slot;
    }

    /** Lays what is left behind this end, and gives the slot of the result. */
    private int solve(long hashOfLeft, int end) {
        long hash = hashOfLeft + VisitedStates.salt(-2 - end);
        int slot = slot(hash);
        work += WORK_A_LIE;
        if (hashes[slot] == hash) {
            return slot;
        }
        long least = Long.MAX_VALUE;
        long leastWithLastCut = Long.MAX_VALUE;
        for (int j = 0; j < left.length; j++) {
            if (left[j] > 0) {
                left[j]--;
                long rest = hashOfLeft - VisitedStates.salt(shapeAt[j]);
                for (Lie lie : shapes.lies(shapeAt[j])) {
                    long joint = shapes.mismatch(end, lie.start());
                    int next = solve(rest, lie.end());
                    least = Math.min(least, joint + mismatches[next]);
                    leastWithLastCut = Math.min(leastWithLastCut, joint + withLastCuts[next]);
                }
                left[j]++;
            }
        }
        boolean last = least == Long.MAX_VALUE;
        slot = slot(hash);
        hashes[slot] = hash;
        mismatches[slot] = last ? shapes.mismatch(end, Shapes.BAR_END) : least;
        withLastCuts[slot] = last ? mismatches[slot] + shapes.widening(end) : leastWithLastCut;
        stored++;
        return slot;
    }

    private List<Lie> retrace(boolean withLastCut) {
        makeRoom();
        List<Lie> order = new ArrayList<>();
        int end = Shapes.BAR_END;
        for (int pieces = Arrays.stream(left).sum(); pieces > 0; pieces--) {
            long least = Long.MAX_VALUE;
            Lie chosen = null;
            for (int j = 0; j < left.length; j++) {
                left[j]--;
                for (Lie lie : left[j] < 0 ? new Lie[0] : shapes.lies(shapeAt[j])) {
                    int next = solve(hashOfLeft(), lie.end());
                    long sum = shapes.mismatch(end, lie.start()) + (withLastCut ? withLastCuts : mismatches)[next];
                    chosen = sum < least ? lie : chosen;
                    least = Math.min(least, sum);
                }
                left[j]++;
            }
            end = lay(Objects.requireNonNull(chosen), order);
        }
        return order;
    }

    /** Of equal matches it takes a piece that can follow itself, and then the shape with the most pieces left. */
    private List<Lie> matchEachJoint() {
        List<Lie> order = new ArrayList<>();
        int end = Shapes.BAR_END;
        for (int first = 0; first < left.length; first += left[first] == 0 ? 1 : 0) {
            long least = Long.MAX_VALUE;
            Lie chosen = null;
            for (int j = first; j < Math.min(left.length, first + MOST_SHAPES_TRIED); j++) {
                for (Lie lie : left[j] == 0 ? new Lie[0] : shapes.lies(shapeAt[j])) {
                    long liking = shapes.mismatch(lie.end(), lie.start()) == 0 ? 255 : Math.min(254, left[j]);
                    long rank = 256 * shapes.mismatch(end, lie.start()) - liking;
                    chosen = rank < least ? lie : chosen;
                    least = Math.min(least, rank);
                    work += WORK_A_LIE;
                }
            }
            end = chosen == null ? end : lay(chosen, order);
        }
        return order;
    }

    private int lay(Lie lie, List<Lie> order) {
        left[Arrays.binarySearch(shapeAt, lie.shape())]--;
        order.add(lie);
        return lie.end();
    }
}
