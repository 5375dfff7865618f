package offcut.shop.material;

import java.util.Map;

/** The stored values of one material's counters. */
public record Counters(Map<Counter, Long> values) {
    public static final Counters ZERO = new Counters(Map.of());

    public long get(Counter counter) {
        return values.getOrDefault(counter, 0L);
    }
}
