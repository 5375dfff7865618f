package offcut.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import offcut.cutting.Piece;
import offcut.events.PatternLot;
import offcut.messaging.Topic;
import offcut.messaging.avro.AvroJson;
import offcut.reports.Report;
import offcut.reports.sheet.BookedSheets;
import offcut.shop.order.OrderStatus;
import offcut.shop.store.Table;
import offcut.shop.view.LotTrace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lots and locations: from a receipt to the pieces and the leftovers, and back again in a trace. */
class LotsTest extends ShopTestBase {
    private void receive(String lot, int bars) {
        move("RECEIPT", "{'length': 6000, 'quantity': " + bars + ", 'lot': '" + lot + "'}");
    }

    private void pass(Duration time) {
        for (Duration step : List.of(time, Duration.ofSeconds(2))) {
            shop.pass(step);
            shop.settle();
        }
    }

    private void defineCounted() {
        define("'stock': [{'length': 6000, 'quantity': 0}]");
    }

    private void demand(String orderId, int revision, String lot, int length) {
        shop.send(
                Topic.ORDERS,
                "{'orderId': '%s', 'revision': %d, 'lines': [{'material': 'm', 'length': %d, 'quantity': 1, 'lot': '%s'}]}",
                orderId,
                revision,
                length,
                lot);
    }

    private List<String> freeByLot() {
        return material().lots().stream()
                .map(bars -> bars.free() + " " + bars.lot())
                .toList();
    }

    private List<String> leftoverLots() {
        return material().rack().stream()
                .map(leftover -> leftover.id() + " " + leftover.lot())
                .toList();
    }

    private List<String> ordersOf(String lot) {
        return LotTrace.read(shop.tables(), "m", lot).stream()
                .flatMap(trace -> trace.uses().stream())
                .flatMap(use -> use.pieces().stream())
                .map(Piece::orderId)
                .distinct()
                .toList();
    }

