package offcut.shop.aggregate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import offcut.cutting.Length;
import offcut.shop.material.Claim;
import offcut.shop.material.Leftover;
import offcut.shop.store.CachedTable;
import offcut.shop.store.ChangeSet;
import offcut.shop.store.Table;
import org.jspecify.annotations.Nullable;

/** Where each leftover is: on the rack, or claimed by one plan, and never both. It notes what one event changes. */
public final class Rack {
    /** Usable leftovers that came and went. One whose length changed is in both lists. */
    public record Difference(List<Leftover> added, List<Leftover> removed) {}

    private final ChangeSet changes;
    private final CachedTable<Leftover> free;
    private final RackIndex usable = new RackIndex();
    private final Map<String, Optional<Leftover>> before = new LinkedHashMap<>();

    Rack(ChangeSet changes) {
        this.changes = changes;
        free = new CachedTable<>(Table.RACK, changes);
        free.values().stream().filter(Leftover::usable).forEach(usable::add);
    }

    /** On the rack. */
    public @Nullable Leftover find(String id) {
        return free.get(id);
    }

    public @Nullable Claim claimOn(String id) {
        return find(id) == null ? changes.get(Table.CLAIMS, id) : null;
    }

    /** The claim on this leftover, if it is this plan's. The id may have gone to another leftover since. */
    public @Nullable Claim claimOf(long plan, String id) {
        Claim claim = claimOn(id);
        return claim != null && claim.plan() == plan ? claim : null;
    }

    /** On the rack or in a plan. */
    public @Nullable Leftover findAnywhere(String id) {
        Claim claim = claimOn(id);
        return claim == null ? find(id) : claim.leftover();
    }

    /** The leftover with this id, if it is the one that this plan makes. */
    public @Nullable Leftover madeBy(long plan, String id) {
        Leftover leftover = findAnywhere(id);
        return leftover != null && leftover.madeBy() == plan ? leftover : null;
    }

    /** All on the rack, with those that are not usable yet. */
    public Collection<Leftover> all() {
        return free.values();
    }

    /** Whether one is on the rack or in a plan. It reads every claim, so it is for rare events. */
    public boolean hasLength(Length length) {
        return Stream.concat(
                        all().stream(),
                        changes.all(Table.CLAIMS).values().stream().map(Claim::leftover))
                .anyMatch(leftover -> leftover.length().equals(length));
    }

    public RackIndex usable() {
        return usable;
    }

    /** Puts a leftover on the rack whose id no plan claims. */
    public void add(Leftover leftover) {
        left(leftover.id(), free.put(leftover.id(), leftover));
        if (leftover.usable()) {
            usable.add(leftover);
        }
    }

    /** Puts a leftover on the rack, in place of any with its id and of any claim on that. */
    public void put(Leftover leftover) {
        if (claimOn(leftover.id()) != null) {
            changes.delete(Table.CLAIMS, leftover.id());
        }
        add(leftover);
    }

    public void claim(Claim claim) {
        String id = claim.leftover().id();
        left(id, free.remove(id));
        changes.put(Table.CLAIMS, id, claim);
    }

    /** Changes a leftover where it is. */
    public void update(Leftover leftover) {
        Claim claim = claimOn(leftover.id());
        if (claim == null) {
            add(leftover);
        } else {
            claim(claim.with(leftover));
        }
    }

    /** Forgets a leftover, wherever it is. */
    public void remove(String id) {
        if (claimOn(id) != null) {
            changes.delete(Table.CLAIMS, id);
        }
        left(id, free.remove(id));
    }

    /** The ids of those that the event at hand has put on the rack or taken off it so far. */
    public List<String> touched() {
        return List.copyOf(before.keySet());
    }

    /** What has changed since the last call. */
    public Difference takeDifference() {
        Difference difference = new Difference(new ArrayList<>(), new ArrayList<>());
        before.forEach((id, was) -> {
            Optional<Leftover> is = Optional.ofNullable(find(id)).filter(Leftover::usable);
            if (!was.map(Leftover::length).equals(is.map(Leftover::length))) {
                was.ifPresent(difference.removed()::add);
                is.ifPresent(difference.added()::add);
            }
        });
        before.clear();
        return difference;
    }

    private void left(String id, @Nullable Leftover old) {
        Optional<Leftover> was = Optional.ofNullable(old).filter(Leftover::usable);
        was.ifPresent(usable::remove);
        before.putIfAbsent(id, was);
    }
}
