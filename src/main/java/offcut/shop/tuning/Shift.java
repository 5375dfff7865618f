package offcut.shop.tuning;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import offcut.cutting.Piece;
import offcut.shop.material.PastOrder;

/**
 * Finds where the order mix last changed, from the ordered lengths. The leftover count says that it did, but not when: it
 * may have been high for long, and a few old orders in TOP's sample are enough to keep a threshold that no longer serves.
 */
final class Shift {
    private static final int BINS = 6;
    private static final int FEWEST_ORDERS = 3;

    /** Chance alone takes the G statistic of one split this high about once in 2,000. */
    private static final double CLEAR = 22;

    private Shift() {}

    /** The position of the last order of the old mix, if the lengths show a change. */
    static OptionalLong latest(List<PastOrder> history) {
        int split = clearestSplit(history);
        if (split == 0) {
            return OptionalLong.empty();
        }
        return OptionalLong.of(latest(history.subList(split, history.size()))
                .orElse(history.get(split - 1).position()));
    }

    /** How many orders come before the split under which the lengths are likeliest, or 0 if none is clear. */
    private static int clearestSplit(List<PastOrder> orders) {
        long[] lengths = orders.stream()
                .flatMap(order -> order.pieces().stream())
                .mapToLong(piece -> piece.length().ticks())
                .sorted()
                .toArray();
        int[] before = new int[BINS];
        int[] after = new int[BINS];
        Arrays.stream(lengths).forEach(length -> after[bin(length, lengths)]++);
        double unsplit = logLikelihood(after);
        int best = 0;
        double clearest = CLEAR;
        for (int split = 1; split <= orders.size() - FEWEST_ORDERS; split++) {
            for (Piece piece : orders.get(split - 1).pieces()) {
                int bin = bin(piece.length().ticks(), lengths);
                before[bin]++;
                after[bin]--;
            }
            double statistic = 2 * (logLikelihood(before) + logLikelihood(after) - unsplit);
            if (statistic > clearest) {
                clearest = statistic;
                best = split;
            }
        }
        return best;
    }

    /** The bins hold about equal shares of all the lines. */
    private static int bin(long length, long[] sorted) {
        int bin = 0;
        while (bin < BINS - 1 && length >= sorted[(bin + 1) * sorted.length / BINS]) {
            bin++;
        }
        return bin;
    }

    private static double logLikelihood(int[] counts) {
        double total = Arrays.stream(counts).sum();
        return Arrays.stream(counts)
                .filter(count -> count > 0)
                .mapToDouble(count -> count * StrictMath.log(count / total))
                .sum();
    }
}
