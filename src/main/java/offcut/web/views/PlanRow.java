package offcut.web.views;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import offcut.cutting.Pattern;
import offcut.shop.order.PlanId;
import offcut.shop.order.PlanState;
import offcut.web.http.Json;
import org.jspecify.annotations.Nullable;

/** What the saw's queue shows of one plan. */
public record PlanRow(
        PlanId id,
        String orderId,
        PlanState.Status status,
        @Nullable String machine,
        long plannedAt,
        long bars,
        long pieces) {

    /** Started work, then the oldest. So a plan that makes a leftover comes before the plan that fetches it. */
    public static final Comparator<PlanRow> TURN = Comparator.<PlanRow, Boolean>comparing(
                    plan -> plan.status() != PlanState.Status.STARTED)
            .thenComparingLong(PlanRow::plannedAt)
            .thenComparingLong(plan -> plan.id().number());

    static PlanRow of(PlanState booking) {
        List<Pattern> patterns = Sheets.of(booking).plan().patterns();
        return new PlanRow(
                booking.plan().id(),
                booking.orderId(),
                booking.status(),
                booking.plan().heading().machine(),
                booking.plan().heading().plannedAt(),
                patterns.stream().mapToLong(Pattern::count).sum(),
                patterns.stream()
                        .mapToLong(pattern -> pattern.count() * pattern.pieceCount())
                        .sum());
    }

    public ObjectNode json() {
        return Json.object()
                .put("planId", id.toString())
                .put("orderId", orderId)
                .put("material", id.material())
                .put("status", status.name())
                .put("machine", machine)
                .put("plannedAt", plannedAt)
                .put("bars", bars)
                .put("pieces", pieces);
    }
}
