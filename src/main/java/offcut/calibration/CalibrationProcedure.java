package offcut.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Policy;
import offcut.solver.Method;

/** One calibration from start to end: a search proposes a policy, and fresh runs set it against the one in force. */
final class CalibrationProcedure {
    private static final long SEED = 2014;

    private static final int FRESH_RUNS = 8;
    private static final int SHORTEST_HORIZON = 5;
    private static final int FEW_ORDERS = 60;

    // Of the runs of a whole calibration, the shares that a pooled one makes of releases.
    private static final double SHARE_TO_CONFIRM = 0.27;
    private static final double SHARE_TO_SEARCH_AND_CONFIRM = 0.62;

    /** The policy to use, and the evidence for it. */
    private record Choice(
            Policy policy, List<Calibration.Trial> trials, PolicyResults runs, Calibration.Forecast forecast) {}

    private final CalibrationTask task;
    private final SimulationRunner runner;
    private final Workload workload;
    private final Policy inForce;
    private final List<String> notes;

    // java.util.Random, since its numbers are the same in every release of Java.
    private final Random random = new Random(SEED);

    CalibrationProcedure(CalibrationTask task, SimulationRunner runner) {
        this.task = task;
        this.runner = runner;
        workload = runner.workload();
        inForce = workload.setting().policy();
        notes = new ArrayList<>(workload.notes());
        if (searchesByDays()) {
            runner.expectShareOfRuns(SHARE_TO_CONFIRM);
        } else if (workload.calendar() != null && task.rackCapacity() == null) {
            runner.expectShareOfRuns(SHARE_TO_SEARCH_AND_CONFIRM);
        }
    }

    Calibration calibrate() {
        Optional<String> caution = caution();
        Choice choice;
        if (task.method() == Method.ECOLA) {
            choice = caution.map(this::cautiously).orElseGet(this::byLearning);
        } else {
            caution.ifPresent(cause -> notes.add(cause + " Treat the threshold as a first guess."));
            choice = byThePaper();
        }
        PolicyResults runs = longRuns(choice);
        MonitorBaseline baseline = MonitorBaseline.of(runs, workload, task.thresholdPinned());
        int optimum = optimum(choice, runs.threshold(), baseline);
        boolean changed = !choice.policy().equals(inForce);
        if (changed && passesOverTheLowest(choice.trials(), runs.threshold())) {
            notes.add("The chosen threshold is not the one with the lowest criterion. "
                    + "A lead that may be luck counts for nothing, and the size of the rack counts too.");
        }
        explain(runs, baseline);
        return new Calibration(
                runs.threshold(),
                choice.policy().worth(),
                optimum,
                baseline.counts().band(optimum, workload.orders().size()),
                baseline.deadBelow(),
                choice.trials(),
                choice.forecast(),
                changed,
                workload.orders().size(),
                notes);
    }

    private static boolean passesOverTheLowest(List<Calibration.Trial> trials, Length threshold) {
        return trials.stream()
                .min(Comparator.comparingDouble(Calibration.Trial::criterion))
                .filter(lowest -> !lowest.threshold().equals(threshold))
                .isPresent();
    }

    /** Releases are too dear to run again, so those that confirmed the choice serve. */
    private PolicyResults longRuns(Choice choice) {
        if (workload.calendar() != null) {
            runner.report(CalibrationPhase.BASELINE, 1);
            return choice.runs();
        }
        var sequences = workload.draw(FRESH_RUNS, runner.simulationSize().longRun(), random);
        return runner.run(CalibrationPhase.BASELINE, List.of(choice.policy()), sequences)
                .get(0);
    }

    /**
     * Whether the search may cut each day's orders as one, which is far cheaper. Pieces that are cut early take the place of
     * most leftovers, and leftovers that wait for later orders fill the rack. Only real releases show either.
     */
    private boolean searchesByDays() {
        ReleaseCalendar calendar = workload.calendar();
        return calendar != null
                && calendar.cutAheadDays() == 0
                && task.method() == Method.ECOLA
                && task.rackCapacity() == null;
    }

    private Optional<String> caution() {
        if (workload.orders().size() < Workload.FEWEST_ORDERS) {
            return Optional.of("Learning takes " + Workload.FEWEST_ORDERS + " orders or more, and the history has "
                    + workload.orders().size() + ".");
        }
        if (workload.pieceLengths().distinct().count() == 1) {
            return Optional.of("All pieces have one length, which says little of what leftovers are worth.");
        }
        if (!workload.longestBar().exceeds(firstThreshold())) {
            return Optional.of("No remainder can be long enough to keep.");
        }
        if (runner.simulationSize().horizon() < SHORTEST_HORIZON) {
            return Optional.of("The orders are so large that too few of them can be simulated to learn from.");
        }
        return Optional.empty();
    }

