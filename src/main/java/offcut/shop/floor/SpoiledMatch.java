package offcut.shop.floor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import offcut.cutting.Angles;
import offcut.cutting.BadInputException;
import offcut.cutting.Piece;
import offcut.cutting.Symmetry;
import offcut.shop.order.PlanState;
import offcut.shop.order.Tally;

/** Finds the pieces of a plan that a report of spoiled ones means. The label may be left out, and so may angles that are clear. */
final class SpoiledMatch {
    private final PlanState plan;
    private final Symmetry symmetry;
    private final Tally good;

    SpoiledMatch(PlanState plan) {
        this.plan = plan;
        symmetry = plan.symmetry();
        good = plan.pieces();
    }

    /** Takes them from the plan's good pieces: those with just that label first, optional ones last, and of
     * several orders the one due last. */
    List<Piece> take(Piece reported) {
        List<String> orderIds = plan.plan().orderIds();
        List<Piece> candidates = good.pieces().stream()
                .filter(piece -> piece.length().equals(reported.length())
                        && (reported.label().isEmpty() || piece.label().equals(reported.label()))
                        && (reported.orderId().isEmpty()
                                || plan.plan().orderOf(piece).equals(reported.orderId())))
                .sorted(Comparator.comparing((Piece piece) -> !piece.label().equals(reported.label()))
                        .thenComparing(Piece::optional)
                        .thenComparing(piece -> -orderIds.indexOf(piece.orderId())))
                .toList();
        Angles angles = angles(reported, candidates);
        List<Piece> taken = new ArrayList<>();
        int left = reported.quantity();
        for (Piece piece : candidates) {
            if (left > 0 && piece.angles().equals(angles)) {
                Piece some = piece.withQuantity(Math.min(left, piece.quantity()));
                left -= good.take(some, symmetry);
                taken.add(some);
            }
        }
        if (left > 0) {
            throw new BadInputException(
                    "spoiled has " + describe(reported) + ", but plan "
                            + plan.plan().id() + " has only " + (reported.quantity() - left)
                            + " good ones like that; check the length, the unit, the label, the order and any angles. A spoiled leftover is measured as 0");
        }
        return taken;
    }

    private Angles angles(Piece reported, List<Piece> candidates) {
        List<Angles> kinds = candidates.stream().map(Piece::angles).distinct().toList();
        if (!reported.angles().square() || kinds.isEmpty() || kinds.contains(Angles.SQUARE)) {
            return symmetry.canonical(reported.angles());
        }
        if (kinds.size() > 1) {
            throw new BadInputException("spoiled has " + describe(reported) + ", which plan "
                    + plan.plan().id() + " cuts with several angles; give startAngle and endAngle");
        }
        return kinds.get(0);
    }

    private String describe(Piece piece) {
        return piece.quantity() + " of " + plan.plan().heading().unit().text(piece.length());
    }
}
