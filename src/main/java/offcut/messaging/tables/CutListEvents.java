package offcut.messaging.tables;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import offcut.cutting.BadInputException;
import offcut.cutting.Unit;
import offcut.events.MovementItem;
import offcut.events.MovementType;
import offcut.events.OrderEvent;
import offcut.events.OrderLine;
import offcut.events.StockMovementEvent;
import offcut.files.cutlist.CutList;
import offcut.files.cutlist.CutList.Item;
import offcut.messaging.mapping.Fields;
import offcut.messaging.mapping.OrderEvents;
import offcut.shop.material.ShopLimits;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a cut list as events.
 *
 * @param unit the unit of the events
 * @param material the material of the rows that name none, or empty
 */
public record CutListEvents(CutList list, Unit unit, String material) {
    /** What the events leave out of the list. */
    public List<String> notes() {
        boolean height = list.rows().stream()
                .anyMatch(row -> !row.piece().angles().square()
                        && list.height(row.material()).isPresent());
        List<String> notes = new ArrayList<>();
        if (height) {
            notes.add("The list's heights are not sent: the service nests mitres by each material's own");
        }
        group(Item::order).entrySet().stream()
                .filter(order -> dates(order.getValue()).distinct().count() > 1)
                .findFirst()
                .ifPresent(order -> notes.add("An order has one due date, so the earliest of its rows counts: "
                        + dueDate(order.getValue())
                        + (order.getKey().isEmpty()
                                ? ". Give the list an order column to keep the dates apart"
                                : " for order " + Plain.quote(order.getKey()))));
        return notes;
    }

    /** One order for each order number. Rows without a number go into the order with the id given here. */
    public List<OrderEvent> orders(String orderId) {
        List<OrderEvent> orders = new ArrayList<>();
        group(row -> row.order().isEmpty() ? orderId : row.order())
                .forEach((id, rows) -> orders.add(new OrderEvent(
                        id, rows.stream().map(this::line).toList(), 0, false, unit.symbol(), null, dueDate(rows))));
        return orders;
    }

    /** The same for any list with these leftovers in this order. */
    public UUID contentId() {
        return ContentId.of(list.rows().stream()
                .map(row -> List.of(
                        row.material(),
                        row.piece().length().ticks(),
                        row.piece().quantity(),
                        row.id())));
    }

    /** One movement for each material. A rack with more rows than one event holds gets several, numbered after the first. */
    public List<StockMovementEvent> movements(String movementId, MovementType type) {
        List<StockMovementEvent> movements = new ArrayList<>();
        group(this::materialOf).forEach((id, rows) -> {
            for (int from = 0; from < rows.size(); from += ShopLimits.LINES) {
                List<MovementItem> items = rows.subList(from, Math.min(rows.size(), from + ShopLimits.LINES)).stream()
                        .map(row -> item(row, type))
                        .toList();
                String part = from == 0 ? "" : "-" + (from / ShopLimits.LINES + 1);
                movements.add(new StockMovementEvent(movementId + part, id, type, items, unit.symbol()));
            }
        });
        return movements;
    }

    private Map<String, List<Item>> group(Function<Item, String> key) {
        Map<String, List<Item>> groups = new LinkedHashMap<>();
        list.rows()
                .forEach(row -> groups.computeIfAbsent(key.apply(row), unused -> new ArrayList<>())
                        .add(row));
        return groups;
    }

    private static @Nullable String dueDate(List<Item> rows) {
        return dates(rows)
                .min(Comparator.naturalOrder())
                .map(LocalDate::toString)
                .orElse(null);
    }

    private static Stream<LocalDate> dates(List<Item> rows) {
        return rows.stream().flatMap(row -> Stream.ofNullable(row.dueDate()));
    }

    private OrderLine line(Item row) {
        return OrderEvents.line(materialOf(row), row.piece(), unit);
    }

    private MovementItem item(Item row, MovementType type) {
        boolean named = type == MovementType.FOUND && !row.id().isEmpty();
        return new MovementItem(length(row), row.piece().quantity(), named ? row.id() : null, null, null, null);
    }

    private double length(Item row) {
        return Fields.number(row.piece().length(), unit);
    }

    private String materialOf(Item row) {
        String id = row.material().isEmpty() ? material : row.material();
        if (id.isEmpty()) {
            throw new BadInputException("line " + row.line() + " names no material; give one with --material");
        }
        return id;
    }
}
