package offcut.shop.order;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import offcut.cutting.Piece;

/**
 * What one plan cuts from one lot. It outlives the plan.
 *
 * @param at when the plan last changed its status
 * @param reported false if for some new bar only the plan says that it was of this lot
 * @param pieces each with its order's id, spoiled ones included
 */
public record LotUse(String lot, long plan, PlanState.Status status, long at, boolean reported, List<Piece> pieces) {
    /** By lot. A withdrawn plan has none. */
    public static Map<String, LotUse> of(PlanState plan) {
        Map<String, Tally> pieces = new HashMap<>();
        Set<String> unreported = new HashSet<>();
        for (BarSources.Bar bar : plan.sources().barsOf(plan.cuts())) {
            String lot = bar.lot().lot();
            if (!lot.isEmpty() && plan.status() != PlanState.Status.WITHDRAWN) {
                for (Piece piece : bar.cut().orderedPieces()) {
                    pieces.computeIfAbsent(lot, first -> new Tally())
                            .add(piece.withOrderId(plan.plan().orderOf(piece)), 1);
                }
                if (!bar.lot().reported()) {
                    unreported.add(lot);
                }
            }
        }
        Map<String, LotUse> uses = new HashMap<>();
        pieces.forEach((lot, tally) -> uses.put(
                lot,
                new LotUse(
                        lot,
                        plan.number(),
                        plan.status(),
                        plan.changedAt(),
                        !unreported.contains(lot),
                        tally.pieces())));
        return uses;
    }

    /** What the ids of a lot's entries begin with, in whichever case it is written. No lot holds a tab. */
    public static String prefix(String lot) {
        return lot.toLowerCase(Locale.ROOT) + '\t';
    }

    public static String id(String lot, long plan) {
        return prefix(lot) + plan + '\t' + lot;
    }
}
