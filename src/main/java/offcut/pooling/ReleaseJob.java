package offcut.pooling;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import offcut.cutting.Job;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Plan;

/**
 * One release, and all that is needed to plan it. No order is both due and later.
 *
 * @param setting the saw, the policy and the stock, with no pieces
 * @param due the orders that must be cut, most urgent first
 * @param later the rest of the book, nearest first
 * @param cutAheadDays a later order that is due within this many days may be cut early; with 0, none may
 */
public record ReleaseJob(Job setting, List<OpenOrder> due, List<OpenOrder> later, int cutAheadDays) {
    public ReleaseJob {
        due = List.copyOf(due);
        later = List.copyOf(later);
    }

    /** The job of the due pieces alone, most urgent first. */
    public Job dueJob() {
        return setting.withPieces(
                due.stream().flatMap(order -> order.pieces().stream()).toList());
    }

    /** The job that this plan of the release answers: the due pieces, and those that it cuts early. */
    public Job jobOf(Plan plan) {
        return jobOf(plan.patterns());
    }

    Job jobOf(List<Pattern> patterns) {
        List<Piece> pieces = new ArrayList<>(dueJob().pieces());
        pieces.addAll(cutEarly(patterns));
        return setting.withPieces(pieces);
    }

    /** The pieces of later orders on these bars, with their whole quantities and their angles as they lie. */
    public List<Piece> cutEarly(List<Pattern> patterns) {
        Set<String> dueIds = new HashSet<>();
        due.forEach(order -> dueIds.add(order.orderId()));
        return PieceCounts.pieces(patterns).stream()
                .filter(piece -> !dueIds.contains(piece.orderId()))
                .toList();
    }

    boolean mayCutEarly(OpenOrder order) {
        return cutAheadDays > 0 && order.daysAhead() <= cutAheadDays;
    }
}
