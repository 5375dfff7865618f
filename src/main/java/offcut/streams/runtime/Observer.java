package offcut.streams.runtime;

import java.time.Duration;
import offcut.cutting.Plan;

/** Hears of work as it is done, for metrics. Work that is repeated after a fault is heard of twice. */
public interface Observer {
    Observer NONE = new Observer() {};

    default void solved(Plan plan, Duration time) {}

    /** A record from this topic was rejected. */
    default void rejected(String topic) {}
}
