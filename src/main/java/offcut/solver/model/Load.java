package offcut.solver.model;

import java.util.Arrays;

/** The pieces on one bar: {@code counts[j]} of size {@code sizes[j]}, longest first. Never changed once made. */
public final class Load {
    public final int[] sizes;
    public final int[] counts;
    public final long fill;

    public Load(Problem problem, int[] sizes, int[] counts) {
        this.sizes = sizes;
        this.counts = counts;
        long sum = 0;
        for (int j = 0; j < sizes.length; j++) {
            sum += problem.span[sizes[j]] * counts[j];
        }
        fill = sum;
    }

    public int pieces() {
        int sum = 0;
        for (int count : counts) {
            sum += count;
        }
        return sum;
    }

    public boolean has(int size) {
        for (int own : sizes) {
            if (own == size) {
                return true;
            }
        }
        return false;
    }

    public boolean within(int[] open) {
        for (int j = 0; j < sizes.length; j++) {
            if (counts[j] > open[sizes[j]]) {
                return false;
            }
        }
        return true;
    }

    public double value(double[] prices) {
        double sum = 0;
        for (int j = 0; j < sizes.length; j++) {
            sum += prices[sizes[j]] * counts[j];
        }
        return sum;
    }

    public void addTo(double[] quantities, double times) {
        for (int j = 0; j < sizes.length; j++) {
            quantities[sizes[j]] += times * counts[j];
        }
    }

    /** How many bars can take this load before one of its sizes runs out. */
    public int timesWithin(int[] open) {
        int times = Integer.MAX_VALUE;
        for (int j = 0; j < sizes.length; j++) {
            times = Math.min(times, open[sizes[j]] / counts[j]);
        }
        return times;
    }

    /** Takes the pieces of this many bars off the open quantities; a negative number puts them back. */
    public void takeFrom(int[] open, int times) {
        for (int j = 0; j < sizes.length; j++) {
            open[sizes[j]] -= counts[j] * times;
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Load load
                && fill == load.fill
                && Arrays.equals(sizes, load.sizes)
                && Arrays.equals(counts, load.counts);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(sizes) * 8191 + Arrays.hashCode(counts) + Long.hashCode(fill);
    }

    /** Collects pieces in any order, and can be used again after {@link #build}. */
    public static final class Builder {
        private final Problem problem;
        private long[] entries = new long[8];
        private int used;

        public Builder(Problem problem) {
            this.problem = problem;
        }

        public void add(int size, int count) {
            if (count > 0) {
                if (used == entries.length) {
                    entries = Arrays.copyOf(entries, 2 * used);
                }
                entries[used++] = (long) size << 32 | count;
            }
        }

        public Load build() {
            Arrays.sort(entries, 0, used);
            int distinct = 0;
            for (int j = 0; j < used; j++) {
                if (distinct > 0 && entries[distinct - 1] >> 32 == entries[j] >> 32) {
                    entries[distinct - 1] += (int) entries[j];
                } else {
                    entries[distinct++] = entries[j];
                }
            }
            int[] sizes = new int[distinct];
            int[] counts = new int[distinct];
            for (int j = 0; j < distinct; j++) {
                sizes[j] = (int) (entries[j] >> 32);
                counts[j] = (int) entries[j];
            }
            used = 0;
            return new Load(problem, sizes, counts);
        }
    }
}
