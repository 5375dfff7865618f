package offcut.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Piece;

/**
 * Learns the worth curve by approximate policy iteration. A leftover's worth is right when what it saves beyond that
 * worth just pays for its time on the rack. Each round simulates some orders under the present curve, measures both
 * sides for every knot, and moves the knot toward the balance.
 */
final class WorthLearner {
    private static final int ROUNDS = 20;
    private static final int REPLICATIONS = 4;

    /** The share of the way to the balance that a round goes, since the rack answers a new curve with a lag. */
    private static final double STEP = 0.6;

    /** Uses added to those seen, so that one lucky use cannot swing a knot. */
    private static final double PRIOR_USES = 2;

    private static final double MEMORY = 0.7;

    /**
     * The criterion does not count leftovers, but a shop must store and find them. So a very large rack pays this share
     * of what an order's waste costs as rent, and a rack of {@link #SMALL_RACK} leftovers pays half of that.
     */
    private static final double RENT = 0.22;

    private static final double SMALL_RACK = 40;

    private static final double MOST_OF_BUDGET = 0.4;

    private record Replication(Simulator simulator, Random random) {}

    private final SimulationRunner runner;
    private final Length threshold;
    private final int horizon;
    private final int ordersARound;
    private final double rentFactor;
    private final double[] usualUses;
    private final double[] usualWaits;
    private WorthEstimate curve;

    private WorthLearner(SimulationRunner runner, Length threshold, double rentFactor) {
        this.runner = runner;
        this.threshold = threshold;
        SimulationSize simulationSize = runner.simulationSize();
        horizon = simulationSize.horizon();
        ordersARound = (simulationSize.longRun() + ROUNDS - 1) / ROUNDS;
        this.rentFactor = rentFactor;
        Workload workload = runner.workload();
        // A curve has no knot at zero, where a threshold may be pinned.
        Length shortest = threshold.exceeds(Length.ZERO)
                ? threshold
                : workload.setting().unit().length(0.001);
        curve = WorthEstimate.guess(
                shortest, workload.longestBar(), workload.setting().unit());
        usualUses = new double[curve.size()];
        usualWaits = new double[curve.size()];
    }

    /**
     * The curve from a threshold below the longest bar. A leftover that is still on the rack at the horizon has saved
     * nothing, so each order that it waits costs that share of its worth as interest.
     *
     * @param rentFactor above 1 for a smaller rack than usual
     */
    static WorthEstimate learn(SimulationRunner runner, Length threshold, double rentFactor, Random random) {
        return new WorthLearner(runner, threshold, rentFactor).learn(random);
    }

    /** Whether the part of the budget that learning may take is not yet spent. */
    static boolean affordable(SimulationRunner runner) {
        return runner.shareSpent() < MOST_OF_BUDGET;
    }

    private WorthEstimate learn(Random random) {
        List<Replication> replications = IntStream.range(0, REPLICATIONS)
                .mapToObj(
                        i -> new Replication(runner.simulator(runner.policy(threshold)), new Random(random.nextLong())))
                .toList();
        List<WorthEstimate> curves = new ArrayList<>(List.of(curve));
        for (int round = 0; round < ROUNDS && affordable(runner); round++) {
            Savings savings = runner.map(replications, this::simulate, share -> {}).stream()
                    .reduce(new Savings(curve), Savings::plus);
            remember(savings, round == 0 ? 0 : MEMORY);
            curve = smoothed(balanced(savings));
            curves.add(curve);
            runner.report(CalibrationPhase.LEARN, (round + 1.0) / ROUNDS);
        }
        return WorthEstimate.mean(curves.subList(curves.size() / 2, curves.size()));
    }

    private Savings simulate(Replication replication) {
        Savings savings = new Savings(curve);
        replication.simulator().use(runner.policy(threshold, curve.worth()));
        for (List<Piece> order : runner.workload()
                .draw(1, ordersARound, replication.random())
                .get(0)
                .orders()) {
            Job job = replication.simulator().setting().withPieces(order);
            savings.add(job, replication.simulator().cut(order), runner, replication.random());
        }
        return savings;
    }

    private void remember(Savings savings, double memory) {
        for (int k = 0; k < curve.size(); k++) {
            usualUses[k] = memory * usualUses[k] + (1 - memory) * savings.uses(k);
            usualWaits[k] = memory * usualWaits[k] + (1 - memory) * savings.waits(k);
        }
    }

    /** A damped Newton step: more worth lowers the surplus once for each use, and by its interest for each wait. */
    private WorthEstimate balanced(Savings savings) {
        double interest = 1.0 / horizon;
        double rent = rentFactor * RENT * savings.meanLoss() / (savings.meanLeftovers() + SMALL_RACK);
        return curve.with(k -> {
            double slope = Math.max(usualUses[k], savings.uses(k)) + interest * usualWaits[k] + PRIOR_USES;
            return curve.burden(k) - STEP * savings.surplus(k, interest, rent) / slope;
        });
    }

    /**
     * Draws each knot toward its neighbours. Plans would crowd their leftovers into any dip that noise has made, and never
     * make the lengths under a peak, so that nothing would correct it. No leftover is worth its whole length, or plans
     * would open bars for the sake of their leftovers.
     */
    private WorthEstimate smoothed(WorthEstimate rough) {
        double meanUses = Arrays.stream(usualUses).average().orElseThrow() + 1;
        return rough.with(k -> {
            double neighbours =
                    (rough.burden(Math.max(0, k - 1)) + rough.burden(Math.min(rough.size() - 1, k + 1))) / 2;
            double pull = Math.min(0.5, meanUses / (meanUses + usualUses[k] + usualWaits[k] / horizon));
            return Math.max(rough.length(k) / horizon, rough.burden(k) + pull * (neighbours - rough.burden(k)));
        });
    }
}
