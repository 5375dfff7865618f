package offcut.shop.message;

import java.util.List;
import offcut.shop.order.OrderPart;
import offcut.shop.order.OrderStatus;
import offcut.shop.order.OrderTiming;
import offcut.shop.order.Retry;
import org.jspecify.annotations.Nullable;

/** A revision that the desk has accepted, and on which the material's rules have failed. */
public record DeferredRevision(MaterialMessage.Revise revision, Retry retry) {
    /** The order as it is shown meanwhile: held, with the plans that it had before. */
    public OrderPart shown(@Nullable OrderPart stored, long at) {
        return new OrderPart(
                revision.orderId(),
                revision.revision(),
                revision.machine(),
                stored == null ? 0 : stored.position(),
                revision.pieces(),
                stored == null ? List.of() : stored.plans(),
                OrderStatus.HELD,
                at,
                false,
                (stored == null ? OrderTiming.unknown(0) : stored.timing()).withDueDate(revision.dueDate()));
    }
}
