package offcut.shop.order;

import java.util.ArrayList;
import java.util.List;
import offcut.cutting.Piece;
import offcut.cutting.Symmetry;
import org.jspecify.annotations.Nullable;

/**
 * One order's share of one material.
 *
 * @param position its place among the material's orders, from 1, which an amendment does not change
 * @param pieces what the revision in force asks for; nothing if it is cancelled
 * @param plans the numbers of its plans that are not withdrawn
 * @param expired whether the desk has been told that, as far as this material goes, the order can be archived
 */
public record OrderPart(
        String orderId,
        int revision,
        @Nullable String machine,
        long position,
        List<Piece> pieces,
        List<Long> plans,
        OrderStatus status,
        long changedAt,
        boolean expired,
        OrderTiming timing) {

    private record Surplus(Piece piece, Symmetry symmetry) {}

    /** The pieces that must be cut, and that none of these plans yields. */
    public List<Piece> open(List<PlanState> inForce) {
        return unplanned(inForce).stream().filter(piece -> !piece.optional()).toList();
    }

    /** The same with the optional ones. A piece that was cut counts even if its label changed since, or whether it is optional, or if any lot will do now. */
    public List<Piece> unplanned(List<PlanState> inForce) {
        Tally unplanned = Tally.of(pieces);
        for (Surplus surplus : takeFrom(unplanned, inForce)) {
            Piece piece = surplus.piece();
            int left = piece.quantity();
            for (Piece like : List.of(piece, piece.withOptional(!piece.optional()), piece.withLot(""))) {
                left -= unplanned.takeAny(like, left, surplus.symmetry()).stream()
                        .mapToInt(Piece::quantity)
                        .sum();
            }
        }
        return unplanned.pieces();
    }

    /** Whether it asks for all that these plans yield, under the same labels. */
    public boolean wantsAllOf(List<PlanState> inForce) {
        return takeFrom(Tally.of(pieces), inForce).isEmpty();
    }

    /** Those of these plans that have not started and yield a piece too many. Started work counts first, then the oldest. */
    public List<PlanState> unwanted(List<PlanState> inForce) {
        List<PlanState> standing = new ArrayList<>(inForce);
        standing.removeIf(plan -> plan.status() == PlanState.Status.PLANNED);
        List<PlanState> unwanted = new ArrayList<>();
        for (PlanState plan : inForce) {
            if (plan.status() == PlanState.Status.PLANNED) {
                boolean wanted =
                        takeFrom(Tally.of(unplanned(standing)), List.of(plan)).isEmpty();
                (wanted ? standing : unwanted).add(plan);
            }
        }
        return unwanted;
    }

    public OrderPart revised(int newRevision, @Nullable String newMachine, List<Piece> newPieces) {
        return new OrderPart(
                orderId, newRevision, newMachine, position, newPieces, plans, status, changedAt, false, timing);
    }

    public OrderPart withPlans(List<Long> newPlans) {
        return new OrderPart(
                orderId,
                revision,
                machine,
                position,
                pieces,
                List.copyOf(newPlans),
                status,
                changedAt,
                expired,
                timing);
    }

    public OrderPart with(OrderStatus newStatus, long at, boolean nowExpired) {
        return new OrderPart(orderId, revision, machine, position, pieces, plans, newStatus, at, nowExpired, timing);
    }

    public OrderPart with(OrderTiming newTiming) {
        return new OrderPart(
                orderId, revision, machine, position, pieces, plans, status, changedAt, expired, newTiming);
    }

    public OrderPart withRelease(@Nullable Release release) {
        return with(timing.withRelease(release));
    }

    /** Takes what the plans yield from the tally, and returns what it did not have. */
    private List<Surplus> takeFrom(Tally wanted, List<PlanState> plans) {
        List<Surplus> surplus = new ArrayList<>();
        for (PlanState plan : plans) {
            for (Piece piece : plan.piecesOf(orderId)) {
                int over = piece.quantity() - wanted.take(piece, plan.symmetry());
                if (over > 0) {
                    surplus.add(new Surplus(piece.withQuantity(over), plan.symmetry()));
                }
            }
        }
        return surplus;
    }
}
