package offcut.shop.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import offcut.cutting.Piece;
import offcut.shop.order.OrderHeader;
import offcut.shop.order.OrderPart;
import offcut.shop.order.OrderStatus;
import offcut.shop.order.PlanState;
import offcut.shop.store.Table;
import offcut.shop.store.Tables;

/** An order over all of its materials as it stands, for readers. */
public record OrderState(OrderHeader ticket, List<Share> shares) {
    /**
     * The order in one material.
     *
     * @param plans those in force, oldest first
     * @param held pieces that are in none of them
     */
    public record Share(String material, OrderPart order, List<PlanState> plans, List<Piece> held) {}

    /** Empty until one of the order's materials has seen it. */
    public static Optional<OrderState> read(Tables tables, String orderId) {
        OrderHeader ticket = tables.get(Table.TICKETS, orderId, Table.ONLY);
        if (ticket == null) {
            return Optional.empty();
        }
        List<Share> shares = new ArrayList<>();
        for (String material : ticket.materials()) {
            OrderPart order = tables.get(Table.ORDERS, material, orderId);
            if (order == null) {
                continue;
            }
            List<PlanState> plans = order.plans().stream()
                    .map(number -> Objects.requireNonNull(tables.get(Table.PLANS, material, Table.id(number))))
                    .toList();
            shares.add(new Share(material, order, plans, order.open(plans)));
        }
        return shares.isEmpty() && !ticket.materials().isEmpty()
                ? Optional.empty()
                : Optional.of(new OrderState(ticket, shares));
    }

    /** That of the material which is least far, and WAITING while a revision is on its way to one of them. */
    public OrderStatus status() {
        if (shares.size() < ticket.materials().size()
                || shares.stream().anyMatch(share -> share.order().revision() != ticket.revision())) {
            return OrderStatus.WAITING;
        }
        if (ticket.cancelled()) {
            return OrderStatus.CANCELLED;
        }
        List<OrderStatus> statuses = shares.stream()
                .filter(share -> !share.order().pieces().isEmpty())
                .map(share -> share.order().status())
                .distinct()
                .sorted()
                .toList();
        return statuses.get(0) == OrderStatus.PLANNED && statuses.size() > 1 ? OrderStatus.STARTED : statuses.get(0);
    }
}
