package offcut.shop.material;

/** The running numbers of one material. Each starts at 0. */
public enum Counter {
    /** Rises with every event that changes anything. */
    VERSION,
    /** The version at which the material was last defined. */
    DEFINED_AT,
    /** The version at which the definition last changed in a way that matters to TOP. */
    SETTINGS_CHANGED_AT,
    /** The version that the newest calibration learned from. */
    CALIBRATED_AT,
    /** The number of orders planned at which a calibration is next requested, or 0 for the first one's. */
    NEXT_REQUEST_AT,
    ORDERS_SEEN,
    ORDERS_PLANNED,
    /** Waiting orders from this position on are due for an attempt; those before it found no stock. */
    RETRY_FROM,
    LAST_LEFTOVER,
    LAST_PLAN,
    /** In ticks, over all plans that were not withdrawn, as is the next. */
    PIECE_LENGTH,
    WASTE,
    /** In ticks, over the orders as they now stand. */
    SHORTEST_PIECE,
    /** The lines of those orders, and the sum of their lengths in ticks. */
    LINES,
    LINE_LENGTH,
    CUT_REPORTS,
    /** The orders seen when the material was retired. They are still served. */
    RETIRED_AFTER,
    /** 1 while its entries are as format 1 left them. */
    UPGRADE_DUE,
    /** The time of the last daily release. */
    RELEASED_AT,
    /** The version at which stock last came, or came back. */
    STOCK_GREW_AT,
    /** With an order book: the last position in the history. */
    HISTORY_END,
    /** The number of the newest entry in the rack's history. */
    LAST_RACK_CHANGE
}
