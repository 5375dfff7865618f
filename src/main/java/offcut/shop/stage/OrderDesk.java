package offcut.shop.stage;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import offcut.cutting.BadInputException;
import offcut.shop.material.ShopLimits;
import offcut.shop.message.ContentDigest;
import offcut.shop.message.DeskMessage;
import offcut.shop.message.MaterialMessage;
import offcut.shop.message.Message;
import offcut.shop.message.Notice;
import offcut.shop.order.ArchivedOrder;
import offcut.shop.order.OrderHeader;
import offcut.shop.store.ChangeSet;
import offcut.shop.store.Decision;
import offcut.shop.store.Sweep;
import offcut.shop.store.Table;
import offcut.shop.store.Tables;
import org.jspecify.annotations.Nullable;

/**
 * Decides which revision of an order is in force, hands each material its share, and archives the order when all of them
 * are done. It must see orders whole, because a revision can drop a material and a cancellation names none.
 */
public final class OrderDesk implements Rules {
    private final Tables tables;
    private final Duration retention;

    public OrderDesk(Tables tables, Duration retention) {
        this.tables = tables;
        this.retention = retention;
    }

    @Override
    public <R> R decide(String orderId, Message message, long now, boolean maySolve, Function<Decision, R> encoder) {
        ChangeSet changes = new ChangeSet(tables, orderId);
        OrderHeader header = changes.get(Table.HEADERS, Table.ONLY);
        if (message instanceof DeskMessage.Submit order) {
            submit(changes, orderId, header, order, now);
        } else if (message instanceof DeskMessage.Expired expired) {
            expire(changes, orderId, header, expired, now);
        } else {
            tick(changes, header, now);
        }
        return encoder.apply(changes.decide(false));
    }

    @Override
    public List<Sweep<?>> sweeps() {
        Message tick = new DeskMessage.Tick();
        return List.of(
                new Sweep<>(
                        Table.STRAY_CANCELLATIONS,
                        Retention.HOURLY,
                        (id, at, now) -> isPastRetention(at, now) ? tick : null),
                new Sweep<>(
                        Table.ARCHIVE,
                        Retention.DAILY,
                        (id, order, now) -> Retention.isForgotten(order.seenAt(), now) ? tick : null));
    }

    private static void submit(
            ChangeSet changes, String orderId, @Nullable OrderHeader known, DeskMessage.Submit order, long now) {
        long digest = ContentDigest.of(order);
        if (known == null
                ? isArchivedAlready(changes, order, digest, now)
                : isRepeat(known.revision(), known.digest(), order, digest)) {
            return;
        }
        Set<String> materials = new TreeSet<>(order.lines().keySet());
        materials.addAll(known == null ? List.of() : known.materials());
        if (materials.size() > ShopLimits.MATERIALS) {
            throw new BadInputException("lines name " + materials.size() + " materials, those of earlier revisions "
                    + "included, over the limit of " + ShopLimits.MATERIALS + "; split the order");
        }
        changes.put(
                Table.HEADERS,
                Table.ONLY,
                new OrderHeader(
                        orderId,
                        order.revision(),
                        digest,
                        order.lines().isEmpty(),
                        List.copyOf(materials),
                        List.of(),
                        now));
        if (materials.isEmpty()) {
            // The cancellation may have overtaken its order, so it is kept; no material will ever say that it has
            // expired.
            changes.put(Table.STRAY_CANCELLATIONS, Table.ONLY, now);
        } else if (known != null) {
            changes.deleteIfThere(Table.STRAY_CANCELLATIONS, Table.ONLY);
        }
        for (String material : materials) {
            changes.tell(new Notice.Dispatched(
                    material,
                    new MaterialMessage.Revise(
                            orderId,
                            order.revision(),
                            order.machine(),
                            order.dueDate(),
                            order.lines().getOrDefault(material, List.of()))));
        }
    }

    private static boolean isRepeat(int knownRevision, long knownDigest, DeskMessage.Submit order, long digest) {
        if (order.revision() == knownRevision && digest != knownDigest) {
            throw new BadInputException(
                    "revision " + order.revision()
                            + " of this order came before with other content; send a higher revision to change or cancel it, or give a new order an id of its own");
        }
        return order.revision() <= knownRevision;
    }

    /** What was cut for an archived order is no longer known, so only one that was cancelled can be taken up again. */
    private static boolean isArchivedAlready(ChangeSet changes, DeskMessage.Submit order, long digest, long now) {
        ArchivedOrder archived = changes.get(Table.ARCHIVE, Table.ONLY);
        if (archived == null) {
            return false;
        }
        if (!Retention.isForgotten(archived.seenAt(), now)) {
            if (isRepeat(archived.revision(), archived.digest(), order, digest)
                    || order.lines().isEmpty()
                    || digest == archived.digest()) {
                changes.put(
                        Table.ARCHIVE,
                        Table.ONLY,
                        new ArchivedOrder(archived.revision(), archived.digest(), archived.cancelled(), now));
                return true;
            }
            if (!archived.cancelled()) {
                throw new BadInputException(
                        "this order is cut and archived, so it cannot be amended; send any further pieces as a new order");
            }
        }
        changes.delete(Table.ARCHIVE, Table.ONLY);
        return false;
    }

    private static void expire(
            ChangeSet changes, String orderId, @Nullable OrderHeader header, DeskMessage.Expired message, long now) {
        if (header == null || !header.materials().contains(message.material())) {
            // A report reached that material just as the order was archived, and its part has lived on alone.
            if (message.expired()) {
                changes.tell(new Notice.Dispatched(
                        message.material(), new MaterialMessage.Archive(orderId, message.revision())));
            }
            return;
        }
        if (header.revision() != message.revision()) {
            return;
        }
        Set<String> expired = new TreeSet<>(header.expired());
        if (message.expired()) {
            expired.add(message.material());
        } else {
            expired.remove(message.material());
        }
        if (expired.size() < header.materials().size()) {
            changes.put(Table.HEADERS, Table.ONLY, header.withExpired(expired));
        } else {
            archive(changes, header, now);
        }
    }

    private void tick(ChangeSet changes, @Nullable OrderHeader header, long now) {
        Long cancelledAt = changes.get(Table.STRAY_CANCELLATIONS, Table.ONLY);
        ArchivedOrder archived = changes.get(Table.ARCHIVE, Table.ONLY);
        if (header != null && cancelledAt != null && isPastRetention(cancelledAt, now)) {
            changes.delete(Table.STRAY_CANCELLATIONS, Table.ONLY);
            archive(changes, header, now);
        } else if (archived != null && Retention.isForgotten(archived.seenAt(), now)) {
            changes.delete(Table.ARCHIVE, Table.ONLY);
        }
    }

    private static void archive(ChangeSet changes, OrderHeader header, long now) {
        changes.delete(Table.HEADERS, Table.ONLY);
        changes.put(
                Table.ARCHIVE,
                Table.ONLY,
                new ArchivedOrder(header.revision(), header.digest(), header.cancelled(), now));
        for (String material : header.materials()) {
            changes.tell(
                    new Notice.Dispatched(material, new MaterialMessage.Archive(header.orderId(), header.revision())));
        }
    }

    private boolean isPastRetention(long since, long now) {
        return since + retention.toMillis() <= now;
    }
}
