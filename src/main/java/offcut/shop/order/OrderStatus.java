package offcut.shop.order;

/** Where an order stands. */
public enum OrderStatus {
    /** For its material's definition, or for its turn. */
    WAITING,
    /** Some pieces have no stock. */
    HELD,
    PLANNED,
    STARTED,
    FINISHED,
    CANCELLED,
    /** The retention has passed in all of its materials. Only its id is remembered. */
    ARCHIVED
}
