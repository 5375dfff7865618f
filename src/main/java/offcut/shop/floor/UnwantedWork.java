package offcut.shop.floor;

import java.util.ArrayList;
import java.util.List;
import offcut.cutting.Piece;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.material.Alert;
import offcut.shop.order.OrderPart;
import offcut.shop.order.PlanState;

/** Tells of started plans that cut pieces which their order no longer needs. Only a person can stop those. */
final class UnwantedWork {
    private UnwantedWork() {}

    /** Finished work counts first, and then the oldest plan. */
    static void warn(MaterialAggregate state, OrderPart order, String why) {
        List<PlanState> plans = state.plans().of(order);
        List<PlanState> counted = new ArrayList<>(plans);
        counted.removeIf(plan -> plan.status() != PlanState.Status.FINISHED);
        for (PlanState plan : plans) {
            if (plan.status() != PlanState.Status.STARTED) {
                continue;
            }
            long neededBefore = count(order.unplanned(counted));
            counted.add(plan);
            long surplus = count(plan.piecesOf(order.orderId())) - (neededBefore - count(order.unplanned(counted)));
            if (surplus > 0) {
                state.alerts()
                        .inform(
                                Alert.Type.UNWANTED_WORK,
                                plan.plan().id() + " " + order.orderId(),
                                "Plan " + plan.plan().id() + " has started"
                                        + (plan.startedBy() == null ? "" : " on " + plan.startedBy())
                                        + ", but order " + order.orderId() + " no longer needs " + surplus
                                        + " of its pieces: " + why
                                        + ". If nothing of it is cut yet, take the start back, which withdraws it.");
            }
        }
    }

    private static long count(List<Piece> pieces) {
        return pieces.stream().mapToLong(Piece::quantity).sum();
    }
}
