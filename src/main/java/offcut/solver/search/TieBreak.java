package offcut.solver.search;

import offcut.solver.model.Budget;
import offcut.solver.model.Granularity;
import offcut.solver.model.Incumbent;
import offcut.solver.model.Layout;
import offcut.solver.model.Problem;

/** Among layouts of equal cost, looks briefly for fewer leftovers on the rack, fewer bars, and fewer patterns. */
final class TieBreak {
    private static final long LEAST_WORK = 150_000;
    private static final long MOST_WORK = 30_000_000;

    /** A leftover more on the rack weighs as much as this many bars. */
    private static final int BARS_A_LEFTOVER = 8;

    private TieBreak() {}

    /** Takes about half as much work again as the budget has seen so far. */
    static Layout apply(Problem problem, Layout layout, Budget budget) {
        long work = Math.min(MOST_WORK, LEAST_WORK + budget.spent() / 2);
        Layout tidier = fewerLeftoversAndBars(problem, layout, budget.part(work));
        return PatternMerge.apply(problem, tidier, budget.part(work / 2));
    }

    /** Searches once more, with charges that together stay below one step of the cost. */
    private static Layout fewerLeftoversAndBars(Problem problem, Layout layout, Budget budget) {
        double step = Granularity.ofCosts(problem);
        boolean noChoice = problem.bars.length == 1 && layout.rackGrowth() <= 1;
        if (step == 0
                || noChoice
                || layout.length() < problem.orderedLength()
                || Search.firstWork(problem, 1) > MOST_WORK) {
            return layout;
        }
        double charge = step / (4 * BARS_A_LEFTOVER * (layout.bars() + 1));
        Problem charged = problem.charging(charge, BARS_A_LEFTOVER * charge);
        Incumbent tidiest = new Incumbent(charged, Layout.of(charged, layout.cuts()), 0, charge);
        SearchSchedule.PART.improve(tidiest, budget);
        return layout.or(Layout.of(problem, tidiest.best().cuts()));
    }
}
