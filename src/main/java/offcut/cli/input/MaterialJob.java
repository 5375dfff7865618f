package offcut.cli.input;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import offcut.buying.Costs;
import offcut.buying.OnHand;
import offcut.buying.Purchase;
import offcut.buying.PurchaseTally;
import offcut.buying.Valuation;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.files.cutlist.CutList;

/**
 * One job of {@code plan}, with what its purchase list and its rack need.
 *
 * @param rows of the cut list, which know their orders; empty for a job of JSON
 * @param onHand the job's counted stock, with its ids, lots and locations
 */
public record MaterialJob(Job job, Valuation valuation, List<CutList.Item> rows, List<OnHand> onHand) {
    private record Kind(Length length, String label, boolean optional) {
        static Kind of(Piece piece) {
            return new Kind(piece.length(), piece.label(), piece.optional());
        }
    }

    public MaterialJob withJob(Job newJob) {
        return new MaterialJob(newJob, valuation, rows, onHand);
    }

    MaterialJob withList(List<Piece> pieces, List<CutList.Item> newRows) {
        return new MaterialJob(job.withPieces(pieces), valuation, newRows, onHand);
    }

    /** Whether a purchase list of this job alone says more than its cut sheet. */
    public boolean hasFigures() {
        return valuation.weightPerMetre() != null || Costs.pricePerMetre(job.stock()) != null;
    }

    /** With the plans for other limits on the number of lengths, if there are any. */
    public Purchase purchase(Plan plan, Map<Integer, Plan> byLimit) {
        PurchaseTally tally = new PurchaseTally(job, valuation).add(plan, null).share(plan, lengthByOrder(plan));
        if (byLimit.size() > 1) {
            byLimit.forEach((limit, other) -> tally.compare(other, limit == job.maxStockLengths()));
        }
        return tally.purchase();
    }

    /** Where the pieces do not carry their orders, equal ones go to the rows in turn. */
    private Map<String, Length> lengthByOrder(Plan plan) {
        Map<String, Length> carried = Costs.lengthByOrder(plan);
        if (carried.keySet().stream().anyMatch(order -> !order.isEmpty())) {
            return carried;
        }
        if (rows.stream().allMatch(row -> row.order().isEmpty())) {
            return Map.of();
        }
        Map<Kind, Long> cut = new HashMap<>();
        for (Pattern pattern : plan.patterns()) {
            pattern.pieces()
                    .forEach(piece -> cut.merge(Kind.of(piece), (long) piece.quantity() * pattern.count(), Long::sum));
        }
        Map<String, Length> lengths = new LinkedHashMap<>();
        for (CutList.Item row : rows) {
            long taken = Math.min(row.piece().quantity(), cut.getOrDefault(Kind.of(row.piece()), 0L));
            if (taken > 0) {
                cut.merge(Kind.of(row.piece()), -taken, Long::sum);
                lengths.merge(row.order(), row.piece().length().times(taken), Length::plus);
            }
        }
        return lengths;
    }
}
