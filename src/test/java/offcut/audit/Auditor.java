package offcut.audit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import offcut.events.OrderStatusEvent;
import offcut.events.PlanProgress;

/**
 * Judges the service by its public topics alone, and shares no code with it. It needs each partition's events in order,
 * but no order between topics. It expects each material to be defined in one way throughout.
 */
public final class Auditor {
    private final Ledger ledger = new Ledger();
    private final Set<String> missingBars = new HashSet<>();
    private final Map<String, Integer> overdrafts = new HashMap<>();
    private final Map<String, Map<Double, Integer>> barsOver = new HashMap<>();

    public void see(Object event) {
        ledger.see(event);
    }

    /** All that is wrong. Ask only when the service has nothing left to do. */
    public List<String> faults() {
        Map<String, PlanProgress> inForce = ledger.inForce();
        PieceAudit.check(ledger, inForce);
        ledger.materials.forEach((id, material) -> {
            if (ledger.inventories.containsKey(id)) {
                StockAudit stock = new StockAudit(ledger, material);
                stock.checkLeftovers(inForce);
                checkBars(id, stock);
            }
        });
        return List.copyOf(ledger.faults);
    }

    /** The orders with pieces that are in no plan. */
    public List<OrderStatusEvent> unplanned() {
        return ledger.statuses.values().stream()
                .filter(status -> !status.getHeld().isEmpty())
                .toList();
    }

    /** The bars on hand cannot go below zero, so they may gain on the events while overdrawn. Otherwise they follow them exactly. */
    private void checkBars(String material, StockAudit stock) {
        boolean overdrawn = stock.overdrafts() > overdrafts.getOrDefault(material, 0);
        overdrafts.put(material, stock.overdrafts());
        boolean wasMissing = missingBars.remove(material);
        if (ledger.inventories.get(material).getBars().stream().anyMatch(count -> count.getMissing() > 0)) {
            missingBars.add(material);
        }
        Map<Double, Integer> now = stock.barsOver();
        Map<Double, Integer> before = barsOver.getOrDefault(material, Map.of());
        barsOver.put(material, now);
        now.forEach((length, over) -> {
            int gain = over - before.getOrDefault(length, 0);
            ledger.require(
                    gain == 0 || (gain > 0 && (overdrawn || wasMissing)),
                    material,
                    "has",
                    gain,
                    "bars too many of",
                    length);
        });
    }
}
