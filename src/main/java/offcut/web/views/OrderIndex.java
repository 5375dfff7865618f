package offcut.web.views;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import offcut.shop.order.OrderHeader;
import offcut.shop.order.PlanState;
import offcut.shop.store.Table;
import offcut.shop.view.OrderState;
import offcut.streams.Service;
import offcut.streams.view.StateChange;

/**
 * A row in memory for each of the newest orders, since the store can find an order only by its id. It is built when
 * somebody first looks, and from then on only the orders that changed are read again. Each read is one order's, so the
 * state never stands still for long.
 */
public final class OrderIndex {
    public static final int MOST_ORDERS = 50_000;

    private static final Set<Table<?>> FOLLOWED = Set.of(Table.TICKETS, Table.ORDERS, Table.PLANS);

    private final Service service;
    private final int most;
    private final Map<String, OrderRow> byId = new HashMap<>();
    private final NavigableSet<OrderRow> byAge =
            new TreeSet<>(Comparator.comparingLong(OrderRow::receivedAt).thenComparing(OrderRow::orderId));
    private final Set<StateChange> news = ConcurrentHashMap.newKeySet();

    /** Whether {@link #news} holds every change since the rows were read. */
    private volatile boolean following;

    public OrderIndex(Service service, int most) {
        this.service = service;
        this.most = most;
        service.onChange(this::hear);
    }

    public synchronized List<OrderRow> newestFirst() {
        try {
            (following ? changedOrders() : startAgain()).forEach(this::read);
        } catch (RuntimeException fault) {
            following = false;
            throw fault;
        }
        return List.copyOf(byAge.descendingSet());
    }

    private void hear(StateChange change) {
        if (!following || !FOLLOWED.contains(change.table())) {
            return;
        }
        news.add(change);
        if (news.size() > most) {
            // Nobody has looked for a long time. Starting again then is as quick, and needs no memory meanwhile.
            following = false;
        }
    }

    private Set<String> startAgain() {
        news.clear();
        following = true;
        byId.clear();
        byAge.clear();
        PriorityQueue<OrderHeader> newest = new PriorityQueue<>(Comparator.comparingLong(OrderHeader::receivedAt));
        for (String id : service.read(tables -> tables.owners(Table.TICKETS))) {
            service.read(tables -> Optional.ofNullable(tables.get(Table.TICKETS, id, Table.ONLY)))
                    .ifPresent(newest::add);
            if (newest.size() > most) {
                newest.remove();
            }
        }
        return newest.stream().map(OrderHeader::orderId).collect(Collectors.toSet());
    }

    private Set<String> changedOrders() {
        Set<String> orders = new HashSet<>();
        for (Iterator<StateChange> changes = news.iterator(); changes.hasNext(); ) {
            StateChange change = changes.next();
            changes.remove();
            if (change.table().equals(Table.PLANS)) {
                service.read(tables -> Optional.ofNullable(tables.get(Table.PLANS, change.owner(), change.id())))
                        .map(PlanState::orderId)
                        .ifPresent(orders::add);
            } else {
                orders.add(change.table().equals(Table.TICKETS) ? change.owner() : change.id());
            }
        }
        return orders;
    }

    private void read(String id) {
        OrderRow old = byId.remove(id);
        if (old != null) {
            byAge.remove(old);
        }
        service.read(tables -> OrderState.read(tables, id)).map(OrderRow::of).ifPresent(row -> {
            byId.put(id, row);
            byAge.add(row);
        });
        if (byAge.size() > most) {
            OrderRow oldest = byAge.first();
            byAge.remove(oldest);
            byId.remove(oldest.orderId());
        }
    }
}
