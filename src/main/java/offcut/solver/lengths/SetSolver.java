package offcut.solver.lengths;

import java.util.Arrays;
import java.util.List;
import offcut.solver.bound.LengthBound;
import offcut.solver.greedy.Greedy;
import offcut.solver.lp.Prices;
import offcut.solver.lp.Relaxation;
import offcut.solver.model.Budget;
import offcut.solver.model.Incumbent;
import offcut.solver.model.Layout;
import offcut.solver.model.Problem;
import offcut.solver.model.Residual;
import offcut.solver.model.Solution;
import offcut.solver.model.Subproblem;
import offcut.solver.search.Optimiser;
import offcut.solver.setups.SetupOptimiser;

/** Works on one set of lengths at a time: bounds it, solves its relaxation, or searches it for a better layout. */
final class SetSolver {
    private static final long LEAST_WORK = 300_000;

    private final StockLengths lengths;
    private final Problem problem;
    private final BestLayouts best;
    private final PriceBounds bounds;

    SetSolver(StockLengths lengths, BestLayouts best, PriceBounds bounds) {
        this.lengths = lengths;
        this.best = best;
        this.bounds = bounds;
        problem = lengths.problem;
    }

    /** Brings the bound up to date, and says whether the set may still hold an improvement. */
    boolean isOpen(Candidate candidate, Budget budget) {
        List<Integer> set = candidate.set;
        double cutoff = best.cutoff(set.size());
        if (!lengths.holdsEveryPiece(set.get(set.size() - 1))) {
            candidate.bound = Double.MAX_VALUE;
        }
        if (!candidate.closed
                && candidate.bound <= cutoff
                && candidate.cutsSeen < bounds.cuts().size()) {
            double inFractions = bounds.inFractions(set, candidate.cutsSeen, budget);
            candidate.cutsSeen = bounds.cuts().size();
            if (inFractions > candidate.inFractions) {
                candidate.inFractions = inFractions;
                double whole = inFractions > cutoff ? inFractions : bounds.inWholeBars(set, cutoff, budget);
                candidate.bound = Math.max(candidate.bound, Math.max(inFractions, whole));
            }
        }
        return !candidate.closed && candidate.bound <= cutoff;
    }

    /** Solves the set's relaxation, whose prices then bound all other sets too. */
    void relax(Candidate candidate, Budget budget) {
        candidate.relaxed = true;
        Subproblem part = lengths.part(candidate.set, budget);
        Layout start = start(candidate, part, budget);
        if (candidate.closed || start.length() < problem.orderedLength()) {
            return;
        }
        long before = budget.spent();
        Problem byBars = part.problem.withoutExtraSetups();
        Incumbent incumbent = new Incumbent(byBars, Layout.of(byBars, start.cuts()), 0, 0);
        Relaxation relaxation = new Relaxation(incumbent, budget);
        Residual whole = Residual.whole(byBars);
        Prices prices = relaxation.evenPrices(whole, new LengthBound(byBars).rate(), budget);
        double[] known = bounds.bestPrices(candidate.set);
        if (known != null) {
            double[] ofSize = new double[byBars.sizes()];
            Arrays.setAll(ofSize, size -> known[part.wholeSize(size)]);
            Prices other = relaxation.prices(ofSize, whole, budget);
            prices = other.bound(whole, incumbent) > prices.bound(whole, incumbent) ? other : prices;
        }
        prices = relaxation.solveFirst(whole, prices, budget.part(2 * firstWork(byBars)));
        candidate.workToRelax = budget.spent() - before;
        candidate.bound = Math.max(candidate.bound, Math.min(incumbent.cutoff(), prices.bound(whole, incumbent)));
        double[] ofSize = new double[problem.sizes()];
        for (int size = 0; size < byBars.sizes(); size++) {
            ofSize[part.wholeSize(size)] = prices.ofSize[size];
        }
        bounds.add(ofSize, candidate.set, budget);
    }

    /** Searches briefly the first time, and then for longer each time. */
    void search(Candidate candidate, Budget budget) {
        search(candidate, true, budget);
    }

    /** Takes all the work, unless it proves the set's own optimum. Steps that are not yet the best of all sets count too. */
    void searchThoroughly(Candidate candidate, Budget budget) {
        search(candidate, false, budget);
    }

    private void search(Candidate candidate, boolean briefly, Budget budget) {
        Subproblem part = lengths.part(candidate.set, budget);
        Layout start = start(candidate, part, budget);
        int before = candidate.searches++;
        if (candidate.closed) {
            return;
        }
        long brief = (long) Math.min(
                (double) Budget.ENDLESS, 2 * (firstWork(part.problem) + candidate.workToRelax) * Math.pow(3, before));
        Budget work = briefly ? budget.part(brief) : budget;
        double cutoff = best.cutoff(candidate.set.size());
        Layout found;
        if (start.length() == problem.orderedLength() && !problem.setups.haveExtra()) {
            Incumbent incumbent = Incumbent.complete(part.problem, start);
            incumbent.seekUpTo(briefly ? cutoff : Double.POSITIVE_INFINITY);
            Optimiser.improve(incumbent, work);
            found = incumbent.best();
            candidate.closed = incumbent.proven();
        } else {
            Solution solution = solve(part.problem, start, work);
            found = solution.layout();
            candidate.closed =
                    solution.optimal() || (found.length() == problem.orderedLength() && solution.bound() > cutoff);
        }
        Layout layout = Layout.of(problem, part.inWhole(found));
        candidate.layout = layout;
        if (best.offer(layout)) {
            Refit refit = new Refit(lengths, layout, budget);
            best.offer(refit.onto(refit.bestSet(candidate.set.size())));
            best.offer(refit.onto(refit.bestSet(candidate.set.size() + 1)));
        }
    }

    static Solution solve(Problem problem, Layout start, Budget budget) {
        return problem.setups.haveExtra()
                ? SetupOptimiser.solve(problem, Layout.of(SetupOptimiser.byBars(problem), start.cuts()), budget)
                : Optimiser.solve(problem, start, budget);
    }

    private static long firstWork(Problem problem) {
        return LEAST_WORK + Optimiser.firstWork(problem);
    }

    /** A layout of the part. It closes a set that has no piece to cut, or that cannot cut as much as the best layout. */
    private Layout start(Candidate candidate, Subproblem part, Budget budget) {
        Problem own = part.problem;
        Layout rival = best.within(candidate.set.size());
        double room = Arrays.stream(own.bars)
                .mapToDouble(bar -> (double) bar.length() * bar.supply())
                .sum();
        if (own.sizes() == 0 || Math.min(1.000001 * room, (double) own.orderedLength()) < rival.length()) {
            candidate.closed = true;
            return Layout.of(own, List.of());
        }
        Layout start = Greedy.firstFit(Residual.whole(own), budget);
        for (Layout other : Arrays.asList(candidate.layout, new Refit(lengths, rival, budget).onto(candidate.set))) {
            start = other == null ? start : start.or(part.inPart(other.cuts()));
        }
        best.offer(Layout.of(problem, part.inWhole(start)));
        return start;
    }
}
