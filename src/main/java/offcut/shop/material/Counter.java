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
    TIMERS_SET,
    TIMERS_DONE,
    /** In ticks, as are the next two. */
    SHORTEST_PIECE,
    /** Over all plans that were not withdrawn, as is the next. */
    PIECE_LENGTH,
    WASTE
}
