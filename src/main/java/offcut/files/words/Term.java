package offcut.files.words;

/** What a word in a cut list means. Each is a key of {@code words.txt}. */
public enum Term {
    LENGTH,
    /** Means the length only as a whole heading, and only if no other does: "L". */
    SHORT_LENGTH,
    /** A whole heading for the length to saw that has no word for length in it: "Cut size". */
    CUT_LENGTH,
    /** Beside a word for length: the length to saw. */
    CUT,
    /** Beside a word for length: the length after later work. */
    FINISHED,
    /** Beside a word for length: a sum. In a row: a row of sums. */
    TOTAL,
    /** Beside a word for length: the bar's length, not the piece's. */
    STOCK,
    QUANTITY,
    /** Means the quantity as a whole heading, and may follow a count: "pcs". */
    COUNTER,
    /** The quantity if the column holds whole numbers, or else the label: French and Spanish "Nombre". */
    COUNT_OR_NAME,
    LABEL,
    DESCRIPTION,
    POSITION,
    /** "No.", which some programs use for the position and others for the quantity. */
    NUMBER,
    ID,
    PROFILE,
    MATERIAL,
    GRADE,
    ORDER,
    UNIT,
    ANGLE,
    /** Something in which pieces from one bar cannot differ, such as width or colour. */
    VARIETY,
    /** A number that is of no use here, such as weight. */
    MEASURE,
    /** Adds nothing to a heading: the "No." of "Order No." */
    FILLER,
    /** Starts a line below the list. */
    FOOTER,
    UNKNOWN
}
