package offcut.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import offcut.buying.Purchase;
import offcut.cutting.Stock;
import offcut.events.PlanShare;
import offcut.messaging.Topic;
import offcut.messaging.mapping.MaterialEvents;
import offcut.shop.order.OrderStatus;
import offcut.shop.planning.PurchaseForecast;
import offcut.shop.tuning.CalibrationInput;
import offcut.shop.view.MaterialValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Prices, weights, each order's share of the cost, and what to buy. */
class PurchasingTest extends ShopTestBase {
    private static final String BY_WEIGHT =
            "'weightPerMetre': 2.5, 'currency': 'EUR', 'stock': [{'length': 6000, 'pricePerKg': 2%s}]";

    private void due(String orderId, int days, int length, int quantity) {
        shop.send(
                Topic.ORDERS,
                "{'orderId': '%s', 'dueDate': '%s', 'lines': [{'material': 'm', 'length': %d, 'quantity': %d}]}",
                orderId,
                shop.today().plusDays(days),
                length,
                quantity);
    }

    private Purchase purchase() {
        return PurchaseForecast.load(shop.tables(), "m").orElseThrow().purchase(1);
    }

    /** As in "day 3: 1 + 2", which is one from stock and two to buy. */
    private List<String> lines() {
        return purchase().lines().stream()
                .map(line -> "day " + ChronoUnit.DAYS.between(shop.today(), line.neededBy()) + ": " + line.fromStock()
                        + " + " + line.toBuy())
                .toList();
    }

