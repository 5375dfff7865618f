package offcut.shop.order;

/** Something to look at again once the retention has passed. Timers fire in the order in which they were set. */
public record Timer(Kind kind, String id, long setAt) {
    public enum Kind {
        ORDER,
        WITHDRAWN_PLAN,
        SEEN_ID
    }
}
