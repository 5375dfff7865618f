package offcut.solver.model;

import java.util.Arrays;
import java.util.List;
import offcut.solver.mitre.Arrangement;
import offcut.solver.mitre.Arranger;
import offcut.solver.mitre.Shapes.Lie;
import org.jspecify.annotations.Nullable;

/** The pieces on one bar: {@code counts[j]} of size {@code sizes[j]}, longest first. Never changed once made. */
public final class Load {
    private static final long OVER_A_LIMIT = Long.MAX_VALUE / 8;

    public final int[] sizes;
    public final int[] counts;

    /** The sum of the pieces' spans. */
    public final long span;

    /** What they need of a bar's capacity: their span and their mitres' mismatch, or more than any bar has if they break a limit. */
    public final long fill;

    /** What they take from the remainder: the fill, and more if the last cut is slanted. */
    public final long used;

    /** Null without mitres. */
    public final @Nullable Arrangement arrangement;

    public Load(Problem problem, int[] sizes, int[] counts) {
        this(problem, sizes, counts, problem.rules.arranger() == null ? null : arrange(problem, sizes, counts, null));
    }

    Load(Problem problem, int[] sizes, int[] counts, @Nullable Arrangement arrangement) {
        this.arrangement = arrangement;
        this.sizes = sizes;
        this.counts = counts;
        long sum = 0;
        for (int j = 0; j < sizes.length; j++) {
            sum += problem.span[sizes[j]] * counts[j];
        }
        span = sum;
        boolean admitted = !problem.rules.limited() || problem.rules.admit(problem, sizes, counts, sizes.length);
        fill = !admitted ? OVER_A_LIMIT : arrangement == null ? sum : sum + arrangement.mismatch();
        used = arrangement == null ? sum : sum + arrangement.withLastCut();
    }

    /** Null for the linear programme's own columns, which are empty or give a piece back. */
    private static @Nullable Arrangement arrange(
            Problem problem, int[] sizes, int[] counts, @Nullable List<Lie> order) {
        Arranger arranger = problem.rules.arranger();
        if (arranger == null || sizes.length == 0 || counts[0] < 0) {
            return null;
        }
        int[] shapes = shapes(problem, sizes);
        return order == null ? arranger.arrange(shapes, counts) : arranger.improve(shapes, counts, order);
    }

    /** The shape of each of these sizes. */
    public static int[] shapes(Problem problem, int[] sizes) {
        int[] shapes = new int[sizes.length];
        Arrays.setAll(shapes, j -> problem.kind(sizes[j]).shape());
        return shapes;
    }

    /** The material in the pieces that must be cut, or in the optional ones. */
    public long length(Problem problem, boolean optional) {
        if (problem.plain()) {
            return optional ? 0 : span - problem.kerf * pieces();
        }
        long sum = 0;
        for (int j = 0; j < sizes.length; j++) {
            sum += problem.optional(sizes[j]) == optional ? problem.length(sizes[j]) * counts[j] : 0;
        }
        return sum;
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
                && used == load.used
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
            return build(null);
        }

        /** A load that is arranged no worse than in this order, if one is given. */
        public Load build(@Nullable List<Lie> order) {
            Load pieces = buildUnarranged();
            return problem.rules.arranger() == null
                    ? pieces
                    : new Load(
                            problem, pieces.sizes, pieces.counts, arrange(problem, pieces.sizes, pieces.counts, order));
        }

        /** For pieces that are only counted, and need not go on one bar. */
        public Load buildUnarranged() {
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
            return new Load(problem, sizes, counts, null);
        }
    }
}
