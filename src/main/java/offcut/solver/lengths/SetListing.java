package offcut.solver.lengths;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import offcut.solver.model.Budget;

/**
 * Lists the sets of one size whose bound is at most some level. Such a set has, for each cut, a length whose bound is that
 * low. So they are hitting sets, and the listing branches on the cut with the fewest such lengths.
 */
final class SetListing {
    private final int lengths;
    private final int size;
    private final Budget budget;
    private final List<BitSet> required = new ArrayList<>();

    SetListing(StockLengths all, PriceBounds bounds, int size, double level, Budget budget) {
        this.size = size;
        this.budget = budget;
        lengths = all.count();
        if (level < Double.POSITIVE_INFINITY) {
            required.add(where(all::holdsEveryPiece));
            bounds.cuts().forEach(cut -> required.add(where(length -> bounds.bound(cut, length) <= level)));
        }
        budget.spend(8L * lengths * required.size());
    }

    /** Hands each set to the taker until that says false. True if all were listed. */
    boolean list(Predicate<List<Integer>> taker) {
        return extend(List.of(), where(length -> true), required, taker);
    }

    private boolean extend(List<Integer> set, BitSet allowed, List<BitSet> unmet, Predicate<List<Integer>> taker) {
        boolean last = set.size() == size - 1;
        BitSet branches = (BitSet) allowed.clone();
        for (BitSet needed : unmet) {
            BitSet within = (BitSet) (last ? branches : allowed).clone();
            within.and(needed);
            branches = within.cardinality() < branches.cardinality() ? within : branches;
        }
        budget.spend(200 + (40 + lengths / 20L) * unmet.size());
        BitSet left = (BitSet) allowed.clone();
        for (int length : branches.stream().toArray()) {
            left.clear(length);
            budget.spend(100);
            List<Integer> larger = StockLengths.with(set, length);
            boolean goOn = !budget.over()
                    && (last
                            ? taker.test(larger)
                            : extend(
                                    larger,
                                    left,
                                    unmet.stream()
                                            .filter(needed -> !needed.get(length))
                                            .toList(),
                                    taker));
            if (!goOn) {
                return false;
            }
        }
        return true;
    }

    private BitSet where(IntPredicate test) {
        BitSet set = new BitSet(lengths);
        IntStream.range(0, lengths).filter(test).forEach(set::set);
        return set;
    }
}
