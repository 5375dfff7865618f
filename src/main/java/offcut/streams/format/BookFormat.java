package offcut.streams.format;

import static offcut.streams.format.CuttingFormat.ifAny;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import offcut.shop.material.Pooling;
import offcut.shop.message.MaterialMessage;
import offcut.shop.message.PendingRelease;
import offcut.shop.order.BookEntry;
import offcut.shop.order.OrderTiming;
import offcut.shop.order.Release;
import offcut.shop.store.UnreadableStateException;
import offcut.stored.StoredBookEntry;
import offcut.stored.StoredOrderTiming;
import offcut.stored.StoredPendingRelease;
import offcut.stored.StoredPooling;
import offcut.stored.StoredRelease;
import offcut.stored.StoredReleaseRequest;

/** What belongs to the order book, to and from its stored types. */
final class BookFormat {
    private BookFormat() {}

    static StoredPooling write(Pooling pooling) {
        return new StoredPooling(
                pooling.cutAheadDays(),
                pooling.releaseAt().toSecondOfDay(),
                pooling.timeZone().getId(),
                pooling.usePlannedLeftovers());
    }

    static Pooling read(StoredPooling pooling) {
        ZoneId zone;
        try {
            zone = ZoneId.of(pooling.getTimeZone());
        } catch (DateTimeException unknown) {
            throw new UnreadableStateException(
                    "a material has the time zone " + pooling.getTimeZone()
                            + ", which this Java does not know; run a newer Java",
                    unknown);
        }
        return new Pooling(
                pooling.getCutAheadDays(),
                LocalTime.ofSecondOfDay(pooling.getReleaseAtSecond()),
                zone,
                pooling.getUsePlannedLeftovers());
    }

    static StoredRelease write(Release release) {
        return new StoredRelease(release.id(), ifAny(release.day(), LocalDate::toEpochDay));
    }

    static Release read(StoredRelease release) {
        return new Release(release.getId(), ifAny(release.getDay(), LocalDate::ofEpochDay));
    }

    static StoredOrderTiming write(OrderTiming timing) {
        return new StoredOrderTiming(
                ifAny(timing.dueDate(), LocalDate::toEpochDay),
                timing.receivedAt(),
                ifAny(timing.release(), BookFormat::write),
                timing.historyPosition());
    }

    static OrderTiming read(StoredOrderTiming timing) {
        return new OrderTiming(
                ifAny(timing.getDueDate(), LocalDate::ofEpochDay),
                timing.getReceivedAt(),
                ifAny(timing.getRelease(), BookFormat::read),
                timing.getHistoryPosition());
    }

    static StoredBookEntry write(BookEntry entry) {
        return new StoredBookEntry(
                entry.orderId(),
                entry.position(),
                ifAny(entry.dueDate(), LocalDate::toEpochDay),
                entry.machine(),
                CuttingFormat.writePieces(entry.pieces()));
    }

    static BookEntry read(StoredBookEntry entry) {
        return new BookEntry(
                entry.getOrderId(),
                entry.getPosition(),
                ifAny(entry.getDueDate(), LocalDate::ofEpochDay),
                entry.getMachine(),
                CuttingFormat.readPieces(entry.getPieces()));
    }

    static StoredReleaseRequest write(MaterialMessage.ReleaseRequest request) {
        return new StoredReleaseRequest(
                request.id(), ifAny(request.through(), LocalDate::toEpochDay), request.orderIds(), request.machine());
    }

    static MaterialMessage.ReleaseRequest read(StoredReleaseRequest request) {
        return new MaterialMessage.ReleaseRequest(
                request.getId(),
                ifAny(request.getThrough(), LocalDate::ofEpochDay),
                List.copyOf(request.getOrderIds()),
                request.getMachine());
    }

    static StoredPendingRelease write(PendingRelease pending) {
        return new StoredPendingRelease(write(pending.request()), pending.requestedAt());
    }

    static PendingRelease read(StoredPendingRelease pending) {
        return new PendingRelease(read(pending.getRequest()), pending.getRequestedAt());
    }
}
