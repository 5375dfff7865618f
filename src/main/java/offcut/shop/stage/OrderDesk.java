package offcut.shop.stage;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import offcut.cutting.BadInputException;
import offcut.shop.material.ShopLimits;
import offcut.shop.message.DeskMessage;
import offcut.shop.message.MaterialMessage;
import offcut.shop.message.Notice;
import offcut.shop.order.OrderHeader;
import offcut.shop.order.Tally;
import offcut.shop.store.ChangeSet;
import offcut.shop.store.Decision;
import offcut.shop.store.Table;
import offcut.shop.store.Tables;

/**
 * Decides which revision of an order is in force, and hands each material its share. It must see orders whole, because
 * a revision can drop a material and a cancellation names none.
 */
public final class OrderDesk {
    private final Duration retention;

    public OrderDesk(Duration retention) {
        this.retention = retention;
    }

    /** The orders that need a {@link DeskMessage.Tick} now and then. */
    public static List<String> toTick(Tables tables) {
        return tables.owners(Table.STRAY_TICKETS);
    }

    /** Throws {@link BadInputException} if the event is rejected. */
    public Decision decide(Tables tables, String orderId, DeskMessage event, long now) {
        ChangeSet draft = new ChangeSet(tables, orderId);
        if (event instanceof DeskMessage.Submit order) {
            submit(draft, orderId, order, now);
        } else if (event instanceof DeskMessage.Archived archived) {
            archive(draft, archived);
        } else {
            Long cancelledAt = draft.get(Table.STRAY_TICKETS, Table.ONLY);
            if (cancelledAt != null && cancelledAt + retention.toMillis() <= now) {
                draft.delete(Table.STRAY_TICKETS, Table.ONLY);
                draft.delete(Table.TICKETS, Table.ONLY);
            }
        }
        return draft.decide(false);
    }

    private static void submit(ChangeSet draft, String orderId, DeskMessage.Submit order, long now) {
        OrderHeader known = draft.get(Table.TICKETS, Table.ONLY);
        String digest = digest(order);
        if (known != null && order.revision() == known.revision() && !digest.equals(known.digest())) {
            throw new BadInputException("revision " + order.revision()
                    + " of this order came before with other content; send a higher revision to change or cancel it");
        }
        if (known != null && order.revision() <= known.revision()) {
            return;
        }
        Set<String> materials = new TreeSet<>(order.lines().keySet());
        materials.addAll(known == null ? List.of() : known.materials());
        if (materials.size() > ShopLimits.MATERIALS) {
            throw new BadInputException("lines name " + materials.size() + " materials, those of earlier revisions "
                    + "included, over the limit of " + ShopLimits.MATERIALS + "; split the order");
        }
        draft.put(
                Table.TICKETS,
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
            // The cancellation may have overtaken its order, so it is remembered; no material will ever archive it.
            draft.put(Table.STRAY_TICKETS, Table.ONLY, now);
        } else {
            draft.delete(Table.STRAY_TICKETS, Table.ONLY);
        }
        for (String material : materials) {
            draft.tell(new Notice.Dispatched(
                    material,
                    new MaterialMessage.Revise(
                            orderId,
                            order.revision(),
                            order.machine(),
                            order.lines().getOrDefault(material, List.of()))));
        }
    }

    private static void archive(ChangeSet draft, DeskMessage.Archived event) {
        OrderHeader ticket = draft.get(Table.TICKETS, Table.ONLY);
        if (ticket == null
                || ticket.revision() != event.revision()
                || !ticket.materials().contains(event.material())) {
            return;
        }
        Set<String> archived = new TreeSet<>(ticket.archived());
        archived.add(event.material());
        if (archived.size() < ticket.materials().size()) {
            draft.put(
                    Table.TICKETS,
                    Table.ONLY,
                    new OrderHeader(
                            ticket.orderId(),
                            ticket.revision(),
                            ticket.digest(),
                            ticket.cancelled(),
                            ticket.materials(),
                            List.copyOf(archived),
                            ticket.receivedAt()));
            return;
        }
        draft.delete(Table.TICKETS, Table.ONLY);
        for (String material : ticket.materials()) {
            draft.tell(
                    new Notice.Dispatched(material, new MaterialMessage.Forget(ticket.orderId(), ticket.revision())));
        }
    }

    /** The same for the same content, whatever the order of the lines or the unit they were written in. Digests are stored. */
    private static String digest(DeskMessage.Submit order) {
        List<String> lines = order.lines().entrySet().stream()
                .flatMap(entry -> Tally.of(entry.getValue()).pieces().stream()
                        .map(piece -> entry.getKey()
                                + '\0'
                                + piece.length().ticks()
                                + '\0'
                                + piece.quantity()
                                + '\0'
                                + piece.label().length()
                                + '\0'
                                + piece.label()))
                .sorted()
                .toList();
        String content =
                (order.machine() == null || lines.isEmpty() ? "" : order.machine()) + '\0' + String.join("\0", lines);
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(content.getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(hash, 0, 16);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
