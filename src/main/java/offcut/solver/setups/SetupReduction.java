package offcut.solver.setups;

import java.util.List;
import offcut.solver.bound.LengthBound;
import offcut.solver.lp.Prices;
import offcut.solver.lp.Relaxation;
import offcut.solver.model.BarBatch;
import offcut.solver.model.Budget;
import offcut.solver.model.Incumbent;
import offcut.solver.model.Layout;
import offcut.solver.model.Problem;
import offcut.solver.model.Residual;

/** Lowers the cost of a layout of every piece, set-ups included. Its searches take turns, each twice as long as the last. */
final class SetupReduction {
    private static final long FIRST_TURN = 500_000;

    /** A shorter turn without a gain says little. */
    private static final long LONG_TURN = 30_000_000;

    /** Up to so many sizes, the search of the whole job is the more likely to succeed. */
    private static final int FEW_SIZES = 12;

    private final Incumbent incumbent;
    private final Problem problem;
    private final Relaxation relaxation;
    private final Prices prices;
    private final CostSteps steps;

    private SetupReduction(Incumbent incumbent, Budget budget) {
        this.incumbent = incumbent;
        problem = incumbent.problem;
        relaxation = new Relaxation(incumbent, budget);
        Residual whole = Residual.whole(problem);
        prices = relaxation.solveFirst(
                whole, relaxation.evenPrices(whole, new LengthBound(problem).rate(), budget), budget.share(0.25));
        steps = CostSteps.of(problem, incumbent.tolerance());
    }

    /** True if it has shown that nothing is cheaper. */
    static boolean run(Incumbent incumbent, Budget budget) {
        SetupReduction reduction = new SetupReduction(incumbent, budget);
        PatternExchange exchange =
                new PatternExchange(incumbent, reduction.relaxation.pricer, reduction.prices, reduction.steps);
        boolean small = incumbent.problem.sizes() <= FEW_SIZES;
        if (!small) {
            exchange.rebuildAll(budget.share(0.6));
        }
        boolean rebuildingGains = true;
        for (long turn = FIRST_TURN; incumbent.open(budget); turn *= 2) {
            if (reduction.searchExactly(budget.part(small ? 4 * turn : turn / 16))) {
                return true;
            }
            // Where bars must be full to the millimetre only exchanges gain, and elsewhere rebuilding gains sooner.
            double before = incumbent.score();
            exchange.rebuild(budget.part(rebuildingGains || turn < LONG_TURN ? turn : turn / 8));
            rebuildingGains = incumbent.score() < before;
            exchange.exchange(budget.part(rebuildingGains && !small ? turn / 4 : turn));
        }
        return incumbent.proven();
    }

    private boolean searchExactly(Budget budget) {
        Layout best = incumbent.best();
        CostSteps fromBest =
                steps.from(Layout.of(problem.withoutExtraSetups(), best.cuts()).cost());
        Candidates candidates = new Candidates(problem, prices, problem.demand, problem.supplies());
        if (!candidates.list(relaxation.pricer, fromBest.roundDown(incumbent.cutoff()), null, budget)) {
            return false;
        }
        SetupSearch search = new SetupSearch(problem, candidates, fromBest, true, budget);
        List<BarBatch> cheaper = search.cheapest(incumbent.cutoff(), best.cuts());
        if (cheaper != null) {
            incumbent.offer(cheaper);
        }
        return search.complete();
    }
}
