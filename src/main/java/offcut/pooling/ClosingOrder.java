package offcut.pooling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the order in which to finish the orders, by a beam search. Finishing one cuts all of its bars, and so opens
 * every order that shares a bar with it. The best such order gives the fewest open stacks that any sequence has.
 */
final class ClosingOrder {
    /** It holds every set of 6 among 12 orders, so up to 12 the search is complete. */
    private static final int WIDEST_BEAM = 924;

    private static final double WORK = 3e6;

    /** With more orders than this, only those that are open are tried next. */
    private static final int FEW_ORDERS = 32;

    /** The orders finished so far, the last of them, and those finished or open. */
    @SuppressWarnings("ArrayRecordComponent") // States are never compared.
    private record State(
            BitSet closed,
            long[] started,
            int most,
            int last,
            @Nullable State before) {}

    private record Step(State from, int order, int most, int started) {}

    private final int orders;
    private final long[][] neighbours;

    private ClosingOrder(int orders, List<BitSet> ordersOfBars) {
        this.orders = orders;
        neighbours = new long[orders][(orders + 63) / 64];
        for (BitSet bar : ordersOfBars) {
            long[] words = bar.toLongArray();
            bar.stream().forEach(order -> add(neighbours[order], words));
        }
    }

    /** For each order, how many are finished before it. */
    static int[] turns(int orders, List<BitSet> ordersOfBars) {
        return new ClosingOrder(orders, ordersOfBars).search();
    }

    private int[] search() {
        int words = (orders + 63) / 64;
        int width = (int) Math.max(1, Math.min(WIDEST_BEAM, WORK / ((double) orders * orders * (words + 20))));
        List<State> beam = List.of(new State(new BitSet(), new long[words], 0, -1, null));
        for (int turn = 0; turn < orders; turn++) {
            beam = next(beam, turn, width);
        }
        int[] turns = new int[orders];
        int turn = orders;
        for (State state = beam.get(0); state != null && turn > 0; state = state.before()) {
            turns[state.last()] = --turn;
        }
        return turns;
    }

    private List<State> next(List<State> beam, int turn, int width) {
        List<Step> steps = new ArrayList<>();
        for (State state : beam) {
            BitSet tried = BitSet.valueOf(state.started());
            if (orders <= FEW_ORDERS || tried.cardinality() == turn) {
                tried.set(0, orders);
            }
            tried.andNot(state.closed());
            tried.stream().forEach(order -> {
                int started = countOfUnion(state.started(), neighbours[order]);
                steps.add(new Step(state, order, Math.max(state.most(), started - turn), started));
            });
        }
        steps.sort(Comparator.comparingInt(Step::most).thenComparingInt(Step::started));
        Set<BitSet> seen = new HashSet<>();
        List<State> next = new ArrayList<>();
        for (int i = 0; i < steps.size() && next.size() < width; i++) {
            Step step = steps.get(i);
            BitSet closed = (BitSet) step.from().closed().clone();
            closed.set(step.order());
            if (seen.add(closed)) {
                long[] started = Arrays.copyOf(step.from().started(), neighbours[0].length);
                add(started, neighbours[step.order()]);
                next.add(new State(closed, started, step.most(), step.order(), step.from()));
            }
        }
        return next;
    }

    private static void add(long[] set, long[] more) {
        for (int word = 0; word < more.length; word++) {
            set[word] |= more[word];
        }
    }

    private static int countOfUnion(long[] one, long[] other) {
        int count = 0;
        for (int word = 0; word < one.length; word++) {
            count += Long.bitCount(one[word] | other[word]);
        }
        return count;
    }
}
