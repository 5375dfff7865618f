package offcut.shop.aggregate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import offcut.cutting.Length;
import offcut.cutting.Stock;
import offcut.shop.material.Leftover;

/** The usable leftovers of a rack by length, with running totals. */
public final class RackIndex {
    private static final Comparator<Stock> LONGEST_FIRST =
            Comparator.comparing(Stock::length).reversed();

    /** The oldest is the likeliest to be there already. */
    private static final Comparator<Leftover> OLDEST_FIRST =
            Comparator.comparingLong(Leftover::madeBy).thenComparing(Leftover::id);

    private final Map<Length, SortedSet<Leftover>> byLength = new HashMap<>();
    private final List<Stock> lines = new ArrayList<>();
    private int count;
    private Length length = Length.ZERO;
    private Length shortLimit = Length.ZERO;
    private int shortCount;

    RackIndex() {}

    public int count() {
        return count;
    }

    public Length length() {
        return length;
    }

    /** One line for each length, longest first. */
    public List<Stock> lines() {
        return Collections.unmodifiableList(lines);
    }

    /** Oldest first. */
    public SortedSet<Leftover> ofLength(Length wanted) {
        return Collections.unmodifiableSortedSet(byLength.getOrDefault(wanted, Collections.emptySortedSet()));
    }

    /** It counts anew only when the limit differs from the last one. */
    public int countShorterThan(Length limit) {
        if (!limit.equals(shortLimit)) {
            shortLimit = limit;
            shortCount = lines.stream()
                    .filter(line -> limit.exceeds(line.length()))
                    .mapToInt(Stock::quantity)
                    .sum();
        }
        return shortCount;
    }

    void add(Leftover leftover) {
        byLength.computeIfAbsent(leftover.length(), unused -> new TreeSet<>(OLDEST_FIRST))
                .add(leftover);
        tally(leftover.length(), 1);
    }

    void remove(Leftover leftover) {
        byLength.computeIfPresent(leftover.length(), (unused, equal) -> {
            equal.remove(leftover);
            return equal.isEmpty() ? null : equal;
        });
        tally(leftover.length(), -1);
    }

    private void tally(Length changed, int change) {
        count += change;
        length = length.plus(changed.times(change));
        shortCount += shortLimit.exceeds(changed) ? change : 0;
        Stock line = Stock.leftovers(changed, ofLength(changed).size());
        int at = Collections.binarySearch(lines, line, LONGEST_FIRST);
        if (at < 0) {
            lines.add(-at - 1, line);
        } else if (line.quantity() == 0) {
            lines.remove(at);
        } else {
            lines.set(at, line);
        }
    }
}
