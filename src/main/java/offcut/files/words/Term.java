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
    /** Beside a word for length: the length of a bar, which in reinforcement is the piece. */
    BAR,
    /** Beside a word for length: only a part of the piece, such as a leg of a bent bar. */
    PART,
    /** Beside a word for a part: the whole length with that part, as in "Length incl. weld". */
    INCLUDING,
    /** Beside a word for length: not the length from long point to long point. */
    SHORT_POINT,
    /** A heading for the length times the quantity. It has no words of its own. */
    TOTAL_LENGTH,
    QUANTITY,
    /** Means the quantity before a word for bars or members: "Nb barres". */
    SHORT_QUANTITY,
    /** Beside a word for quantity: the count in one member or assembly. */
    EACH,
    /** Alone or beside a word for quantity: the things that the pieces go into. */
    SETS,
    /** As {@link #SETS}, but alone it heads their names and not their number. */
    MEMBER,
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
    /** Beside a word for angle: which end, and which plane. */
    START,
    END,
    SECOND_PLANE,
    /** Beside a word for angle: how the two ends lie to each other. */
    DIRECTION,
    /** A size of the section, in which pieces from one bar cannot differ. */
    SIZE,
    /** A size that no saw changes, so that it tells bars of one profile apart. */
    WALL,
    /** The size across which mitres run. */
    HEIGHT,
    COLOUR,
    /** Something else in which pieces from one bar may not differ, such as a coating. */
    VARIETY,
    /** Beside a size: whose size it is, as in "Outer diameter" and "Tube width". */
    OF_SECTION,
    /** Alone, a heading that may or may not name the bar: "Type". Beside a word for profile or material, it does. */
    KIND,
    /** Names a kind of bar. */
    FAMILY,
    /** A number in a catalogue, which may be the bar's or the piece's. */
    ARTICLE,
    /** A number that is the piece's, unless it comes in several lengths. */
    PART_NUMBER,
    /** In America the size of a reinforcing bar, and elsewhere its mark. */
    BAR_NUMBER,
    /** The profile, or else the form into which a reinforcing bar is bent. */
    SHAPE,
    /** Has to do with bending, which comes after the saw. */
    BEND,
    /** In a label, beside a size of lumber: the kind of wood. */
    SPECIES,
    /** In a label: something that is bought and not cut. */
    HARDWARE,
    /** Something that may have to be added to a length or a count, or taken from it: "Allowance", "Spare". */
    ADJUSTMENT,
    /** The fraction of an inch, in a column of its own. */
    FRACTION,
    ENABLED,
    SKIP,
    /** Adds nothing to the heading of a switch: the "Is" of "Is active". */
    OF_SWITCH,
    STATUS,
    /** As a heading or a status: cut already. */
    DONE,
    /** As a status: not to be cut yet. */
    HELD,
    YES,
    NO,
    /** A status that switches its row off. */
    CANCELLED,
    /** In a heading: the day on which the pieces are needed. */
    DUE,
    /** A heading of any kind of date. */
    DATE,
    /** A number that is of no use here, such as weight. */
    MEASURE,
    /** Adds nothing to a heading: the "No." of "Order No." */
    FILLER,
    /** Starts a line below the list. */
    FOOTER,
    UNKNOWN
}
