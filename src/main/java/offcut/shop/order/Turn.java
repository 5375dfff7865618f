package offcut.shop.order;

/**
 * A plan's place in the queue. A plan fetches only leftovers that exist or that plans of an earlier turn make, so no two
 * plans ever wait for each other. One that takes over another's promises takes its turn too.
 *
 * @param number that of the first plan which had this turn, made at {@code since}
 */
public record Turn(long number, long since) {
    public boolean isBefore(Turn other) {
        return number < other.number;
    }
}
