package offcut.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Random;
import offcut.events.PlanEvent;
import offcut.messaging.Topic;
import offcut.shop.order.OrderStatus;
import offcut.streams.topology.DryRun;
import offcut.testing.Events;
import org.junit.jupiter.api.Test;

class OrdersTest extends ShopTestBase {
    @Test
    void anOrderGetsOnePlanForEachMaterialInThatMaterialsUnit() {
        define();
        shop.send(Topic.MATERIALS, "{'material': 'n', 'unit': 'in', 'stock': [{'length': 96}]}");
        shop.send(Topic.ORDERS, """
                {'orderId': 'a', 'unit': 'cm', 'lines': [
                  {'material': 'm', 'length': 100, 'quantity': 1}, {'material': 'n', 'length': 50.8, 'quantity': 1}]}""");
        assertThat(shop.on(Topic.PLANS))
                .extracting(plan -> plan.getMaterial() + " "
                        + plan.getPatterns().get(0).getPieces().get(0).getLength() + plan.getUnit())
                .containsExactly("m 1000.0mm", "n 20.0in");
    }

    @Test
    void withNoThresholdItIsTheShortestPieceSeen() {
        define("'threshold': null");
        order("a", 900, 1500);
        order("b", 1200);
        order("c", 400);
        assertThat(shop.on(Topic.PLANS)).extracting(PlanEvent::getThreshold).containsExactly(900.0, 900.0, 400.0);
    }

    @Test
    void aRepeatedOrOlderRevisionChangesNothing() {
        define();
        revise("a", 2, 1000, 2000);
        revise("a", 2, 2000, 1000);
        revise("a", 1, 3000);
        assertThat(planEvents()).containsExactly("+m-P1 a");
        assertThat(shop.on(Topic.REJECTIONS)).isEmpty();
    }

    @Test
    void theSameRevisionWithOtherContentIsRejected() {
        define();
        order("a", 1000);
        order("a", 1001);
        assertThat(onlyRejection()).contains("revision 0", "higher revision");
        assertThat(planEvents()).containsExactly("+m-P1 a");
    }

    @Test
    void cancellingReturnsTheStockAndPlansItsDependentsAgain() {
        define("'stock': [{'length': 6000, 'quantity': 2}]");
        order("a", 2000);
        order("b", 4000);
        assertThat(plan(2).getDependsOn()).containsExactly("m-P1");
        revise("a", 1);
        assertThat(planEvents()).containsExactly("+m-P1 a", "+m-P2 b", "-m-P1 a", "-m-P2 b", "+m-P3 b");
        assertThat(rack()).containsExactly("L2 2000");
        assertThat(freeBars()).isEqualTo(1);
        assertThat(status("a")).isEqualTo(OrderStatus.CANCELLED);
    }

    @Test
    void aCancellationThatOvertakesItsOrderHolds() {
        define();
        revise("a", 1);
        order("a", 1000);
        assertThat(planEvents()).isEmpty();
        assertThat(status("a")).isEqualTo(OrderStatus.CANCELLED);
    }

    @Test
    void anAmendmentCanDropAMaterial() {
        define();
        order("a", 1000);
        shop.send(
                Topic.ORDERS,
                "{'orderId': 'a', 'revision': 1, 'lines': [{'material': 'n', 'length': 5, 'quantity': 1}]}");
        assertThat(planEvents()).containsExactly("+m-P1 a", "-m-P1 a");
        assertThat(status("a")).isEqualTo(OrderStatus.WAITING);
    }

    @Test
    void anOrderStaysKnownWhileAnAmendmentIsOnItsWayToANewMaterial() {
        define();
        order("a", 1000);
        shop.publish(Events.of(
                Topic.ORDERS,
                "{'orderId': 'a', 'revision': 1, 'lines': [{'material': 'n', 'length': 5, 'quantity': 1}]}"));
        shop.step(new Random(1));
        assertThat(status("a")).isEqualTo(OrderStatus.WAITING);
    }

    @Test
    void startedWorkCountsTowardTheNewRevisionEvenUnderAnotherLabel() {
        define();
        order("a", 1000, 2000);
        report(1, "'status': 'STARTED'");
        shop.send(
                Topic.ORDERS,
                "{'orderId': 'a', 'revision': 1, 'lines': [{'material': 'm', 'length': 1000, 'quantity': 3, 'label': 'x'}]}");
        assertThat(planEvents()).containsExactly("+m-P1 a", "+m-P2 a");
        assertThat(pieces(2)).containsExactly(1000.0, 1000.0);
    }

    @Test
    void anOrderWaitsVisiblyForItsMaterial() {
        order("a", 1000);
        assertThat(status("a")).isEqualTo(OrderStatus.WAITING);
        assertThat(lastAlert("UNKNOWN_MATERIAL").getResolved()).isFalse();
        define();
        assertThat(status("a")).isEqualTo(OrderStatus.PLANNED);
        assertThat(lastAlert("UNKNOWN_MATERIAL").getResolved()).isTrue();
    }

    @Test
    void anOrderThatNobodyReportsIsForgottenButItsLeftoverStays() {
        define();
        order("a", 1000);
        shop.pass(DryRun.RETENTION.minusMinutes(1));
        shop.settle();
        assertThat(status("a")).isEqualTo(OrderStatus.PLANNED);
        shop.pass(Duration.ofMinutes(1));
        shop.settle();
        assertThat(shop.entries()).doesNotContainKeys("ticket", "order", "plan", "timer");
        assertThat(rack()).containsExactly("L1 5000");
    }

    @Test
    void aHeldOrderIsNeverForgotten() {
        define();
        order("a", 7000);
        shop.pass(DryRun.RETENTION.multipliedBy(5));
        shop.settle();
        assertThat(status("a")).isEqualTo(OrderStatus.HELD);
    }
}
