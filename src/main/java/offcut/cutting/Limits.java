package offcut.cutting;

/** The largest job that is accepted. Within these limits no sum of lengths can overflow. */
public final class Limits {
    /** The longest bar, piece, trim or threshold: 5 km. */
    public static final Length LONGEST = Length.millimetres(5_000_000);

    /** The most pieces in one job. */
    public static final int PIECES = 10_000_000;

    /** The most lines of pieces in one job. */
    public static final int PIECE_LINES = 100_000;

    /** The most lines of stock in one job. */
    public static final int STOCK_LINES = 100_000;

    /** The most characters in a label, or in a piece's order id. */
    public static final int LABEL = 200;

    /** The most degrees by which a cut may be off square. */
    public static final int ANGLE = 80;

    /** The largest waste factor. */
    public static final int WASTE_FACTOR = 1000;

    /** The highest price of one bar. */
    public static final double PRICE = 1e12;

    private Limits() {}

    static void requirePositive(String field, Length length) {
        if (length.ticks() <= 0) {
            throw new BadInputException(field + " is " + length + "; it must be more than 0");
        }
        requireNotNegative(field, length);
    }

    static void requireNotNegative(String field, Length length) {
        if (length.ticks() < 0) {
            throw new BadInputException(field + " is " + length + "; it must be 0 or more");
        }
        if (length.exceeds(LONGEST)) {
            throw new BadInputException(field + " is " + length + ", over the limit of 5 km; check the unit");
        }
    }
}
