package offcut.shop.order;

import java.util.List;

/**
 * What the order desk remembers of an order.
 *
 * @param digest of the revision's content, to tell a repeat from a conflict
 * @param materials every material that any revision has named
 * @param archived those of them in which this revision's retention has passed
 */
public record OrderHeader(
        String orderId,
        int revision,
        String digest,
        boolean cancelled,
        List<String> materials,
        List<String> archived,
        long receivedAt) {}
