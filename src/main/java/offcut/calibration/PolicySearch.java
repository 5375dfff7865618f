package offcut.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import offcut.cutting.Length;
import offcut.cutting.Policy;

/**
 * Picks a worth curve, then a threshold. Every candidate runs on the same sequences, and all are run whatever the ones
 * before them showed, so noise cannot stop the search early.
 */
final class PolicySearch {
    /** The learner sees what one more leftover saves, and not how it crowds the others, so it may be too generous. */
    private static final double STRICTER = 1.3;

    /** The multiples of the usual rent at which the curve is learned again, until the rack fits its capacity. */
    private static final List<Integer> RENTS = List.of(3, 5, 9, 15, 26, 45, 80, 140);

    private static final int RUNS = 3;

    /** Racks within this ratio count as equal, and the candidate that comes first wins: it throws less away. */
    private static final double SAME_RACK = 1.1;

    private final SimulationRunner learner;
    private final SimulationRunner runner;
    private final CalibrationTask task;
    private final Length first;
    private final Random random;
    private final List<Sequence> sequences = new ArrayList<>();

    /** A search from the threshold {@code first} upward, which learns curves on one runner and tries them on another, or the same. */
    PolicySearch(SimulationRunner learner, SimulationRunner runner, CalibrationTask task, Length first, Random random) {
        this.learner = learner;
        this.runner = runner;
        this.task = task;
        this.first = first;
        this.random = random;
    }

    Proposal search() {
        PolicyResults curve = bestCurve();
        List<Policy> higher = runner.workload().thresholds().stream()
                .filter(other -> !task.thresholdPinned() && other.exceeds(curve.threshold()))
                .map(other -> runner.policy(other, curve.policy().worth()))
                .toList();
        List<PolicyResults> tried = new ArrayList<>(List.of(curve));
        tried.addAll(runner.run(CalibrationPhase.THRESHOLDS, higher, sequences));
        PolicyResults best =
                best(prefer(prefer(tried, this::fits), runs -> runs.counts().settles()));
        return new Proposal(
                best.policy(), tried.stream().map(PolicyResults::trial).toList());
    }

    private PolicyResults bestCurve() {
        WorthEstimate curve = WorthLearner.learn(learner, first, 1, random);
        // Drawn only now, when the cost of a plan is best known.
        SimulationSize simulationSize = runner.simulationSize();
        sequences.addAll(runner.workload().draw(RUNS * simulationSize.repeats(), simulationSize.horizon(), random));
        List<PolicyResults> tried = new ArrayList<>(runner.run(
                CalibrationPhase.CURVES,
                List.of(policy(curve), policy(curve.stricter(STRICTER)), runner.policy(first)),
                sequences));
        for (int i = 0; i < RENTS.size() && tried.stream().noneMatch(this::fits); i++) {
            curve = WorthLearner.affordable(learner)
                    ? WorthLearner.learn(learner, first, RENTS.get(i), random)
                    : curve.stricter(STRICTER);
            tried.addAll(runner.run(CalibrationPhase.CURVES, List.of(policy(curve)), sequences));
        }
        if (!task.thresholdPinned() && tried.stream().noneMatch(this::fits)) {
            // No remainder is as long as the longest bar, so this fits any rack.
            tried.addAll(runner.run(
                    CalibrationPhase.CURVES,
                    List.of(runner.policy(runner.workload().longestBar())),
                    sequences));
        }
        List<PolicyResults> fitting = tried.stream().filter(this::fits).toList();
        return fitting.isEmpty() ? smallestRack(tried) : best(fitting);
    }

    private Policy policy(WorthEstimate curve) {
        double wasteFactor = runner.workload().setting().policy().wasteFactor();
        return runner.policy(task.thresholdPinned() ? first : curve.breakEven(wasteFactor), curve.worth());
    }

    private boolean fits(PolicyResults runs) {
        return runs.fits(task.rackCapacity());
    }

    /** Those with the virtue, or all if none has it. */
    private static List<PolicyResults> prefer(List<PolicyResults> all, Predicate<PolicyResults> virtue) {
        return all.stream().anyMatch(virtue) ? all.stream().filter(virtue).toList() : all;
    }

    /** The smallest rack among those that cost within one standard error of the cheapest. */
    static PolicyResults best(List<PolicyResults> all) {
        PolicyResults cheapest = all.stream()
                .min(Comparator.comparingDouble(runs -> runs.cost().mean()))
                .orElseThrow();
        List<PolicyResults> equal = all.stream()
                .filter(runs -> {
                    Observations excess = runs.cost().minus(cheapest.cost());
                    return excess.mean() <= excess.error();
                })
                .toList();
        double smallRack = SAME_RACK * smallestRack(equal).meanLeftovers().mean();
        return equal.stream()
                .filter(runs -> runs.meanLeftovers().mean() <= smallRack)
                .findFirst()
                .orElseThrow();
    }

    private static PolicyResults smallestRack(List<PolicyResults> all) {
        return all.stream()
                .min(Comparator.comparingDouble(runs -> runs.meanLeftovers().mean()))
                .orElseThrow();
    }
}
