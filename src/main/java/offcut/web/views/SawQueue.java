package offcut.web.views;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import offcut.shop.order.OpenPlan;
import offcut.shop.order.PlanState;
import offcut.shop.store.Table;
import offcut.shop.view.Readiness;
import offcut.streams.Service;
import offcut.web.http.Json;

/** The plans that are work for a saw. It reads none that is finished. */
public final class SawQueue {
    /** Started work, a rush, then by turn. So a plan that makes a leftover comes before the plan that fetches it. */
    private static final Comparator<OpenPlan> ORDER = Comparator.<OpenPlan, Boolean>comparing(plan -> !plan.started())
            .thenComparing(plan -> !plan.isRush())
            .thenComparingLong(plan -> plan.turn().since())
            .thenComparingLong(plan -> plan.turn().number())
            .thenComparingLong(plan -> plan.id().number());

    private SawQueue() {}

    /** One short read for each material, since the state stands still during a read. */
    public static List<OpenPlan> read(Service service) {
        return service.read(tables -> tables.owners(Table.COUNTERS)).stream()
                .flatMap(material -> service.read(tables -> tables.openPlans(material)).stream())
                .sorted(ORDER)
                .toList();
    }

    public static ObjectNode row(OpenPlan plan, Readiness readiness) {
        return Json.object()
                .put("planId", plan.id().toString())
                .put("orderId", plan.orderId())
                .<ObjectNode>set("orderIds", Json.texts(plan.orderIds()))
                .put("rush", plan.isRush())
                .put("material", plan.id().material())
                .put("status", (plan.started() ? PlanState.Status.STARTED : PlanState.Status.PLANNED).name())
                .put("machine", plan.machine())
                .put("plannedAt", plan.plannedAt())
                .put("bars", plan.bars())
                .put("pieces", plan.pieces())
                .setAll(json(readiness));
    }

    static ObjectNode json(Readiness readiness) {
        return Json.object()
                .put("ready", readiness.ready())
                .set(
                        "waitsFor",
                        Json.list(
                                readiness.missing(),
                                missing -> Json.object()
                                        .put("leftoverId", missing.leftoverId())
                                        .put(
                                                "planId",
                                                missing.maker() == null
                                                        ? null
                                                        : missing.maker().toString())));
    }
}
