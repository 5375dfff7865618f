package offcut.solver.model;

import java.util.List;
import offcut.cutting.Stock;

/**
 * One kind of bar, in ticks. A bar's <i>fill</i> runs from its first piece to one kerf behind its last.
 *
 * @param lines the lines of the job's stock that hold such bars
 * @param supply how many there are, but no more than there are pieces to cut
 * @param usable the length behind the front trim
 * @param capacity the largest fill
 * @param cost what cutting one adds to the objective, before its pieces and its remainder are credited
 */
public record BarKind(
        List<Stock> lines, long length, boolean leftover, int supply, long usable, long capacity, double cost) {
    public long remainder(long fill) {
        return Math.max(0, usable - fill);
    }

    BarKind withCost(double newCost) {
        return new BarKind(lines, length, leftover, supply, usable, capacity, newCost);
    }

    BarKind withSupply(int newSupply) {
        return new BarKind(lines, length, leftover, newSupply, usable, capacity, cost);
    }
}
