package offcut.shop.book;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import offcut.cutting.BadInputException;
import offcut.shop.aggregate.Batches;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.aggregate.OrderBook;
import offcut.shop.aggregate.SeenIds;
import offcut.shop.material.Alert;
import offcut.shop.material.Counter;
import offcut.shop.material.Material;
import offcut.shop.material.Pooling;
import offcut.shop.message.ContentDigest;
import offcut.shop.message.MaterialMessage.ReleaseRequest;
import offcut.shop.message.PendingRelease;
import offcut.shop.order.BookEntry;
import offcut.shop.order.Release;
import offcut.shop.store.Table;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;

/**
 * Takes orders from the book to the waiting list: each day, and on command. A release is noted first, and then takes one
 * plan's worth of orders at a time, so that no transaction grows with the book.
 */
public final class Releases {
    /**
     * Orders take one hop more than commands, and after a restart they may still be on their topic. So a release begins
     * only when none has come for this long. It waits for {@link #LONGEST_WAIT} at most.
     */
    private static final Duration QUIET = Duration.ofSeconds(1);

    private static final Duration LONGEST_WAIT = Duration.ofSeconds(10);

    private final MaterialAggregate state;
    private final OrderBook book;

    public Releases(MaterialAggregate state) {
        this.state = state;
        book = state.book();
    }

    /** Notes the daily release if its time has come. After missed days, one release makes up for them all. */
    public void requestDaily() {
        Pooling pooling = state.pooling();
        if (pooling == null) {
            return;
        }
        long last = state.get(Counter.RELEASED_AT);
        LocalDate day = pooling.lastReleaseDay(state.now());
        // A clock that once ran far ahead must not stop the releases until it is that date again.
        if (last < pooling.releaseOn(day) || last > pooling.releaseOn(day.plusDays(2))) {
            state.set(Counter.RELEASED_AT, state.now());
            note(new ReleaseRequest(day.toString(), day, List.of(), null));
            if (!state.waiting().all().isEmpty()) {
                // Where no cuts are reported, the leftovers of earlier days are there now, and no event says so.
                state.stockGrew();
            }
        }
    }

    public void request(ReleaseRequest request) {
        requirePooling(state, "RELEASE");
        String key = SeenIds.ofRelease(request.id());
        long digest = ContentDigest.of(request);
        if (!SeenIds.isRepeat(state, key, digest, "subject " + Plain.quote(request.id()))) {
            SeenIds.note(state, key, digest);
            note(request);
        }
    }

    /** Opens or closes the book after a new definition. */
    public void redefined(@Nullable Material before) {
        boolean wasPooled = before != null && before.pooling() != null;
        if (state.pooling() == null) {
            if (!book.all().isEmpty()) {
                note(new ReleaseRequest("", LocalDate.MAX, List.of(), null));
            }
            book.setUnreviewed(wasPooled);
            return;
        }
        if (!wasPooled) {
            // The book may still be emptying. What is left in it waits for its date again.
            List.copyOf(book.releases().entries().entrySet()).stream()
                    .filter(entry -> entry.getValue().request().id().isEmpty())
                    .forEach(entry -> book.releases().remove(entry.getKey()));
            state.set(Counter.RELEASED_AT, state.now());
            state.set(Counter.HISTORY_END, state.get(Counter.ORDERS_SEEN));
        }
        // These have waited for the definition.
        state.waiting().all().stream()
                .filter(waiting -> waiting.triedAt() == 0)
                .forEach(waiting -> state.orders().reopen(waiting.orderId()));
    }

    public boolean isUnderWay() {
        return !book.releases().values().isEmpty();
    }

    /** Releases the next orders, those of a rush first, unless more may be just about to come. */
    public void admitIfQuiet() {
        book.releases().entries().entrySet().stream()
                .min(Comparator.comparing(
                        entry -> entry.getValue().request().orderIds().isEmpty()))
                .filter(entry -> hasPassed(LONGEST_WAIT, entry.getValue().requestedAt())
                        || hasPassed(QUIET, Math.max(entry.getValue().requestedAt(), book.lastArrivalAt())))
                .ifPresent(entry -> admit(entry.getKey()));
    }

