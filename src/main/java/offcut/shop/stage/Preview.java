package offcut.shop.stage;

import java.util.Optional;
import offcut.cutting.Job;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.floor.Revisions;
import offcut.shop.material.Material;
import offcut.shop.message.MaterialMessage;
import offcut.shop.order.OrderPart;
import offcut.shop.planning.OrderPlanner;
import offcut.shop.store.Tables;
import offcut.solver.Method;
import offcut.solver.Planner;

/** The job that a revision would make for one material. It comes from the same rules, and nothing is stored. */
public record Preview(Job job, Method method, boolean pooled) {
    /** Empty if the material is not defined. The job has no pieces if the plans in force would serve. */
    public static Optional<Preview> of(Tables tables, String material, MaterialMessage.Revise revision) {
        MaterialAggregate state = new MaterialAggregate(tables, material);
        Material definition = state.definition();
        if (definition == null) {
            return Optional.empty();
        }
        new Revisions(state).apply(revision);
        OrderPart order = state.orders().get(revision.orderId());
        Job job = new OrderPlanner(state, Planner::plan)
                .job(
                        material,
                        order.unplanned(state.plans().of(order)).stream()
                                .map(piece -> piece.withLot(""))
                                .toList());
        return Optional.of(new Preview(job, definition.method(), definition.pooling() != null));
    }
}