    private Choice cautiously(String cause) {
        boolean keep = mayStay(inForce);
        notes.add(cause + (keep ? " The settings in force stay." : " The threshold is the shortest usable length."));
        PolicyComparison comparison = comparison(keep ? inForce : runner.policy(workload.lowestThreshold()));
        PolicyResults chosen = comparison.proposed();
        return new Choice(chosen.policy(), List.of(chosen.trial()), chosen, comparison.forecast(chosen));
    }

    private Choice byLearning() {
        ReleaseCalendar calendar = workload.calendar();
        SimulationRunner learner = calendar == null ? runner : runner.byDays(calendar, random);
        Proposal proposal =
                new PolicySearch(learner, searchesByDays() ? learner : runner, task, firstThreshold(), random).search();
        if (searchesByDays()) {
            notes.add(
                    "The trials cut each day's orders as one. The forecast and the band also look ahead, as releases do.");
        }
        PolicyComparison comparison = comparison(proposal.policy());
        PolicyComparison.Verdict verdict = mayStay(inForce)
                ? comparison.verdict(task.rackCapacity())
                : inForce.threshold() == null
                        ? PolicyComparison.Verdict.NONE_IN_FORCE
                        : PolicyComparison.Verdict.TOO_SHORT;
        notes.add(verdict.note());
        notes.add(comparison.score());
        PolicyResults chosen = verdict.replaces() ? comparison.proposed() : comparison.inForce();
        return new Choice(chosen.policy(), proposal.trials(), chosen, comparison.forecast(chosen));
    }

    private Choice byThePaper() {
        List<List<Piece>> all = workload.orders();
        int count = Math.min(
                all.size(),
                Math.min(PaperSearch.ORDERS, 2 * runner.simulationSize().horizon()));
        Length step = task.thresholdPinned() ? Length.ZERO : PaperSearch.step(workload);
        Sequence orders = workload.calendar() == null
                ? new Sequence(workload.setting(), all.subList(all.size() - count, all.size()))
                : workload.draw(1, count, random).get(0);
        Proposal proposal = PaperSearch.search(runner, orders, firstThreshold(), step, task.rackCapacity());
        PolicyComparison comparison = comparison(proposal.policy());
        return new Choice(
                proposal.policy(),
                proposal.trials(),
                comparison.proposed(),
                comparison.forecast(comparison.proposed()));
    }

    private PolicyComparison comparison(Policy proposed) {
        SimulationSize simulationSize = runner.simulationSize();
        var sequences = workload.drawWithDoubt(FRESH_RUNS * simulationSize.repeats(), simulationSize.horizon(), random);
        List<PolicyResults> runs = runner.run(
                CalibrationPhase.CONFIRM,
                Stream.of(proposed, inForce).distinct().toList(),
                sequences);
        return new PolicyComparison(runs.get(0), runs.get(runs.size() - 1));
    }

    /** The paper takes the count at the end of its best trial, which serves unless it counts dead leftovers. */
    private int optimum(Choice choice, Length threshold, MonitorBaseline baseline) {
        boolean byThePaper =
                task.method() != Method.ECOLA && !baseline.deadBelow().exceeds(threshold);
        return (int) Math.round(choice.trials().stream()
                .filter(trial -> byThePaper && trial.threshold().equals(threshold))
                .mapToDouble(Calibration.Trial::leftovers)
                .findFirst()
                .orElseGet(baseline.counts()::settled));
    }

    private void explain(PolicyResults runs, MonitorBaseline baseline) {
        if (workload.orders().size() < FEW_ORDERS) {
            notes.add("The history is short, so the band is wide. Calibrate again when there are more orders.");
        }
        if (task.thresholdPinned()) {
            notes.add("The threshold is pinned, so no other was tried.");
        }
        if (baseline.deadBelow().exceeds(runs.threshold())) {
            notes.add("Leftovers shorter than " + workload.setting().unit().text(baseline.deadBelow())
                    + " are kept but will pile up unused, so the monitor leaves them out.");
        }
        if (!baseline.counts().settles()) {
            notes.add("The leftover count was still rising when the simulations ended, so it may outgrow its band.");
        }
        Integer capacity = task.rackCapacity();
        if (capacity != null && !runs.fits(capacity)) {
            notes.add("The rack may be over its capacity of " + capacity + " after about "
                    + Math.round(100 * runs.counts().shareAbove(capacity)) + "% of the "
                    + (workload.calendar() == null ? "orders." : "releases."));
        }
    }

    /** Whether a policy's threshold is pinned, or is at least the shortest piece. */
    private boolean mayStay(Policy policy) {
        Length threshold = policy.threshold();
        return threshold != null
                && (task.thresholdPinned() || workload.pieceLengths().anyMatch(piece -> !piece.exceeds(threshold)));
    }

    private Length firstThreshold() {
        return task.thresholdPinned() ? Objects.requireNonNull(inForce.threshold()) : workload.lowestThreshold();
    }
}
