package offcut.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offcut.cutting.Piece;
import offcut.cutting.Symmetry;
import offcut.events.PlanPattern;
import offcut.events.PlanPiece;
import offcut.messaging.Topic;
import offcut.shop.order.OpenPlan;
import offcut.shop.order.OrderPart;
import offcut.shop.order.OrderStatus;
import offcut.shop.order.Tally;
import offcut.shop.store.Table;
import offcut.shop.tuning.CalibrationInput;
import offcut.shop.view.OrderState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mitres, limits, set-ups and optional pieces in the service. */
class SawRulesTest extends ShopTestBase {
    private static final String TUBE = "'kerf': 4, 'height': 60, 'symmetry': 'full'";

    private void send(String id, int revision, String... lines) {
        shop.send(
                Topic.ORDERS,
                "{'orderId': '%s', 'revision': %d, 'lines': [%s]}",
                id,
                revision,
                Arrays.stream(lines)
                        .map(line -> "{'material': 'm', " + line + "}")
                        .collect(Collectors.joining(",")));
    }

    private static String frame(int quantity) {
        return "'length': 1000, 'quantity': " + quantity + ", 'startAngle': 45, 'endAngle': 45";
    }

    @Test
    void piecesAreTurnedToNestAndStillCountAsOrdered() {
        define(TUBE, "'stock': [{'length': 2900}]");
        send("a", 0, frame(3));
        List<PlanPiece> pieces = plan(1).getPatterns().get(0).getPieces();
        assertThat(pieces).extracting(PlanPiece::getPosition).containsExactly(0.0, 945.7, 1891.4);
        assertThat(pieces.get(1).getStartAngle()).isEqualTo(-pieces.get(0).getEndAngle());
        assertThat(plan(1).getHeight()).isEqualTo(60);
        assertThat(status("a")).isEqualTo(OrderStatus.PLANNED);

        report(1, "'status': 'STARTED'");
        define("'kerf': 4", "'stock': [{'length': 2900}]");
        send("a", 1, frame(4));
        assertThat(pieces(2)).containsExactly(1000.0);
    }

    @Test
    void otherAnglesMakeAnotherPiece() {
        define(TUBE);
        send("a", 0, frame(1));
        send("a", 0, "'length': 1000, 'quantity': 1");
        assertThat(onlyRejection()).contains("other content");

        report(1, "'status': 'STARTED'");
        send("a", 1, "'length': 1000, 'quantity': 1");
        assertThat(plan(2).getPatterns().get(0).getPieces())
                .singleElement()
                .matches(piece -> piece.getStartAngle() == null);
    }

    @Test
    void aSpoiledPieceIsPlannedAgainWithItsOwnAngles() {
        define(TUBE);
        send(
                "a",
                0,
                frame(2),
                "'length': 1000, 'quantity': 1, 'startAngle': 30",
                "'length': 700, 'quantity': 1, 'endAngle': 20");
        report(1, "'spoiled': [{'length': 1000}]");
        assertThat(onlyRejection()).contains("give startAngle and endAngle");

        report(1, "'spoiled': [{'length': 1000, 'startAngle': -45, 'endAngle': -45}, {'length': 700}]");
        assertThat(plan(2).getPatterns())
                .flatExtracting(PlanPattern::getPieces)
                .extracting(piece -> Math.abs(piece.getStartAngle() + piece.getEndAngle()))
                .containsExactlyInAnyOrder(90.0, 20.0);
    }

    @Test
    void aMeasuredLeftoverIsHeldAgainstTheNestedPieces() {
        define(TUBE, "'stock': [{'length': 6000, 'quantity': 0}]");
        move("FOUND", "{'length': 2900, 'leftoverId': 'A'}");
        send("a", 0, frame(3));
        move("MEASURED", "{'leftoverId': 'A', 'length': 2891.4}");
        assertThat(planEvents()).containsExactly("+m-P1 a");
        move("MEASURED", "{'leftoverId': 'A', 'length': 2891.3}");
        assertThat(planEvents()).contains("-m-P1 a");
    }

    @Test
    void aPieceThatIsTooShortForItsAnglesHoldsItsOrderAndSparesTop() {
        define(TUBE);
        order("good", 2000);
        send("a", 0, "'length': 100, 'quantity': 1, 'startAngle': 45, 'endAngle': 45");
        assertThat(status("a")).isEqualTo(OrderStatus.HELD);
        assertThat(lastAlert("SHORTAGE").getMessage())
                .contains("Amend order a", "too short for ends of 45")
                .doesNotContain("Buy");
        assertThat(plan(2).getUnmet().get(0).getReason()).isEqualTo("too short for its angles");
        assertThat(CalibrationInput.prepare(shop.tables(), material(), null)
                        .task()
                        .history()
                        .orders())
                .hasSize(1);

        revise("a", 1);
        assertThat(lastAlert("SHORTAGE").getResolved()).isTrue();
    }

