package offcut.shop.order;

import java.util.Collection;
import java.util.List;

/**
 * What the order desk knows of a live order.
 *
 * @param digest of the revision's content, to tell a repeat from a conflict
 * @param materials every material that any revision has named
 * @param expired those of them that have nothing left to do for this revision, and whose retention has passed
 */
public record OrderHeader(
        String orderId,
        int revision,
        long digest,
        boolean cancelled,
        List<String> materials,
        List<String> expired,
        long receivedAt) {
    public OrderHeader withExpired(Collection<String> now) {
        return new OrderHeader(orderId, revision, digest, cancelled, materials, List.copyOf(now), receivedAt);
    }
}
