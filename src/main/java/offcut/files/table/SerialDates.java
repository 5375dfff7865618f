package offcut.files.table;

import java.time.LocalDate;
import java.util.Optional;

/** The two ways in which workbooks count days. Older Macintosh workbooks count from 1904. */
public enum SerialDates {
    /** Two days before 1900, since the count starts at 1 and has a 29 February 1900 that never was. */
    FROM_1900(LocalDate.of(1899, 12, 30)),
    FROM_1904(LocalDate.of(1904, 1, 1));

    private static final int LAST_DAY = 2_000_000;

    private final LocalDate zero;

    SerialDates(LocalDate zero) {
        this.zero = zero;
    }

    /** Empty for a time of day alone, and for a number that is no day. */
    public Optional<LocalDate> day(double serial) {
        return serial >= 1 && serial <= LAST_DAY ? Optional.of(zero.plusDays((long) serial)) : Optional.empty();
    }
}
