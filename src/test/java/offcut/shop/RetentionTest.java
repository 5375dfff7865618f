package offcut.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import offcut.events.OrderStatusEvent;
import offcut.messaging.Topic;
import offcut.shop.order.OrderStatus;
import offcut.shop.view.OrderState;
import offcut.streams.topology.DryRun;
import org.junit.jupiter.api.Test;

/** Time cuts nothing. */
class RetentionTest extends ShopTestBase {
    private static final String TWO_MATERIALS =
            "{'orderId': 'a', 'lines': [{'material': 'm', 'length': 1000, 'quantity': 1}, {'material': 'n', 'length': 7000, 'quantity': 1}]}";

    private void days(int days) {
        shop.pass(Duration.ofDays(days));
        shop.settle();
    }

    private List<String> statuses() {
        return shop.on(Topic.ORDER_STATUS).stream()
                .map(OrderStatusEvent::getStatus)
                .toList();
    }

    @Test
    void whereCutsAreReportedAnUncutPlanStaysAndRaisesAnAlert() {
        define();
        order("cut", 6000);
        order("uncut", 1000);
        report(1, "'status': 'FINISHED'");
        days(400);
        assertThat(status("uncut")).isEqualTo(OrderStatus.PLANNED);
        assertThat(OrderState.read(shop.tables(), "cut")).isEmpty();
        assertThat(lastAlert("OLD_PLAN").getMessage())
                .startsWith("1 plan has not been reported finished in 30 days: m-P2 of order uncut.");

        report(2, "'status': 'FINISHED'");
        assertThat(lastAlert("OLD_PLAN").getResolved()).isTrue();
    }

    @Test
    void aReportOnOneMaterialShowsThatTheShopReportsUnlessAMaterialSaysOtherwise() {
        shop.send(Topic.MATERIALS, "{'material': 'n', 'stock': [{'length': 6000}]}");
        shop.send(Topic.ORDERS, "{'orderId': 'x', 'lines': [{'material': 'n', 'length': 1000, 'quantity': 1}]}");
        shop.send(Topic.CUT_REPORTS, "{'reportId': 'r', 'planId': 'n-P1', 'status': 'FINISHED'}");
        define();
        order("a", 1000);
        days(31);
        assertThat(status("a")).isEqualTo(OrderStatus.PLANNED);

        define("'reportsCuts': false");
        days(1);
        assertThat(OrderState.read(shop.tables(), "a")).isEmpty();
        assertThat(lastAlert("OLD_PLAN").getResolved()).isTrue();
    }

    @Test
    void anOrderIsArchivedOnlyAsAWhole() {
        define();
        shop.send(Topic.MATERIALS, "{'material': 'n', 'stock': [{'length': 6000}]}");
        shop.send(Topic.ORDERS, TWO_MATERIALS);
        days(100);
        assertThat(statuses()).containsExactly("PLANNED", "HELD");
        assertThat(open(1)).isNotNull();

        report(1, "'status': 'FINISHED', 'spoiled': [{'length': 1000}]");
        shop.send(
                Topic.STOCK_MOVEMENTS,
                "{'movementId': 'x', 'material': 'n', 'type': 'RECEIPT', 'items': [{'length': 8000}]}");
        shop.send(Topic.CUT_REPORTS, "{'reportId': 'r', 'planId': 'n-P2', 'status': 'FINISHED'}");
        days(100);
        assertThat(statuses()).doesNotContain("ARCHIVED");

        report(2, "'status': 'FINISHED'");
        days(30);
        assertThat(statuses()).endsWith("ARCHIVED", "ARCHIVED");
    }

    @Test
    void anOrderThatIsSentEveryNightIsCutOnceAndForgottenTwoYearsAfterItsLastRepeat() {
        define();
        order("a", 1000);
        report(1, "'status': 'FINISHED'");
        for (int repeat = 0; repeat < 4; repeat++) {
            days(700);
            order("a", 1000);
        }
        revise("a", 1, 1000);
        revise("a", 2);
        assertThat(planEvents()).containsExactly("+m-P1 a");
        assertThat(shop.on(Topic.REJECTIONS)).isEmpty();
        assertThat(shop.entries()).containsEntry("archived", 1).doesNotContainKeys("ticket", "order", "plan");

        days(731);
        assertThat(shop.entries()).doesNotContainKey("archived");
    }

    @Test
    void anArchivedOrderCannotBeAmendedUnlessItWasCancelled() {
        define();
        order("cut", 1000);
        order("cancelled", 5900);
        revise("cancelled", 1);
        days(30);
        revise("cut", 1, 1000, 2000);
        assertThat(onlyRejection()).contains("archived", "new order");
        revise("cancelled", 2, 5900);
        assertThat(status("cancelled")).isEqualTo(OrderStatus.PLANNED);
    }

    @Test
    void aReceiptThatIsSentEveryMonthCountsOnce() {
        define("'stock': [{'length': 6000, 'quantity': 0}]");
        for (int repeat = 0; repeat < 3; repeat++) {
            shop.send(
                    Topic.STOCK_MOVEMENTS,
                    "{'movementId': 'x', 'material': 'm', 'type': 'RECEIPT', 'items': [{'length': 6000, 'quantity': 4}]}");
            days(700);
        }
        assertThat(freeBars()).isEqualTo(4);
    }

    @Test
    void aPartThatIsReopenedAsItsOrderIsArchivedLivesOnUntilItIsDone() {
        define();
        order("a", 1000);
        report(1, "'status': 'FINISHED'");
        shop.pass(DryRun.RETENTION);
        report(1, "'spoiled': [{'length': 1000}]");
        assertThat(open(2)).isNotNull();

        report(2, "'status': 'FINISHED'");
        days(30);
        assertThat(shop.entries()).doesNotContainKeys("order", "plan");
    }
}
