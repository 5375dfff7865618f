package offcut.shop.aggregate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import offcut.shop.material.Claim;
import offcut.shop.material.Counter;
import offcut.shop.material.Leftover;
import offcut.shop.store.Table;
import org.jspecify.annotations.Nullable;

/** Where each leftover is: on the rack, or claimed by one plan, and never both. It notes what one event changes. */
public final class Rack {
    private static final String PREFIX = "L";

    /** Usable leftovers that came and went. One whose length changed is in both lists. */
    public record Difference(List<Leftover> added, List<Leftover> removed) {}

    private final MaterialAggregate books;
    private final Map<String, Optional<Leftover>> before = new LinkedHashMap<>();

    public Rack(MaterialAggregate books) {
        this.books = books;
    }

    @Nullable
    public Leftover find(String id) {
        return books.draft.get(Table.RACK, id);
    }

    @Nullable
    public Claim claimOn(String id) {
        return books.draft.get(Table.CLAIMS, id);
    }

    /** On the rack or in a plan. */
    @Nullable
    public Leftover findAnywhere(String id) {
        Claim claim = claimOn(id);
        return claim == null ? find(id) : claim.leftover();
    }

    public boolean knows(String id) {
        return findAnywhere(id) != null;
    }

    public List<Leftover> usable() {
        return books.draft.all(Table.RACK).stream().filter(Leftover::usable).toList();
    }

    public String newId() {
        return PREFIX + books.add(Counter.LAST_LEFTOVER, 1);
    }

    /** Makes sure that {@link #newId} never gives out this id, which a user chose. */
    public void reserve(String id) {
        if (id.matches(PREFIX + "[1-9]\\d{0,14}")) {
            long number = Long.parseLong(id.substring(PREFIX.length()));
            books.set(Counter.LAST_LEFTOVER, Math.max(number, books.get(Counter.LAST_LEFTOVER)));
        }
    }

    /** Puts a leftover on the rack, in place of any with its id or any claim on it. */
    public void put(Leftover leftover) {
        note(leftover.id());
        books.draft.put(Table.RACK, leftover.id(), leftover);
        books.draft.delete(Table.CLAIMS, leftover.id());
    }

    public void claim(Leftover leftover, long plan) {
        note(leftover.id());
        books.draft.delete(Table.RACK, leftover.id());
        books.draft.put(Table.CLAIMS, leftover.id(), new Claim(leftover, plan));
    }

    /** Forgets a leftover, wherever it is. */
    public void remove(String id) {
        note(id);
        books.draft.delete(Table.RACK, id);
        books.draft.delete(Table.CLAIMS, id);
    }

    public Difference difference() {
        Difference difference = new Difference(new ArrayList<>(), new ArrayList<>());
        before.forEach((id, was) -> {
            Optional<Leftover> is = usable(id);
            if (!was.map(Leftover::length).equals(is.map(Leftover::length))) {
                was.ifPresent(difference.removed()::add);
                is.ifPresent(difference.added()::add);
            }
        });
        return difference;
    }

    private void note(String id) {
        before.computeIfAbsent(id, this::usable);
    }

    private Optional<Leftover> usable(String id) {
        return Optional.ofNullable(find(id)).filter(Leftover::usable);
    }
}
