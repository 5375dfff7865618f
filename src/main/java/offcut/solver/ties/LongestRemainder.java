package offcut.solver.ties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import offcut.solver.hash.VisitedStates;
import offcut.solver.model.BarBatch;
import offcut.solver.model.Budget;
import offcut.solver.model.Layout;
import offcut.solver.model.Load;
import offcut.solver.model.Problem;
import offcut.solver.model.Subproblem;

/**
 * Gathers the room of several bars in one of them, so that its remainder is as long as it can be. It tries every way to do so
 * on the bars with the most room, which in a small job are all of them.
 */
final class LongestRemainder {
    private static final int FEW_PIECES = 40;
    private static final long WORK_ON_FEW_PIECES = 10_000_000;
    private static final int MOST_PIECES = 200;
    private static final int WORK_A_STEP = 20;
    private static final int STEPS_A_CHARGE = 32;

    private final Problem problem;
    private final Budget budget;
    private final int[] open;
    private final int[] barsLeft;
    private final VisitedStates visited = new VisitedStates();

    // The bar that is to stay emptiest, and its pieces so far.
    private final int emptiest;
    private final int[] onEmptiest;

    /** The counts by size of each other bar on the path. */
    private final int[][] onBar;

    private final int[] kindOfBar;

    /** Only less than this may be used of the emptiest bar. */
    private long bestUsed;

    private List<BarBatch> best = List.of();
    private long steps;
    private boolean stopped;

    private LongestRemainder(Problem problem, int emptiest, long bestUsed, Budget budget) {
        this.problem = problem;
        this.emptiest = emptiest;
        this.bestUsed = bestUsed;
        this.budget = budget;
        open = problem.demand.clone();
        barsLeft = problem.supplies();
        barsLeft[emptiest]--;
        onEmptiest = new int[open.length];
        kindOfBar = new int[Arrays.stream(barsLeft).sum() + 1];
        onBar = new int[kindOfBar.length][open.length];
    }

    /** A small job gets the work for a whole search, and a large one only the work given. */
    static Layout apply(Problem problem, Layout layout, Budget budget, long work) {
        boolean small = problem.pieces() <= FEW_PIECES;
        Budget part = budget.part(small ? WORK_ON_FEW_PIECES : work);
        Layout best = layout;
        for (int pieces = small ? FEW_PIECES : FEW_PIECES / 3; best.bars() > 1 && !part.over(); pieces += 3) {
            best = gather(problem, best, pieces, small ? part : part.share(0.5));
            if (pieces >= Math.min(MOST_PIECES, problem.pieces())) {
                break;
            }
        }
        return best;
    }

    /** Frees the bars with the most room, up to about this many pieces, and cuts them anew. */
    private static Layout gather(Problem whole, Layout layout, int mostPieces, Budget budget) {
        List<BarBatch> byRoom = new ArrayList<>(layout.cuts());
        byRoom.sort(Comparator.comparingLong(cut -> cut.load().used - whole.bars[cut.bar()].usable()));
        List<BarBatch> freed = new ArrayList<>();
        List<BarBatch> cuts = new ArrayList<>();
        int pieces = 0;
        int bars = 0;
        long room = 0;
        for (BarBatch cut : byRoom) {
            int each = cut.load().pieces();
            int taken = Math.min(cut.count(), Math.max(bars < 2 ? 2 - bars : 0, (mostPieces - pieces) / each));
            if (taken > 0) {
                freed.add(cut.times(taken));
            }
            cuts.add(cut.times(cut.count() - taken));
            pieces += taken * each;
            room += (bars == 0 ? taken - 1 : taken) * (whole.bars[cut.bar()].capacity() - cut.load().span);
            bars += taken;
        }
        budget.spend(5000 + 200L * byRoom.size());
        if (pieces > MOST_PIECES || (room == 0 && whole.bars.length == 1 && whole.rules.none())) {
            return layout;
        }
        Subproblem part = new Subproblem(whole, freed, Map.of(), Map.of());
        Layout best = layout;
        for (int kind = part.problem.bars.length - 1; kind >= 0; kind--) {
            long used = part.problem.bars[kind].usable() - best.longestRemainder();
            List<BarBatch> found = new LongestRemainder(part.problem, kind, used, budget).search();
            if (!found.isEmpty()) {
                List<BarBatch> all = new ArrayList<>(cuts);
                all.addAll(part.inWhole(Layout.of(part.problem, found)));
                best = best.or(Layout.of(whole, all));
            }
        }
        return best;
    }

