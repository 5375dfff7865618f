package offcut.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import offcut.events.BarCount;
import offcut.events.CutReportEvent;
import offcut.events.CutStatus;
import offcut.events.MaterialEvent;
import offcut.events.MovementItem;
import offcut.events.MovementType;
import offcut.events.PlanEvent;
import offcut.events.PlanPattern;
import offcut.events.PlanProgress;
import offcut.events.StockMovementEvent;

/**
 * One material's length is conserved: each counted bar is free or in one plan, and each leftover that was ever made or
 * found is on the rack, in one plan, or written off by an event that says so.
 */
final class StockAudit {
    private final Ledger ledger;
    private final MaterialEvent material;
    private final Map<String, Double> rack;
    private final Map<String, Double> made = new HashMap<>();
    private final Map<String, String> usedBy = new HashMap<>();
    private final Set<String> mayBeGone = new HashSet<>();
    private final Set<String> mustBeGone = new HashSet<>();
    private final Set<String> remeasured = new HashSet<>();
    private final Set<String> cutLate = new HashSet<>();
    private final Set<String> found = new HashSet<>();
    private final Set<String> reportedFinished = new HashSet<>();
    private final List<Runnable> expected = new ArrayList<>();
    private final Map<Double, Integer> bars = new HashMap<>();

    /** Events so far that can take more bars than there are, which leaves the count at zero. */
    private int overdrafts;

    StockAudit(Ledger ledger, MaterialEvent material) {
        this.ledger = ledger;
        this.material = material;
        rack = ledger.racks.getOrDefault(material.getMaterial(), Map.of());
    }

    void checkLeftovers(Map<String, PlanProgress> inForce) {
        ledger.movements.values().stream()
                .filter(movement -> movement.getMaterial().equals(material.getMaterial()))
                .forEach(this::note);
        ledger.reports.values().stream()
                .filter(report -> mine(ledger.plans.get(report.getPlanId())))
                .forEach(this::note);
        List<PlanEvent> plans =
                ledger.plans.values().stream().filter(this::mine).toList();
        // A promised leftover can be made by a later plan than the one that fetches it.
        plans.forEach(plan -> note(plan, inForce.get(plan.getPlanId())));
        expected.forEach(Runnable::run);
        rack.forEach((id, length) -> {
            ledger.require(made.containsKey(id), id, "is on the rack, but nothing made it");
            ledger.require(remeasured.contains(id) || length.equals(made.get(id)), id, "has changed its length");
            ledger.require(
                    !usedBy.containsKey(id) || found.contains(id),
                    id,
                    "is on the rack and in plan",
                    String.valueOf(usedBy.get(id)));
            ledger.require(!mustBeGone.contains(id) || found.contains(id), id, "is on the rack, but was scrapped");
        });
        made.keySet()
                .forEach(id -> ledger.require(
                        rack.containsKey(id) || usedBy.containsKey(id) || mayBeGone.contains(id),
                        material.getMaterial(),
                        id,
                        "has vanished"));
    }

    int overdrafts() {
        return overdrafts;
    }

    /** For each counted length, how many more bars the inventory has than the events account for. */
    Map<Double, Integer> barsOver() {
        material.getStock().stream()
                .filter(bar -> bar.getQuantity() != null)
                .forEach(bar -> bars.merge(bar.getLength(), bar.getQuantity(), Integer::sum));
        Map<Double, Integer> over = new HashMap<>();
        for (BarCount count : ledger.inventories.get(material.getMaterial()).getBars()) {
            over.put(
                    count.getLength(),
                    count.getQuantity() - (int) count.getMissing() - bars.getOrDefault(count.getLength(), 0));
        }
        return over;
    }

    private boolean mine(PlanEvent plan) {
        return plan != null && plan.getMaterial().equals(material.getMaterial());
    }

