package offcut.shop.material;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;

/**
 * How a material keeps its order book.
 *
 * @param usePlannedLeftovers whether a release may count on leftovers that earlier plans are still to make
 */
public record Pooling(int cutAheadDays, LocalTime releaseAt, ZoneId timeZone, boolean usePlannedLeftovers) {
    public LocalDate dayOf(long time) {
        return LocalDate.ofInstant(Instant.ofEpochMilli(time), timeZone);
    }

    /** The day of the latest daily release up to now. */
    public LocalDate lastReleaseDay(long now) {
        LocalDate day = dayOf(now);
        while (releaseOn(day) > now) {
            day = day.minusDays(1);
        }
        return day;
    }

    /** A time that a clock change skips is moved on by the gap, and one that it repeats counts the first time. */
    public long releaseOn(LocalDate day) {
        return ZonedDateTime.of(day, releaseAt, timeZone).toInstant().toEpochMilli();
    }
}
