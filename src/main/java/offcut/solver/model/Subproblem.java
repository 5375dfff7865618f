package offcut.solver.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Some of a problem's pieces and bars as a small problem of their own, and the way between the two numberings. */
public final class Subproblem {
    public final Problem problem;

    private final Problem whole;
    private final int[] wholeSize;
    private final int[] wholeBar;

    /** The pieces and bars of these cuts, and further numbers of pieces by size and of bars by kind. */
    public Subproblem(
            Problem whole, List<BarBatch> cuts, Map<Integer, Integer> morePieces, Map<Integer, Integer> moreBars) {
        this.whole = whole;
        SortedMap<Integer, Integer> pieces = new TreeMap<>(morePieces);
        SortedMap<Integer, Integer> bars = new TreeMap<>(moreBars);
        for (BarBatch cut : cuts) {
            bars.merge(cut.bar(), cut.count(), Integer::sum);
            for (int j = 0; j < cut.load().sizes.length; j++) {
                pieces.merge(cut.load().sizes[j], cut.load().counts[j] * cut.count(), Integer::sum);
            }
        }
        // As in any problem, every bar holds some piece and every piece fits some bar.
        pieces.keySet().removeIf(size -> bars.isEmpty() || whole.span[size] > whole.bars[bars.lastKey()].capacity());
        bars.keySet().removeIf(bar -> pieces.isEmpty() || whole.bars[bar].capacity() < whole.span[pieces.lastKey()]);
        wholeSize = pieces.keySet().stream().mapToInt(size -> size).toArray();
        wholeBar = bars.keySet().stream().mapToInt(bar -> bar).toArray();
        int[] demand = pieces.values().stream().mapToInt(count -> count).toArray();
        int count = Arrays.stream(demand).sum();
        problem = whole.with(
                wholeSize,
                demand,
                bars.entrySet().stream()
                        .map(bar -> whole.bars[bar.getKey()].withSupply(Math.min(count, bar.getValue())))
                        .toArray(BarKind[]::new));
    }

    /** The number in the whole of one of the part's sizes. */
    public int wholeSize(int size) {
        return wholeSize[size];
    }

    public Layout inPart(List<BarBatch> cuts) {
        List<BarBatch> renumbered = new ArrayList<>();
        for (BarBatch cut : cuts) {
            int[] sizes = cut.load().sizes.clone();
            Arrays.setAll(sizes, j -> Arrays.binarySearch(wholeSize, sizes[j]));
            Load load = new Load(problem, sizes, cut.load().counts, cut.load().arrangement);
            renumbered.add(new BarBatch(Arrays.binarySearch(wholeBar, cut.bar()), load, cut.count()));
        }
        return Layout.of(problem, renumbered);
    }

    public List<BarBatch> inWhole(Layout layout) {
        List<BarBatch> renumbered = new ArrayList<>();
        for (BarBatch cut : layout.cuts()) {
            int[] sizes = cut.load().sizes.clone();
            Arrays.setAll(sizes, j -> wholeSize[sizes[j]]);
            renumbered.add(new BarBatch(
                    wholeBar[cut.bar()],
                    new Load(whole, sizes, cut.load().counts, cut.load().arrangement),
                    cut.count()));
        }
        return renumbered;
    }
}
