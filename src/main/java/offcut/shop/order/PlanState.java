package offcut.shop.order;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import offcut.cutting.Piece;

/**
 * A plan, and what has become of it.
 *
 * @param struck leftovers that it was to fetch, but does not cut after all
 */
public record PlanState(IssuedPlan plan, Status status, List<String> struck, List<Piece> spoiled, long changedAt) {
    /** How far a plan is. */
    public enum Status {
        PLANNED,
        STARTED,
        FINISHED,
        WITHDRAWN
    }

    public long number() {
        return plan.id().number();
    }

    public String orderId() {
        return plan.heading().orderId();
    }

    /** The good pieces that it yields. */
    public Tally pieces() {
        Set<String> notCut = new HashSet<>(struck);
        Tally pieces = new Tally();
        for (Cut cut : plan.cuts()) {
            long bars = cut.pattern().count()
                    - cut.fetch().stream().filter(notCut::contains).count();
            cut.pattern().pieces().forEach(piece -> pieces.add(piece, bars));
        }
        // If the bar with a spoiled piece's label was struck since, the piece was another of that length.
        spoiled.forEach(piece -> pieces.takeAny(piece.length(), piece.quantity() - pieces.take(piece)));
        return pieces;
    }

    public PlanState with(Status newStatus, long now) {
        return new PlanState(plan, newStatus, struck, spoiled, now);
    }

    public PlanState withStruck(String leftoverId) {
        List<String> more = new ArrayList<>(struck);
        more.add(leftoverId);
        return new PlanState(plan, status, List.copyOf(more), spoiled, changedAt);
    }

    public PlanState withSpoiled(List<Piece> pieces) {
        Tally all = Tally.of(spoiled);
        pieces.forEach(piece -> all.add(piece, 1));
        return new PlanState(plan, status, struck, all.pieces(), changedAt);
    }
}
