package offcut.shop.stage;

import java.util.Optional;
import offcut.cutting.Stock;
import offcut.shop.aggregate.Alerts;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.material.Alert;
import offcut.shop.material.Counter;
import offcut.shop.material.Material;
import offcut.shop.order.WaitingOrder;
import offcut.shop.view.AllMaterials;
import offcut.text.Plain;

/** Keeps the alerts true about orders and stock of a material that is not defined, or is retired. */
final class UnknownMaterial {
    private static final String STOCK = "stock";

    private final MaterialAggregate state;
    private final AllMaterials allMaterials;

    UnknownMaterial(MaterialAggregate state, AllMaterials allMaterials) {
        this.state = state;
        this.allMaterials = allMaterials;
    }

    /** Cheap enough for every event. */
    void review() {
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
                                    ? "not defined." + suggestion()
                                            + " Define it, or amend the orders if its id is misspelt."
                                    : "retired. Put it back in use, or amend the orders.")
                            + " The oldest order is " + oldest.get().orderId() + ".");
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

    private String suggestion() {
        return allMaterials
                .nearestTo(state.id(), state.now())
                .map(nearest -> " Is " + nearest + " meant?")
                .orElse("");
    }
}
