package offcut.solver.model;

import java.util.List;

/**
 * The best layout so far, and the best bound. The searches minimise a <i>score</i>: the cost, plus a penalty for each
 * tick of length left unmet. Only a search that began with pieces unmet may leave any.
 */
public final class Incumbent {
    /** Where costs have no known step, a proof holds to this share of the cost of the bars, as in the plan checker. */
    private static final double TOLERANCE = 1e-9;

    public final Problem problem;

    private final double penalty;
    private final double step;
    private final long ordered;
    private Layout best;
    private double ceiling = Double.POSITIVE_INFINITY;
    private double cutoff;
    private double tolerance;
    private double bound = Double.NEGATIVE_INFINITY;
    private double boundOfAllOrders = Double.NEGATIVE_INFINITY;

    /** A score that beats another does so by {@code step} at least, which is 0 if nothing is known. */
    public Incumbent(Problem problem, Layout start, double penalty, double step) {
        this.problem = problem;
        this.penalty = penalty;
        this.step = step;
        ordered = problem.orderedLength();
        best = start;
        setCutoff();
    }

    /** For a start that cuts every piece. */
    public static Incumbent complete(Problem problem, Layout start) {
        return new Incumbent(problem, start, 0, Granularity.ofCosts(problem));
    }

    public Layout best() {
        return best;
    }

    public void offer(List<BarBatch> cuts) {
        offer(Layout.of(problem, cuts));
    }

    public void offer(Layout layout) {
        if (layout.beats(best)) {
            best = layout;
            setCutoff();
        }
    }

    private void setCutoff() {
        double gross = penalty * unmetLength() / 1000 + problem.skipCost(problem.optionalLength()) / 1000;
        for (BarBatch cut : best.cuts()) {
            gross += Math.abs(problem.bars[cut.bar()].cost()) * cut.count();
        }
        // Worth is rounded to a tick for each leftover, which no bound follows.
        tolerance = TOLERANCE * gross + (problem.credit.hasWorth() ? best.bars() : 0);
        cutoff = step > 0 ? score() - step + Math.min(step / 2, tolerance) : score() - tolerance;
        if (cutoff > ceiling) {
            double steps = step > 0 ? Math.ceil((score() - ceiling - tolerance) / step) : 0;
            cutoff = step > 0 ? Math.min(cutoff, score() - steps * step + Math.min(step / 2, tolerance)) : ceiling;
        }
    }

    /**
     * Counts only a score up to this as an improvement, since a better layout is known elsewhere. A proof then says just
     * that there is no such score, and {@link #costBound} says nothing.
     */
    public void seekUpTo(double score) {
        ceiling = score;
        setCutoff();
    }

    public boolean mayLeaveUnmet() {
        return penalty > 0;
    }

    /** Whether some piece need not be cut, because it is optional or the stock is short. */
    public boolean mayLeaveAny() {
        return mayLeaveUnmet() || problem.hasOptional();
    }

    public boolean mayLeave(int size) {
        return mayLeaveUnmet() || problem.optional(size);
    }

    /** What one tick of the dearest piece that may be left adds to the score. */
    public double penaltyRate() {
        return Math.max(penalty, problem.hasOptional() ? problem.skipCost(1) : 0);
    }

    /** What leaving one piece adds to the score. */
    public double penalty(int size) {
        return problem.optional(size) ? problem.skipCost(problem.length(size)) : penalty * problem.length(size);
    }

    public long unmetLength() {
        return ordered - best.length();
    }

    public double score() {
        return best.cost() + penalty * unmetLength();
    }

    /** Scores that are this close count as equal. */
    public double tolerance() {
        return tolerance;
    }

    /** Only a score up to this is an improvement. */
    public double cutoff() {
        return cutoff;
    }

    /** The lowest score at or above this bound that a layout could have. */
    public double roundUp(double lowerBound) {
        return step > 0 ? score() - step * Math.floor((score() - lowerBound + tolerance) / step) : lowerBound;
    }

    /** Notes that no improvement scores less than this. */
    public void raiseBound(double lowerBound) {
        if (lowerBound > bound) {
            bound = lowerBound;
        }
    }

    /** The same, by a search that missed no order of any bar's mitres. That bound stands whatever later ones miss. */
    public void raiseBoundOfAllOrders(double lowerBound) {
        boundOfAllOrders = Math.max(boundOfAllOrders, lowerBound);
    }

    public double boundOfAllOrders() {
        return boundOfAllOrders;
    }

    public double bound() {
        return bound;
    }

    public boolean proven() {
        return bound > cutoff;
    }

    /** Whether there is still something to search for, and work left to do it. */
    public boolean open(Budget budget) {
        return !proven() && !budget.over();
    }

    /** No layout that cuts the same length as the best one costs less than this. */
    public double costBound() {
        return best.cost() - (proven() ? 0 : score() - roundUp(bound) + (step > 0 ? 0 : tolerance));
    }
}
