package offcut.solver.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import offcut.solver.greedy.Greedy;
import offcut.solver.model.BarBatch;
import offcut.solver.model.BarKind;
import offcut.solver.model.Budget;
import offcut.solver.model.Layout;
import offcut.solver.model.Load;
import offcut.solver.model.Problem;
import offcut.solver.model.Residual;
import org.jspecify.annotations.Nullable;

/**
 * A sequential heuristic in the style of COLA (Gradišar, Jesenko and Resinovič 1997). Each step takes the four lengths
 * with the most pieces open, fills every kind of bar as well as they allow, and cuts the bar with the least remainder.
 *
 * <p>Three limits, which orders of the paper's size do not meet, bound its time: a step cuts several bars while
 * quantities are very large, a knapsack stops after a fixed number of trials, and first fit takes over when the work is spent.
 */
public final class Cola {
    private static final int LENGTHS_A_STEP = 4;
    private static final long WORK = 100_000_000;
    private static final int WORK_A_TRIAL = 10;
    private static final int WORK_A_STEP = 3000;
    private static final int TRIALS_A_KNAPSACK = 200_000;

    /** A step cuts one bar, or this share of the bars that its pattern could fill if that is more. */
    private static final int STEP_DIVISOR = 500;

    private final Problem problem;
    private final Budget budget = Budget.of(WORK);
    private final int[] open;
    private final int[] unused;
    private final TreeSet<Integer> mostOpenFirst;
    private final int[] trial = new int[LENGTHS_A_STEP];
    private final int[] fullest = new int[LENGTHS_A_STEP];
    private int[] chosen = new int[0];
    private long capacity;
    private long leastRoom;
    private int trials;

    private Cola(Problem problem) {
        this.problem = problem;
        open = problem.demand.clone();
        unused = problem.supplies();
        mostOpenFirst = new TreeSet<>(
                Comparator.<Integer>comparingInt(size -> -open[size]).thenComparingInt(size -> size));
        for (int size = 0; size < open.length; size++) {
            if (!problem.optional(size)) {
                mostOpenFirst.add(size);
            }
        }
    }

    /** The layout does not depend on the payer, which is only charged for the work. */
    public static Layout solve(Problem problem, Budget payer) {
        Cola cola = new Cola(problem);
        Layout layout = cola.run();
        payer.spend(cola.budget.spent());
        return layout;
    }

    private Layout run() {
        List<BarBatch> cuts = new ArrayList<>();
        int largest = unused.length - 1;
        while (largest >= 0 && !budget.over()) {
            if (unused[largest] == 0) {
                largest--;
                continue;
            }
            choose(problem.bars[largest].capacity());
            if (chosen.length == 0) {
                break;
            }
            BarBatch cut = leastRemainder();
            if (cut == null) {
                break;
            }
            cut.load().takeFrom(open, cut.count());
            unused[cut.bar()] -= cut.count();
            cuts.add(cut);
            for (int size : chosen) {
                if (open[size] > 0) {
                    mostOpenFirst.add(size);
                }
            }
            budget.spend(WORK_A_STEP + 2L * unused.length);
        }
        Residual rest = Residual.whole(problem);
        cuts.forEach(rest::take);
        return Greedy.firstFit(rest, budget);
    }

    /** Takes this step's lengths out of the queue. One that no longer fits any bar leaves it for good. */
    private void choose(long capacity) {
        int[] sizes = new int[LENGTHS_A_STEP];
        int count = 0;
        while (count < LENGTHS_A_STEP && !mostOpenFirst.isEmpty()) {
            int size = mostOpenFirst.pollFirst();
            if (problem.fillAlone(size) <= capacity) {
                sizes[count++] = size;
            }
        }
        chosen = Arrays.copyOf(sizes, count);
        Arrays.sort(chosen);
    }

    /** Null if the rules let no trial fit, which leaves the rest to first fit. */
    private @Nullable BarBatch leastRemainder() {
        int best = -1;
        long least = Long.MAX_VALUE;
        int[] counts = fullest;
        int first = problem.smallestHolding(problem.span[chosen[chosen.length - 1]]);
        for (int kind = first; kind < unused.length && ((best < 0 && problem.rules.none()) || !budget.over()); kind++) {
            BarKind bar = problem.bars[kind];
            if (least == 0 && bar.usable() >= problem.bars[best].length()) {
                break;
            }
            if (unused[kind] == 0) {
                continue;
            }
            leastRoom = Long.MAX_VALUE;
            trials = 0;
            capacity = bar.capacity();
            fill(0, capacity);
            budget.spend((trials + 4L) * WORK_A_TRIAL);
            long remainder = bar.remainder(bar.capacity() - leastRoom);
            if (leastRoom < capacity
                    && (remainder < least || (remainder == least && bar.length() < problem.bars[best].length()))) {
                best = kind;
                least = remainder;
                counts = fullest.clone();
            }
        }
        Load load = load(counts);
        return best < 0
                ? null
                : new BarBatch(best, load, Math.max(1, Math.min(unused[best], load.timesWithin(open) / STEP_DIVISOR)));
    }

    /** A bounded knapsack by enumeration; the shortest length simply takes what room is left. */
    private void fill(int position, long room) {
        long span = problem.span[chosen[position]];
        int most = (int) Math.min(open[chosen[position]], room / span);
        if (position == chosen.length - 1) {
            trials++;
            trial[position] = most;
            long roomLeft = room - most * span;
            if (roomLeft < leastRoom && !problem.rules.none()) {
                roomLeft = obeyRules(position);
            }
            if (roomLeft < leastRoom) {
                leastRoom = roomLeft;
                System.arraycopy(trial, 0, fullest, 0, chosen.length);
            }
            return;
        }
        for (int count = Math.min(most, problem.rules.maxPieces());
                count >= 0 && leastRoom > 0 && trials < TRIALS_A_KNAPSACK;
                count--) {
            trial[position] = count;
            fill(position + 1, room - count * span);
        }
    }

    /** Takes pieces of the last length off the trial until it fits, and gives the room left; all of it if it never does. */
    private long obeyRules(int last) {
        while (true) {
            Load load = load(trial);
            trials += (int) Math.min(TRIALS_A_KNAPSACK, 10 + problem.rules.takeWork() / WORK_A_TRIAL);
            if (load.fill <= capacity) {
                return capacity - load.fill;
            }
            if (trial[last] == 0) {
                return capacity;
            }
            trial[last] = Math.min(trial[last] * 7 / 8, problem.rules.maxPieces());
        }
    }

    private Load load(int[] counts) {
        Load.Builder builder = new Load.Builder(problem);
        for (int j = 0; j < chosen.length; j++) {
            builder.add(chosen[j], counts[j]);
        }
        return builder.build();
    }
}
