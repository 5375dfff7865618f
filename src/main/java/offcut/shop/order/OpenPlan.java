package offcut.shop.order;

import java.util.List;
import java.util.Map;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What is kept in memory of a plan that is work for a saw.
 *
 * @param machine the one that has started it, or else the one that its order names
 * @param newBars the new bars that it holds, by length
 */
public record OpenPlan(
        PlanId id,
        List<String> orderIds,
        @Nullable Release release,
        boolean started,
        @Nullable String machine,
        long plannedAt,
        Turn turn,
        long bars,
        long pieces,
        Map<Length, Integer> newBars,
        List<String> fetches) {

    /** Null if the plan is not open. */
    public static @Nullable OpenPlan of(PlanState state) {
        if (!state.isOpen()) {
            return null;
        }
        long bars = 0;
        long pieces = 0;

        for (Cut cut : state.cuts()) {
            Pattern pattern = cut.pattern();
            bars += pattern.count();
            pieces += pattern.count() * (pattern.pieceCount() - cut.keptPieces().size());
        }
        IssuedPlan.Heading heading = state.plan().heading();
        return new OpenPlan(
                state.plan().id(),
                state.plan().orderIds(),
                heading.release(),
                state.status() == PlanState.Status.STARTED,
                state.startedBy() == null ? state.machine() : state.startedBy(),
                heading.plannedAt(),
                heading.turn(),
                bars,
                pieces,
                Map.copyOf(state.newBars()),
                List.copyOf(state.fetches()));
    }

    /** Of several, the one due first. */
    public String orderId() {
        return orderIds.get(0);
    }

    public boolean isRush() {
        return release != null && release.isRush();
    }
}
