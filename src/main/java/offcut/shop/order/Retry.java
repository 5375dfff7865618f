package offcut.shop.order;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** When work that failed by a fault is tried again: after a minute, and then twice as long each time, up to an hour. */
public record Retry(int failures, long at) {
    private static final Duration FIRST_PAUSE = Duration.ofMinutes(1);
    private static final Duration LONGEST_PAUSE = Duration.ofHours(1);
    private static final int MOST_DOUBLINGS = 6;

    public static Retry after(@Nullable Retry earlier, long now) {
        int before = earlier == null ? 0 : earlier.failures();
        long pause = FIRST_PAUSE.toMillis() << Math.min(before, MOST_DOUBLINGS);
        return new Retry(before + 1, now + Math.min(pause, LONGEST_PAUSE.toMillis()));
    }

    public boolean isDue(long now) {
        return at <= now;
    }
}
