package offcut.buying;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Stock;
import org.jspecify.annotations.Nullable;

/** One material's bars and leftovers as they go from job to job, with their ids, lots and locations. Not thread-safe. */
public final class CarriedRack {
    /** Where one bar of a plan comes from, and the id of the leftover that it leaves. A text is empty if there is none. */
    public record Source(String id, String lot, String location, String keptId) {}

    private record Kind(Length length, boolean leftover) {}

    private final List<OnHand> items;
    private final List<OnHand> made = new ArrayList<>();
    private final Map<Kind, Deque<Integer>> waiting = new HashMap<>();
    private final @Nullable Supplier<String> newIds;
    private final boolean traced;

    /** Without a source of ids, new leftovers get none. */
    public CarriedRack(List<OnHand> items, @Nullable Supplier<String> newIds) {
        this.items = new ArrayList<>(items);
        this.newIds = newIds;
        traced = newIds != null || items.stream().anyMatch(item -> !(item.lot() + item.location()).isEmpty());
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i).quantity() > 0) {
                waiting.computeIfAbsent(
                                new Kind(items.get(i).length(), items.get(i).leftover()), kind -> new ArrayDeque<>())
                        .add(i);
            }
        }
    }

    /**
     * Takes a pattern's bars from the first items of their length, and adds the leftovers that they leave. A new bar that is
     * not on hand is bought. A leftover inherits its bar's lot, and goes back to where a leftover came from.
     *
     * @return one for each bar, or none if there is nothing to tell of any
     */
    public List<Source> cut(Pattern pattern) {
        Stock bar = pattern.stock();
        Deque<Integer> queue = waiting.getOrDefault(new Kind(bar.length(), bar.leftover()), new ArrayDeque<>());
        List<Source> sources = new ArrayList<>();
        for (int open = pattern.count(); open > 0; ) {
            OnHand from = queue.isEmpty() ? OnHand.of(Stock.bars(bar.length(), open)) : items.get(queue.getFirst());
            int taken = Math.min(newIds != null && pattern.remainderKept() ? 1 : open, from.quantity());
            if (!queue.isEmpty()) {
                items.set(
                        taken == from.quantity() ? queue.removeFirst() : queue.getFirst(),
                        from.withQuantity(from.quantity() - taken));
            }
            String keptId = newIds != null && pattern.remainderKept() ? newIds.get() : "";
            if (pattern.remainderKept()) {
                made.add(new OnHand(
                        pattern.remainder(),
                        taken,
                        true,
                        null,
                        keptId,
                        from.lot(),
                        from.leftover() ? from.location() : ""));
            }
            sources.addAll(Collections.nCopies(
                    traced ? taken : 0, new Source(from.id(), from.lot(), from.location(), keptId)));
            open -= taken;
        }
        return sources;
    }

    /** What is left, with equal items joined. A length of new bar stays listed when it has run out. */
    public List<OnHand> items() {
        Map<OnHand, Integer> counts = new LinkedHashMap<>();
        Stream.concat(items.stream(), made.stream())
                .filter(item ->
                        item.quantity() > 0 || (!item.leftover() && item.lot().isEmpty()))
                .forEach(item -> counts.merge(item.withQuantity(0), item.quantity(), Math::addExact));
        return counts.entrySet().stream()
                .map(item -> item.getKey().withQuantity(item.getValue()))
                .toList();
    }
}
