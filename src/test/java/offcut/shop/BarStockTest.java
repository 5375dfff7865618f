package offcut.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import offcut.messaging.Topic;
import offcut.messaging.mapping.MaterialEvents;
import offcut.shop.material.BarLevel;
import offcut.shop.order.OrderStatus;
import offcut.shop.view.MaterialState;
import offcut.streams.topology.DryRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Counts of bars, what to buy, measured leftovers, tags, and retired materials. */
class BarStockTest extends ShopTestBase {
    private String level() {
        BarLevel level = MaterialState.levels(material().bars(), shop.tables().openPlans("m"))
                .get(0);
        return level.onHand() + " = " + level.reserved() + " + " + level.free().quantity();
    }

    private void onHand(int bars) {
        define("'stock': [{'length': 6000, 'onHand': " + bars + "}]");
    }

    @Test
    void aCountOfTheStoreIncludesTheBarsOfUnfinishedPlansAndIsBelievedEveryTime() {
        onHand(10);
        order("a", 5900, 5900, 5900);
        onHand(10);
        report(1, "'status': 'STARTED'");
        assertThat(level()).isEqualTo("10 = 3 + 7");

        report(1, "'status': 'FINISHED'");
        assertThat(level()).isEqualTo("7 = 0 + 7");
        assertThat(shop.on(Topic.INVENTORY))
                .last()
                .matches(inventory -> inventory.getBars().get(0).getReserved() == 0);
        onHand(10);
        assertThat(level()).isEqualTo("10 = 0 + 10");
    }

    @Test
    void barsThatACountDidNotFindDoNotComeBackWithTheirPlan() {
        onHand(3);
        order("a", 5900, 5900, 5900);
        report(1, "'status': 'STARTED'");
        onHand(1);
        assertThat(level()).isEqualTo("1 = 1 + 0");
        assertThat(shop.on(Topic.INVENTORY))
                .last()
                .matches(inventory -> inventory.getBars().get(0).getMissing() == 2);

        report(1, "'takeBack': true");
        assertThat(level()).isEqualTo("1 = 1 + 0");
        assertThat(planEvents()).containsExactly("+m-P1 a", "-m-P1 a", "+m-P2 a");
        assertThat(pieces(2)).hasSize(1);
    }

    @Test
    void aReceiptFirstMakesGoodWhatIsMissing() {
        onHand(3);
        order("a", 5900, 5900, 5900);
        report(1, "'status': 'STARTED'");
        move("CORRECTION", "{'length': 6000, 'quantity': -2}");
        move("RECEIPT", "{'length': 6000, 'quantity': 5}");
        assertThat(level()).isEqualTo("6 = 3 + 3");
    }

    @Test
    void aPlanThatIsFinishedHasHadItsBars() {
        onHand(3);
        order("a", 5900, 5900, 5900);
        report(1, "'status': 'STARTED'");
        onHand(0);
        report(1, "'status': 'FINISHED'");
        move("RECEIPT", "{'length': 6000, 'quantity': 5}");
        assertThat(level()).isEqualTo("5 = 0 + 5");
    }

    @Test
    void aDefinitionThatDropsBarsSaysSo() {
        onHand(3);
        define("'stock': [{'length': 7000}]");
        assertThat(lastAlert("RACK_MISMATCH").getMessage()).contains("bars of 6000 mm", "3 free bars");
    }

    @Test
    void aFoundLeftoverLongerThanEveryBarIsQueried() {
        define();
        move("FOUND", "{'leftoverId': 'A', 'length': 18400}");
        assertThat(rack()).containsExactly("A 18400");
        assertThat(lastAlert("RACK_MISMATCH").getMessage()).contains("Leftover A", "longest bar is 6000 mm");
    }

    @Test
    void aLowerCountWithdrawsTheNewestPlans() {
        onHand(3);
        order("a", 5900, 5900);
        order("b", 5900);
        onHand(2);
        assertThat(List.of(status("a"), status("b"))).containsExactly(OrderStatus.PLANNED, OrderStatus.HELD);
        assertThat(level()).isEqualTo("2 = 2 + 0");
    }

