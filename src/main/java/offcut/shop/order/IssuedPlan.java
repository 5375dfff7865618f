package offcut.shop.order;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Saw;
import offcut.cutting.Totals;
import offcut.cutting.Unit;
import offcut.cutting.Unmet;
import org.jspecify.annotations.Nullable;

/**
 * A plan, or one part of a large one, as the machines were given it.
 *
 * @param dependsOn the numbers of the plans, unfinished at that time, that make leftovers which this one fetches
 * @param laterOrderIds the orders that it cuts for besides that of its heading, by due date
 * @param costs empty without prices
 */
public record IssuedPlan(
        PlanId id,
        Heading heading,
        int part,
        int parts,
        List<Long> dependsOn,
        List<Cut> cuts,
        List<Unmet> unmet,
        List<String> laterOrderIds,
        List<OrderCost> costs) {

    /**
     * What all parts of a plan have in common, but for the order.
     *
     * @param orderId of several, the one due first
     * @param release null unless it comes from an order book. Only then do its pieces name their orders
     * @param replaces the plans whose promised leftovers it makes in their stead
     */
    public record Heading(
            String orderId,
            int revision,
            Unit unit,
            Saw saw,
            @Nullable Length threshold,
            @Nullable String calibrationId,
            Totals totals,
            long plannedAt,
            Turn turn,
            List<Long> replaces,
            @Nullable Release release) {}

    /** The one due first in front. */
    public List<String> orderIds() {
        return laterOrderIds.isEmpty()
                ? List.of(heading.orderId())
                : Stream.concat(Stream.of(heading.orderId()), laterOrderIds.stream())
                        .toList();
    }

    /** Whose one of its ordered pieces is. */
    public String orderOf(Piece piece) {
        return piece.orderId().isEmpty() ? heading.orderId() : piece.orderId();
    }

    public boolean isMitred() {
        return cuts.stream().anyMatch(Cut::isMitred);
    }

    public IssuedPlan withUnmet(List<Unmet> shown) {
        return new IssuedPlan(id, heading, part, parts, dependsOn, cuts, shown, laterOrderIds, costs);
    }

    public IssuedPlan withDependsOn(List<Long> makers) {
        return new IssuedPlan(id, heading, part, parts, makers, cuts, unmet, laterOrderIds, costs);
    }

    /** The one bar that is cut from this leftover. */
    public Cut barFetching(String leftoverId) {
        for (Cut cut : cuts) {
            int bar = cut.fetch().indexOf(leftoverId);
            if (bar >= 0) {
                return cut.slice(bar, bar + 1);
            }
        }
        throw new IllegalStateException("plan " + id + " does not fetch " + leftoverId);
    }

    /** The one bar that yields this leftover, if any does. */
    public Optional<Cut> barMaking(String leftoverId) {
        for (Cut cut : cuts) {
            int bar = cut.keptPieces().stream().anyMatch(kept -> kept.id().equals(leftoverId))
                    ? 0
                    : cut.keep().indexOf(leftoverId);
            if (bar >= 0) {
                return Optional.of(cut.slice(bar, bar + 1));
            }
        }
        return Optional.empty();
    }
}
