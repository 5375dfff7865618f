package offcut.shop.planning;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import offcut.cutting.Length;
import offcut.cutting.Unit;
import offcut.shop.aggregate.Alerts;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.material.Alert;
import offcut.shop.material.Material;
import offcut.shop.order.WaitingOrder;
import offcut.shop.store.Table;

/** Keeps the alerts about waiting orders true: what to define, or what to buy. */
public final class Shortage {
    private Shortage() {}

    public static void review(MaterialAggregate books, Alerts alerts) {
        List<WaitingOrder> waiting = books.draft.all(Table.WAITING);
        Material material = books.material();
        if (material == null && !waiting.isEmpty()) {
            alerts.raise(
                    Alert.Type.UNKNOWN_MATERIAL,
                    "Orders wait for material " + books.materialId
                            + ", which is not defined. Define it, or amend them if its id is misspelt. The oldest is "
                            + waiting.get(0).orderId() + ".");
            return;
        }
        alerts.resolve(Alert.Type.UNKNOWN_MATERIAL);
        if (material == null || waiting.isEmpty()) {
            alerts.resolve(Alert.Type.SHORTAGE);
        } else {
            alerts.raise(Alert.Type.SHORTAGE, message(material, waiting));
        }
    }

    private static String message(Material material, List<WaitingOrder> held) {
        Unit unit = material.unit();
        Map<Length, Long> toBuy = new TreeMap<>();
        held.forEach(order ->
                order.toBuy().forEach(bars -> toBuy.merge(bars.length(), (long) bars.quantity(), Long::sum)));
        long pieces = held.stream().mapToLong(WaitingOrder::pieces).sum();
        StringBuilder message = new StringBuilder(count(pieces, "piece"))
                .append(" of ")
                .append(held.size() == 1 ? "order " + held.get(0).orderId() : held.size() + " orders")
                .append(pieces == 1 ? " is held." : " are held.");
        if (!toBuy.isEmpty()) {
            message.append(toBuy.entrySet().stream()
                    .map(entry -> count(entry.getValue(), "bar") + " of " + unit.text(entry.getKey()))
                    .collect(Collectors.joining(" and ", " Buy ", ".")));
        }
        Length tooLong =
                held.stream().map(WaitingOrder::tooLong).max(Length::compareTo).orElseThrow();
        if (tooLong.exceeds(Length.ZERO)) {
            Length needed =
                    tooLong.plus(material.saw().frontTrim()).plus(material.saw().endTrim());
            message.append(" No standard bar holds a piece of ")
                    .append(unit.text(tooLong))
                    .append(": buy bars of at least ")
                    .append(unit.text(needed))
                    .append(", or amend the order.");
        }
        return message.toString();
    }

    private static String count(long number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }
}