    @Test
    void aDefinitionComesBackAsItWasDeclared() {
        define(
                "'weightPerMetre': 2.5, 'stock': [{'length': 4000, 'quantity': 3, 'pricePerKg': 2}, {'length': 6000, 'to': 7000, 'step': 500, 'pricePerMetre': 5}],"
                        + " 'offered': [{'length': 9000, 'price': 40}]");
        assertThat(material().bars().lines()).extracting(Stock::price).containsExactly(20.0, 30.0, 32.5, 35.0);
        assertThat(MaterialEvents.write("m", material().material()))
                .usingRecursiveComparison()
                .comparingOnlyFields("stock", "offered", "weightPerMetre")
                .isEqualTo(shop.on(Topic.MATERIALS).get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'stock': [{'length': 6000, 'pricePerKg': 2}]                 | give its weight per metre
            'offered': [{'length': 6000, 'quantity': 2}]                 | an offer has no count
            'offered': [{'length': 6000, 'to': 18000, 'step': 1}]        | over the limit of 1000 lengths
            'stock': [{'length': 6000, 'to': 7000, 'step': 500}, {'length': 6500}] | 6500 mm is listed twice
            """)
    void aBadOfferOrPriceIsRejected(String fields, String reason) {
        define(fields);
        assertThat(onlyRejection()).contains(reason);
    }

    @Test
    void theRackAndTheWasteHaveAWorthAndAWeight() {
        define(BY_WEIGHT.formatted(""));
        order("a", 5800, 4000);
        assertThat(MaterialValue.of(material()))
                .isEqualTo(new MaterialValue("EUR", new BigDecimal("10.00"), new BigDecimal("1.00"), 5.0, 0.5));
        assertThat(plan(1).getCosts()).containsExactly(new PlanShare("a", 50.0, "EUR"));
    }

    @Test
    void theSharesOfAPlanAddUp() {
        define("'stock': [{'length': 6000, 'price': 100}], 'pooling': {}");
        List.of("a", "b", "c").forEach(id -> due(id, 1, 2000, 1));
        for (Duration time : List.of(Duration.ofDays(1), Duration.ofSeconds(2))) {
            shop.pass(time);
            shop.settle();
        }
        assertThat(plan(1).getCosts()).extracting(PlanShare::getCost).containsExactlyInAnyOrder(33.34, 33.33, 33.33);
    }

    @Test
    void theBookTakesTheStockFirstAndEachBarHasItsDate() {
        define(BY_WEIGHT.formatted(", 'quantity': 3"), "'pooling': {}");
        due("late", 9, 5900, 2);
        due("soon", 2, 5900, 2);
        due("from its leftover", 12, 1000, 1);
        due("leaves one", 11, 4000, 1);
        assertThat(lines()).containsExactly("day 2: 2 + 0", "day 9: 1 + 1", "day 11: 0 + 1");
        assertThat(purchase().cost()).isEqualTo("60.00");
        assertThat(purchase().kilograms()).isEqualTo(30);
    }

    @Test
    void buyingTheListFreesTheHeldOrders() {
        define("'stock': [{'length': 6000, 'quantity': 0}]");
        assertThat(PurchaseForecast.load(shop.tables(), "m")).isEmpty();
        due("b", 5, 2900, 4);
        due("a", 1, 2900, 1);
        due("too long", 1, 7000, 2);
        assertThat(lines()).containsExactly("day 1: 0 + 1", "day 5: 0 + 2");
        assertThat(purchase().piecesNotCut()).isEqualTo(2);
        assertThat(lastAlert("SHORTAGE").getMessage()).contains("Buy 3 bars");
        move("RECEIPT", "{'length': 6000, 'quantity': 3}");
        assertThat(List.of(status("a"), status("b"))).containsOnly(OrderStatus.PLANNED);
    }

    @Test
    void theListMakesGoodTheBarsThatStartedPlansMiss() {
        define("'stock': [{'length': 6000, 'onHand': 3}]");
        due("started", 0, 5900, 3);
        report(1, "'status': 'STARTED'");
        define("'stock': [{'length': 6000, 'onHand': 1}]");
        due("a", 1, 5900, 2);
        assertThat(lines()).containsExactly("day 1: 0 + 4");
        assertThat(lastAlert("SHORTAGE").getMessage()).contains("Buy 4 bars of 6000 mm. That includes 2 to replace");

        move("RECEIPT", "{'length': 6000, 'quantity': 4}");
        assertThat(status("a")).isEqualTo(OrderStatus.PLANNED);
        assertThat(freeBars()).isZero();
    }

    @Test
    void theAlertAsksForNoMissingBarsOnceTheirPlanIsFinished() {
        define("'stock': [{'length': 6000, 'onHand': 3}]");
        due("started", 0, 5900, 3);
        report(1, "'status': 'STARTED'");
        define("'stock': [{'length': 6000, 'onHand': 1}]");
        due("a", 1, 5900, 2);
        report(1, "'status': 'FINISHED'");
        assertThat(lastAlert("SHORTAGE").getMessage()).endsWith("Buy 2 bars of 6000 mm.");
    }

    @Test
    void heldOrdersOfABookNeedBarsForEachMachine() {
        define("'stock': [{'length': 6000, 'quantity': 0}], 'pooling': {}");
        List<String> ids = List.of("north 1", "north 2", "south 1", "west 1");
        ids.forEach(
                id -> shop.send(Topic.ORDERS, BookTestBase.ORDER_FOR_MACHINE, id, shop.today(), id.split(" ", -1)[0]));
        assertThat(lines()).containsExactly("day 0: 0 + 3");

        move("RECEIPT", "{'length': 6000, 'quantity': 3}");
        assertThat(ids).extracting(this::status).containsOnly(OrderStatus.PLANNED);
    }

    @Test
    void aLaterOrderTakesNoBarThatWasBoughtForAHeldOne() {
        define(
                "'stock': [{'length': 4100, 'quantity': 0}, {'length': 6000, 'quantity': 0}], 'pooling': {'cutAheadDays': 3}");
        due("a", 0, 4000, 1);
        shop.send(
                Topic.ORDERS,
                "{'orderId': 'b', 'dueDate': '%s', 'machine': 'south', 'lines': [{'material': 'm', 'length': 5900, 'quantity': 1}]}",
                shop.today());
        due("later", 2, 2000, 1);
        move("RECEIPT", "{'length': 4100, 'quantity': 1}, {'length': 6000, 'quantity': 1}");
        assertThat(List.of(status("a"), status("b"))).containsOnly(OrderStatus.PLANNED);
    }

    @Test
    void aDemandedLotIsSetAsideAndCannotBeBought() {
        define("'stock': [{'length': 6000, 'quantity': 0}], 'pooling': {}");
        move("RECEIPT", "{'length': 6000, 'quantity': 2, 'lot': 'H1'}, {'length': 6000, 'quantity': 1, 'lot': 'H2'}");
        shop.send(
                Topic.ORDERS,
                "{'orderId': 'lot', 'dueDate': '%s', 'lines': [{'material': 'm', 'length': 5900, 'quantity': 5, 'lot': 'H1'}]}",
                shop.today().plusDays(9));
        due("any", 2, 5900, 3);
        assertThat(lines()).containsExactly("day 2: 1 + 2");
        assertThat(purchase().piecesNotCut()).isEqualTo(3);
    }

    @Test
    void aYearIsKnownOnceTheOrdersSpanAWeek() {
        define("'offered': [{'length': 7000}]");
        for (int day = 0; day <= 7; day++) {
            order("o" + day, 2000);
            Double perYear =
                    CalibrationInput.prepare(shop.tables(), material(), null).ordersPerYear();
            assertThat(perYear == null ? 0 : Math.round(perYear)).isEqualTo(day < 7 ? 0 : 365);
            shop.pass(Duration.ofDays(1));
            shop.settle();
        }
    }
}
