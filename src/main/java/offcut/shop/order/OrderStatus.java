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
    /** Its retention has passed. It is forgotten once that holds for all of its materials. */
    ARCHIVED
}
