package offcut.shop.material;

/** The largest events that the service takes. They are set so that the records it writes stay under Kafka's 1 MiB. */
public final class ShopLimits {
    /** Bytes in one incoming record. */
    public static final int RECORD_BYTES = 430_000;

    /** Characters in an id of any kind. */
    public static final int ID = 128;

    /** Characters in a leftover's id, which goes on a label. */
    public static final int LEFTOVER_ID = 40;

    /** Characters in a lot or a location, which go on a label too. */
    public static final int MARK = 40;

    /** Lots of one material that have free bars, each length counted by itself. */
    public static final int LOTS = 5_000;

    /** Lines in an order, and items in any other list. */
    public static final int LINES = 5_000;

    /** Pieces in one order. */
    public static final int PIECES = 200_000;

    /** Materials in one order, over all of its revisions. */
    public static final int MATERIALS = 500;

    /** Lengths of new bar in one material. */
    public static final int BAR_LENGTHS = 1_000;

    /** Leftovers up to which a rack takes found ones. */
    public static final int RACK = 50_000;

    /** Orders that one plan is made for. A larger release is split. */
    public static final int RELEASE_ORDERS = 200;

    /** Orders of the book that a release looks ahead to. */
    public static final int LATER_ORDERS = 5_000;

    private ShopLimits() {}
}
