package offcut.shop.planning;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import offcut.cutting.Job;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Unmet;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.material.Counter;
import offcut.shop.material.PlanningSettings;
import offcut.shop.order.OrderPart;
import offcut.shop.order.Promise;
import offcut.shop.order.WaitingOrder;
import offcut.solver.Method;
import org.jspecify.annotations.Nullable;

/** Plans each order by itself. Orders that other plans count on go first, and then the oldest. */
public final class OrderPlanner implements Planning {
    private final MaterialAggregate state;
    private final CheckedSolver solver;

    public OrderPlanner(MaterialAggregate state, Solver solver) {
        this.state = state;
        this.solver = new CheckedSolver(solver, state);
    }

    @Override
    public boolean hasWork() {
        return nextDue() != null;
    }

    @Override
    public List<WaitingOrder> next() {
        return List.of(Objects.requireNonNull(nextDue()));
    }

    @Override
    public void plan(List<WaitingOrder> orders) {
        WaitingOrder waiting = orders.get(0);
        PlanningSettings settings = Objects.requireNonNull(state.settings());
        Method method = settings.material().method();
        OrderPart order = state.orders().get(waiting.orderId());
        List<Piece> wanted = order.unplanned(state.plans().of(order));
        List<Piece> possible = settings.material().possible(wanted);
        BiFunction<Job, List<Piece>, Plan> solve = (setting, pieces) -> solver.plan(setting.withPieces(pieces), method);
        List<Unmet> withoutTheirLot = new LotPlanner(state, leftover -> true, solve)
                .plan(order.orderId(), possible, ofLot -> new PlanIssuer(state).issue(ofLot, order));
        List<Piece> open = LotPlanner.ofAnyLot(possible);
        List<Promise> promises = state.promises().of(order.orderId());
        DraftPlan draft = promises.isEmpty()
                ? DraftPlan.of(state, solver.plan(job(order.orderId(), open), method), leftover -> true)
                : new Replacement(state, settings, promises, null)
                        .draft(order.orderId(), open, leftover -> true, solve);
        draft = draft.withMoreUnmet(withoutTheirLot).withImpossible(settings.material(), wanted);
        if (Attempts.isWorthIssuing(draft, orders)) {
            new PlanIssuer(state).issue(draft, order);
        }
        Attempts.conclude(
                state, waiting, order, draft.unmet().stream().map(Unmet::piece).toList());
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

    /** On the way it passes over the orders for which no stock has come. */
    private @Nullable WaitingOrder nextDue() {
        if (state.definition() == null) {
            return null;
        }
        for (String orderId : state.promises().orders()) {
            WaitingOrder waiting = state.waiting().find(state.orders().get(orderId));
            if (waiting != null && !Attempts.isPaused(state, waiting)) {
                return waiting;
            }
        }
        for (WaitingOrder waiting : state.waiting().from(state.get(Counter.RETRY_FROM))) {
            if (state.isTurnedAway(waiting.position())) {
                return null;
            }
            if (!Attempts.isPaused(state, waiting) && Attempts.mayFindStock(state, waiting)) {
                return waiting;
            }
            state.set(Counter.RETRY_FROM, waiting.position() + 1);
        }
        return null;
    }
}