    private List<BarBatch> search() {
        long room = 0;
        for (int kind = 0; kind < barsLeft.length; kind++) {
            room += barsLeft[kind] * problem.bars[kind].capacity();
        }
        for (int size = 0; size < open.length; size++) {
            room -= open[size] * problem.span[size];
        }
        stopped = budget.over();
        visit(0, room, 0);
        return best;
    }

    /**
     * Places the longest open piece, on the emptiest bar or with others on the next bar.
     *
     * @param room what the other bars that are left hold beyond the open pieces and those on the emptiest
     */
    private void visit(int bars, long room, long spanOnEmptiest) {
        long hash = 1;
        int longest = -1;
        for (int size = open.length - 1; size >= 0; size--) {
            hash += open[size] * VisitedStates.salt(size);
            hash += problem.rules.none() ? 0 : onEmptiest[size] * VisitedStates.salt(-2 - size);
            longest = open[size] > 0 ? size : longest;
        }
        for (int kind = 0; kind < barsLeft.length; kind++) {
            hash += barsLeft[kind] * VisitedStates.salt(open.length + kind);
        }
        budget.spend(30 + 4L * open.length);
        if (Math.max(spanOnEmptiest, -room) >= bestUsed
                || stopped
                || !visited.improves(hash, (double) spanOnEmptiest)) {
            return;
        }
        if (longest < 0) {
            offer(bars);
            return;
        }
        open[longest]--;
        for (int kind = 0; kind < barsLeft.length; kind++) {
            long capacity = problem.bars[kind].capacity();
            if (barsLeft[kind] > 0 && problem.span[longest] <= capacity) {
                barsLeft[kind]--;
                kindOfBar[bars] = kind;
                onBar[bars][longest]++;
                fill(bars, longest, capacity - problem.span[longest], room, spanOnEmptiest);
                onBar[bars][longest]--;
                barsLeft[kind]++;
            }
        }
        onEmptiest[longest]++;
        visit(bars, room, spanOnEmptiest + problem.span[longest]);
        onEmptiest[longest]--;
        open[longest]++;
    }

    /** Adds pieces from this size on to the bar, in every way that wastes little enough. */
    private void fill(int bar, int fromSize, long roomOnBar, long room, long spanOnEmptiest) {
        boolean full = true;
        if (++steps % STEPS_A_CHARGE == 0) {
            budget.spend(STEPS_A_CHARGE * (WORK_A_STEP + (long) open.length));
            stopped = budget.over();
        }
        for (int size = problem.longestWithin(roomOnBar); size < open.length && !stopped; size++) {
            if (open[size] > 0) {
                full = false;
                if (size >= fromSize) {
                    open[size]--;
                    onBar[bar][size]++;
                    fill(bar, size, roomOnBar - problem.span[size], room, spanOnEmptiest);
                    onBar[bar][size]--;
                    open[size]++;
                }
            }
        }
        // Without rules, a bar that could take another piece loses nothing by taking it.
        if (roomOnBar - room < bestUsed && (problem.rules.none() ? full : fits(load(onBar[bar]), kindOfBar[bar]))) {
            visit(bar + 1, room - roomOnBar, spanOnEmptiest);
        }
    }

    private boolean fits(Load load, int kind) {
        return load.fill <= problem.bars[kind].capacity();
    }

    private Load load(int[] counts) {
        Load.Builder builder = new Load.Builder(problem);
        for (int size = 0; size < counts.length; size++) {
            builder.add(size, counts[size]);
        }
        Load load = builder.build();
        budget.spend(100 + problem.rules.takeWork());
        return load;
    }

    private void offer(int bars) {
        Load least = load(onEmptiest);
        if (least.used < bestUsed && fits(least, emptiest)) {
            bestUsed = least.used;
            best = new ArrayList<>(List.of(new BarBatch(emptiest, least, least.span == 0 ? 0 : 1)));
            for (int bar = 0; bar < bars; bar++) {
                best.add(new BarBatch(kindOfBar[bar], load(onBar[bar]), 1));
            }
        }
    }
}
