package offcut.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import offcut.messaging.Topic;
import offcut.messaging.mapping.PlanEvents;
import offcut.shop.message.MaterialMessage;
import offcut.shop.order.OrderStatus;
import offcut.shop.stage.ReleasePreview;
import offcut.shop.view.AllMaterials;
import org.junit.jupiter.api.Test;

/** What happens to a plan of several orders after its release. */
class SharedPlansTest extends BookTestBase {
    /** Three bars: a with b, c with d, and e alone, which keeps L1. */
    private void releaseFive(String... fields) {
        pool("", fields);
        due("a", 1, 4000);
        due("b", 1, 2000);
        due("c", 1, 3500);
        due("d", 1, 2500);
        due("e", 1, 4100);
        days(1);
        assertThat(bars(1)).containsExactlyInAnyOrder("a 4000, b 2000", "c 3500, d 2500", "e 4100");
    }

    @Test
    void aStartedPlanThatALateFinishMakesNeedlessGetsOneAlert() {
        releaseFive();
        amend("b", 1, 0, 1800);
        report(2, "'status': 'STARTED'");
        report(1, "'status': 'FINISHED'");
        assertThat(shop.on(Topic.ALERTS))
                .filteredOn(alert -> alert.getType().equals("UNWANTED_WORK"))
                .singleElement()
                .matches(alert ->
                        alert.getMessage().contains("m-P2 has started, but 4 orders no longer need 4 of its pieces"));
    }

    @Test
    void anAmendmentChangesOnlyTheBarsOfItsOrder() {
        releaseFive();
        amend("b", 1, 0, 1800);
        assertThat(planEvents()).containsExactly("+m-P1 a", "-m-P1 a", "+m-P2 a");
        assertThat(bars(2)).containsExactlyInAnyOrder("a 4000, b 1800", "c 3500, d 2500", "e 4100");
        assertThat(plan(2).getReplaces()).containsExactly("m-P1");
        assertThat(rack()).containsExactly("L1 1900");
    }

    @Test
    void aCancellationLeavesTheOthersPlanned() {
        releaseFive();
        revise("a", 1);
        assertThat(plan(2).getOrderIds()).containsExactly("b", "c", "d", "e");
        assertThat(bars(2)).containsExactlyInAnyOrder("b 2000", "c 3500, d 2500", "e 4100");
        assertThat(shop.on(Topic.PLANS).get(1).getReason()).isEqualTo("revision 1 cancels order a");
    }

    @Test
    void addedPiecesLeaveThePlanAsItIs() {
        releaseFive();
        amend("b", 1, 0, 2000, 900);
        assertThat(planEvents()).containsExactly("+m-P1 a", "+m-P2 b");
        assertThat(bars(2)).containsExactly("b 900");
    }

    @Test
    void aLaterPlanThatCountsOnItStandsWhenItsFirstOrderIsCancelled() {
        releaseFive("'reportsCuts': false");
        due("next", 1, 1900);
        days(1);
        assertThat(open(2).fetches()).containsExactly("L1");
        revise("a", 1);
        assertThat(planEvents()).endsWith("+m-P2 next", "-m-P1 a", "+m-P3 b");
        assertThat(waitsFor(2)).containsExactly("m-P3");
    }

    @Test
    void whenBarsAreMissingTheOrderDueLastGoesWithout() {
        pool("", "'stock': [{'length': 6000, 'quantity': 2}]");
        due("late", 2, 6000);
        due("early", 1, 5000);
        release("r", through(2));
        move("CORRECTION", "{'length': 6000, 'quantity': -1}");
        assertThat(bars(2)).containsExactly("early 5000");
    }

    @Test
    void aSpoiledPieceIsCutAgainForItsOwnOrder() {
        pool("");
        List.of("a", "b", "c").forEach(id -> due(id, 1, 2000));
        days(1);
        report(1, "'spoiled': [{'length': 2000, 'orderId': 'b'}]");
        report(1, "'status': 'FINISHED', 'spoiled': [{'length': 2000}]");
        assertThat(planEvents()).containsExactly("+m-P1 a", "+m-P2 b", "+m-P3 c");
        assertThat(List.of(status("a"), status("b"))).containsExactly(OrderStatus.FINISHED, OrderStatus.STARTED);
        report(1, "'spoiled': [{'length': 2000, 'orderId': 'b'}]");
        assertThat(onlyRejection()).contains("only 0 good ones");
    }

    @Test
    void piecesCutAheadLeaveTheBookAndTheRestStays() {
        pool("'cutAheadDays': 3");
        due("a", 1, 5600);
        due("b", 3, 400, 3000);
        due("far", 9, 400);
        days(1);
        assertThat(bars(1)).containsExactly("a 5600, b 400");
        assertThat(status("b")).isEqualTo(OrderStatus.OPEN);
        report(1, "'status': 'FINISHED'");
        days(2);
        assertThat(bars(2)).containsExactly("b 3000");
    }

    @Test
    void piecesCutAheadGoBackWhenTheDueOrderIsCancelled() {
        pool("'cutAheadDays': 3");
        due("a", 1, 5600);
        due("b", 3, 400);
        days(1);
        assertThat(status("b")).isEqualTo(OrderStatus.PLANNED);
        revise("a", 1);
        assertThat(status("b")).isEqualTo(OrderStatus.OPEN);
        days(2);
        assertThat(bars(2)).containsExactly("b 400");
    }

    @Test
    void aWithdrawnPlanThatIsCutAfterAllCountsForEachOrder() {
        releaseFive();
        amend("b", 1, 0, 1800);
        report(1, "'status': 'FINISHED'");
        assertThat(planEvents()).endsWith("-m-P2 a", "+m-P3 b");
        assertThat(status("e")).isEqualTo(OrderStatus.FINISHED);
    }

    @Test
    void thePlanIsArchivedWithItsLastOrder() {
        releaseFive();
        report(1, "'status': 'FINISHED'");
        days(20);
        amend("e", 1, -19, 4100);
        days(20);
        assertThat(shop.entries()).containsEntry("order", 1).containsEntry("plan", 1);
        days(20);
        assertThat(shop.entries()).doesNotContainKeys("order", "plan");
    }

    @Test
    void aPreviewShowsThePlanThatTheReleaseThenMakesAndStoresNothing() {
        pool("'cutAheadDays': 2");
        IntStream.range(0, 12).forEach(number -> due("o" + number, 1 + number % 4, 700 + 310 * number, 450));
        Map<String, Integer> before = shop.entries();
        ReleasePreview preview = ReleasePreview.of(
                ReleasePreview.load(shop.tables(), "m", shop.now()),
                new MaterialMessage.ReleaseRequest("r", day(1), List.of(), null),
                new AllMaterials(shop));
        assertThat(shop.entries()).isEqualTo(before);
        release("r", through(1));
        assertThat(preview.plans())
                .singleElement()
                .extracting(plan -> PlanEvents.planned(plan).getPatterns())
                .isEqualTo(plan(1).getPatterns());
    }

    @Test
    void aStartedPlanThatLosesABarToALateReportIsToldWhich() {
        pool("");
        move("FOUND", "{'length': 1000, 'leftoverId': 'X'}");
        due("a", 0, 1000, 5900);
        putBack(1);
        release("r", through(0));
        pass(Duration.ofSeconds(2));
        report(2, "'status': 'STARTED'");
        report(1, "'status': 'FINISHED'");
        assertThat(shop.on(Topic.ALERTS))
                .anyMatch(alert -> alert.getMessage().contains("leave out the bar from leftover X"));
    }
}
