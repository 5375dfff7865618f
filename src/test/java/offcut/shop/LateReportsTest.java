package offcut.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import offcut.messaging.Topic;
import offcut.shop.order.OrderStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reports from a saw that works from a sheet which is out of date. */
class LateReportsTest extends ShopTestBase {
    /** P1 has started on leftover A, which is then written off. P2 cuts its piece from a new bar. */
    private void strikeTheOnlyBar() {
        define();
        move("FOUND", "{'leftoverId': 'A', 'length': 3000}");
        order("a", 2000);
        report(1, "'status': 'STARTED', 'machine': 'north'");
        move("SCRAPPED", "{'leftoverId': 'A'}");
        assertThat(planEvents()).containsExactly("+m-P1 a", "+m-P2 a");
    }

    @Test
    void aStruckBarWhoseRemainderIsMeasuredWasCut() {
        strikeTheOnlyBar();
        report(1, "'status': 'FINISHED', 'measured': [{'leftoverId': 'L1', 'length': 995}]");
        assertThat(planEvents()).containsExactly("+m-P1 a", "+m-P2 a", "-m-P2 a");
        assertThat(rack()).containsExactly("L1 995");
        assertThat(status("a")).isEqualTo(OrderStatus.FINISHED);
    }

    @Test
    void aFinishThatIsSilentAboutAStruckBarIsQueriedAndTheAdviceWorks() {
        strikeTheOnlyBar();
        report(1, "'status': 'FINISHED'");
        assertThat(lastAlert("RACK_MISMATCH").getMessage()).contains("add A as a found leftover of 3000 mm");
        assertThat(open(2)).isNotNull();

        move("FOUND", "{'leftoverId': 'A', 'length': 3000}");
        report(1, "'status': 'FINISHED'");
        assertThat(rack()).containsExactly("L1 1000");
        assertThat(status("a")).isEqualTo(OrderStatus.FINISHED);
    }

    @Test
    void aBarThatTheSawHasLeftOutStaysStruck() {
        strikeTheOnlyBar();
        report(1, "'notFound': ['A']");
        move("FOUND", "{'leftoverId': 'A', 'length': 3000}");
        report(1, "'status': 'FINISHED'");
        assertThat(rack()).containsExactly("A 3000", "L2 4000");
        assertThat(shop.on(Topic.ALERTS)).hasSize(1);
    }

    @Test
    void aStandInThatHasStartedIsNamed() {
        strikeTheOnlyBar();
        report(2, "'status': 'STARTED', 'machine': 'south'");
        report(1, "'status': 'FINISHED', 'measured': [{'leftoverId': 'L1', 'length': 995}]");
        assertThat(lastAlert("UNWANTED_WORK").getMessage())
                .contains("m-P2 has started on south", "no longer needs 1 of");
        report(2, "'takeBack': true");
        assertThat(status("a")).isEqualTo(OrderStatus.FINISHED);
    }

    @Test
    void aLeftoverThatWasCutOutlivesTheReplacementThatWasToMakeItToo() {
        define();
        order("a", 2000);
        order("b", 3500);
        revise("a", 1, 1900);
        report(3, "'status': 'STARTED'");
        report(1, "'status': 'FINISHED'");
        assertThat(lastAlert("RACK_MISMATCH").getMessage()).contains("L1 are also made by the plan that replaced it");
        revise("a", 2);
        revise("b", 1);

        report(3, "'takeBack': true");

        assertThat(open(3)).isNull();
        assertThat(rack()).containsExactly("L1 4000");
    }

    @Test
    void aLeftoverThatTwoPlansMadeStaysIfOneDidNotCutItsBar() {
        define();
        move("FOUND", "{'leftoverId': 'A', 'length': 5000}");
        order("a", 2000);
        order("b", 2900);
        move("SCRAPPED", "{'leftoverId': 'A'}");
        report(1, "'status': 'FINISHED'");
        report(3, "'status': 'FINISHED'");
        assertThat(lastAlert("RACK_MISMATCH").getMessage()).contains("L1 are also made");
        revise("b", 1);

        report(1, "'notFound': ['A']");
        assertThat(rack()).contains("L1 3000");
    }

    @Test
    void aLateReportThatKeptNothingLeavesTheReplacementsLeftover() {
        define();
        order("a", 2000);
        order("b", 3500);
        revise("a", 1, 1900);
        report(3, "'status': 'STARTED'");

        report(1, "'status': 'FINISHED', 'measured': [{'leftoverId': 'L1', 'length': 0}]");

        assertThat(open(2)).isNotNull();
        assertThat(lastAlert("RACK_MISMATCH").getMessage()).contains("record with that id is from plan m-P3");
    }

    @Test
    void cancellingStartedWorkIsToldButAddingToItIsNot() {
        define();
        order("a", 2000, 1000);
        report(1, "'status': 'STARTED'");
        revise("a", 1, 2000, 1000, 700);
        assertThat(shop.on(Topic.ALERTS)).isEmpty();
        revise("a", 2);
        assertThat(lastAlert("UNWANTED_WORK").getMessage())
                .contains("m-P1", "2 of its pieces", "revision 2 cancels it");
    }

    @ParameterizedTest
    @CsvSource({"900, A 900;L1 1000", "2700, L1 700"})
    void aLateFinishGoesByTheLengthOnRecord(int measured, String rack) {
        define();
        move("FOUND", "{'leftoverId': 'A', 'length': 3000}");
        order("a", 2000);
        revise("a", 1);
        move("MEASURED", "{'leftoverId': 'A', 'length': " + measured + "}");
        report(1, "'status': 'FINISHED'");
        assertThat(rack()).containsExactly(rack.split(";"));
        assertThat(lastAlert("RACK_MISMATCH").getMessage()).contains("Leftovers A ");
    }

    @Test
    void aMeasuredLeftoverThatIsOffTheBooksIsQueried() {
        define();
        order("a", 2000);
        move("SCRAPPED", "{'leftoverId': 'L1'}");
        report(1, "'status': 'FINISHED', 'measured': [{'leftoverId': 'L1', 'length': 3990}]");
        assertThat(lastAlert("RACK_MISMATCH").getMessage()).contains("L1 as 3990 mm", "add it as a found leftover");
    }

    @Test
    void aRejectedFinishSaysThatItDoesNotCount() {
        define();
        order("a", 2000);
        report(1, "'status': 'FINISHED', 'measured': [{'leftoverId': 'L1', 'length': 39900}]");
        assertThat(onlyRejection()).endsWith("does not count as finished until the report is sent again");
    }

    @Test
    void aStartLongAfterTheFinishIsASecondCut() {
        define();
        order("a", 2000);
        report(1, "'status': 'FINISHED'");
        report(1, "'status': 'STARTED'");
        assertThat(shop.on(Topic.REJECTIONS)).isEmpty();
        shop.pass(Duration.ofHours(1));
        report(1, "'status': 'STARTED'");
        assertThat(onlyRejection()).startsWith("Stop: plan m-P1 is cut already");
    }
}
