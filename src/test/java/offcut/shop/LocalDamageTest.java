package offcut.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import offcut.cutting.Length;
import offcut.events.PlanPattern;
import offcut.messaging.Topic;
import offcut.shop.material.Counter;
import offcut.shop.order.OrderStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A leftover that will not exist changes the one plan that fetches it, and no other. */
class LocalDamageTest extends ShopTestBase {
    /** One bar for three orders: a makes L1, from which b makes L2, which c uses up. */
    private void chain(String... fields) {
        define(fields);
        order("a", 2000);
        order("b", 1500);
        order("c", 2400);
        assertThat(plan(3).getPatterns().get(0).getFetch()).containsExactly("L2");
    }

    private List<String> since(int events) {
        return planEvents().subList(events, planEvents().size());
    }

    @Test
    void afterACancellationThePromisedLengthIsCutFromAnotherBarAndTheRestIsKept() {
        chain();
        revise("a", 1);
        assertThat(since(3)).containsExactly("-m-P1 a", "-m-P2 b", "+m-P4 b");
        assertThat(plan(4).getPatterns().get(0).getPieces())
                .extracting(piece -> piece.getLength() + " " + piece.getLabel() + " " + piece.getLeftoverId())
                .containsExactly("2500.0 keep as L2 L2", "1500.0  null");
        assertThat(plan(4).getReplaces()).containsExactly("m-P2");
        assertThat(plan(4).getTotals().getWaste()).isZero();
        assertThat(plan(4).getTotals().getLeftoverChange()).isEqualTo(4500);
        assertThat(rack()).containsExactly("L3 2000");
        assertThat(waitsFor(3)).containsExactly("m-P4");
        assertThat(material().counters().get(Counter.PIECE_LENGTH))
                .isEqualTo(Length.millimetres(3900).ticks());

        report(4, "'status': 'FINISHED'");
        assertThat(waitsFor(3)).isEmpty();
    }

    @Test
    void anAmendmentKeepsItsOwnPromises() {
        chain();
        revise("a", 1, 1200);
        assertThat(since(3)).containsExactly("-m-P1 a", "+m-P4 a");
        assertThat(waitsFor(2)).containsExactly("m-P4");
    }

    @Test
    void aBarThatCanBeCutAsBeforeStaysAsItWas() {
        chain();
        revise("a", 1, 2000, 5000);
        assertThat(since(3)).containsExactly("-m-P1 a", "+m-P4 a");
        assertThat(plan(4).getPatterns()).flatExtracting(PlanPattern::getKeep).containsExactly("L1", "L3");
        assertThat(pieces(4)).containsExactly(2000.0, 5000.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            SCRAPPED | {'leftoverId': 'L1'}
            MEASURED | {'leftoverId': 'L1', 'length': 1400}
            """)
    void aLeftoverThatIsScrappedOrTooShortChangesOnePlan(String type, String item) {
        chain();
        move(type, item);
        assertThat(since(3)).containsExactly("-m-P2 b", "+m-P4 b");
    }

    @Test
    void aLeftoverThatIsNotFoundChangesOnePlan() {
        chain();
        report(1, "'status': 'FINISHED'");
        report(2, "'status': 'FINISHED', 'notFound': ['L1']");
        assertThat(since(3)).containsExactly("+m-P4 b");
        assertThat(waitsFor(3)).containsExactly("m-P4");
    }

    @Test
    void aReplacementNeverWaitsForAPlanThatWaitsForIt() {
        define();
        move("FOUND", "{'length': 3000, 'leftoverId': 'A'}");
        order("b", 1000);
        order("c", 2000, 2900);
        assertThat(rack()).containsExactly("L2 3100");
        move("SCRAPPED", "{'leftoverId': 'A'}");
        assertThat(waitsFor(2)).containsExactly("m-P3");
        assertThat(waitsFor(3)).isEmpty();
    }

    @Test
    void withNoStockToKeepAPromiseTheNextPlanIsHeldToo() {
        define("'stock': [{'length': 6000, 'quantity': 0}]");
        move("FOUND", "{'length': 4000, 'leftoverId': 'A'}");
        order("b", 1500);
        order("c", 2400);
        move("SCRAPPED", "{'leftoverId': 'A'}");
        assertThat(List.of(status("b"), status("c"))).containsOnly(OrderStatus.HELD);
        assertThat(lastAlert("SHORTAGE").getMessage()).contains("Buy 1 bar of");
    }

    @Test
    void aRevisionWithTheSamePiecesKeepsItsPlansAndMovesThemToItsMachine() {
        define();
        order("a", 2000, 1000, 1000);
        shop.send(Topic.ORDERS, """
                {'orderId': 'a', 'revision': 1, 'machine': 'south', 'lines': [{'material': 'm', 'length': 1000, 'quantity': 2},
                  {'material': 'n', 'length': 5, 'quantity': 1}, {'material': 'm', 'length': 2000, 'quantity': 1}]}""");
        assertThat(planEvents()).containsExactly("+m-P1 a");
        assertThat(open(1).machine()).isEqualTo("south");
    }

    @Test
    void aSheetThatWasCutBeforeItsReplacementTakesItsPromisesBack() {
        chain();
        revise("a", 1, 2000, 700);
        report(2, "'status': 'FINISHED'");
        report(1, "'status': 'FINISHED'");
        assertThat(since(3)).containsExactly("-m-P1 a", "+m-P4 a", "-m-P4 a", "+m-P5 a");
        assertThat(pieces(5)).containsExactly(700.0);
        assertThat(rack()).noneMatch(leftover -> leftover.startsWith("L1 "));
    }
}
