package offcut.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import offcut.cutting.Unit;
import offcut.events.AlertEvent;
import offcut.events.PlanEvent;
import offcut.events.RejectionEvent;
import offcut.messaging.Topic;
import offcut.shop.order.OpenPlan;
import offcut.shop.order.OrderStatus;
import offcut.shop.order.PlanId;
import offcut.shop.view.MaterialState;
import offcut.shop.view.OrderState;
import offcut.shop.view.Readiness;
import offcut.streams.topology.DryRun;

/** A shop with one material, "m", and the words to drive it and look at it. */
abstract class ShopTestBase {
    DryRun shop = new DryRun();
    private int serial;

    /** Unlimited bars of 6000 with a threshold of 500, unless the fields say otherwise. */
    void define(String... fields) {
        String given =
                String.join("", Arrays.stream(fields).map(field -> ", " + field).toList());
        shop.send(
                Topic.MATERIALS,
                "{'material': 'm'%s%s%s}",
                given,
                given.contains("'stock'") ? "" : ", 'stock': [{'length': 6000}]",
                given.contains("'threshold'") ? "" : ", 'threshold': 500");
    }

    void order(String id, int... lengths) {
        revise(id, 0, lengths);
    }

    /** With no lengths it cancels. */
    void revise(String id, int revision, int... lengths) {

        shop.send(
                Topic.ORDERS,
                "{'orderId': '%s', 'revision': %d, 'cancelled': %b, 'lines': [%s]}",
                id,
                revision,
                lengths.length == 0,
                lines(lengths));
    }

    static String lines(int... lengths) {
        return Arrays.stream(lengths)
                .mapToObj("{'material': 'm', 'length': %d, 'quantity': 1}"::formatted)
                .collect(Collectors.joining(","));
    }

    void move(String type, String items) {
        shop.send(
                Topic.STOCK_MOVEMENTS,
                "{'movementId': 's%d', 'material': 'm', 'type': '%s', 'items': [%s]}",
                ++serial,
                type,
                items);
    }

    void report(int plan, String fields) {
        shop.send(Topic.CUT_REPORTS, "{'reportId': 'r%d', 'planId': 'm-P%d', %s}", ++serial, plan, fields);
    }

    MaterialState material() {
        return MaterialState.read(shop.tables(), "m").orElseThrow();
    }

    /** As in "L1 2000". */
    List<String> rack() {
        return material().usableLeftovers().stream()
                .map(leftover -> leftover.id() + " " + Unit.MM.number(leftover.length()))
                .toList();
    }

    int freeBars() {
        return material().bars().lines().get(0).quantity();
    }

    OrderStatus status(String orderId) {
        return OrderState.read(shop.tables(), orderId).orElseThrow().status();
    }

    /** The plans topic, as in "+m-P1 a" and "-m-P1 a". */
    List<String> planEvents() {
        return shop.on(Topic.PLANS).stream()
                .map(plan ->
                        (plan.getStatus().equals("PLANNED") ? "+" : "-") + plan.getPlanId() + " " + plan.getOrderId())
                .toList();
    }

    PlanEvent plan(int number) {
        return shop.on(Topic.PLANS).stream()
                .filter(plan -> plan.getPlanId().equals("m-P" + number))
                .findFirst()
                .orElseThrow();
    }

    List<Double> pieces(int plan) {
        return plan(plan).getPatterns().stream()
                .flatMap(pattern -> Collections.nCopies(pattern.getCount(), pattern).stream())
                .flatMap(pattern -> pattern.getPieces().stream())
                .map(piece -> piece.getLength())
                .toList();
    }

    OpenPlan open(int plan) {
        return shop.tables().openPlan(new PlanId("m", plan));
    }

    /** The plans to finish before this one is ready. */
    List<String> waitsFor(int plan) {
        return Readiness.read(shop.tables(), open(plan)).missing().stream()
                .map(missing -> String.valueOf(missing.maker()))
                .toList();
    }

    AlertEvent lastAlert(String type) {
        return shop.on(Topic.ALERTS).stream()
                .filter(alert -> alert.getType().equals(type))
                .reduce((a, b) -> b)
                .orElseThrow();
    }

    String onlyRejection() {
        List<RejectionEvent> rejections = shop.on(Topic.REJECTIONS);
        assertThat(rejections).hasSize(1);
        return rejections.get(0).getReason();
    }
}
