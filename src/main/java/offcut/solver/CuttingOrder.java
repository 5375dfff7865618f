package offcut.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import offcut.cutting.Angles;
import offcut.solver.mitre.Arrangement;
import offcut.solver.mitre.Arranger;
import offcut.solver.mitre.Shapes.Lie;
import offcut.solver.model.BarKind;
import offcut.solver.model.Load;
import offcut.solver.model.Problem;

/**
 * A load as it lies on a bar.
 *
 * @param used what it takes from the bar's remainder, in ticks
 */
record CuttingOrder(List<Row> rows, long used) {
    /** Pieces of one size that follow each other and lie alike. */
    record Row(int size, int count, Angles angles) {}

    /** Square pieces come longest first. Mitred ones come in their best order, and the longest of each shape first. */
    static CuttingOrder of(Problem problem, Load load, BarKind bar) {
        List<Row> rows = new ArrayList<>(load.sizes.length);
        Arranger arranger = problem.rules.arranger();
        if (arranger == null || load.arrangement == null) {
            for (int j = 0; j < load.sizes.length; j++) {
                rows.add(new Row(load.sizes[j], load.counts[j], Angles.SQUARE));
            }
            return new CuttingOrder(rows, load.used);
        }
        int[] shapes = Load.shapes(problem, load.sizes);
        List<Lie> order = arranger.order(shapes, load.counts, load.arrangement, bar.capacity() - load.span);
        int[] left = load.counts.clone();
        Map<Integer, Integer> nextOfShape = new HashMap<>();
        for (Lie lie : order) {
            int j = nextOfShape.getOrDefault(lie.shape(), 0);
            while (shapes[j] != lie.shape() || left[j] == 0) {
                j++;
            }
            nextOfShape.put(lie.shape(), j);
            left[j]--;
            Row last = rows.isEmpty() ? null : rows.get(rows.size() - 1);
            boolean alike = last != null
                    && last.size() == load.sizes[j]
                    && last.angles().equals(lie.angles());
            rows.add(new Row(load.sizes[j], alike ? rows.remove(rows.size() - 1).count() + 1 : 1, lie.angles()));
        }
        return new CuttingOrder(
                rows, load.span + Arrangement.of(arranger.shapes, order).withLastCut());
    }
}
