package offcut.shop;

import static org.assertj.core.api.Assertions.assertThat;

import offcut.messaging.Topic;
import offcut.shop.order.OrderStatus;
import org.junit.jupiter.api.Test;

class CutReportsTest extends ShopTestBase {
    @Test
    void aMaterialCanKeepOnlyWhatIsReportedCut() {
        define("'keepOnlyReportedCuts': true");
        order("a", 2000);
        assertThat(rack()).isEmpty();
        report(1, "'status': 'FINISHED', 'measured': [{'leftoverId': 'L1', 'length': 3990}]");
        assertThat(rack()).containsExactly("L1 3990");
        assertThat(status("a")).isEqualTo(OrderStatus.FINISHED);
    }

    @Test
    void aLaterPlanStandsWhileItsPiecesFitTheMeasuredLeftover() {
        define();
        order("a", 2000);
        order("b", 3000);
        report(1, "'measured': [{'leftoverId': 'L1', 'length': 3995}]");
        assertThat(planEvents()).containsExactly("+m-P1 a", "+m-P2 b");
        assertThat(rack()).containsExactly("L2 995");

        report(1, "'measured': [{'leftoverId': 'L1', 'length': 2999}]");
        assertThat(planEvents()).endsWith("-m-P2 b", "+m-P3 b");
        assertThat(rack()).containsExactly("L1 2999", "L3 3000");
    }

    @Test
    void thePiecesOfALeftoverThatIsNotFoundArePlannedAgain() {
        define();
        move("FOUND", "{'length': 3000}");
        order("a", 2000, 6000);
        report(1, "'notFound': ['L1']");
        assertThat(pieces(2)).containsExactly(2000.0);
        assertThat(rack()).containsExactly("L3 4000");
    }

    @Test
    void aLeftoverThatIsNotCutYetIsAwaitedAndNotLost() {
        define();
        order("a", 2000);
        order("b", 4000);
        report(2, "'notFound': ['L1']");
        assertThat(status("a")).isEqualTo(OrderStatus.PLANNED);
        assertThat(rack()).containsExactly("L2 2000");
        report(1, "'status': 'FINISHED'");
        assertThat(rack()).containsExactly("L2 2000", "L1 4000");
    }

    @Test
    void spoiledPiecesArePlannedAgainOnce() {
        define();
        order("a", 1000, 2000);
        for (int attempt = 0; attempt < 2; attempt++) {
            shop.send(Topic.CUT_REPORTS, "{'reportId': 'x', 'planId': 'm-P1', 'spoiled': [{'length': 2000}]}");
        }
        assertThat(planEvents()).containsExactly("+m-P1 a", "+m-P2 a");
        assertThat(pieces(2)).containsExactly(2000.0);
    }

    @Test
    void aSpoiledPieceStillCountsWhenTheBarWithItsLabelIsStruck() {
        define();
        move("FOUND", "{'length': 800, 'quantity': 2}");
        shop.send(Topic.ORDERS, """
        {'orderId': 'a', 'lines': [{'material': 'm', 'length': 800, 'quantity': 1},
          {'material': 'm', 'length': 800, 'quantity': 1, 'label': 'x'}]}""");
        String unlabelled = plan(1).getPatterns().stream()
                .filter(pattern -> pattern.getPieces().get(0).getLabel().isEmpty())
                .findFirst()
                .orElseThrow()
                .getFetch()
                .get(0);
        report(1, "'spoiled': [{'length': 800}]");
        report(1, "'notFound': ['" + unlabelled + "']");
        assertThat(planEvents()).containsExactly("+m-P1 a", "+m-P2 a", "+m-P3 a");
    }

    @Test
    void aReportThatCannotBeTrueChangesNothing() {
        define();
        order("a", 1000);
        report(1, "'spoiled': [{'length': 1000, 'quantity': 2}]");
        assertThat(onlyRejection()).contains("spoiled", "only 1");
        assertThat(status("a")).isEqualTo(OrderStatus.PLANNED);
    }

    @Test
    void aFinishedPlanShowsThatItsLeftoversMakerWasCut() {
        define();
        order("a", 2000);
        order("b", 4000);
        report(2, "'status': 'FINISHED'");
        revise("a", 1);
        assertThat(planEvents()).containsExactly("+m-P1 a", "+m-P2 b");
    }

    @Test
    void aReportThatCrossesAWithdrawalIsBelieved() {
        define("'stock': [{'length': 6000, 'quantity': 1}]");
        order("a", 2000);
        revise("a", 1);
        order("b", 3500);
        report(1, "'status': 'FINISHED'");
        assertThat(planEvents()).containsExactly("+m-P1 a", "-m-P1 a", "+m-P2 b", "-m-P2 b", "+m-P3 b");
        assertThat(plan(3).getPatterns().get(0).getFetch()).containsExactly("L1");
        assertThat(freeBars()).isZero();

        String alert = lastAlert("RACK_MISMATCH").getAlertId();
        shop.send(Topic.COMMANDS, "{'material': 'm', 'action': 'RESOLVE_ALERT', 'subject': '%s'}", alert);
        assertThat(lastAlert("RACK_MISMATCH").getResolved()).isTrue();
    }

    @Test
    void aCrossedPlanCountsTowardTheAmendedOrder() {
        define();
        order("a", 2000);
        revise("a", 1, 2000, 1000);
        report(1, "'status': 'FINISHED'");
        assertThat(planEvents()).endsWith("-m-P2 a", "+m-P3 a");
        assertThat(pieces(3)).containsExactly(1000.0);
    }
}