    /** A rejected event may yet have been taken when it was sent again, so it excuses but does not oblige. */
    private void note(StockMovementEvent movement) {
        boolean sure = !ledger.rejected.contains(movement.getMovementId());
        for (MovementItem item : movement.getItems()) {
            String id = item.getLeftoverId();
            if (movement.getType() == MovementType.FOUND) {
                if (!found.add(id) || !sure) {
                    remeasured.add(id);
                    mayBeGone.add(id);
                }
                made.put(id, item.getLength());
            } else if (movement.getType() == MovementType.MEASURED) {
                remeasured.add(id);
            } else if (movement.getType() == MovementType.SCRAPPED) {
                mayBeGone.add(id);
                mustBeGone.add(sure ? id : "");
            } else if (ledger.accepted.get(movement.getMovementId()) > 0) {
                bars.merge(item.getLength(), item.getQuantity(), Integer::sum);
                overdrafts += item.getQuantity() < 0 ? 1 : 0;
            }
        }
    }

    private void note(CutReportEvent report) {
        mayBeGone.addAll(report.getNotFound());
        report.getMeasured()
                .forEach(entry -> (entry.getLength() == 0 ? mayBeGone : remeasured).add(entry.getLeftoverId()));
        if (report.getStatus() == CutStatus.FINISHED && !ledger.rejected.contains(report.getReportId())) {
            reportedFinished.add(report.getPlanId());
        }
        overdrafts += ledger.withdrawn.contains(report.getPlanId()) ? 1 : 0;
    }

    private void note(PlanEvent plan, PlanProgress progress) {
        for (PlanPattern pattern : plan.getPatterns()) {
            if (ledger.withdrawn.contains(plan.getPlanId())) {
                // A plan that comes back brings its leftovers back.
                pattern.getKeep().forEach(mustBeGone::remove);
                pattern.getPieces().forEach(piece -> mustBeGone.remove(piece.getLeftoverId()));
            }
            if (progress != null && !pattern.getFromLeftover()) {
                bars.merge(pattern.getStockLength(), -pattern.getCount(), Integer::sum);
            }
            for (int bar = 0; bar < pattern.getCount(); bar++) {
                note(plan, progress, pattern, bar);
            }
        }
    }

    private void note(PlanEvent plan, PlanProgress progress, PlanPattern pattern, int bar) {
        String fetched = pattern.getFromLeftover() ? pattern.getFetch().get(bar) : null;
        String kept = pattern.getRemainderKept() ? pattern.getKeep().get(bar) : null;
        if (kept != null && (remeasured.contains(fetched) || found.contains(kept))) {
            remeasured.add(kept);
            mayBeGone.add(kept);
        }
        if (progress == null || (fetched != null && progress.getStruck().contains(fetched))) {
            return;
        }
        if (fetched != null) {
            noteFetched(plan, progress, pattern, fetched);
        }
        if (kept != null) {
            noteMade(plan, kept, pattern.getRemainder());
        }
        pattern.getPieces().stream()
                .filter(piece -> piece.getLeftoverId() != null)
                .forEach(piece -> noteMade(plan, piece.getLeftoverId(), piece.getLength()));
    }

    private void noteFetched(PlanEvent plan, PlanProgress progress, PlanPattern pattern, String fetched) {
        if (ledger.tooShort.contains(List.of(plan.getPlanId(), fetched))) {
            ledger.require(
                    remeasured.contains(fetched) || found.contains(fetched),
                    fetched,
                    "is called too short without cause");
        } else {
            ledger.require(
                    usedBy.put(fetched, plan.getPlanId()) == null || found.contains(fetched),
                    fetched,
                    "is used twice, last by",
                    plan.getPlanId());
            expected.add(() -> ledger.require(
                    !progress.getStatus().equals("PLANNED")
                            || made.containsKey(fetched)
                                    && (remeasured.contains(fetched) || made.get(fetched) == pattern.getStockLength()),
                    plan.getPlanId(),
                    "counts on",
                    fetched,
                    "which is not there or not that long"));
        }
    }

    private void noteMade(PlanEvent plan, String id, double length) {
        // A withdrawn plan that was cut after all can have made what its replacement made.
        cutLate.addAll(ledger.withdrawn.contains(plan.getPlanId()) ? Set.of(id) : Set.of());
        Double before = made.put(id, length);
        ledger.require(before == null || found.contains(id) || cutLate.contains(id), id, "is made twice");
        if (material.getKeepOnlyReportedCuts() && !reportedFinished.contains(plan.getPlanId())) {
            mayBeGone.add(id);
        }
    }
}
