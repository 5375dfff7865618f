package offcut.shop.order;

import java.util.List;
import offcut.cutting.Length;
import offcut.cutting.Plan;
import offcut.cutting.Saw;
import offcut.cutting.Totals;
import offcut.cutting.Unit;
import offcut.cutting.Unmet;
import org.jspecify.annotations.Nullable;

/**
 * A plan, or one part of a large one, as the machines were given it. It never changes.
 *
 * @param dependsOn the numbers of the unfinished plans that make leftovers which this one fetches
 */
public record IssuedPlan(
        PlanId id, Heading heading, int part, int parts, List<Long> dependsOn, List<Cut> cuts, List<Unmet> unmet) {

    /** What all parts of a plan have in common. */
    public record Heading(
            String orderId,
            int revision,
            @Nullable String machine,
            Unit unit,
            Saw saw,
            @Nullable Length threshold,
            @Nullable String calibrationId,
            Totals totals,
            long plannedAt) {}

    /** Without its ties to the shop. */
    public Plan plain() {
        return new Plan(
                id.material(), heading.unit(), cuts.stream().map(Cut::pattern).toList(), unmet, heading.totals());
    }

    public List<String> fetched() {
        return cuts.stream().flatMap(cut -> cut.fetch().stream()).toList();
    }

    public List<String> kept() {
        return cuts.stream().flatMap(cut -> cut.keep().stream()).toList();
    }
}
