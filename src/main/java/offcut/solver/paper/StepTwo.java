package offcut.solver.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import offcut.solver.model.BarBatch;
import offcut.solver.model.BarKind;
import offcut.solver.model.Layout;
import offcut.solver.model.Problem;

/**
 * ECOLA's step 2 (Tomat and Gradišar 2014): a pattern that wastes much of a new bar moves to the shortest unused bar
 * on which its remainder reaches the threshold, if that leftover counts for less in the criterion than the waste did.
 */
public final class StepTwo {
    private StepTwo() {}

    public static Layout apply(Problem problem, Layout first) {
        int[] unused = first.unused(problem);
        // Capacity and usable length differ by the same amount on every bar, so the kinds are in order of both.
        TreeMap<Integer, BarKind> free = new TreeMap<>();
        for (int kind = 0; kind < unused.length; kind++) {
            if (unused[kind] > 0) {
                free.put(kind, problem.bars[kind]);
            }
        }
        List<BarBatch> mostWasteFirst = new ArrayList<>(first.cuts());
        mostWasteFirst.sort(Comparator.comparingLong(cut -> -problem.bars[cut.bar()].remainder(cut.load().used)));
        List<BarBatch> cuts = new ArrayList<>();
        for (BarBatch cut : mostWasteFirst) {
            BarKind bar = problem.bars[cut.bar()];
            long fill = cut.load().used;
            long waste = bar.remainder(fill);
            int staying = cut.count();
            int shortest = problem.smallestHolding(
                    Math.max(cut.load().fill, fill + problem.credit.threshold() + bar.capacity() - bar.usable()));
            while (staying > 0 && !bar.leftover() && !problem.credit.keeps(waste)) {
                Map.Entry<Integer, BarKind> longer = free.ceilingEntry(shortest);
                if (longer == null || longer.getValue().remainder(fill) >= problem.wasteFactor * waste) {
                    break;
                }
                int target = longer.getKey();
                int moved = Math.min(staying, unused[target]);
                cuts.add(new BarBatch(target, cut.load(), moved));
                staying -= moved;
                unused[target] -= moved;
                unused[cut.bar()] += moved;
                free.put(cut.bar(), bar);
                if (unused[target] == 0) {
                    free.remove(target);
                }
            }
            cuts.add(cut.times(staying));
        }
        return Layout.of(problem, cuts);
    }
}
