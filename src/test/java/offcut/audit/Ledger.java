package offcut.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offcut.events.AlertEvent;
import offcut.events.CutReportEvent;
import offcut.events.InventoryEvent;
import offcut.events.MaterialEvent;
import offcut.events.OrderEvent;
import offcut.events.OrderStatusEvent;
import offcut.events.PlanEvent;
import offcut.events.PlanPattern;
import offcut.events.PlanProgress;
import offcut.events.RackEntry;
import offcut.events.RejectionEvent;
import offcut.events.StockMovementEvent;

/** What the topics have said so far, with the faults that show within one topic. All lengths are whole millimetres. */
final class Ledger {
    /** One order in one material. */
    record Share(String orderId, String material) {}

    private static final Pattern TOO_SHORT =
            Pattern.compile("^Plan (\\S+) .*? Leftovers (.*?) are on record as too short");

    final List<String> faults = new ArrayList<>();
    final Map<String, MaterialEvent> materials = new HashMap<>();
    /** The highest revision of each order, and any others that claim the same number. */
    final Map<String, List<OrderEvent>> orders = new HashMap<>();

    final Map<String, StockMovementEvent> movements = new LinkedHashMap<>();
    final Map<String, CutReportEvent> reports = new LinkedHashMap<>();
    final Set<String> rejected = new HashSet<>();

    /** For each movement, how often it was sent less how often it was rejected. */
    final Map<String, Integer> accepted = new HashMap<>();

    final Map<String, PlanEvent> plans = new LinkedHashMap<>();
    final Set<String> withdrawn = new HashSet<>();
    final Map<Share, OrderStatusEvent> statuses = new LinkedHashMap<>();
    final Map<String, InventoryEvent> inventories = new HashMap<>();
    final Map<String, Map<String, Double>> racks = new HashMap<>();

    /** A plan's id and that of a leftover which an alert says it cannot have cut. */
    final Set<List<String>> tooShort = new HashSet<>();

    void see(Object event) {
        if (event instanceof MaterialEvent material) {
            materials.put(material.getMaterial(), material);
        } else if (event instanceof OrderEvent order) {
            see(order);
        } else if (event instanceof StockMovementEvent movement) {
            movements.put(movement.getMovementId(), movement);
            accepted.merge(movement.getMovementId(), 1, Integer::sum);
        } else if (event instanceof CutReportEvent report) {
            reports.put(report.getReportId(), report);
        } else if (event instanceof RejectionEvent rejection) {
            rejected.add(rejection.getId());
            accepted.merge(rejection.getId(), -1, Integer::sum);
            require(!rejection.getReason().startsWith("Offcut failed"), rejection.getReason());
        } else if (event instanceof AlertEvent alert) {
            require(!alert.getType().equals("SOLVER_FAULT"), alert.getMessage());
            Matcher late = TOO_SHORT.matcher(alert.getMessage());
            if (late.find()) {
                List.of(late.group(2).split(", ")).forEach(id -> tooShort.add(List.of(late.group(1), id)));
            }
        } else if (event instanceof PlanEvent plan) {
            see(plan);
        } else if (event instanceof OrderStatusEvent status) {
            // Of the orders that share a plan, the last to be heard of says how far it is.
            Share share = new Share(status.getOrderId(), status.getMaterial());
            statuses.remove(share);
            statuses.put(share, status);
        } else if (event instanceof InventoryEvent inventory) {
            see(inventory);
        }
    }

    /** The plans that some order counts on, by id. */
    Map<String, PlanProgress> inForce() {
        Map<String, PlanProgress> inForce = new HashMap<>();
        statuses.values().forEach(status -> status.getPlans().forEach(plan -> inForce.put(plan.getPlanId(), plan)));
        return inForce;
    }

    void require(boolean holds, Object... fault) {
        if (!holds) {
            faults.add(List.of(fault).toString());
        }
    }

    private void see(OrderEvent order) {
        List<OrderEvent> highest = orders.computeIfAbsent(order.getOrderId(), id -> new ArrayList<>());
        highest.removeIf(earlier -> earlier.getRevision() < order.getRevision());
        if (highest.isEmpty() || highest.get(0).getRevision() == order.getRevision()) {
            highest.add(order);
        }
    }

    private void see(PlanEvent plan) {
        String id = plan.getPlanId();
        if (plan.getStatus().equals("WITHDRAWN")) {
            require(plans.containsKey(id) && withdrawn.add(id), id, "is withdrawn twice, or before it was made");
            return;
        }
        require(plans.put(id, plan) == null, id, "is planned twice");
        require(plan.getOrderIds().indexOf(plan.getOrderId()) == 0, id, "does not list its own order first");
        for (PlanPattern pattern : plan.getPatterns()) {
            double used = (pattern.getFromLeftover() ? 0 : plan.getFrontTrim())
                    + pattern.getPieces().stream()
                            .mapToDouble(piece -> piece.getLength() + plan.getKerf())
                            .sum();
            require(used - plan.getKerf() + plan.getEndTrim() <= pattern.getStockLength(), id, "does not fit its bar");
            require(
                    Math.max(0, pattern.getStockLength() - used) == pattern.getRemainder(),
                    id,
                    "loses length on a bar");
            require(
                    pattern.getPieces().stream()
                            .allMatch(piece -> piece.getOrderId() == null
                                    || plan.getOrderIds().contains(piece.getOrderId())),
                    id,
                    "cuts for an order that it does not list");
            require(
                    pattern.getFetch().size() == (pattern.getFromLeftover() ? pattern.getCount() : 0),
                    id,
                    "fetch list");
            require(pattern.getKeep().size() == (pattern.getRemainderKept() ? pattern.getCount() : 0), id, "keep list");
        }
    }

    private void see(InventoryEvent inventory) {
        inventories.put(inventory.getMaterial(), inventory);
        Map<String, Double> rack = racks.computeIfAbsent(inventory.getMaterial(), material -> new HashMap<>());
        for (RackEntry entry : inventory.getRemoved()) {
            require(rack.remove(entry.getId(), entry.getLength()), entry, "leaves a rack that it was not on");
        }
        for (RackEntry entry : inventory.getAdded()) {
            require(rack.put(entry.getId(), entry.getLength()) == null, entry, "is on the rack twice");
        }
        double length = rack.values().stream().mapToDouble(Double::doubleValue).sum();
        require(
                rack.size() == inventory.getLeftoverCount() && length == inventory.getLeftoverLength(),
                inventory.getMaterial(),
                "the rack's totals do not follow from its changes");
    }
}
