package offcut.shop.stage;

import java.time.Duration;

/**
 * How long things are kept after their last change.
 *
 * @param trace for the record of which order got which lot
 */
public record RetentionTimes(Duration orders, Duration trace) {}
