package offcut.calibration;

import java.util.ArrayList;
import java.util.List;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Plan;
import offcut.cutting.Policy;

/**
 * One simulated sequence.
 *
 * @param cost what TOP minimises, in the material's unit: the criterion, with the surcharge for dear bars, the set-ups, and unmet
 *     pieces counted as waste. The rack at the end is taken as its mean over the last orders, which has less noise
 * @param counts after each plan, the leftovers on the rack
 * @param countsFrom for each of the workload's thresholds, the same for the leftovers at least that long
 */
record SimulatedSequence(double cost, Outcome outcome, List<Integer> counts, List<List<Integer>> countsFrom) {
    private static final int LAST_PART = 8;

    /** At most one in so many releases is left out of the counts for being near the end. */
    private static final int END_PART = 3;

    /**
     * As an order book runs out, so do the leftovers that wait for its pieces. So the cost takes the rack as it is after
     * the last release, and the counts stop before it drains.
     */
    static SimulatedSequence of(Simulator simulator, Sequence sequence, List<Length> thresholds) {
        Policy policy = simulator.setting().policy();
        List<Integer> counts = new ArrayList<>();
        List<List<Integer>> countsFrom = thresholds.stream()
                .<List<Integer>>map(threshold -> new ArrayList<>())
                .toList();
        Schedule schedule = sequence.schedule();
        int plans = sequence.plans();
        int draining = schedule == null ? 0 : Math.min(schedule.releasesNearTheEnd(), plans / END_PART);
        int last = draining > 0 ? 1 : Math.max(1, plans / LAST_PART);
        double[] cost = {0};
        simulator.cutAll(sequence, step -> {
            cost[0] += loss(step.plan(), policy);
            counts.add(simulator.rack().countFrom(Length.ZERO));
            for (int i = 0; i < thresholds.size(); i++) {
                countsFrom.get(i).add(simulator.rack().countFrom(thresholds.get(i)));
            }
            cost[0] += counts.size() > plans - last ? simulator.outcome().leftoverChange() / last : 0;
        });
        return new SimulatedSequence(
                cost[0],
                simulator.outcome(),
                counts.subList(0, plans - draining),
                countsFrom.stream().map(all -> all.subList(0, plans - draining)).toList());
    }

    /** The plan's objective with its unmet pieces counted as waste, so that cutting less never looks cheaper. */
    static double objective(Plan plan, Policy policy) {
        double unmet = plan.unmet().stream()
                .mapToDouble(line -> number(line.piece().totalLength(), plan))
                .sum();
        return plan.totals().objective() + policy.wasteFactor() * unmet;
    }

    /** The part of that objective which is lost for good: all but the change in the rack's length and worth. */
    static double loss(Plan plan, Policy policy) {
        double loss = objective(plan, policy) - number(plan.totals().leftoverChange(), plan);
        for (Pattern pattern : plan.patterns()) {
            Length used = pattern.stock().leftover() ? pattern.stock().length() : Length.ZERO;
            Length worth =
                    policy.worth().of(pattern.leftover()).minus(policy.worth().of(used));
            loss += pattern.count() * number(worth, plan);
        }
        return loss;
    }

    /** What so many set-ups cost, in the job's unit. */
    static double setupCost(Job job, long setups) {
        return (double) job.saw().setupCost().ticks() / job.unit().one().ticks() * setups;
    }

    private static double number(Length length, Plan plan) {
        return (double) length.ticks() / plan.unit().one().ticks();
    }
}
