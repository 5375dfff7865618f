package offcut.shop.order;

/** Where an order stands. */
public enum OrderStatus {
    /** For its material's definition, or for its turn. */
    WAITING,
    /** Some pieces have no stock. */
    HELD,
    /** Some pieces wait in the order book for their release. */
    OPEN,
    PLANNED,
    STARTED,
    FINISHED,
    CANCELLED,
    /** The retention has passed in all of its materials. Only its id is remembered. */
    ARCHIVED;

    /** Whether some pieces may be in no plan. */
    public boolean hasUnplanned() {
        return this == WAITING || this == HELD || this == OPEN;
    }
}
