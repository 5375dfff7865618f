package offcut.solver.model;

import java.util.ArrayList;
import java.util.List;

/** A point in a search: the cuts made so far, and the pieces and bars that they leave. */
public final class Residual {
    public final Problem problem;
    public final int[] open;

    /** How many more bars of each kind must be cut; zero or less if none must. */
    public final int[] fewest;

    /** How many more bars of each kind may be cut. */
    public final int[] most;

    private final List<BarBatch> cuts = new ArrayList<>();
    private double cost;
    private long fill;
    private int pieces;

    public Residual(Problem problem, int[] fewest, int[] most) {
        this.problem = problem;
        this.fewest = fewest.clone();
        this.most = most.clone();
        open = problem.demand.clone();
        pieces = problem.pieces();
        for (int size = 0; size < open.length; size++) {
            fill += problem.span[size] * open[size];
        }
    }

    public static Residual whole(Problem problem) {
        return new Residual(problem, new int[problem.bars.length], problem.supplies());
    }

    public void take(BarBatch cut) {
        cuts.add(cut);
        move(cut, cut.count());
    }

    /** Undoes cuts until only this many are left. */
    public void backTo(int depth) {
        while (cuts.size() > depth) {
            BarBatch cut = cuts.remove(cuts.size() - 1);
            move(cut, -cut.count());
        }
    }

    private void move(BarBatch cut, int count) {
        cut.load().takeFrom(open, count);
        fewest[cut.bar()] -= count;
        most[cut.bar()] -= count;
        fill -= cut.load().span * count;
        pieces -= cut.load().pieces() * count;
        cost += problem.cost(cut.bar(), cut.load()) * count;
    }

    public List<BarBatch> cuts() {
        return cuts;
    }

    public int depth() {
        return cuts.size();
    }

    public double cost() {
        return cuts.isEmpty() ? 0 : cost;
    }

    public long fill() {
        return fill;
    }

    public int pieces() {
        return pieces;
    }

    /** How many more bars of this kind an improvement on the incumbent can cut. */
    public int affordable(int bar, Incumbent incumbent) {
        int count = Math.min(most[bar], pieces);
        double each = problem.bars[bar].cost();
        return problem.costsOnlyAdd() && each > 0
                ? (int) Math.max(0, Math.min(count, (incumbent.cutoff() - cost()) / each))
                : count;
    }

    /** The most room that one bar can keep: what all affordable bars hold beyond the open pieces. */
    public long mostRoom(Incumbent incumbent) {
        long largest = problem.bars[most.length - 1].capacity();
        if (incumbent.mayLeaveAny()) {
            return largest;
        }
        long room = -fill;
        for (int bar = most.length - 1; bar >= 0 && room < largest; bar--) {
            room += affordable(bar, incumbent) * problem.bars[bar].capacity();
        }
        return Math.min(room, largest);
    }
}
