package offcut.audit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import offcut.events.CutReportEvent;
import offcut.events.CutStatus;
import offcut.events.MeasuredLeftover;
import offcut.events.PlanEvent;
import offcut.events.PlanPattern;
import offcut.events.PlanPiece;

/** A saw that cuts from printed sheets, whatever has become of their plans since, and says truly what it did. */
final class RealSaw {
    /** What came of one sheet. The tags are those that it took from the rack or put there. */
    record Work(CutReportEvent report, String material, Set<String> tags) {}

    final String name;
    final List<PlanEvent> sheets = new ArrayList<>();
    final List<PlanEvent> started = new ArrayList<>();

    RealSaw(String name) {
        this.name = name;
    }

    CutReportEvent.Builder report(PlanEvent sheet, String reportId) {
        return CutReportEvent.newBuilder()
                .setReportId(reportId)
                .setPlanId(sheet.getPlanId())
                .setMachine(name);
    }

    /**
     * Cuts every bar that it can find, but those that it was told to leave out.
     *
     * @param scrapped hears of the length of each remainder that goes in the bin
     */
    Work cut(PlanEvent sheet, Set<String> leftOut, RealRack rack, Consumer<Double> pieces, Consumer<Double> scrapped) {
        CutReportEvent report = report(sheet, "finished")
                .setStatus(CutStatus.FINISHED)
                .setNotFound(new ArrayList<>())
                .setMeasured(new ArrayList<>())
                .build();
        Work work = new Work(report, sheet.getMaterial(), new HashSet<>());
        for (PlanPattern pattern : sheet.getPatterns()) {
            double used = pattern.getPieces().stream()
                    .mapToDouble(piece -> piece.getLength() + sheet.getKerf())
                    .sum();
            for (int bar = 0; bar < pattern.getCount(); bar++) {
                String tag = pattern.getFromLeftover() ? pattern.getFetch().get(bar) : null;
                if (tag != null
                        && (leftOut.contains(tag) || rack.length(tag) < used - sheet.getKerf() + sheet.getEndTrim())) {
                    report.getNotFound().add(tag);
                    continue;
                }
                work.tags().add(tag);
                double remainder = Math.max(
                        0, (tag == null ? pattern.getStockLength() - sheet.getFrontTrim() : rack.take(tag)) - used);
                for (PlanPiece piece : pattern.getPieces()) {
                    if (piece.getLeftoverId() == null) {
                        pieces.accept(piece.getLength());
                    } else {
                        keep(work, rack, piece.getLeftoverId(), piece.getLength(), piece.getLength());
                    }
                }
                if (pattern.getRemainderKept()) {
                    keep(work, rack, pattern.getKeep().get(bar), remainder, pattern.getRemainder());
                } else {
                    scrapped.accept(remainder);
                }
            }
        }
        return work;
    }

    private static void keep(Work work, RealRack rack, String tag, double length, double planned) {
        work.tags().add(tag);
        if (length > 0) {
            rack.put(tag, length);
        }
        if (length != planned) {
            work.report().getMeasured().add(new MeasuredLeftover(tag, Math.min(length, planned)));
        }
    }
}