    @Test
    void theDefinitionThatIsShownCanBeSentBackWithoutBringingCutBarsBack() {
        onHand(3);
        order("a", 5900);
        report(1, "'status': 'FINISHED'");
        shop.publish(MaterialEvents.write("m", material().material()));
        shop.settle();
        assertThat(level()).isEqualTo("2 = 0 + 2");
    }

    @Test
    void whatToBuyIsWorkedOutForAllHeldPiecesTogether() {
        define("'kerf': 3", "'stock': [{'length': 6000, 'quantity': 0}]");
        IntStream.range(0, 22).forEach(i -> order("o" + i, 500));
        assertThat(lastAlert("SHORTAGE").getMessage())
                .isEqualTo("22 pieces of 22 orders are held. Buy 2 bars of 6000 mm.");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void andItIsEnough(int seed) {
        Random random = new Random(seed);
        define("'kerf': 3", "'stock': [{'length': 6000, 'quantity': 0}]");
        IntStream.range(0, 12)
                .forEach(i -> order(
                        "o" + i, random.ints(1 + random.nextInt(4), 400, 3500).toArray()));
        String bars = lastAlert("SHORTAGE").getMessage().replaceAll(".*Buy (\\d+).*", "$1");
        move("RECEIPT", "{'length': 6000, 'quantity': " + bars + "}");
        assertThat(lastAlert("SHORTAGE").getResolved()).isTrue();
        assertThat(freeBars()).isLessThanOrEqualTo(1);
    }

    @Test
    void aLeftoverCannotBeMeasuredLongerThanItsBarAllows() {
        define("'kerf': 3");
        order("a", 4159);
        report(1, "'status': 'FINISHED', 'measured': [{'leftoverId': 'L1', 'length': 18380}]");
        move("MEASURED", "{'leftoverId': 'L1', 'length': 2838}");
        assertThat(shop.on(Topic.REJECTIONS))
                .hasSize(2)
                .allMatch(rejection -> rejection.getReason().contains("at most 1841 mm"));

        report(1, "'status': 'FINISHED', 'measured': [{'leftoverId': 'L1', 'length': 1870}]");
        assertThat(rack()).as("a bar may be a little long").containsExactly("L1 1841");
    }

    @Test
    void theTagOfALeftoverThatIsCutCanBeUsedAgain() {
        define();
        move("FOUND", "{'length': 1000, 'leftoverId': 'A'}");
        order("a", 1000);
        move("FOUND", "{'length': 2000, 'leftoverId': 'A'}");
        assertThat(onlyRejection()).contains("until plan m-P1 is finished");

        report(1, "'status': 'FINISHED'");
        move("FOUND", "{'length': 2000, 'leftoverId': 'A'}");
        shop.pass(DryRun.RETENTION);
        shop.settle();
        assertThat(rack()).containsExactly("A 2000");
    }

    @Test
    void aMovementIdWithOtherContentIsRejected() {
        String receipt =
                "{'movementId': 'x', 'material': 'm', 'type': 'RECEIPT', 'items': [{'length': 6000, 'quantity': %d}]}";
        shop.send(Topic.STOCK_MOVEMENTS, receipt, 5);
        shop.send(Topic.STOCK_MOVEMENTS, receipt, 20);
        assertThat(onlyRejection()).contains("movementId \"x\"", "other content");
    }

    @Test
    void aRetiredMaterialServesTheOrdersThatItHasAndNoOthers() {
        define("'kerf': 3");
        order("a", 2000);
        shop.send(Topic.MATERIALS, "{'material': 'm', 'retired': true}");
        order("b", 1000);
        report(1, "'spoiled': [{'length': 2000}]");
        assertThat(planEvents()).containsExactly("+m-P1 a", "+m-P2 a");
        assertThat(plan(2).getKerf()).isEqualTo(3);
        assertThat(lastAlert("UNKNOWN_MATERIAL").getMessage()).contains("retired", "The oldest order is b");

        define();
        assertThat(status("b")).isEqualTo(OrderStatus.PLANNED);
        assertThat(lastAlert("UNKNOWN_MATERIAL").getResolved()).isTrue();
    }
}
