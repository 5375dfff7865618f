package offcut.web.views;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import offcut.shop.store.Table;
import offcut.streams.Service;
import offcut.streams.view.StateChange;

/**
 * A row in memory for every open order and for the newest of the others, since the store can find an order only by its
 * id. It is built when somebody first looks, and from then on only the orders that changed are read again. Each read is
 * one order's, so the state never stands still for long.
 */
public final class OrderIndex {
    public static final int MOST_CLOSED_ORDERS = 50_000;

    private static final Set<Table<?>> FOLLOWED = Set.of(Table.HEADERS, Table.ORDERS, Table.DEFERRED);
    private static final Comparator<OrderRow> OLDEST_FIRST =
            Comparator.comparingLong(OrderRow::receivedAt).thenComparing(OrderRow::orderId);

    private final Service service;
    private final int mostClosed;
    private final Map<String, OrderRow> byId = new HashMap<>();
    private final NavigableSet<OrderRow> byAge = new TreeSet<>(OLDEST_FIRST);
    private final NavigableSet<OrderRow> closed = new TreeSet<>(OLDEST_FIRST);
    private final Set<String> changed = ConcurrentHashMap.newKeySet();

    /** Whether {@link #changed} holds every order that has changed since the rows were read. */
    private volatile boolean following;

    public OrderIndex(Service service, int mostClosed) {
        this.service = service;
        this.mostClosed = mostClosed;
        service.onChange(this::hear);
    }

    public synchronized List<OrderRow> newestFirst() {
        try {
            (following ? takeChanged() : startAgain()).forEach(this::read);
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
        changed.add(change.table().equals(Table.HEADERS) ? change.owner() : change.id());
        if (changed.size() > mostClosed) {
            // Nobody has looked for a long time. Starting again then is as quick, and needs no memory meanwhile.
            following = false;
        }
    }

    private List<String> startAgain() {
        changed.clear();
        following = true;
        byId.clear();
        byAge.clear();
        closed.clear();
        return service.read(tables -> tables.owners(Table.HEADERS));
    }

    private List<String> takeChanged() {
        List<String> orders = List.copyOf(changed);
        orders.forEach(changed::remove);
        return orders;
    }

    private void read(String id) {
        forget(id);
        service.read(tables -> OrderRow.read(tables, id)).ifPresent(row -> {
            byId.put(id, row);
            byAge.add(row);
            if (!row.isOpen()) {
                closed.add(row);
            }
        });
        if (closed.size() > mostClosed) {
            forget(closed.first().orderId());
        }
    }

    private void forget(String id) {
        OrderRow old = byId.remove(id);
        if (old != null) {
            byAge.remove(old);
            closed.remove(old);
        }
    }
}
