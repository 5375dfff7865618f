package offcut.solver.search;

import offcut.solver.bound.LengthBound;
import offcut.solver.lp.Prices;
import offcut.solver.lp.Relaxation;
import offcut.solver.model.Budget;
import offcut.solver.model.Granularity;
import offcut.solver.model.Incumbent;
import offcut.solver.model.Problem;
import offcut.solver.model.Residual;

/** The searches that rest on the {@link Relaxation}. They improve an incumbent until it is proven or the work is spent. */
final class Search {
    private static final int MOST_SIZES = 1000;
    private static final long FIRST_TURN = 200_000;
    private static final long LAST_TURN_WITHIN_ONE_STEP = 2_000_000;

    private final Incumbent incumbent;
    private final Problem problem;
    private final LengthBound lengths;
    private final Budget budget;
    private final Relaxation relaxation;
    private final Dive dive;
    private final Residual whole;
    private final long ordersMissedBefore;
    private Prices prices;

    Search(Incumbent incumbent, LengthBound lengths, Budget budget) {
        this.incumbent = incumbent;
        this.lengths = lengths;
        this.budget = budget;
        problem = incumbent.problem;
        ordersMissedBefore = problem.rules.missedOrders();
        relaxation = new Relaxation(incumbent, budget);
        dive = new Dive(relaxation, lengths.cheapestFirst());
        whole = Residual.whole(problem);
        // With too little stock for the order's length, every piece is worth all that leaving it unmet would cost.
        double rate = lengths.stockSuffices() ? lengths.rate() : Double.POSITIVE_INFINITY;
        prices = relaxation.evenPrices(whole, rate, budget);
    }

    /** About what {@link #once} takes on one of this many equal slices of a problem; a fit to measurements. */
    static long firstWork(Problem problem, int slices) {
        long sizes = problem.sizes() / slices;
        long kinds = problem.bars.length / slices;
        long kindsCut = Math.min(kinds, problem.pieces() / slices / 2);
        return sizes > MOST_SIZES
                ? Budget.ENDLESS
                : sizes * sizes * (15 * sizes + 2000 + 3 * kindsCut) + 1500 * sizes * kindsCut + 3000 * kinds;
    }

    /** The cheap steps that settle most jobs: the relaxation, one dive, and a short exact search. */
    void once() {
        prices = relaxation.solveFirst(whole, prices, budget.share(0.85));
        double bound = prices.bound(whole, incumbent);
        incumbent.raiseBound(bound);
        if (problem.rules.arranger() != null
                && problem.rules.missedOrders() == ordersMissedBefore
                && problem.credit.rising()) {
            incumbent.raiseBoundOfAllOrders(bound);
        }
        aim(FIRST_TURN);
        if (!incumbent.proven()) {
            dive.straight(whole, prices, budget);
        }
        searchExactly(FIRST_TURN / 2);
    }

    /** Then the searches take turns, each turn twice as long as the last, since no one of them is best on every job. */
    void thoroughly(Repack repack) {
        once();
        BarCountTree tree = new BarCountTree(relaxation, dive, prices);
        boolean onlyCountsBars = problem.bars.length == 1 && problem.credit.none();
        for (long turn = Math.max(FIRST_TURN, budget.spent() / 4); incumbent.open(budget); turn *= 2) {
            if (!onlyCountsBars) {
                tree.grow(budget.part(2 * turn));
                lengths.wholeBars(incumbent, budget.part(turn / 4));
                aim(turn / 2);
            }
            repack.run(budget.part(turn / 2));
            if (incumbent.open(budget)) {
                prices = relaxation.solve(whole, prices, budget.part(turn));
                incumbent.raiseBound(prices.bound(whole, incumbent));
                dive.repeatedly(whole, prices, budget.part(turn));
            }
            searchExactly(turn / 2);
            if (turn > LAST_TURN_WITHIN_ONE_STEP && withinOneStep()) {
                return;
            }
        }
    }

    /** Worth is an estimate, so less than one step of the job's lengths is not worth the rest of the effort. */
    private boolean withinOneStep() {
        return problem.credit.hasWorth() && incumbent.score() - incumbent.bound() < Granularity.ofRooms(problem);
    }

    private void searchExactly(long work) {
        if (incumbent.open(budget) && ExactSearch.run(relaxation, whole, prices, budget.part(work))) {
            incumbent.raiseBound(Double.POSITIVE_INFINITY);
        }
    }

    /** Dives for the best choice of whole bars, as long as no other bound has ruled that choice out. */
    private void aim(long work) {
        Residual aimed = lengths.aim(incumbent);
        if (aimed != null && incumbent.open(budget)) {
            dive.straight(aimed, prices, budget.share(0.5));
            dive.repeatedly(aimed, prices, budget.part(work));
        }
    }
}
