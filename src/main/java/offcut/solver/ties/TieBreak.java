package offcut.solver.ties;

import java.util.Arrays;
import offcut.solver.model.BarKind;
import offcut.solver.model.Budget;
import offcut.solver.model.Granularity;
import offcut.solver.model.Incumbent;
import offcut.solver.model.Layout;
import offcut.solver.model.Problem;
import offcut.solver.search.Optimiser;

/**
 * Among layouts of equal cost, looks briefly for the best by {@link Layout#beats}: fewer leftovers on the rack or, if nothing
 * is kept, less waste; fewer bars; if nothing is kept, a longer remainder; and fewer patterns.
 */
public final class TieBreak {
    private static final long LEAST_WORK = 150_000;
    private static final long MOST_WORK = 30_000_000;

    /** A leftover that is cut into for nothing is lost, which is worth a longer look than other ties. */
    private static final long LEAST_WORK_ON_WASTE = 5_000_000;

    /** A leftover more on the rack weighs as much as this many bars. */
    private static final int BARS_A_LEFTOVER = 8;

    private TieBreak() {}

    /** Takes about half as much work again as the budget has seen so far. */
    public static Layout apply(Problem problem, Layout layout, Budget budget) {
        long work = Math.min(MOST_WORK, LEAST_WORK + budget.spent() / 2);
        boolean keepsNothing = problem.credit.keepsNothing();
        Layout tidier = layout;
        if (layout.length() == problem.orderedLength() && !problem.setups.haveExtra()) {
            tidier = keepsNothing && !costIsWaste(problem)
                    ? lessWaste(problem, layout, budget.part(Math.max(LEAST_WORK_ON_WASTE, work)))
                    : fewerLeftoversAndBars(problem, layout, budget.part(work));
        }
        if (keepsNothing) {
            tidier = LongestRemainder.apply(problem, tidier, budget, work / 8);
        }
        return PatternMerge.apply(problem, tidier, budget.part(keepsNothing ? work / 4 : work / 2));
    }

    /** Whether the cost of the bars is their length at one rate, so that equal costs mean equal waste. */
    private static boolean costIsWaste(Problem problem) {
        return problem.bars.length == 1
                || Arrays.stream(problem.bars).allMatch(bar -> bar.cost() == problem.wasteFactor * bar.length());
    }

    /** Searches once more, with charges that together stay below one step of the cost. */
    private static Layout fewerLeftoversAndBars(Problem problem, Layout layout, Budget budget) {
        double step = Granularity.ofCosts(problem);
        boolean noChoice = problem.bars.length == 1 && (problem.credit.keepsNothing() || layout.firstTie() <= 1);
        if (step == 0 || noChoice || Optimiser.firstWork(problem) > MOST_WORK) {
            return layout;
        }
        double charge = step / (4 * BARS_A_LEFTOVER * (layout.bars() + 1));
        Problem charged = problem.charging(charge, problem.credit.keepsNothing() ? 0 : BARS_A_LEFTOVER * charge, 0);
        Incumbent tidiest = new Incumbent(charged, Layout.of(charged, layout.cuts()), 0, charge);
        Optimiser.improveOnce(tidiest, budget);
        return layout.or(Layout.of(problem, tidiest.best().cuts()));
    }

    /** The same with a charge on waste, and one on bars that together stays below one step of that. */
    private static Layout lessWaste(Problem problem, Layout layout, Budget budget) {
        long lengthStep = problem.hasOptional() ? Granularity.ofLengths(problem) : 0;
        for (BarKind bar : problem.bars) {
            lengthStep = Granularity.gcd(bar.length(), lengthStep);
        }
        double costStep = Granularity.ofCosts(problem);
        // Costs have no step if all bars are free leftovers, and then any charge will do.
        double allowed = costStep > 0 ? costStep : (double) lengthStep;
        double perLengthStep = allowed / (2 * (layout.firstTie() / lengthStep + 2));
        double perBar = perLengthStep / (2 * (layout.bars() + 1));
        Problem charged = problem.charging(perBar, 0, perLengthStep / lengthStep);
        Incumbent leanest = new Incumbent(charged, Layout.of(charged, layout.cuts()), 0, perBar);
        Optimiser.improve(leanest, budget);
        return layout.or(Layout.of(problem, leanest.best().cuts()));
    }
}
