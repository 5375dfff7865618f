package offcut.audit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import offcut.events.CutReportEvent;
import offcut.events.CutStatus;
import offcut.events.OrderEvent;
import offcut.events.OrderStatusEvent;
import offcut.events.PlanPattern;
import offcut.events.PlanProgress;

/** Every ordered piece is planned, held or cancelled exactly once, and what the saws report is never undone. */
final class PieceAudit {
    private PieceAudit() {}

    static void check(Ledger ledger, Map<String, PlanProgress> inForce) {
        Map<String, List<OrderStatusEvent>> shares =
                ledger.statuses.values().stream().collect(Collectors.groupingBy(OrderStatusEvent::getOrderId));
        // Of two orders with the same revision, either may have come first.
        ledger.orders.forEach((orderId, rivals) -> ledger.require(
                rivals.stream().anyMatch(order -> met(ledger, order, shares.getOrDefault(orderId, List.of()))),
                "the pieces do not add up",
                rivals,
                shares.getOrDefault(orderId, List.of())));
        for (String id : ledger.plans.keySet()) {
            PlanProgress progress = inForce.get(id);
            boolean withdrawn = ledger.withdrawn.contains(id);
            ledger.require(progress != null || withdrawn, id, "is neither in force nor withdrawn");
            ledger.require(
                    progress == null || !withdrawn || !progress.getStatus().equals("PLANNED"),
                    id,
                    "is withdrawn, yet counted on");
        }
        Map<String, Integer> spoiled = new HashMap<>();
        Set<String> takenBack = ledger.reports.values().stream()
                .filter(CutReportEvent::getTakeBack)
                .map(CutReportEvent::getPlanId)
                .collect(Collectors.toSet());
        Set<String> unsure = new HashSet<>();
        for (CutReportEvent report : ledger.reports.values()) {
            PlanProgress progress = inForce.get(report.getPlanId());
            if (ledger.rejected.contains(report.getReportId())) {
                unsure.add(report.getPlanId());
            } else {
                ledger.require(
                        isBelieved(report, progress, takenBack.contains(report.getPlanId())),
                        report,
                        "was not believed");
                report.getSpoiled()
                        .forEach(piece -> spoiled.merge(report.getPlanId(), piece.getQuantity(), Integer::sum));
            }
        }
        for (OrderStatusEvent status : ledger.statuses.values()) {
            status.getPlans()
                    .forEach(plan -> plan.getSpoiled()
                            .forEach(piece -> spoiled.merge(plan.getPlanId(), -piece.getQuantity(), Integer::sum)));
        }
        inForce.keySet()
                .forEach(id -> ledger.require(
                        unsure.contains(id) || spoiled.getOrDefault(id, 0) == 0,
                        id,
                        "counts other spoiled pieces than were reported"));
    }

    /** A finish or a spoiled piece always stands. Any other report does unless the plan's start was taken back. */
    private static boolean isBelieved(CutReportEvent report, PlanProgress progress, boolean takenBack) {
        boolean mayBeUndone = takenBack
                && report.getStatus() != CutStatus.FINISHED
                && report.getSpoiled().isEmpty();
        if (progress == null) {
            return mayBeUndone;
        }
        return progress.getStruck().containsAll(report.getNotFound())
                && (report.getStatus() == CutStatus.FINISHED
                        ? progress.getStatus().equals("FINISHED")
                        : mayBeUndone || !progress.getStatus().equals("PLANNED"));
    }

    private static boolean met(Ledger ledger, OrderEvent order, List<OrderStatusEvent> shares) {
        Map<String, Map<Double, Integer>> wanted = new HashMap<>();
        if (!order.getCancelled()) {
            order.getLines()
                    .forEach(line -> wanted.computeIfAbsent(line.getMaterial(), material -> new HashMap<>())
                            .merge(line.getLength(), line.getQuantity(), Integer::sum));
        }
        for (OrderStatusEvent share : shares) {
            Map<Double, Integer> pieces = wanted.remove(share.getMaterial());
            if (share.getRevision() != order.getRevision()
                    || !met(ledger, pieces == null ? new HashMap<>() : pieces, share)) {
                return false;
            }
        }
        return wanted.isEmpty();
    }

    /** Work that has started may exceed what is wanted now. What is still to start, or held, is exactly the rest. */
    private static boolean met(Ledger ledger, Map<Double, Integer> wanted, OrderStatusEvent share) {
        Map<Double, Integer> started = new HashMap<>();
        Map<Double, Integer> toCome = new HashMap<>();
        share.getHeld().forEach(piece -> toCome.merge(piece.getLength(), piece.getQuantity(), Integer::sum));
        for (PlanProgress progress : share.getPlans()) {
            if (!ledger.plans.containsKey(progress.getPlanId())) {
                return false;
            }
            Map<Double, Integer> pieces = new HashMap<>();
            for (PlanPattern pattern : ledger.plans.get(progress.getPlanId()).getPatterns()) {
                int bars = pattern.getCount()
                        - (int) pattern.getFetch().stream()
                                .filter(progress.getStruck()::contains)
                                .count();
                pattern.getPieces().stream()
                        .filter(piece -> piece.getLeftoverId() == null
                                && (piece.getOrderId() == null
                                        || piece.getOrderId().equals(share.getOrderId())))
                        .forEach(piece -> pieces.merge(piece.getLength(), bars, Integer::sum));
            }
            progress.getSpoiled().forEach(piece -> pieces.merge(piece.getLength(), -piece.getQuantity(), Integer::sum));
            pieces.forEach((length, count) -> (progress.getStatus().equals("PLANNED") ? toCome : started)
                    .merge(length, Math.max(0, count), Integer::sum));
        }
        wanted.replaceAll((length, count) -> count - started.getOrDefault(length, 0));
        wanted.values().removeIf(count -> count <= 0);
        toCome.values().removeIf(count -> count == 0);
        return wanted.equals(toCome);
    }
}
