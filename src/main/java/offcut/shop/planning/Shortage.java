package offcut.shop.planning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import offcut.cutting.Length;
import offcut.cutting.Stock;
import offcut.cutting.Unit;
import offcut.shop.aggregate.Alerts;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.material.Alert;
import offcut.shop.material.Counter;
import offcut.shop.material.Material;
import offcut.shop.material.PlanningSettings;
import offcut.shop.order.WaitingOrder;
import offcut.shop.view.AllMaterials;
import offcut.text.Plain;

/** Keeps the alerts about waiting orders and stray stock true: what to define, or what to buy. */
public final class Shortage {
    private static final String STOCK = "stock";

    private final MaterialAggregate state;
    private final AllMaterials allMaterials;

    public Shortage(MaterialAggregate state, AllMaterials allMaterials) {
        this.state = state;
        this.allMaterials = allMaterials;
    }

    /** Cheap enough for every event. */
    public void reviewDefinition() {
        Material material = state.definition();
        Alerts alerts = state.alerts();
        Optional<WaitingOrder> oldest = material != null && !material.retired()
                ? Optional.empty()
                : state.waiting().from(material == null ? 0 : state.get(Counter.RETIRED_AFTER) + 1).stream()
                        .findFirst();
        if (oldest.isPresent()) {
            alerts.raise(
                    Alert.Type.UNKNOWN_MATERIAL,
                    "",
                    "Orders wait for material " + state.id() + ", which is "
                            + (material == null
                                    ? "not defined." + suggestion() + " Define it, or amend them if its id is misspelt."
                                    : "retired. Define it again, or amend them.")
                            + " The oldest is " + oldest.get().orderId() + ".");
        } else {
            alerts.resolve(Alert.Type.UNKNOWN_MATERIAL, "");
        }
        long bars = material == null
                ? state.bars().lines().stream().mapToLong(Stock::quantity).sum()
                : 0;
        int leftovers = material == null ? state.rack().all().size() : 0;
        if (bars + leftovers > 0) {
            alerts.raise(
                    Alert.Type.UNKNOWN_MATERIAL,
                    STOCK,
                    "Material " + state.id() + " is not defined, but has " + Plain.count(bars, "bar") + " and "
                            + Plain.count(leftovers, "leftover")
                            + " booked to it." + suggestion()
                            + " Define it; or if its id is misspelt, take that stock off again and book it to the right one.");
        } else {
            alerts.resolve(Alert.Type.UNKNOWN_MATERIAL, STOCK);
        }
    }

    /** It may run the solver. Call it only when no order is due, since what is short is not known before. */
    public void reviewStock() {
        List<WaitingOrder> held =
                state.waiting().all().stream().filter(WaitingOrder::lacksStock).toList();
        PlanningSettings settings = state.settings();
        if (settings == null || held.isEmpty()) {
            state.alerts().resolve(Alert.Type.SHORTAGE, "");
        } else {
            state.alerts().raise(Alert.Type.SHORTAGE, "", message(settings, held));
        }
        state.waiting().markReviewed();
    }

    private String suggestion() {
        return allMaterials
                .nearestTo(state.id(), state.now())
                .map(nearest -> " Is " + nearest + " meant?")
                .orElse("");
    }

    private String message(PlanningSettings settings, List<WaitingOrder> held) {
        Unit unit = state.unit();
        long pieces = held.stream().mapToLong(WaitingOrder::pieceCount).sum();
        StringBuilder message = new StringBuilder(Plain.count(pieces, "piece"))
                .append(" of ")
                .append(held.size() == 1 ? "order " + held.get(0).orderId() : held.size() + " orders")
                .append(pieces == 1 ? " is held." : " are held.");
        PurchaseEstimate estimate = new PurchaseEstimate(state, settings, held);
        Map<Length, Long> toBuy = estimate.bars();
        if (!toBuy.isEmpty()) {
            message.append(toBuy.entrySet().stream()
                    .map(entry -> Plain.count(entry.getValue(), "bar") + " of " + unit.text(entry.getKey()))
                    .collect(Collectors.joining(" and ", " Buy ", ".")));
        }
        if (estimate.countsOnAwaitedLeftovers()) {
            message.append(" Leftovers that serve come when the open plans are reported finished.");
        }
        estimate.longestWithoutBar()
                .ifPresent(piece -> message.append(" No standard bar holds a piece of ")
                        .append(unit.text(piece))
                        .append(": buy bars of at least ")
                        .append(unit.text(piece.plus(settings.material().saw().frontTrim())
                                .plus(settings.material().saw().endTrim())))
                        .append(", or amend the order."));
        return message.toString();
    }
}
