package offcut.shop.message;

import java.time.LocalDate;

/** A release that still has orders to take from the book. */
public record PendingRelease(MaterialMessage.ReleaseRequest request, long requestedAt) {
    /** Whether it takes an order with this due date, as far as that is known yet. */
    public boolean covers(LocalDate dueDate) {
        return request.through() != null && request.machine() == null && !dueDate.isAfter(request.through());
    }
}
