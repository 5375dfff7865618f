package offcut.files;

import java.util.Locale;

/** What a column of a cut list can hold. */
public enum Field {
    LENGTH,
    QUANTITY,
    LABEL,
    MATERIAL,
    ORDER,
    DUE_DATE,
    ID,
    /** How many times a row's quantity is needed: the number of members, frames or assemblies. */
    SETS,
    /** Says yes in the rows to cut. */
    ENABLED,
    /** Says yes in the rows to leave out. */
    SKIP,
    START_ANGLE,
    END_ANGLE,
    SECOND_START_ANGLE,
    SECOND_END_ANGLE,
    HEIGHT;

    /** The name in flags and messages. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
