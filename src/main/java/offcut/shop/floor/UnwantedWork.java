package offcut.shop.floor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import offcut.cutting.Piece;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.material.Alert;
import offcut.shop.order.OrderPart;
import offcut.shop.order.PlanState;

/** Tells of started plans that cut pieces which their order no longer needs. Only a person can stop those. */
final class UnwantedWork {
    private UnwantedWork() {}

    /** One alert for each such plan, however many of the orders it cuts too much for. */
    static void warn(MaterialAggregate state, List<OrderPart> orders, String why) {
        Map<Long, Map<String, Long>> byPlan = new TreeMap<>();
        for (OrderPart order : orders) {
            surplus(order, state.plans().of(order))
                    .forEach((plan, pieces) -> byPlan.computeIfAbsent(plan, first -> new LinkedHashMap<>())
                            .put(order.orderId(), pieces));
        }
        byPlan.forEach((number, byOrder) -> {
            PlanState plan = state.plans().get(number);
            String who = byOrder.size() == 1
                    ? "order " + byOrder.keySet().iterator().next() + " no longer needs "
                    : byOrder.size() + " orders no longer need ";
            state.alerts()
                    .inform(
                            Alert.Type.UNWANTED_WORK,
                            plan.plan().id().toString(),
                            "Plan " + plan.plan().id() + " has started"
                                    + (plan.startedBy() == null ? "" : " on " + plan.startedBy())
                                    + ", but " + who
                                    + byOrder.values().stream()
                                            .mapToLong(Long::longValue)
                                            .sum() + " of its pieces: " + why
                                    + ". If nothing is cut yet, take the start back at the saw; the plan is then withdrawn.");
        });
    }

    /** By the number of a started plan. Finished work counts first, and then the oldest plan. */
    private static Map<Long, Long> surplus(OrderPart order, List<PlanState> plans) {
        Map<Long, Long> surplus = new HashMap<>();
        List<PlanState> counted = new ArrayList<>(plans);
        counted.removeIf(plan -> plan.status() != PlanState.Status.FINISHED);
        for (PlanState plan : plans) {
            if (plan.status() == PlanState.Status.STARTED) {
                long neededBefore = count(order.unplanned(counted));
                counted.add(plan);
                surplus.put(
                        plan.number(),
                        count(plan.piecesOf(order.orderId())) - (neededBefore - count(order.unplanned(counted))));
            }
        }
        surplus.values().removeIf(pieces -> pieces <= 0);
        return surplus;
    }

    private static long count(List<Piece> pieces) {
        return pieces.stream().mapToLong(Piece::quantity).sum();
    }
}
