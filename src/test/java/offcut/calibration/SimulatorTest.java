package offcut.calibration;

import static offcut.cutting.Length.millimetres;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import offcut.cutting.Job;
import offcut.cutting.Piece;
import offcut.cutting.PlanChecker;
import offcut.cutting.Policy;
import offcut.cutting.Stock;
import offcut.cutting.Worth;
import offcut.solver.Effort;
import offcut.solver.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SimulatorTest {
    private static final Stock ONE_BAR = Stock.bars(millimetres(1000), 1);

    @Test
    void aLaterOrderUsesTheLeftoverOfAnEarlierOne() {
        Simulator simulator = simulator(ONE_BAR);

        simulator.cut(order(600, 1));
        assertThat(simulator.setting().stock()).containsExactly(ONE_BAR, Stock.leftovers(millimetres(400), 1));
        simulator.cut(order(390, 1));

        assertThat(simulator.outcome()).isEqualTo(new Outcome(2, 1, 1000, 990, 10, 0, 20, 0, 0.5, 1, 0, 2));
    }

    @Test
    void newBarsAreRestockedAndLeftoversAreNot() {
        Simulator simulator = simulator(ONE_BAR, Stock.leftovers(millimetres(1000), 1));

        assertThat(simulator.cut(order(1000, 2)).unmet()).isEmpty();
        simulator.cut(order(1000, 2));

        assertThat(simulator.outcome().newBars()).isEqualTo(2);
        assertThat(simulator.outcome().unmetPieces()).isEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource
    void everyPlanIsValidAndLengthIsConserved(Method method) {
        Sequence sequence = Shop.TIMBER.sequence(40, 1);
        Simulator simulator = new Simulator(sequence.setting(), method, Effort.work(0.01));

        for (List<Piece> order : sequence.orders()) {
            Job job = simulator.setting().withPieces(order);
            assertThat(PlanChecker.faults(job, simulator.cut(order))).isEmpty();
        }

        Outcome outcome = simulator.outcome();
        assertThat(outcome.newLength()).isEqualTo(outcome.pieceLength() + outcome.waste() + outcome.leftoverChange());
        assertThat(outcome.criterion()).isEqualTo(2 * outcome.waste() + outcome.leftoverChange());
    }

    @Test
    void aRunCostsItsCriterionAndItsSurchargeWhateverTheWorth() {
        Worth worth = new Worth(List.of(new Worth.Point(millimetres(1000), millimetres(800))));
        List<Stock> stock = List.of(
                new Stock(millimetres(100), Stock.UNLIMITED, false, 1.0),
                new Stock(millimetres(1000), Stock.UNLIMITED, false, 11.0));
        Job setting = Job.of(stock, List.of()).withPolicy(new Policy(millimetres(100), 2, worth));

        SimulatedSequence run = SimulatedSequence.of(
                new Simulator(setting, Method.ECOLA, Effort.standard()),
                new Sequence(setting, List.of(order(600, 1), order(250, 1))),
                List.of());

        assertThat(run.cost()).isCloseTo(150 + 100, within(1e-6));
    }

    private static Simulator simulator(Stock... stock) {
        Job setting = Job.of(List.of(stock), List.of()).withPolicy(Policy.keepFrom(millimetres(100)));
        return new Simulator(setting, Method.ECOLA, Effort.standard());
    }

    private static List<Piece> order(int length, int quantity) {
        return List.of(new Piece(millimetres(length), quantity));
    }
}
