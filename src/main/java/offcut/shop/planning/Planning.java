package offcut.shop.planning;

import java.util.List;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.order.WaitingOrder;
import offcut.shop.view.AllMaterials;

/**
 * Plans a material's waiting orders, one plan at a time. That bounds the work in a transaction, however many orders a
 * receipt or a release sets free; ticks take up the rest.
 */
public sealed interface Planning permits OrderPlanner, PooledPlanner {
    static Planning of(MaterialAggregate state, Solver solver, AllMaterials allMaterials) {
        return state.pooling() == null
                ? new OrderPlanner(state, solver)
                : new PooledPlanner(state, solver, allMaterials);
    }

    /** Whether any order is due for an attempt. */
    boolean hasWork();

    /** The orders for the next plan. There must be work. */
    List<WaitingOrder> next();

    /** Plans what the stock allows of these orders' open pieces, and holds the rest. */
    void plan(List<WaitingOrder> orders);
}
