package offcut.files;

import java.util.Locale;

/** What a column of a cut list can hold. */
public enum Field {
    LENGTH,
    QUANTITY,
    LABEL,
    MATERIAL,
    ORDER,
    ID;

    /** The name in flags and messages. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
