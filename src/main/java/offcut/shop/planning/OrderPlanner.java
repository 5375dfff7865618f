package offcut.shop.planning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Policy;
import offcut.cutting.Stock;
import offcut.shop.aggregate.Alerts;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.aggregate.OrderRegister;
import offcut.shop.aggregate.Rack;
import offcut.shop.material.Alert;
import offcut.shop.material.CalibrationResult;
import offcut.shop.material.Counter;
import offcut.shop.material.PlanningSettings;
import offcut.shop.order.IssuedPlan;
import offcut.shop.order.OrderPart;
import offcut.shop.order.WaitingOrder;
import offcut.shop.store.Table;
import offcut.solver.Effort;

/**
 * Plans the waiting orders, oldest first and one at most for each event. That bounds the work in a transaction, however many
 * orders a receipt sets free or a cancellation upsets; ticks take up the rest.
 */
public final class OrderPlanner {
    /** What to buy is advice, and worth only a little of the solver's time. */
    private static final Effort ESTIMATE = Effort.work(0.05);

    private final MaterialAggregate books;
    private final Rack rack;
    private final OrderRegister orders;
    private final PlanIssuer issuing;
    private final CheckedSolver solver;
    private final Alerts alerts;

    public OrderPlanner(
            MaterialAggregate books,
            Rack rack,
            OrderRegister orders,
            PlanIssuer issuing,
            CheckedSolver solver,
            Alerts alerts) {
        this.books = books;
        this.rack = rack;
        this.orders = orders;
        this.issuing = issuing;
        this.solver = solver;
        this.alerts = alerts;
    }

    /** Plans the oldest order that is due, and says whether more may be. */
    public boolean planNext(PlanningSettings setup) {
        List<WaitingOrder> due = books.draft.all(Table.WAITING).stream()
                .filter(waiting -> waiting.position() >= books.get(Counter.RETRY_FROM))
                .toList();
        if (due.isEmpty()) {
            return false;
        }
        Job stock = setup.job("", books.bars().forPlanning(), rack.usable());
        Length longest = longestPiece(stock);
        for (int i = 0; i < due.size(); i++) {
            WaitingOrder waiting = due.get(i);
            books.set(Counter.RETRY_FROM, waiting.position() + 1);
            if (waiting.triedAt() < books.get(Counter.DEFINED_AT)
                    || !waiting.shortest().exceeds(longest)) {
                attempt(setup, stock, waiting);
                return i + 1 < due.size();
            }
        }
        return false;
    }

    private void attempt(PlanningSettings setup, Job stock, WaitingOrder waiting) {
        OrderPart order = orders.get(waiting.orderId());
        Job job =
                new Job(order.orderId(), stock.unit(), stock.saw(), stock.policy(), stock.stock(), orders.open(order));
        solver.plan(job, setup.material().method(), Effort.standard())
                .filter(this::fitsRecords)
                // Even a plan that cuts nothing goes out once, since its unmet list tells the sender why.
                .filter(plan -> waiting.triedAt() == 0 || !plan.patterns().isEmpty())
                .ifPresent(plan -> issuing.issue(plan, heading(setup, order, plan)));
        List<Piece> open = orders.open(orders.get(order.orderId()));
        orders.setWaiting(order, open.isEmpty() ? null : held(setup, order, job.withPieces(open)));
        if (waiting.triedAt() == 0) {
            orders.touch(order.orderId());
        }
        books.set(Counter.ORDERS_PLANNED, Math.max(order.position(), books.get(Counter.ORDERS_PLANNED)));
    }

    private IssuedPlan.Heading heading(PlanningSettings setup, OrderPart order, Plan plan) {
        CalibrationResult calibration = setup.calibration();
        return new IssuedPlan.Heading(
                order.orderId(),
                order.revision(),
                order.machine(),
                plan.unit(),
                setup.material().saw(),
                setup.policy().threshold(),
                calibration == null ? null : calibration.id(),
                plan.totals(),
                books.now);
    }

    private boolean fitsRecords(Plan plan) {
        Optional<Pattern> oversize = plan.patterns().stream()
                .filter(pattern -> !PlanSplitter.fits(pattern))
                .findFirst();
        oversize.ifPresent(pattern -> alerts.raise(
                Alert.Type.SOLVER_FAULT,
                "Order " + plan.name() + " is held: the "
                        + pattern.pieceCount() + " pieces of one bar, with their labels, do not fit one record. "
                        + "Check the order's unit, or amend it with shorter labels."));
        return oversize.isEmpty();
    }

    /** The entry for pieces that found no stock, with the bars that would serve. */
    private WaitingOrder held(PlanningSettings setup, OrderPart order, Job open) {
        Job restocked = open.withStock(books.bars().restocked(setup.material())).withPolicy(Policy.KEEP_NOTHING);
        Map<Length, Integer> toBuy = new TreeMap<>();
        solver.plan(restocked, setup.material().method(), ESTIMATE)
                .ifPresent(plan -> plan.patterns()
                        .forEach(pattern -> toBuy.merge(pattern.stock().length(), pattern.count(), Integer::sum)));
        Length longest = longestPiece(restocked);
        return WaitingOrder.untried(order, open.pieces())
                .tried(
                        books.version(),
                        toBuy.entrySet().stream()
                                .map(entry -> Stock.bars(entry.getKey(), entry.getValue()))
                                .toList(),
                        open.pieces().stream()
                                .map(Piece::length)
                                .filter(length -> length.exceeds(longest))
                                .max(Length::compareTo)
                                .orElse(Length.ZERO));
    }

    /** The longest piece that any bar in the job's stock can yield. */
    private static Length longestPiece(Job job) {
        return job.stock().stream()
                .filter(bar -> bar.quantity() > 0)
                .map(bar ->
                        bar.length().minus(job.saw().front(bar)).minus(job.saw().endTrim()))
                .max(Length::compareTo)
                .orElse(Length.ZERO);
    }
}
