package offcut.shop;

import static org.assertj.core.api.Assertions.assertThat;

import offcut.messaging.Topic;
import offcut.shop.order.OrderStatus;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StartsTest extends ShopTestBase {
    @BeforeEach
    void twoPlansOnOneBar() {
        define();
        order("a", 2000);
        order("b", 3900);
    }

    @Test
    void aStartProvesNothingAboutThePlanThatMakesItsLeftover() {
        report(2, "'status': 'STARTED'");
        assertThat(status("a")).isEqualTo(OrderStatus.PLANNED);
        assertThat(waitsFor(2)).containsExactly("m-P1");

        report(1, "'status': 'STARTED'");
        assertThat(waitsFor(2)).containsExactly("m-P1");
    }

    @Test
    void theFirstMachineToStartHasThePlanUntilItTakesThatBack() {
        report(1, "'machine': 'north'");
        report(1, "'machine': 'south'");
        assertThat(onlyRejection()).startsWith("Stop: plan m-P1 is being cut on north");
        assertThat(lastAlert("START_REFUSED").getMessage()).contains("south", "m-P1");
        assertThat(open(1).machine()).isEqualTo("north");

        report(1, "'machine': 'north', 'takeBack': true");
        assertThat(status("a")).isEqualTo(OrderStatus.PLANNED);
        report(1, "'machine': 'south'");
        assertThat(open(1).machine()).isEqualTo("south");
    }

    @Test
    void aStartThatIsTakenBackAfterACancellationWithdrawsThePlan() {
        report(2, "'status': 'STARTED'");
        revise("b", 1);
        report(2, "'takeBack': true");
        assertThat(planEvents()).endsWith("-m-P2 b");
        assertThat(rack()).containsExactly("L1 4000");
    }

    @Test
    void aStartCannotBeTakenBackOncePartOfThePlanIsCut() {
        report(2, "'status': 'FINISHED'");
        report(1, "'takeBack': true");
        assertThat(onlyRejection()).contains("part of it is cut");
    }

    @Test
    void aWithdrawnPlanCannotBeStartedButItsFinishIsBelieved() {
        revise("b", 1);
        report(2, "'status': 'STARTED'");
        assertThat(onlyRejection()).startsWith("Stop: plan m-P2 is withdrawn");
        assertThat(rack()).containsExactly("L1 4000");

        report(2, "'status': 'FINISHED'");
        assertThat(rack()).isEmpty();
    }

    @Test
    void aFinishedPlanIsNotCutAgainOnAnotherMachine() {
        report(1, "'status': 'FINISHED', 'machine': 'north'");
        report(1, "'machine': 'south'");
        assertThat(onlyRejection()).contains("is cut already");
        report(1, "'status': 'FINISHED', 'machine': 'south'");
        assertThat(lastAlert("RACK_MISMATCH").getMessage()).contains("cut twice");
    }

    @Test
    void aReportIdWithOtherContentIsRejected() {
        shop.send(Topic.CUT_REPORTS, "{'reportId': 'x', 'planId': 'm-P1'}");
        shop.send(Topic.CUT_REPORTS, "{'reportId': 'x', 'planId': 'm-P1', 'status': 'FINISHED'}");
        assertThat(onlyRejection()).contains("reportId \"x\"", "other content");
    }
}