    /** Makes this the only release under way, and returns its key. It is for an aggregate that is not stored. */
    public String preview(ReleaseRequest request) {
        requirePooling(state, "RELEASE");
        List.copyOf(book.releases().entries().keySet()).forEach(book.releases()::remove);
        return note(request);
    }

    /** How many orders the release with this key has still to take. */
    public int ordersLeft(String key) {
        PendingRelease pending = book.releases().get(key);
        return pending == null ? 0 : due(pending.request()).size();
    }

    static Pooling requirePooling(MaterialAggregate state, String action) {
        Pooling pooling = state.pooling();
        if (pooling == null) {
            throw new BadInputException("action is " + action + ", but material " + Plain.quote(state.id())
                    + " keeps no order book; check its id, or define it with pooling");
        }
        return pooling;
    }

    private String note(ReleaseRequest request) {
        String version = Table.id(state.version());
        // The daily release can fall due with the event that brings another.
        String key = book.releases().get(version) == null ? version : version + "+";
        book.releases().put(key, new PendingRelease(request, state.now()));
        return key;
    }

    private boolean hasPassed(Duration time, long since) {
        return Math.abs(state.now() - since) >= time.toMillis();
    }

    /** Releases the next orders of the release with this key, and returns their ids. */
    public List<String> admit(String key) {
        PendingRelease pending = Objects.requireNonNull(book.releases().get(key));
        ReleaseRequest request = pending.request();
        if (request.orderIds().isEmpty() && request.through() == null) {
            request = new ReleaseRequest(request.id(), nextDay(request), List.of(), request.machine());
            book.releases().put(key, new PendingRelease(request, pending.requestedAt()));
        }
        List<BookEntry> due = due(request);
        Release release = releaseOf(request);
        List<BookEntry> batch = Batches.first(state, due);
        for (BookEntry entry : batch) {
            state.orders().save(state.orders().get(entry.orderId()).withRelease(release));
            state.orders().reopen(entry.orderId());
        }
        if (batch.size() == due.size()) {
            book.releases().remove(key);
            tellOfUnknown(request);
        }
        return batch.stream().map(BookEntry::orderId).toList();
    }

    private Release releaseOf(ReleaseRequest request) {
        Pooling pooling = state.pooling();
        if (pooling == null || request.id().isEmpty()) {
            return Release.AT_ONCE;
        }
        LocalDate through = request.through();
        return new Release(
                request.id(), through == null ? null : Collections.max(List.of(through, pooling.dayOf(state.now()))));
    }

    private List<BookEntry> due(ReleaseRequest request) {
        LocalDate through = request.through();
        if (through == null) {
            return request.orderIds().stream()
                    .flatMap(orderId -> Stream.ofNullable(book.find(orderId)))
                    .distinct()
                    .sorted(BookEntry.MOST_URGENT_FIRST)
                    .toList();
        }
        return forMachine(request)
                .takeWhile(entry -> entry.isDueBy(through))
                .sorted(BookEntry.MOST_URGENT_FIRST)
                .toList();
    }

    /** Today, unless the book has nothing until later. */
    private LocalDate nextDay(ReleaseRequest request) {
        Pooling pooling = state.pooling();
        LocalDate today = pooling == null ? LocalDate.MAX : pooling.dayOf(state.now());
        return forMachine(request)
                .findFirst()
                .map(BookEntry::dueDate)
                .filter(today::isBefore)
                .orElse(today);
    }

    private Stream<BookEntry> forMachine(ReleaseRequest request) {
        String machine = request.machine();
        return book.all().stream()
                .filter(entry -> machine == null || entry.machine() == null || machine.equals(entry.machine()));
    }

    private void tellOfUnknown(ReleaseRequest request) {
        List<String> unknown = request.orderIds().stream()
                .filter(id -> state.orders().find(id) == null)
                .toList();
        if (!unknown.isEmpty()) {
            state.alerts()
                    .inform(
                            Alert.Type.UNKNOWN_ORDER,
                            "release " + request.id(),
                            "Release " + request.id() + " has left out " + Plain.count(unknown.size(), "order")
                                    + " that "
                                    + state.id() + " does not have: " + Plain.shorten(String.join(", ", unknown), 400)
                                    + ". Check the ids and the material, and send a new release for them.");
        }
    }
}
