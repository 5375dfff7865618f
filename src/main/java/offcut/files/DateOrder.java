package offcut.files;

import java.util.Locale;

/** The order of the day, the month and the year in a date such as 03/04/26. */
public enum DateOrder {
    DMY,
    MDY,
    YMD;

    /** The name in flags and messages. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
