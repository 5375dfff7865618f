package offcut.shop;

import static org.assertj.core.api.Assertions.assertThat;

import offcut.cutting.Length;
import offcut.cutting.Stock;
import offcut.messaging.Topic;
import offcut.shop.order.OrderStatus;
import org.junit.jupiter.api.Test;

class StockTest extends ShopTestBase {
    @Test
    void aShortageSaysWhatToBuyAndEndsOldestFirst() {
        define("'stock': [{'length': 6000, 'quantity': 1}]");
        order("a", 5900, 5900, 5900);
        order("b", 5800);
        assertThat(plan(1).getUnmet()).singleElement().matches(unmet -> unmet.getQuantity() == 2);
        assertThat(lastAlert("SHORTAGE").getMessage())
                .isEqualTo("3 pieces of 2 orders are held. Buy 3 bars of 6000 mm.");

        move("RECEIPT", "{'length': 6000, 'quantity': 2}");
        assertThat(status("a")).isEqualTo(OrderStatus.PLANNED);
        assertThat(status("b")).isEqualTo(OrderStatus.HELD);
        assertThat(lastAlert("SHORTAGE").getResolved()).isFalse();

        move("RECEIPT", "{'length': 6000, 'quantity': 1}");
        assertThat(status("b")).isEqualTo(OrderStatus.PLANNED);
        assertThat(lastAlert("SHORTAGE").getResolved()).isTrue();
        assertThat(shop.on(Topic.ALERTS).stream()
                        .map(alert -> alert.getAlertId())
                        .distinct())
                .hasSize(1);
    }

    @Test
    void aPieceLongerThanAnyBarWaitsForALongerOne() {
        define("'frontTrim': 20");
        order("a", 7000);
        assertThat(lastAlert("SHORTAGE").getMessage()).contains("at least 7020 mm");
        move("RECEIPT", "{'length': 8000}");
        assertThat(status("a")).isEqualTo(OrderStatus.PLANNED);
    }

    @Test
    void theAlertNamesTheOrderWhosePieceIsTooLong() {
        define();
        order("a", 7000);
        order("b", 1_250_000);
        assertThat(lastAlert("SHORTAGE").getMessage()).contains("1250000 mm in order b", "unit");
    }

    @Test
    void aRetryCountsOnce() {
        define("'stock': [{'length': 6000, 'quantity': 0}]");
        for (int attempt = 0; attempt < 2; attempt++) {
            shop.send(
                    Topic.STOCK_MOVEMENTS,
                    "{'movementId': 'x', 'material': 'm', 'type': 'RECEIPT', 'items': [{'length': 6000, 'quantity': 4}]}");
        }
        assertThat(freeBars()).isEqualTo(4);
    }

    @Test
    void aRepeatedDefinitionDoesNotBringCutBarsBack() {
        define("'stock': [{'length': 6000, 'quantity': 5}]");
        order("a", 6000);
        define("'stock': [{'length': 6000, 'quantity': 5}]", "'kerf': 3");
        assertThat(freeBars()).isEqualTo(4);
        define("'stock': [{'length': 6000, 'quantity': 9}]");
        assertThat(freeBars()).isEqualTo(9);
    }

    @Test
    void anOddLotComesBackFromAWithdrawnPlanButIsNothingToBuy() {
        define();
        move("RECEIPT", "{'length': 7000}");
        order("a", 7000, 7000);
        assertThat(lastAlert("SHORTAGE").getMessage()).doesNotContain("Buy 1 bar");
        define();
        revise("a", 1);
        assertThat(material().bars().lines()).contains(Stock.bars(Length.millimetres(7000), 1));
    }

    @Test
    void stockMayOvertakeItsMaterial() {
        move("RECEIPT", "{'length': 6000, 'quantity': 2}");
        move("FOUND", "{'length': 800, 'quantity': 2}, {'length': 900, 'leftoverId': 'L7'}");
        define("'stock': [{'length': 6000, 'quantity': 1}]");
        assertThat(freeBars()).isEqualTo(3);
        assertThat(rack()).containsExactly("L8 800", "L9 800", "L7 900");
    }

    @Test
    void aCorrectionWithdrawsTheNewestPlanThatCountsOnMissingBars() {
        define("'stock': [{'length': 6000, 'quantity': 2}]");
        order("a", 6000);
        order("b", 6000);
        move("CORRECTION", "{'length': 6000, 'quantity': -1}");
        assertThat(status("a")).isEqualTo(OrderStatus.PLANNED);
        assertThat(status("b")).isEqualTo(OrderStatus.HELD);
        assertThat(freeBars()).isZero();
    }

    @Test
    void scrappingALeftoverWithdrawsThePlanThatWouldFetchIt() {
        define();
        move("FOUND", "{'length': 1000}");
        order("a", 1000);
        move("SCRAPPED", "{'leftoverId': 'L1'}");
        assertThat(planEvents()).containsExactly("+m-P1 a", "-m-P1 a", "+m-P2 a");
        assertThat(rack()).containsExactly("L2 5000");
    }

    @Test
    void aMovementAppliesWholeOrNotAtAll() {
        define();
        move("FOUND", "{'length': 1000, 'leftoverId': 'A'}, {'length': 900, 'leftoverId': 'A'}");
        assertThat(onlyRejection()).contains("items[1].leftoverId");
        assertThat(rack()).isEmpty();
    }
}
