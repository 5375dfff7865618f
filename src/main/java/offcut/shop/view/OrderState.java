package offcut.shop.view;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import offcut.cutting.Piece;
import offcut.shop.message.DeferredRevision;
import offcut.shop.order.OrderHeader;
import offcut.shop.order.OrderPart;
import offcut.shop.order.OrderStatus;
import offcut.shop.order.PlanState;
import offcut.shop.store.Table;
import offcut.shop.store.Tables;

/** An order over all of its materials as it stands, for readers. */
public record OrderState(OrderHeader header, List<Share> shares) {
    /** The order in one material. */
    public record Share(String material, OrderPart order) {
        /** Those in force, oldest first. */
        public List<PlanState> plans(Tables tables) {
            return order.plans().stream()
                    .map(number -> Objects.requireNonNull(tables.get(Table.PLANS, material, Table.id(number))))
                    .toList();
        }

        /** The pieces that are in no plan. */
        public List<Piece> held(Tables tables) {
            return order.status().hasUnplanned() ? order.open(plans(tables)) : List.of();
        }
    }

    /** Empty until one of the order's materials has seen it. */
    public static Optional<OrderState> read(Tables tables, String orderId) {
        OrderHeader header = tables.get(Table.HEADERS, orderId, Table.ONLY);
        if (header == null) {
            return Optional.empty();
        }
        List<Share> shares = new ArrayList<>();
        for (String material : header.materials()) {
            OrderPart order = tables.get(Table.ORDERS, material, orderId);
            if (order == null || order.revision() != header.revision()) {
                DeferredRevision deferred = tables.get(Table.DEFERRED, material, orderId);
                order = deferred == null ? order : deferred.shown(order, header.receivedAt());
            }
            if (order != null) {
                shares.add(new Share(material, order));
            }
        }
        return shares.isEmpty() && !header.materials().isEmpty()
                ? Optional.empty()
                : Optional.of(new OrderState(header, shares));
    }

    public Optional<LocalDate> dueDate() {
        return shares.stream()
                .max(Comparator.comparingInt(share -> share.order().revision()))
                .map(share -> share.order().timing().dueDate());
    }

    /** That of the material which is least far, and WAITING while a revision is on its way to one of them. */
    public OrderStatus status() {
        if (shares.size() < header.materials().size()
                || shares.stream().anyMatch(share -> share.order().revision() != header.revision())) {
            return OrderStatus.WAITING;
        }
        List<OrderStatus> statuses = shares.stream()
                .map(share -> share.order().status())
                .filter(status -> status != OrderStatus.CANCELLED)
                .distinct()
                .sorted()
                .toList();
        if (statuses.isEmpty()) {
            return OrderStatus.CANCELLED;
        }
        return statuses.get(0) == OrderStatus.PLANNED && statuses.size() > 1 ? OrderStatus.STARTED : statuses.get(0);
    }
}
