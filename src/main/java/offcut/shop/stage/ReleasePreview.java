package offcut.shop.stage;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.book.Releases;
import offcut.shop.floor.OpenPieces;
import offcut.shop.material.Counter;
import offcut.shop.message.MaterialMessage;
import offcut.shop.order.PlanState;
import offcut.shop.order.WaitingOrder;
import offcut.shop.planning.Planning;
import offcut.shop.store.Tables;
import offcut.shop.view.AllMaterials;
import offcut.solver.Planner;

/**
 * The plans that a release would make now. They come from the same rules, and nothing is stored.
 *
 * @param ordersLeft how many more orders it would take, in further plans
 */
public record ReleasePreview(List<PlanState> plans, int ordersLeft) {
    private static final int MOST_SOLVES = 3;

    /** Reads the material's rack and book. The tables must stand still for this, and need not for the solving. */
    public static MaterialAggregate load(Tables tables, String material, long now) {
        MaterialAggregate state = new MaterialAggregate(tables, material);
        state.begin(now);
        return state;
    }

    /** It changes the aggregate, which must come from {@link #load}. */
    public static ReleasePreview of(
            MaterialAggregate state, MaterialMessage.ReleaseRequest request, AllMaterials allMaterials) {
        Releases releases = new Releases(state);
        String pending = releases.preview(request);
        OpenPieces openPieces = new OpenPieces(state);
        Planning planning = Planning.of(state, Planner::plan, allMaterials);
        long before = state.get(Counter.LAST_PLAN);
        for (int solves = 0; solves < MOST_SOLVES && releases.isUnderWay(); solves++) {
            List<String> admitted = releases.admit(pending);
            openPieces.queueReopened();
            List<WaitingOrder> batch = admitted.stream()
                    .flatMap(orderId -> Stream.ofNullable(
                            state.waiting().find(state.orders().get(orderId))))
                    .toList();
            if (!batch.isEmpty()) {
                planning.plan(batch);
                openPieces.queueReopened();
            }
        }
        return new ReleasePreview(
                LongStream.rangeClosed(before + 1, state.get(Counter.LAST_PLAN))
                        .mapToObj(state.plans()::get)
                        .toList(),
                releases.ordersLeft(pending));
    }
}
