package offcut.shop.planning;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import offcut.shop.aggregate.Batches;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.material.Counter;
import offcut.shop.order.BookEntry;
import offcut.shop.order.OrderPart;
import offcut.shop.order.Release;
import offcut.shop.order.WaitingOrder;
import org.jspecify.annotations.Nullable;

/** Chooses the released orders that are planned together next. */
final class PooledQueue {
    /** Orders can share a plan if they have equal occasions. */
    private record Occasion(
            String alone, long formerPlan, @Nullable Release release) {}

    private record Candidate(WaitingOrder waiting, BookEntry entry, Occasion occasion, int rank) {}

    private final MaterialAggregate state;

    PooledQueue(MaterialAggregate state) {
        this.state = state;
    }

    boolean hasWork() {
        boolean any = due().findAny().isPresent();
        if (!any && !state.waiting().from(state.get(Counter.RETRY_FROM)).isEmpty()) {
            state.set(Counter.RETRY_FROM, state.get(Counter.ORDERS_SEEN) + 1);
        }
        return any;
    }

    /** Replacements go first, since other plans may count on them; then a rush, then the earliest due date. */
    List<WaitingOrder> next() {
        List<Candidate> all = due().map(this::candidate)
                .sorted(Comparator.comparingInt(Candidate::rank)
                        .thenComparing(Candidate::entry, BookEntry.MOST_URGENT_FIRST))
                .toList();
        Map<BookEntry, WaitingOrder> alike = new LinkedHashMap<>();
        all.stream()
                .filter(candidate -> candidate.occasion().equals(all.get(0).occasion()))
                .forEach(candidate -> alike.put(candidate.entry(), candidate.waiting()));
        return Batches.first(state, List.copyOf(alike.keySet())).stream()
                .map(entry -> Objects.requireNonNull(alike.get(entry)))
                .toList();
    }

    private Stream<WaitingOrder> due() {
        return state.waiting().from(state.get(Counter.RETRY_FROM)).stream()
                .filter(waiting -> !state.isTurnedAway(waiting.position())
                        && !Attempts.isPaused(state, waiting)
                        && (!waiting.lacksStock() || waiting.triedAt() < state.get(Counter.STOCK_GREW_AT))
                        && Attempts.mayFindStock(state, waiting));
    }

    private Candidate candidate(WaitingOrder waiting) {
        OrderPart order = state.orders().get(waiting.orderId());
        Release release = order.timing().release();
        Occasion occasion;
        if (waiting.retry() != null) {
            occasion = new Occasion(order.orderId(), 0, null);
        } else if (waiting.formerPlan() != 0 || waiting.lacksStock()) {
            occasion = new Occasion("", waiting.formerPlan(), null);
        } else {
            occasion = new Occasion("", 0, Objects.requireNonNullElse(release, Release.AT_ONCE));
        }
        boolean replaces = waiting.formerPlan() != 0
                || !state.promises().of(order.orderId()).isEmpty();
        int rank = release != null && release.isRush() ? 1 : 2;
        return new Candidate(waiting, BookEntry.of(order, order.pieces()), occasion, replaces ? 0 : rank);
    }
}