    @Test
    void theOtherLinesOfSuchAnOrderAreCut() {
        define(TUBE);
        send(
                "a",
                0,
                "'length': 100, 'quantity': 1, 'startAngle': 45, 'endAngle': 45}, {'material': 'm', 'length': 2000, 'quantity': 1");
        assertThat(pieces(1)).containsExactly(2000.0);
        assertThat(status("a")).isEqualTo(OrderStatus.HELD);
    }

    @Test
    void limitsHoldForEachBar() {
        define("'maxPieces': 3, 'maxLengths': 1");
        order("a", 500, 500, 500, 500, 700);
        assertThat(plan(1).getTotals().getBars()).isEqualTo(3);
    }

    @Test
    void aCostForHandlingFetchesFewerLeftovers() {
        define("'setupCost': 2000, 'bundle': 1");
        move("FOUND", "{'length': 1000, 'quantity': 4}, {'length': 4100}");
        order("a", 1000, 1000, 1000, 1000);
        assertThat(plan(1).getTotals().getSetups()).isEqualTo(1);
    }

    @Test
    void anOptionalPieceFillsScrapAndIsNeverHeld() {
        define();
        send("a", 0, "'length': 5600, 'quantity': 1", "'length': 400, 'quantity': 5, 'optional': true");
        assertThat(pieces(1)).containsExactlyInAnyOrder(5600.0, 400.0);
        report(1, "'status': 'FINISHED'");
        assertThat(status("a")).isEqualTo(OrderStatus.FINISHED);

        move("FOUND", "{'length': 400}");
        send("b", 0, "'length': 400, 'quantity': 5, 'optional': true");
        send("c", 0, "'length': 7000, 'quantity': 1, 'optional': true");
        assertThat(List.of(status("b"), status("c"))).containsExactly(OrderStatus.PLANNED, OrderStatus.FINISHED);
        assertThat(shop.on(Topic.ALERTS)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"none, 1", "top-bottom, 2", "front-back, 3", "full, 4"})
    void throughAmendmentsAndSpoiledPiecesEachOrderKeepsJustItsPieces(String symmetry, int seed) {
        define("'kerf': 4, 'height': 60, 'maxPieces': 5, 'setupCost': 200, 'bundle': 1, 'symmetry': '" + symmetry
                + "'");
        Random random = new Random(seed);
        for (int event = 0; event < 60; event++) {
            List<OpenPlan> open = shop.tables().openPlans("m");
            OpenPlan some = open.isEmpty() || random.nextBoolean() ? null : open.get(random.nextInt(open.size()));
            if (some != null && random.nextBoolean()) {
                PlanPiece piece = plan((int) some.id().number())
                        .getPatterns()
                        .get(0)
                        .getPieces()
                        .get(0);
                report(
                        (int) some.id().number(),
                        piece.getLeftoverId() != null
                                ? "'status': 'FINISHED'"
                                : "'status': 'FINISHED', 'spoiled': [{'length': %s, 'startAngle': %s, 'endAngle': %s}]"
                                        .formatted(piece.getLength(), piece.getStartAngle(), piece.getEndAngle()));
            } else {
                boolean amend = some != null && status(some.orderId()) == OrderStatus.PLANNED;
                send(
                        amend ? some.orderId() : "o" + event,
                        event,
                        Stream.generate(() -> "'length': %d, 'quantity': %d, 'startAngle': %d, 'endAngle': %d"
                                        .formatted(
                                                700 + 400 * random.nextInt(3),
                                                1 + random.nextInt(3),
                                                45 * random.nextInt(-1, 2),
                                                45 * random.nextInt(-1, 2)))
                                .limit(3)
                                .toArray(String[]::new));
            }
        }
        assertThat(shop.on(Topic.REJECTIONS)).isEmpty();
        assertThat(shop.on(Topic.ALERTS)).noneMatch(alert -> alert.getType().equals("SOLVER_FAULT"));
        for (OrderPart order : shop.tables().all(Table.ORDERS, "m").values()) {
            List<Piece> cut = new OrderState.Share("m", order)
                    .plans(shop.tables()).stream()
                            .flatMap(plan -> plan.pieces().pieces().stream())
                            .toList();
            List<Piece> ordered = order.pieces().stream()
                    .map(piece -> piece.withAngles(Symmetry.of(symmetry).canonical(piece.angles())))
                    .toList();
            assertThat(Tally.unlabelled(cut)).containsExactlyInAnyOrderElementsOf(Tally.unlabelled(ordered));
        }
    }

    @Test
    void aNewSectionAsksForACalibration() {
        define();
        order("a", 1000);
        shop.send(
                Topic.CALIBRATIONS,
                "{'calibrationId': 'c', 'material': 'm', 'threshold': 700, 'optimalLeftovers': 2, 'band': {'low': 0, 'high': 6}}");
        define("'height': 60");
        assertThat(shop.on(Topic.RECALIBRATIONS)).hasSize(1);
    }
}
