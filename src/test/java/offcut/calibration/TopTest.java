package offcut.calibration;

import static offcut.cutting.Length.millimetres;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import offcut.cutting.BadInputException;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Policy;
import offcut.cutting.Stock;
import offcut.cutting.Worth;
import offcut.solver.Effort;
import offcut.solver.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TopTest {
    private static final Sequence HISTORY = Shop.STEEL.sequence(100, 1);
    private static final Sequence FUTURE = Shop.STEEL.sequence(200, 2);
    private static final Job SETTING = HISTORY.setting();
    private static final Calibration LEARNED = calibrate(HISTORY);

    @Test
    void theLearnedWorthBeatsThePerOrderOptimumAtAnyThresholdWithASmallerRack() {
        Outcome learned = cut(LEARNED.policy(2));

        for (int threshold : List.of(700, 1400, 2000)) {
            Outcome perOrder = cut(Policy.keepFrom(millimetres(threshold)));
            assertThat(learned.criterion()).isLessThan(0.52 * perOrder.criterion());
        }
        assertThat(learned.meanLeftovers())
                .isLessThan(cut(Policy.keepFrom(millimetres(1400))).meanLeftovers());
    }

    @Test
    void itExplainsItself() {
        assertThat(LEARNED.changed()).isTrue();
        assertThat(LEARNED.threshold()).isGreaterThanOrEqualTo(shortest(HISTORY.orders()));
        assertThat(LEARNED.trials())
                .extracting(Calibration.Trial::threshold)
                .hasSizeGreaterThan(3)
                .contains(LEARNED.threshold());
        assertThat(LEARNED.optimalLeftovers())
                .isStrictlyBetween(LEARNED.band().low(), LEARNED.band().high());
        Calibration.Forecast forecast = LEARNED.forecast();
        assertThat(forecast.uncertainty()).isPositive();
        assertThat(forecast.wastePercent()).isCloseTo(cut(LEARNED.policy(2)).wastePercent(), withinPercentage(35));
        assertThat(forecast.wastePercentBefore())
                .isCloseTo(cut(SETTING.policy()).wastePercent(), withinPercentage(35));
    }

    @Test
    void theResultDoesNotDependOnTheThreadsAndProgressRisesToTheEnd() {
        List<Double> shares = new ArrayList<>();

        Calibration again =
                Top.calibrate(CalibrationTask.of(HISTORY, Method.ECOLA), 1, (stage, share) -> shares.add(share));

        assertThat(again).isEqualTo(LEARNED);
        assertThat(shares).isSorted().endsWith(1.0);
    }

    @Test
    void settingsInForceThatNothingBeatsAreKept() {
        Calibration again = calibrate(new Sequence(SETTING.withPolicy(LEARNED.policy(2)), HISTORY.orders()));

        assertThat(again.changed()).isFalse();
        assertThat(again.policy(2)).isEqualTo(LEARNED.policy(2));
        assertThat(again.notes()).anyMatch(note -> note.contains("The settings in force stay"));
    }

    @Test
    void itSaysWhyItReplacesAThresholdAndPassesOverTheLowestCriterion() {
        Calibration raised =
                calibrate(new Sequence(SETTING.withPolicy(Policy.keepFrom(millimetres(100))), HISTORY.orders()));

        assertThat(raised.trials())
                .anyMatch(lower -> raised.trials().stream()
                        .anyMatch(chosen -> chosen.threshold().equals(raised.threshold())
                                && lower.criterion() < chosen.criterion()));
        assertThat(String.join(" ", raised.notes()))
                .contains("too short for any piece", "not the one with the lowest criterion");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 12})
    void theRackStaysWithinItsCapacity(int capacity) {
        Calibration small = Top.calibrate(new CalibrationTask(HISTORY, Method.ECOLA, 0, false, capacity), 2);

        List<Integer> counts = counts(small);

        assertThat(counts.stream().filter(count -> count > capacity).count()).isLessThanOrEqualTo(4);
        assertThat(Collections.max(counts)).isGreaterThanOrEqualTo(capacity / 2);
        assertThat(Collections.max(counts(LEARNED))).isGreaterThan(2 * capacity);
    }

    @Test
    void aPinnedThresholdStaysAndItsUselessStubsAreLeftOutOfTheCount() {
        Sequence history = new Sequence(SETTING.withPolicy(Policy.keepFrom(millimetres(100))), HISTORY.orders());

        Calibration pinned = Top.calibrate(new CalibrationTask(history, Method.ECOLA, 0, true, null), 2);

        assertThat(pinned.threshold()).isEqualTo(millimetres(100));
        assertThat(pinned.worth().points()).isNotEmpty();
        assertThat(pinned.deadBelow()).isGreaterThanOrEqualTo(shortest(HISTORY.orders()));
        assertThat(pinned.notes()).anyMatch(note -> note.contains("pile up"));
    }

    @Test
    void afterAShiftItLearnsFromTheNewOrdersAndListsTheDeadStock() {
        List<List<Piece>> shifted =
                Shop.STEEL.withLengths(2000, 7000).sequence(30, 3).orders();
        Stock stub = Stock.leftovers(millimetres(900), 40);
        Job setting = SETTING.withStock(List.of(
                        Stock.unlimited(millimetres(6000)),
                        Stock.unlimited(millimetres(12_000)),
                        stub,
                        Stock.leftovers(millimetres(5000), 1)))
                .withPolicy(LEARNED.policy(2));
        Sequence history = new Sequence(
                setting,
                Stream.concat(HISTORY.orders().stream(), shifted.stream()).toList());

        Calibration after = Top.calibrate(new CalibrationTask(history, Method.ECOLA, 30, false, null), 2);

        assertThat(after.ordersUsed()).isEqualTo(30);
        assertThat(after.threshold()).isGreaterThanOrEqualTo(shortest(shifted));
        assertThat(after.notWorthKeeping(setting.stock())).containsExactly(stub);
    }

    @Test
    void aCalibrationFromThirtyOrdersRaisesNoAlertOnSteadyOrders() {
        Calibration early = calibrate(new Sequence(SETTING, HISTORY.orders().subList(0, 30)));

        DriftState state = DriftState.START;
        for (int count : counts(early)) {
            state = state.observe(count, early.optimalLeftovers(), early.band());
            assertThat(state.drifting()).isFalse();
        }
    }

    @Test
    void aShortHistoryGivesAWiderBand() {
        LeftoverCounts counts = new LeftoverCounts(List.of(counts(LEARNED)));

        assertThat(counts.band(20, 30).high())
                .isGreaterThan(counts.band(20, 200).high());
        assertThat(counts.band(20, 30).low()).isLessThan(counts.band(20, 200).low());
    }

    @Test
    void fiveOrdersChangeNothing() {
        Sequence five = new Sequence(
                SETTING.withPolicy(Policy.keepFrom(millimetres(2500))),
                HISTORY.orders().subList(0, 5));

        Calibration cautious = calibrate(five);

        assertThat(cautious.changed()).isFalse();
        assertThat(cautious.notes().get(0)).contains("the history has 5");
    }

    @Test
    void oneLengthGivesThatLengthAndNoCurve() {
        Calibration cautious =
                calibrate(new Sequence(SETTING, Collections.nCopies(40, List.of(new Piece(millimetres(1700), 2)))));

        assertThat(cautious.threshold()).isEqualTo(millimetres(1700));
        assertThat(cautious.worth()).isEqualTo(Worth.NONE);
        assertThat(cautious.notes().get(0)).contains("one length");
    }

    @Test
    void aGiantOrderAndPiecesThatFitNoBarAreLeftOutWithAReason() {
        List<List<Piece>> orders = new ArrayList<>(HISTORY.orders());
        orders.add(List.of(new Piece(millimetres(300), 1_000_000)));
        orders.add(List.of(new Piece(millimetres(13_000), 1)));

        Workload workload = Workload.of(CalibrationTask.of(new Sequence(SETTING, orders), Method.ECOLA));

        assertThat(workload.orders()).isEqualTo(HISTORY.orders());
        assertThat(String.join(" ", workload.notes())).contains("fit no new bar", "larger than all the others");
    }

    @Test
    void aHistoryWithNothingToLearnFromIsRefused() {
        assertThatThrownBy(() -> calibrate(new Sequence(SETTING, List.of(List.of()))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no pieces");
        assertThatThrownBy(() -> calibrate(new Sequence(SETTING.withStock(List.of()), HISTORY.orders())))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no new bars");
    }

    @Test
    void dearOrdersShortenTheRunsAndShortRunsAreRepeatedMore() {
        assertThat(SimulationSize.of(30, 40, 1_000_000)).isEqualTo(new SimulationSize(40, 5));
        assertThat(SimulationSize.of(300, 200, 1_000_000)).isEqualTo(new SimulationSize(200, 3));
        assertThat(SimulationSize.of(300, 200, 1800)).isEqualTo(new SimulationSize(30, 1));
        assertThat(SimulationSize.of(300, 200, 0)).isEqualTo(new SimulationSize(1, 1));
    }

    @Test
    void anInterruptStopsIt() {
        List<String> stages = new ArrayList<>();
        Progress interrupt = (stage, share) -> {
            stages.add(stage);
            Thread.currentThread().interrupt();
        };

        assertThatThrownBy(() -> Top.calibrate(CalibrationTask.of(HISTORY, Method.ECOLA), 2, interrupt))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(stages).hasSize(1);
    }

    @Test
    void aCostForHandlingLowersTheWorthOfALeftover() {
        Job handled = SETTING.withSaw(SETTING.saw().withSetups(millimetres(1000), 1));
        Length leftover = millimetres(3000);

        Worth free = Top.calibrate(CalibrationTask.of(HISTORY, Method.ECOLA), 40, 2, Progress.NONE)
                .worth();
        Worth priced = Top.calibrate(
                        CalibrationTask.of(new Sequence(handled, HISTORY.orders()), Method.ECOLA), 40, 2, Progress.NONE)
                .worth();

        assertThat(priced.of(leftover)).isLessThan(free.of(leftover).minus(millimetres(200)));
    }

    private static Calibration calibrate(Sequence history) {
        return Top.calibrate(CalibrationTask.of(history, Method.ECOLA), 2);
    }

    private static Outcome cut(Policy policy) {
        Simulator simulator = new Simulator(SETTING.withPolicy(policy), Method.ECOLA, Effort.standard());
        FUTURE.orders().forEach(simulator::cut);
        return simulator.outcome();
    }

    private static List<Integer> counts(Calibration calibration) {
        Simulator simulator = new Simulator(SETTING.withPolicy(calibration.policy(2)), Method.ECOLA, Effort.standard());
        return SimulatedSequence.of(simulator, FUTURE, List.of()).counts();
    }

    private static Length shortest(List<List<Piece>> orders) {
        return Collections.min(
                orders.stream().flatMap(List::stream).map(Piece::length).toList());
    }
}
