package offcut.shop.book;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.material.Alert;
import offcut.shop.material.Pooling;
import offcut.shop.order.BookEntry;
import offcut.shop.order.OrderPart;
import offcut.shop.order.WaitingOrder;
import offcut.shop.view.AllMaterials;
import offcut.text.Plain;

/** Keeps one alert true: that of the orders which are past their due date and not cut. */
public final class Overdue {
    private static final int MOST_NAMED = 5;

    private Overdue() {}

    /** It reads the orders of every open plan, so it is not for every event. */
    public static void review(MaterialAggregate state, AllMaterials allMaterials) {
        state.book().setUnreviewed(false);
        Pooling pooling = state.pooling();
        if (pooling == null) {
            state.alerts().resolve(Alert.Type.OVERDUE, "");
            return;
        }
        LocalDate today = pooling.dayOf(state.now());
        AllMaterials.Reporting reporting = state.reporting(allMaterials);
        if (reporting == AllMaterials.Reporting.NOT_KNOWN) {
            return;
        }
        Stream<String> planned = reporting == AllMaterials.Reporting.YES
                ? state.plans().open().stream().flatMap(plan -> plan.orderIds().stream())
                : Stream.empty();
        List<OrderPart> overdue = Stream.of(
                        state.book().all().stream()
                                .takeWhile(entry -> entry.isDueBy(today))
                                .map(BookEntry::orderId),
                        state.waiting().all().stream().map(WaitingOrder::orderId),
                        planned)
                .flatMap(Function.identity())
                .distinct()
                .flatMap(id -> Stream.ofNullable(state.orders().find(id)))
                .filter(order ->
                        order.timing().isDueBefore(today) && !order.pieces().isEmpty())
                .sorted(Comparator.comparing((OrderPart order) ->
                                Objects.requireNonNull(order.timing().dueDate()))
                        .thenComparingLong(OrderPart::position))
                .toList();
        if (overdue.isEmpty()) {
            state.alerts().resolve(Alert.Type.OVERDUE, "");
        } else {
            state.alerts().raise(Alert.Type.OVERDUE, "", message(overdue));
        }
    }

    private static String message(List<OrderPart> overdue) {
        String named = overdue.stream()
                .limit(MOST_NAMED)
                .map(order -> order.orderId() + " (due " + order.timing().dueDate() + ", " + standing(order) + ")")
                .collect(Collectors.joining(", "));
        return Plain.count(overdue.size(), "order") + (overdue.size() == 1 ? " is" : " are") + " overdue: " + named
                + (overdue.size() > MOST_NAMED ? " and " + (overdue.size() - MOST_NAMED) + " more" : "")
                + ". Get each order cut, or amend it to a later due date.";
    }

    private static String standing(OrderPart order) {
        return switch (order.status()) {
            case OPEN -> "not released";
            case HELD, WAITING -> "held";
            default -> "not reported finished";
        };
    }
}
