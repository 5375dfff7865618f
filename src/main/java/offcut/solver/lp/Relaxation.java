package offcut.solver.lp;

import java.util.ArrayList;
import java.util.List;
import offcut.solver.model.Budget;
import offcut.solver.model.Incumbent;
import offcut.solver.model.Problem;
import offcut.solver.model.Residual;
import offcut.solver.pricing.Column;
import offcut.solver.pricing.Pricer;

/**
 * Column generation (Gilmore and Gomory): the best plan if bars could be cut in fractions. The duals of a simplex swing
 * widely, so columns are sought at a point between them and the best prices so far (Wentges's smoothing).
 */
public final class Relaxation {
    /** How far the point lies toward the best prices. */
    private static final double SMOOTHING = 0.7;

    /** Solving stops once it could not win more than this share of the distance from the bound to its next step. */
    private static final double NEAR_ENOUGH = 0.05;

    private static final int FEWEST_SIZES_TO_GUIDE = 12;
    private static final double[] BOX_WIDTHS = {0.03, 0.15, 0.75, 4};

    /** The simplex may work this many times as long as the pricer did, before its columns count as stale. */
    private static final int STINT = 3;

    public final Incumbent incumbent;
    public final Pricer pricer;

    private final Problem problem;
    private final Simplex simplex;
    private final List<Column> found = new ArrayList<>();
    private int nextBar;

    public Relaxation(Incumbent incumbent, Budget budget) {
        this.incumbent = incumbent;
        problem = incumbent.problem;
        pricer = Pricer.of(problem, budget);
        simplex = new Simplex(incumbent);
        budget.spend(2000 + 200L * problem.bars.length + (200L + problem.sizes()) * problem.sizes());
    }

    /** Prices in proportion to length, which are the best ones whenever bars can be filled without waste. */
    public Prices evenPrices(Residual rest, double rate, Budget budget) {
        double[] ofSize = new double[problem.sizes()];
        for (int size = 0; size < ofSize.length; size++) {
            ofSize[size] = rate * problem.span[size];
        }
        return prices(ofSize, rest, budget);
    }

    /** Any prices, with the bound that they give. */
    public Prices prices(double[] ofSize, Residual rest, Budget budget) {
        return price(ofSize, rest, rest.mostRoom(incumbent), budget);
    }

    /** Solves from scratch, with the duals in a box that widens until it no longer binds. */
    public Prices solveFirst(Residual rest, Prices known, Budget budget) {
        Prices best = known;
        boolean guided = problem.sizes() >= FEWEST_SIZES_TO_GUIDE && !incumbent.mayLeaveUnmet() && !pricer.listsAll();
        for (int i = 0; guided && i < BOX_WIDTHS.length && !budget.over(); i++) {
            simplex.guide(best.ofSize, BOX_WIDTHS[i]);
            best = solve(rest, best, budget);
            guided = simplex.guided();
        }
        simplex.dropGuides();
        return solve(rest, best, budget);
    }

    /** Solves at this point of a search, from prices that hold there, and gives the prices with the best bound. */
    public Prices solve(Residual rest, Prices known, Budget budget) {
        if (known.bound(rest, incumbent) > incumbent.cutoff()) {
            return known;
        }
        long room = rest.mostRoom(incumbent);
        simplex.moveTo(rest, room, budget);
        return generateColumns(rest, known, room, budget);
    }

    private Prices generateColumns(Residual rest, Prices known, long room, Budget budget) {
        Prices best = known;
        double bound = known.bound(rest, incumbent);
        double usualSmoothing = pricer.listsAll() ? 0 : SMOOTHING;
        double smoothing = usualSmoothing;
        long shortestStint = 20_000 + 20L * problem.sizes() * problem.sizes();
        boolean settled = simplex.optimise(shortestStint, budget);
        while (!done(rest, bound) && !budget.over()) {
            long before = budget.spent();
            Prices trial = price(between(best.ofSize, simplex.duals(), smoothing), rest, room, budget);
            seekColumns(rest, best, trial, smoothing, budget);
            double trialBound = trial.bound(rest, incumbent);
            if (trialBound > bound) {
                best = trial;
                bound = trialBound;
            }
            if (simplex.add(found, budget)) {
                smoothing = usualSmoothing;
            } else if (smoothing > 0) {
                smoothing = smoothing > SMOOTHING / 2 ? smoothing / 2 : 0;
            } else if (settled && (simplex.value() < Double.POSITIVE_INFINITY || !simplex.raisePenalty(budget))) {
                break;
            }
            settled = simplex.optimise(Math.max(shortestStint, STINT * (budget.spent() - before)), budget);
        }
        return best;
    }

    /** The patterns of the last solution. */
    public List<FractionalBatch> shares() {
        return simplex.shares();
    }

    private boolean done(Residual rest, double bound) {
        double noise = 1e-9 * Math.abs(bound) + 1e4 * simplex.tolerance();
        double toWin = rest.cost() + simplex.value() - bound;
        return bound > incumbent.cutoff() || toWin <= noise + NEAR_ENOUGH * (incumbent.roundUp(bound) - bound);
    }

    private static double[] between(double[] best, double[] duals, double smoothing) {
        double[] point = new double[best.length];
        for (int size = 0; size < point.length; size++) {
            point[size] = smoothing * best[size] + (1 - smoothing) * duals[size];
        }
        return point;
    }

    private Prices price(double[] ofSize, Residual rest, long room, Budget budget) {
        for (int size = 0; size < ofSize.length && incumbent.mayLeaveAny(); size++) {
            ofSize[size] = incumbent.mayLeave(size) ? Math.min(ofSize[size], incumbent.penalty(size)) : ofSize[size];
        }
        pricer.prepare(ofSize, rest.open, room, budget);
        double[] leastNet = new double[problem.bars.length];
        for (int bar = 0; bar < leastNet.length; bar++) {
            leastNet[bar] = Math.min(simplex.forbidden(), pricer.leastNet(bar));
        }
        budget.spend(200 + 20L * ofSize.length + 80L * leastNet.length);
        return new Prices(ofSize, leastNet);
    }

    /** Goes round the bars from where it last stopped, as columns beyond the first ones would be stale when used. */
    private void seekColumns(Residual rest, Prices best, Prices trial, double smoothing, Budget budget) {
        found.clear();
        int kinds = problem.bars.length;
        int wanted = 10 + problem.sizes() / 4;
        for (int seen = 0; seen < kinds && found.size() < 2 * wanted + kinds / 4 && !budget.over(); seen++) {
            int bar = nextBar;
            nextBar = (nextBar + 1) % kinds;
            if (rest.most[bar] > 0) {
                double limit = smoothing * best.counted(rest, bar)
                        + (1 - smoothing) * simplex.barDual(bar)
                        - simplex.tolerance();
                int ofThisBar = Math.min(rest.most[bar], wanted / Math.min(kinds, 4));
                if (trial.leastNet[bar] < limit && pricer.addBest(bar, limit, ofThisBar, found, budget)) {
                    trial.leastNet[bar] = Math.max(trial.leastNet[bar], limit - pricer.rounding());
                }
            }
        }
    }
}
