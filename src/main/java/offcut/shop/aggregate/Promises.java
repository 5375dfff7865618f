package offcut.shop.aggregate;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import offcut.shop.order.Promise;
import offcut.shop.store.CachedTable;
import offcut.shop.store.ChangeSet;
import offcut.shop.store.Table;
import org.jspecify.annotations.Nullable;

/** The leftovers that plans fetch and that no plan in force makes, until their order is planned again. */
public final class Promises {
    private static final Comparator<Promise> EARLIEST_FIRST = Comparator.<Promise>comparingLong(
                    promise -> promise.turn().number())
            .thenComparing(Promise::leftoverId);

    private final CachedTable<Promise> byLeftover;
    private final Map<String, SortedSet<Promise>> byOrder = new LinkedHashMap<>();

    Promises(ChangeSet changes) {
        byLeftover = new CachedTable<>(Table.PROMISES, changes);
        byLeftover.values().forEach(this::index);
    }

    /** Earliest turn first. */
    public List<Promise> of(String orderId) {
        return List.copyOf(byOrder.getOrDefault(orderId, Collections.emptySortedSet()));
    }

    /** The orders that have any. */
    public Set<String> orders() {
        return Collections.unmodifiableSet(byOrder.keySet());
    }

    public void add(Promise promise) {
        byLeftover.put(promise.leftoverId(), promise);
        index(promise);
    }

    /** Returns the promise of this leftover, if there was one. */
    public @Nullable Promise remove(String leftoverId) {
        Promise promise = byLeftover.remove(leftoverId);
        if (promise != null) {
            byOrder.computeIfPresent(promise.orderId(), (order, promises) -> {
                promises.remove(promise);
                return promises.isEmpty() ? null : promises;
            });
        }
        return promise;
    }

    private void index(Promise promise) {
        byOrder.computeIfAbsent(promise.orderId(), order -> new TreeSet<>(EARLIEST_FIRST))
                .add(promise);
    }
}
