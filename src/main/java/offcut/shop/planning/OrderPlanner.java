package offcut.shop.planning;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Saw;
import offcut.cutting.Unmet;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.floor.PlanRepair;
import offcut.shop.material.Counter;
import offcut.shop.material.Material;
import offcut.shop.material.PlanningSettings;
import offcut.shop.order.OrderPart;
import offcut.shop.order.Promise;
import offcut.shop.order.WaitingOrder;
import org.jspecify.annotations.Nullable;

/**
 * Plans the waiting orders, one at most for each event. That bounds the work in a transaction, however many orders a
 * receipt sets free; ticks take up the rest. Orders that other plans count on go first, and then the oldest.
 */
public final class OrderPlanner {
    private final MaterialAggregate state;
    private final CheckedSolver solver;

    public OrderPlanner(MaterialAggregate state, Solver solver) {
        this.state = state;
        this.solver = new CheckedSolver(solver, state);
    }

    /** The order to plan next, or null. On the way it passes over those for which no stock has come. */
    public @Nullable WaitingOrder nextDue() {
        Material material = state.definition();
        if (material == null) {
            return null;
        }
        for (String orderId : state.promises().orders()) {
            WaitingOrder waiting = state.waiting().find(state.orders().get(orderId));
            if (waiting != null && mayTry(waiting)) {
                return waiting;
            }
        }
        for (WaitingOrder waiting : state.waiting().from(state.get(Counter.RETRY_FROM))) {
            if (material.retired() && waiting.position() > state.get(Counter.RETIRED_AFTER)) {
                return null;
            }
            if (mayTry(waiting)
                    && (!waiting.lacksStock()
                            || waiting.triedAt() < state.get(Counter.DEFINED_AT)
                            || anyFits(waiting, material.saw()))) {
                return waiting;
            }
            state.set(Counter.RETRY_FROM, waiting.position() + 1);
        }
        return null;
    }

    /** Plans what the stock allows of an order's open pieces, and holds the rest. */
    public void plan(WaitingOrder waiting) {
        PlanningSettings settings = Objects.requireNonNull(state.settings());
        OrderPart order = state.orders().get(waiting.orderId());
        List<Piece> open = order.unplanned(state.plans().of(order));
        List<Promise> promises = state.promises().of(order.orderId());
        DraftPlan draft = promises.isEmpty()
                ? draft(settings, order, open)
                : new Replacement(state, promises).draft(settings, open, solver);
        // Even a plan that cuts nothing goes out once, since its unmet list tells the sender why.
        if (!draft.cuts().isEmpty() || (waiting.triedAt() == 0 && !draft.unmet().isEmpty())) {
            new PlanIssuer(state).issue(order, draft, promises);
        }
        state.promises().of(order.orderId()).forEach(new PlanRepair(state)::breakPromise);
        List<Piece> held = draft.unmet().stream().map(Unmet::piece).toList();
        if (held.isEmpty()) {
            state.waiting().remove(order);
        } else {
            state.waiting().put(WaitingOrder.of(order, held, state.version()));
        }
        if (!waiting.lacksStock()) {
            state.orders().touch(order.orderId());
        }
        if (promises.isEmpty()) {
            state.set(Counter.RETRY_FROM, order.position() + 1);
        } else {
            // A replacement could not use the leftovers of later plans, which may serve what it left unmet.
            state.retryFrom(order.position());
        }
        state.set(Counter.ORDERS_PLANNED, Math.max(order.position(), state.get(Counter.ORDERS_PLANNED)));
    }

    /** The job for these pieces on all that is in stock. */
    public Job job(String name, List<Piece> pieces) {
        return Objects.requireNonNull(state.settings())
                .job(name, state.bars().forPlanning(), state.rack().usable().lines(), pieces);
    }

    private DraftPlan draft(PlanningSettings settings, OrderPart order, List<Piece> open) {
        Plan plan = solver.plan(job(order.orderId(), open), settings.material().method());
        return new DraftPlan(new PlanIssuer(state).tie(plan.patterns(), leftover -> true), plan.unmet(), plan.totals());
    }

    private boolean mayTry(WaitingOrder waiting) {
        return waiting.retry() == null || waiting.retry().isDue(state.now());
    }

    private boolean anyFits(WaitingOrder waiting, Saw saw) {
        Length shortest = waiting.pieces().stream()
                .map(Piece::length)
                .min(Length::compareTo)
                .orElseThrow();
        return Stream.concat(
                        state.bars().lines().stream(),
                        state.rack().usable().lines().stream().limit(1))
                .anyMatch(bar -> bar.quantity() > 0 && saw.fits(bar, shortest, 1));
    }
}
