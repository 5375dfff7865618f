package offcut.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import offcut.cutting.Plan;
import offcut.events.OrderEvent;
import offcut.events.OrderLine;
import offcut.events.PlanEvent;
import offcut.messaging.Topic;
import offcut.shop.order.OrderStatus;
import offcut.solver.Method;
import offcut.solver.Planner;
import offcut.streams.topology.DryRun;
import offcut.testing.Events;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is too large, not valid, or more than the solver can bear. */
class LimitsTest extends ShopTestBase {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            orders | {'orderId': ' '} | orderId is empty
            orders | {'orderId': 'a'} | lines is empty
            orders | {'orderId': 'a', 'revision': -1} | revision is -1
            orders | {'orderId': 'a', 'unit': 'yd', 'lines': [{'material': 'm', 'length': 1, 'quantity': 1}]} | unit:
            orders | {'orderId': 'a', 'lines': [{'material': 'm', 'length': -5, 'quantity': 1}]} | lines[0].length
            orders | {'orderId': 'a', 'lines': [{'material': 'm', 'length': 1e300, 'quantity': 1}]} | lines[0].length
            orders | {'orderId': 'a', 'lines': [{'material': 'm', 'length': 5, 'quantity': 0}]} | lines[0].quantity
            orders | {'orderId': 'a', 'lines': [{'material': 'm', 'length': 5, 'quantity': 200001}]} | lines[0].quantity
            orders | {'orderId': 'a', 'lines': [{'material': 'a\\u0000', 'length': 5, 'quantity': 1}]} | lines[0].material
            materials | {'material': 'm', 'kerf': -1} | kerf
            materials | {'material': 'm', 'wasteFactor': 0.5} | wasteFactor
            materials | {'material': 'm', 'thresholdPinned': true} | thresholdPinned
            materials | {'material': 'm', 'stock': [{'length': 5}, {'length': 5}]} | stock[1].length
            materials | {'material': 'm', 'stock': [{'length': 5, 'price': 1}, {'length': 6}]} | price
            stock-movements | {'movementId': 'x', 'material': 'm', 'type': 'FOUND', 'items': [{}]} | items[0].length
            stock-movements | {'movementId': 'x', 'material': 'm', 'type': 'SCRAPPED', 'items': [{'leftoverId': 'L9'}]} | items[0].leftoverId
            stock-movements | {'movementId': 'x', 'material': 'm', 'type': 'FOUND', 'items': [{'length': 5, 'quantity': 60000}]} | limit of 50000
            cut-reports | {'reportId': 'x', 'planId': 'nonsense'} | planId
            cut-reports | {'reportId': 'x', 'planId': 'm-P4'} | planId
            """)
    void aRejectionNamesTheFieldAndChangesNothing(String topic, String json, String reason) {
        shop.send(
                Topic.ALL.stream()
                        .filter(candidate -> candidate.id().equals(topic))
                        .findFirst()
                        .orElseThrow(),
                json);
        assertThat(onlyRejection()).contains(reason);
        assertThat(shop.entries()).isEmpty();
    }

    @Test
    void aPlanTooLargeForOneRecordComesInNumberedParts() throws Exception {
        define();
        List<OrderLine> lines = IntStream.range(0, 1500)
                .mapToObj(i -> Events.line("m", 1000.0, 6, i + "x".repeat(190)))
                .toList();
        shop.publish(OrderEvent.newBuilder().setOrderId("a").setLines(lines).build());
        shop.settle();

        List<PlanEvent> parts = shop.on(Topic.PLANS);
        assertThat(parts).hasSizeGreaterThan(1).allMatch(part -> part.getParts() == parts.size());
        assertThat(parts).extracting(PlanEvent::getPart).isSorted().doesNotHaveDuplicates();
        assertThat(IntStream.rangeClosed(1, parts.size())
                        .map(number -> pieces(number).size())
                        .sum())
                .isEqualTo(9000);
        for (PlanEvent part : parts) {
            assertThat(part.toByteBuffer().remaining()).isLessThan(1 << 20);
        }
    }

    @Test
    void soDoThePlanAndTheInventoryOfVeryManyLeftovers() {
        define();
        shop.send(Topic.ORDERS, "{'orderId': 'a', 'lines': [{'material': 'm', 'length': 4000, 'quantity': 30000}]}");
        assertThat(shop.on(Topic.PLANS)).hasSizeGreaterThan(1);
        assertThat(shop.on(Topic.PLANS).stream()
                        .flatMap(part -> part.getPatterns().get(0).getKeep().stream())
                        .distinct()
                        .count())
                .isEqualTo(30_000);
        assertThat(shop.on(Topic.INVENTORY).stream()
                        .mapToInt(change -> change.getAdded().size())
                        .sum())
                .isEqualTo(30_000);
        assertThat(shop.on(Topic.INVENTORY))
                .allMatch(change -> change.getAdded().size() <= 2_500);
    }

    @Test
    void aBarWhoseLabelsFitNoRecordIsHeldWithAnAlert() {
        define();
        shop.send(
                Topic.ORDERS,
                "{'orderId': 'a', 'lines': [{'material': 'm', 'length': 1, 'quantity': 6000, 'label': '%s'}]}",
                "x".repeat(200));
        assertThat(status("a")).isEqualTo(OrderStatus.HELD);
        assertThat(lastAlert("SOLVER_FAULT").getMessage()).contains("shorter labels");
    }

    @Test
    void aWrongPlanIsReplacedByTheHeuristicsAndAlerted() {
        shop = new DryRun((job, method, effort) -> {
            Plan plan = Planner.plan(job, method, effort);
            return method == Method.COLA
                    ? plan
                    : new Plan(plan.name(), plan.unit(), List.of(), List.of(), plan.totals());
        });
        define();
        order("a", 1000);
        assertThat(pieces(1)).containsExactly(1000.0);
        assertThat(lastAlert("SOLVER_FAULT").getMessage()).contains("order a", "A simpler method");
    }

    @Test
    void ifEverySolverFailsTheOrderIsHeld() {
        shop = new DryRun((job, method, effort) -> {
            throw new ArithmeticException("broken");
        });
        define();
        order("a", 1000);
        assertThat(status("a")).isEqualTo(OrderStatus.HELD);
        assertThat(lastAlert("SOLVER_FAULT").getMessage()).contains("broken");
    }
}
