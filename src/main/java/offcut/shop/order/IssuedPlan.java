package offcut.shop.order;

import java.util.List;
import java.util.Optional;
import offcut.cutting.Length;
import offcut.cutting.Saw;
import offcut.cutting.Totals;
import offcut.cutting.Unit;
import offcut.cutting.Unmet;
import org.jspecify.annotations.Nullable;

/**
 * A plan, or one part of a large one, as the machines were given it.
 *
 * @param dependsOn the numbers of the plans, unfinished at that time, that make leftovers which this one fetches
 */
public record IssuedPlan(
        PlanId id, Heading heading, int part, int parts, List<Long> dependsOn, List<Cut> cuts, List<Unmet> unmet) {

    /**
     * What all parts of a plan have in common.
     *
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
            List<Long> replaces) {}

    public boolean isMitred() {
        return cuts.stream().anyMatch(Cut::isMitred);
    }

    public IssuedPlan withoutUnmet() {
        return new IssuedPlan(id, heading, part, parts, dependsOn, cuts, List.of());
    }

    public IssuedPlan withDependsOn(List<Long> makers) {
        return new IssuedPlan(id, heading, part, parts, makers, cuts, unmet);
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
