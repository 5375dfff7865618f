package offcut.shop.material;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The values of one material's counters. */
@SuppressWarnings("EnumOrdinal") // The positions are never stored.
public final class Counters {
    private static final int COUNT = Counter.values().length;
    public static final Counters ZERO = new Counters(new long[COUNT]);

    private final long[] values;

    private Counters(long[] values) {
        this.values = values;
    }

    public long get(Counter counter) {
        return values[counter.ordinal()];
    }

    public Counters with(Counter counter, long value) {
        if (value == get(counter)) {
            return this;
        }
        long[] changed = values.clone();
        changed[counter.ordinal()] = value;
        return new Counters(changed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Counters counters && Arrays.equals(values, counters.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }
}
