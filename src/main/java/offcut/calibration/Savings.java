package offcut.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import offcut.cutting.Job;
import offcut.cutting.Plan;
import offcut.cutting.Stock;
import offcut.cutting.Worth;

/**
 * What the leftovers near each knot of a curve really saved, over some simulated orders. An order is planned again
 * without a leftover that it used, and the rise in its objective is what that leftover saved beyond its worth.
 */
final class Savings {
    /** At most this many of the leftovers that an order uses are tried, and stand for the others. */
    private static final int PROBES = 2;

    private final WorthEstimate curve;
    private final Worth worth;
    private final double[] waits;
    private final double[] worthHeld;
    private final double[] uses;
    private final double[] saved;
    private int orders;
    private double loss;

    Savings(WorthEstimate curve) {
        this.curve = curve;
        worth = curve.worth();
        waits = new double[curve.size()];
        worthHeld = new double[curve.size()];
        uses = new double[curve.size()];
        saved = new double[curve.size()];
    }

    /** Takes note of one order: the job with the rack that it found, and its plan. */
    void add(Job job, Plan plan, SimulationRunner runner, Random random) {
        Map<Stock, Integer> used = new HashMap<>();
        plan.patterns().forEach(pattern -> used.merge(pattern.stock(), pattern.count(), Integer::sum));
        List<Stock> needed = new ArrayList<>();

        for (Stock line : job.stock().stream().filter(SimulatedRack::holds).toList()) {

            curve.share(waits, line.length(), line.quantity());
            curve.share(
                    worthHeld, line.length(), (double) worth.of(line.length()).ticks() * line.quantity());
            // While an equal leftover stays on the rack, none of them is missed.
            if (used.getOrDefault(line, 0) == line.quantity()) {
                needed.add(line);
            }
        }
        Collections.shuffle(needed, random);
        double unit = (double) job.unit().one().ticks();
        int probes = Math.min(PROBES, needed.size());
        for (Stock line : needed.subList(0, probes)) {
            Plan without = runner.plan(job.withStock(job.stock().stream()
                    .map(other -> other.equals(line) ? line.withQuantity(line.quantity() - 1) : other)
                    .toList()));
            double rise = SimulatedSequence.objective(without, job.policy())
                    - SimulatedSequence.objective(plan, job.policy());
            double weight = (double) line.quantity() * needed.size() / probes;
            curve.share(uses, line.length(), weight);
            curve.share(saved, line.length(), weight * rise * unit);
        }
        orders++;
        loss += (SimulatedSequence.loss(plan, job.policy())
                        - SimulatedSequence.setupCost(job, plan.totals().setups()))
                * unit;
    }

    /** Adds what was seen of other orders under the same curve. */
    Savings plus(Savings other) {
        for (int k = 0; k < curve.size(); k++) {
            waits[k] += other.waits[k];
            worthHeld[k] += other.worthHeld[k];
            uses[k] += other.uses[k];
            saved[k] += other.saved[k];
        }
        orders += other.orders;
        loss += other.loss;

        return this;
    }

    /** The orders that leftovers near this knot spent on the rack, in all. */
    double waits(int knot) {
        return waits[knot];
    }

    double uses(int knot) {
        return uses[knot];
    }

    /** What they saved, less the cost of their waits: interest on their worth, and rent for their place. In ticks. */
    double surplus(int knot, double interest, double rent) {
        return saved[knot] - interest * worthHeld[knot] - rent * waits[knot];
    }

    /** The cost of an order's waste, in ticks. */
    double meanLoss() {
        return loss / orders;
    }

    double meanLeftovers() {
        return Arrays.stream(waits).sum() / orders;
    }
}
