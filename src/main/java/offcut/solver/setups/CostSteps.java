package offcut.solver.setups;

import offcut.solver.model.Granularity;
import offcut.solver.model.Problem;
import offcut.solver.model.Setups;

/**
 * The steps in which the two parts of a cost move: that of the bars, and the extra for set-ups.
 *
 * @param known the cost of some bars that cut the pieces in hand
 * @param ofBars 0 if no step is known, and likewise {@code ofBoth}
 */
record CostSteps(double known, double ofBars, double ofExtra, double ofBoth, double tolerance) {
    static CostSteps of(Problem problem, double tolerance) {
        Setups setups = problem.setups;
        return new CostSteps(
                0,
                Granularity.ofCosts(problem.withoutExtraSetups()),
                setups.bundle() == 0 ? setups.cost() : setups.perBar(),
                Granularity.ofCosts(problem),
                tolerance);
    }

    CostSteps from(double knownCost) {
        return new CostSteps(knownCost, ofBars, ofExtra, ofBoth, tolerance);
    }

    /** The highest cost up to this that the bars could have, and a little for rounding. */
    double roundDown(double cost) {
        return ofBars == 0
                ? cost
                : known + ofBars * Math.floor((cost - known + tolerance / 4) / ofBars) + tolerance / 4;
    }

    /** The lowest extra at or above this that set-ups could have. */
    double roundUpExtra(double extra) {
        return ofExtra * Math.ceil(extra / ofExtra - 1e-9);
    }

    /** Only a cost up to the result is lower than this one. */
    double below(double cost) {
        return ofBoth > 0 ? cost - ofBoth + Math.min(ofBoth / 2, tolerance) : cost - tolerance;
    }
}
