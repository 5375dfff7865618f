package offcut.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import offcut.messaging.Topic;
import offcut.shop.material.Alert;
import offcut.shop.material.Reading;
import offcut.shop.order.OrderStatus;
import offcut.shop.store.Table;
import offcut.shop.view.AlertList;
import offcut.solver.Planner;
import offcut.streams.topology.DryRun;
import offcut.web.views.MaterialIndex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing vanishes in silence. */
class AlertsTest extends ShopTestBase {
    private List<Alert> openAlerts(String material) {
        return AlertList.read(shop.tables(), material).stream()
                .filter(alert -> !alert.resolved())
                .toList();
    }

    private void close(String type) {
        shop.send(
                Topic.COMMANDS,
                "{'material': 'm', 'action': 'RESOLVE_ALERT', 'subject': '%s'}",
                lastAlert(type).getAlertId());
    }

    private void minutes(int minutes) {
        shop.pass(Duration.ofMinutes(minutes));
        shop.settle();
    }

    @Test
    void stockForAnUndefinedMaterialNamesTheNearestOne() {
        shop.send(Topic.MATERIALS, "{'material': 'SHS-40', 'stock': [{'length': 6000}]}");
        String movement =
                "{'movementId': '%s', 'material': 'shs 40', 'type': '%1$s', 'items': [{'length': 6000, 'quantity': %d}]}";
        shop.send(Topic.STOCK_MOVEMENTS, movement, "RECEIPT", 50);
        assertThat(lastAlert("UNKNOWN_MATERIAL").getMessage()).contains("50 bars", "Is SHS-40 meant?");

        shop.send(Topic.STOCK_MOVEMENTS, movement, "CORRECTION", -50);
        assertThat(openAlerts("shs 40")).isEmpty();
    }

    @Test
    void oneInstructionDoesNotEraseAnother() {
        define();
        move("FOUND", "{'length': 2000, 'leftoverId': 'A'}, {'length': 3000, 'leftoverId': 'B'}");
        order("a", 2990, 1990);
        report(1, "'status': 'STARTED'");
        move("SCRAPPED", "{'leftoverId': 'A'}, {'leftoverId': 'B'}");
        assertThat(openAlerts("m")).extracting(Alert::id).hasSize(2).doesNotHaveDuplicates();

        close("RACK_MISMATCH");
        assertThat(openAlerts("m"))
                .singleElement()
                .matches(alert -> alert.message().contains("leftover A"));
    }

    @Test
    void anAlertThatIsClosedByHandStaysClosedUntilThereIsNews() {
        define("'stock': [{'length': 6000, 'quantity': 0}]");
        order("a", 1000);
        close("SHORTAGE");
        shop.restart();
        minutes(1);
        assertThat(openAlerts("m")).isEmpty();

        order("b", 1000);
        assertThat(openAlerts("m")).hasSize(1);
    }

    @Test
    void aDriftAlertThatIsClosedByHandAsksForNoSecondCalibration() {
        define("'band': {'low': 0, 'high': 2}");
        IntStream.range(0, 20).forEach(i -> order("o" + i, 5000));
        close("LEFTOVER_DRIFT");
        IntStream.range(20, 29).forEach(i -> order("o" + i, 5000));
        assertThat(openAlerts("m")).isEmpty();
        assertThat(shop.on(Topic.RECALIBRATIONS)).hasSize(1);
    }

    @Test
    void aNewTargetKeepsTheCountAfterTheLastOrder() {
        define();
        IntStream.range(0, 3).forEach(i -> order("o" + i, 5000));
        move("FOUND", "{'length': 900, 'quantity': 4}");
        define("'band': {'low': 0, 'high': 2}");

        List<Reading> readings = MaterialIndex.readings("m", shop.tables());
        assertThat(readings).extracting(Reading::count).containsExactly(1, 2, 3);
        assertThat(readings.get(2).target().band().high()).isEqualTo(2);
    }

    @Test
    void aQueryOfLongLeftoversEndsWhenTheLastIsCorrectedOrScrapped() {
        define();
        move("FOUND", "{'leftoverId': 'A', 'length': 18400}");
        move("FOUND", "{'leftoverId': 'B', 'length': 18400}");
        move("MEASURED", "{'leftoverId': 'A', 'length': 1840}");
        assertThat(openAlerts("m")).anyMatch(alert -> alert.message().contains("Leftover B"));

        move("SCRAPPED", "{'leftoverId': 'B'}");
        assertThat(openAlerts("m")).isEmpty();
    }

    @Test
    void theQueryStaysForOneThatAPlanHasTakenAndComesAgainForAnotherWrongLength() {
        define();
        move("FOUND", "{'length': 45000, 'quantity': 2}");
        order("a", 8000);

        move(
                "MEASURED",
                "{'leftoverId': '%s', 'length': 40000}"
                        .formatted(rack().stream()
                                .filter(line -> line.endsWith(" 45000"))
                                .findFirst()
                                .orElseThrow()
                                .split(" ")[0]));

        assertThat(openAlerts("m"))
                .anyMatch(alert -> alert.message().contains("45000 mm"))
                .anyMatch(alert -> alert.message().contains("40000 mm"));
    }

    @Test
    void anOrderOnWhichTheSolverThrowsIsHeldAndTriedAgain() {
        AtomicBoolean broken = new AtomicBoolean(true);
        shop = new DryRun((job, method, effort) -> {
            if (broken.get() && job.name().equals("a")) {
                throw new StackOverflowError();
            }
            return Planner.plan(job, method, effort);
        });
        define();
        order("a", 1000);
        order("b", 1000);
        minutes(1);
        assertThat(List.of(status("a"), status("b"))).containsExactly(OrderStatus.HELD, OrderStatus.PLANNED);
        assertThat(openAlerts("m"))
                .singleElement()
                .matches(alert -> alert.message().startsWith("Order a is held"));

        broken.set(false);
        minutes(2);
        assertThat(status("a")).isEqualTo(OrderStatus.PLANNED);
        assertThat(openAlerts("m")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan", "order"})
    void soIsOneThatCannotBeStored(String table) {
        define();
        shop.onWrite(change -> {
            if (change.table().name().equals(table)) {
                throw new IllegalStateException("broken");
            }
        });
        order("a", 1000);
        assertThat(status("a")).isEqualTo(OrderStatus.HELD);
        assertThat(shop.on(Topic.ORDER_STATUS))
                .last()
                .matches(status ->
                        status.getStatus().equals("HELD") && status.getHeld().size() == 1);
        assertThat(lastAlert("SOLVER_FAULT").getMessage()).contains("broken");
        assertThat(rack()).isEmpty();

        shop.onWrite(change -> {});
        minutes(1);
        assertThat(planEvents()).containsExactly("+m-P1 a");
        assertThat(openAlerts("m")).isEmpty();
    }

    @Test
    void aReceiptIsNotRejectedForAFaultInThePlanThatItSetsFree() {
        define("'stock': [{'length': 6000, 'quantity': 0}]");
        order("a", 1000);
        shop.onWrite(change -> {
            if (change.table().equals(Table.PLANS)) {
                throw new IllegalStateException("broken");
            }
        });
        move("RECEIPT", "{'length': 6000, 'quantity': 3}");
        assertThat(freeBars()).isEqualTo(3);
        assertThat(shop.on(Topic.REJECTIONS)).isEmpty();
    }
}