    private String sheet(int plan) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        Report.TEXT.write(List.of(BookedSheets.of(shop.tables().get(Table.PLANS, "m", Table.id(plan)))), text);
        return text.toString(StandardCharsets.UTF_8);
    }

    @Test
    void theOldestLotGoesFirstAndLeftoversInheritIt() throws IOException {
        defineCounted();
        receive("Z9", 1);
        receive("A1", 3);
        order("a", 5900, 2000);
        order("b", 1500);
        assertThat(sheet(1)).contains("1 × 6000 mm new, lot A1", "1 × 6000 mm new, lot Z9");
        assertThat(freeByLot()).containsExactly("2 A1");
        assertThat(leftoverLots()).containsExactly("L2 A1");
        assertThat(plan(2).getPatterns().get(0).getLots()).containsExactly(new PatternLot("A1", 1));
        assertThat(ordersOf("a1")).containsExactly("b", "a");
        assertThat(ordersOf("Z9")).containsExactly("a");
    }

    @Test
    void aWithdrawnPlanGivesItsLotsBackAndLeavesTheTrace() {
        defineCounted();
        receive("H1", 2);
        order("a", 2000);
        revise("a", 1);
        assertThat(freeByLot()).containsExactly("2 H1");
        assertThat(ordersOf("H1")).isEmpty();

        report(1, "'status': 'FINISHED'");
        assertThat(freeByLot()).containsExactly("1 H1");
        assertThat(ordersOf("H1")).containsExactly("a");
        assertThat(leftoverLots()).containsExactly("L1 H1");
    }

    @Test
    void aReportedLotReplacesThePlannedOneAllTheWayDown() {
        defineCounted();
        receive("H1", 1);
        receive("H2", 1);
        order("a", 2000);
        order("b", 1500);
        order("c", 5900);
        report(1, "'status': 'FINISHED', 'lots': ['H2']");
        assertThat(ordersOf("H2")).containsExactly("b", "a");
        assertThat(ordersOf("H1")).containsExactly("c");
        assertThat(leftoverLots()).containsExactly("L2 H2");
        assertThat(freeByLot()).isEmpty();
        assertThat(planEvents()).hasSize(3);
    }

    @Test
    void aReportNeedsOneLotForEachNewBarOrOneForAll() {
        define();
        order("a", 5900, 5800, 5700);
        report(1, "'lots': ['H1', 'H2']");
        assertThat(onlyRejection()).contains("2 lots", "3 new bars");
        report(1, "'lots': ['H1', '', 'H2']");
        assertThat(LotTrace.read(shop.tables(), "m", "H2")
                        .orElseThrow()
                        .uses()
                        .get(0)
                        .pieces())
                .hasSize(1);
        report(1, "'lots': ['H3']");
        assertThat(ordersOf("H2")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", 'pooling': {}"})
    void aLineThatDemandsALotWaitsForItWhileTheOthersAreCut(String pooling) {
        define("'stock': [{'length': 6000}]" + pooling);
        move("FOUND", "{'leftoverId': 'A', 'length': 2100, 'lot': 'H1'}");
        shop.send(
                Topic.ORDERS,
                "{'orderId': 'a', 'lines': [{'material': 'm', 'length': 2000, 'quantity': 1, 'lot': 'H2'}, %s]}",
                lines(5900));
        pass(Duration.ofDays(1));
        assertThat(pieces(1)).containsExactly(5900.0);
        assertThat(lastAlert("SHORTAGE").getMessage()).contains("demand lot H2").doesNotContain("Buy");

        receive("H2", 1);
        pass(Duration.ofMinutes(1));
        assertThat(plan(2).getPatterns().get(0).getLots()).containsExactly(new PatternLot("H2", 1));
        assertThat(status("a")).isEqualTo(OrderStatus.PLANNED);
    }

    @Test
    void aLotThatAnOrderInTheBookDemandsIsSpared() {
        define("'stock': [{'length': 6000, 'quantity': 0}], 'pooling': {}");
        receive("H1", 1);
        receive("H2", 1);
        shop.send(
                Topic.ORDERS,
                "{'orderId': 'later', 'dueDate': '%s', 'lines': [{'material': 'm', 'length': 5000, 'quantity': 1, 'lot': 'H1'}]}",
                shop.today().plusDays(9));
        order("now", 5900);
        pass(Duration.ofDays(1));
        assertThat(freeByLot()).containsExactly("1 H1");
    }

    @Test
    void aPlanLosesALeftoverThatTurnsOutToBeOfAnotherLot() {
        define();
        receive("H1", 2);
        order("a", 2000);
        demand("b", 0, "H1", 3900);
        assertThat(plan(2).getPatterns().get(0).getFetch()).containsExactly("L1");
        report(1, "'status': 'FINISHED', 'lots': ['H7']");
        assertThat(planEvents()).endsWith("-m-P2 b", "+m-P3 b");
        assertThat(ordersOf("H1")).containsExactly("b");
    }

    @Test
    void cuttingAnotherLotThanTheDemandedOneIsTold() {
        define();
        receive("H1", 2);
        demand("a", 0, "H1", 5900);
        report(1, "'status': 'FINISHED', 'lots': ['H7']");
        assertThat(lastAlert("RACK_MISMATCH").getMessage()).contains("must be of lot H1", "report them as spoiled");
        report(1, "'status': 'FINISHED', 'spoiled': [{'length': 5900}]");
        assertThat(ordersOf("H1")).containsExactly("a");
    }

    @Test
    void droppingTheDemandCutsNothingTwice() {
        define();
        receive("H1", 1);
        demand("a", 0, "H1", 5900);
        report(1, "'status': 'FINISHED'");
        demand("a", 1, "", 5900);
        assertThat(planEvents()).hasSize(1);
    }

    @Test
    void takingALotOutOfStockWithdrawsOnlyItsPlans() {
        defineCounted();
        receive("H1", 1);
        receive("H2", 2);
        order("a", 5900);
        order("b", 5900);
        move("CORRECTION", "{'length': 6000, 'quantity': -1, 'lot': 'H1'}");
        assertThat(planEvents()).containsExactly("+m-P1 a", "+m-P2 b", "-m-P1 a", "+m-P3 a");
        assertThat(ordersOf("H2")).containsExactly("a", "b");
        move("CORRECTION", "{'length': 6000, 'quantity': -1, 'lot': 'H1'}");
        assertThat(onlyRejection()).contains("only 0 bars of 6000 mm of lot H1");
    }

    @Test
    void aLowerCountTakesTheOldestLot() {
        defineCounted();
        receive("H1", 2);
        receive("H2", 2);
        define("'stock': [{'length': 6000, 'onHand': 1}]");
        assertThat(freeByLot()).containsExactly("1 H2");
    }

    @Test
    void theTraceOutlivesTheOrderUntilItsOwnTimeIsUp() {
        define();
        receive("H1", 1);
        order("a", 5900);
        report(1, "'status': 'FINISHED'");
        for (int month = 0; month < 11; month++) {
            pass(Duration.ofDays(32));
        }
        assertThat(shop.entries()).doesNotContainKey("plan");
        assertThat(ordersOf("H1")).containsExactly("a");
        pass(Duration.ofDays(32));
        assertThat(ordersOf("H1")).isEmpty();
    }

    @Test
    void theFetchListFollowsTheLocationsAsTheyAreNow() throws IOException {
        define();
        move(
                "FOUND",
                "{'leftoverId': 'X', 'length': 3000, 'location': 'A-10'}, {'leftoverId': 'Y', 'length': 2000}, {'leftoverId': 'Z', 'length': 1000}");
        order("a", 3000, 2000, 1000, 5200);
        move("MEASURED", "{'leftoverId': 'Z', 'location': 'A-2'}");
        assertThat(sheet(1))
                .containsSubsequence("Fetch", "from A-2: Z", "from A-10: X", "leftover: Y")
                .contains("fetch X from A-10");

        report(1, "'status': 'FINISHED', 'placed': [{'leftoverId': 'L1', 'location': 'B-1'}]");
        order("b", 800);
        assertThat(plan(2).getPatterns().get(0).getLocations()).containsExactly("B-1");
    }

    @Test
    void aShopWithoutLotsSeesNone() throws IOException {
        define();
        order("a", 2000);
        assertThat(AvroJson.tree(plan(1)).toString()).doesNotContain("lot", "location");
        assertThat(sheet(1)).doesNotContain("lot");
    }

    @Test
    void upperAndLowerCaseAreOneLot() {
        defineCounted();
        receive("A1", 1);
        receive("H7", 2);
        receive("h7", 2);
        demand("a", 0, "h7", 2000);
        demand("b", 0, "h7", 3000);
        report(1, "'status': 'FINISHED', 'lots': ['h7']");
        assertThat(plan(2).getPatterns().get(0).getFetch()).containsExactly("L1");
        assertThat(freeByLot()).containsExactly("1 A1", "3 H7");

        order("c", 5900);
        report(3, "'status': 'FINISHED', 'lots': ['h7']");
        receive("a1", 1);
        move("CORRECTION", "{'length': 6000, 'quantity': -1, 'lot': 'h7'}");
        assertThat(freeByLot()).containsExactly("2 A1", "1 H7");
        assertThat(shop.on(Topic.ALERTS)).isEmpty();
    }

    @Test
    void anAmendedDemandOpensNoBarOfAnotherLotForItsLeftover() {
        defineCounted();
        receive("A1", 1);
        receive("H7", 1);
        demand("a", 0, "H7", 2000);
        demand("b", 0, "H7", 1000);
        order("c", 500);
        demand("a", 1, "H7", 2100);
        assertThat(freeByLot()).containsExactly("1 A1");
        assertThat(List.of(status("a"), status("b"), status("c"))).containsOnly(OrderStatus.PLANNED);
        assertThat(leftoverLots()).singleElement().asString().endsWith("H7");
    }
}
