package offcut.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import offcut.calibration.Simulator;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Policy;
import offcut.cutting.Stock;
import offcut.events.RecalibrationEvent;
import offcut.messaging.Topic;
import offcut.shop.tuning.CalibrationInput;
import offcut.solver.Effort;
import offcut.solver.Method;
import org.junit.jupiter.api.Test;

/** A material learns from what is real. */
class LearningTest extends ShopTestBase {
    private List<Length> simulatedBars() {
        return CalibrationInput.prepare(shop.tables(), material(), null).task().history().setting().stock().stream()
                .filter(bar -> !bar.leftover())
                .map(Stock::length)
                .toList();
    }

    @Test
    void topSimulatesOnlyBarsThatCanBeHad() {
        define("'stock': [{'length': 6000}, {'length': 7000, 'quantity': 2}]");
        order("a", 3500, 3500);
        move("RECEIPT", "{'length': 7000}");
        assertThat(simulatedBars()).containsExactly(Length.millimetres(6000), Length.millimetres(7000));

        order("b", 3500, 3500, 3500, 3500);
        assertThat(simulatedBars()).containsExactly(Length.millimetres(6000));
    }

    @Test
    void aShopThatBuysAsItGoesIsSimulatedWithAllItsLengths() {
        define("'stock': [{'length': 6000, 'quantity': 0}, {'length': 7000, 'quantity': 0}]");
        order("a", 3500);
        assertThat(simulatedBars()).hasSize(2);
    }

    @Test
    void aChangeOfPricesAsksForACalibration() {
        String stock = "'stock': [{'length': 6000, 'price': 30}, {'length': 7000, 'price': %d}]";
        define(stock.formatted(35));
        order("a", 1000);
        shop.send(
                Topic.CALIBRATIONS,
                "{'calibrationId': 'c', 'material': 'm', 'threshold': 700, 'optimalLeftovers': 2, 'band': {'low': 0, 'high': 6}}");
        define(stock.formatted(35));
        assertThat(shop.on(Topic.RECALIBRATIONS)).isEmpty();
        define(stock.formatted(50));
        assertThat(shop.on(Topic.RECALIBRATIONS))
                .extracting(RecalibrationEvent::getReason)
                .containsExactly("SETTINGS");
    }

    @Test
    void aLengthThatIsCorrectedOrCancelledNoLongerSetsTheThreshold() {
        define("'threshold': null");
        order("a", 1);
        order("b", 900);
        revise("a", 1, 1250);
        assertThat(material().policy().threshold()).isEqualTo(Length.millimetres(900));
        revise("b", 1);
        assertThat(material().policy().threshold()).isEqualTo(Length.millimetres(1250));
    }

    @Test
    void beforeItsFirstCalibrationAMaterialDoesNotHoard() {
        define("'threshold': null", "'kerf': 3", "'frontTrim': 10");
        Simulator withNoWorth = new Simulator(
                Job.of(material().bars().lines(), List.of())
                        .withSaw(material().material().saw())
                        .withPolicy(Policy.keepFrom(Length.millimetres(300))),
                Method.ECOLA,
                Effort.standard());
        Random random = new Random(1);
        for (int i = 0; i < 29; i++) {
            int[] lengths = random.ints(4, 60, 481)
                    .flatMap(fifth -> IntStream.generate(() -> 5 * fifth).limit(1 + random.nextInt(4)))
                    .toArray();
            order("o" + i, lengths);
            withNoWorth.cut(Arrays.stream(lengths)
                    .mapToObj(length -> new Piece(Length.millimetres(length), 1))
                    .toList());
        }
        assertThat(withNoWorth.outcome().leftovers()).isGreaterThan(25);
        assertThat(rack()).hasSizeLessThan(12);
        assertThat(material().materialYield()).isGreaterThan(0.975);
    }
}
