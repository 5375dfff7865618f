package offcut.shop.stage;

import java.time.Duration;
import java.util.List;
import offcut.shop.aggregate.Alerts;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.aggregate.OrderRegister;
import offcut.shop.aggregate.Rack;
import offcut.shop.floor.CutReports;
import offcut.shop.floor.LateReports;
import offcut.shop.floor.Movements;
import offcut.shop.floor.PlanLifecycle;
import offcut.shop.floor.PlanRepair;
import offcut.shop.floor.Retention;
import offcut.shop.material.Counter;
import offcut.shop.material.Material;
import offcut.shop.material.PlanningSettings;
import offcut.shop.message.MaterialMessage;
import offcut.shop.planning.CheckedSolver;
import offcut.shop.planning.OrderPlanner;
import offcut.shop.planning.PlanIssuer;
import offcut.shop.planning.Shortage;
import offcut.shop.planning.Solver;
import offcut.shop.store.Decision;
import offcut.shop.store.Table;
import offcut.shop.store.Tables;
import offcut.shop.tuning.Calibrations;

/** The rules for one material's stock, orders and plans. It reads the tables, and leaves the writing to its caller. */
public final class MaterialStage {
    private final Solver solver;
    private final Duration retention;

    public MaterialStage(Solver solver, Duration retention) {
        this.solver = solver;
        this.retention = retention;
    }

    /** The materials that need a {@link MaterialMessage.Tick} now and then. */
    public static List<String> toTick(Tables tables) {
        return tables.owners(Table.COUNTERS);
    }

    /**
     * Throws {@link offcut.cutting.BadInputException} if the event is rejected.
     *
     * @param maySolve false leaves any order that is due for a later event to plan
     */
    public Decision decide(Tables tables, String material, MaterialMessage event, long now, boolean maySolve) {
        return new Round(new MaterialAggregate(tables, material, now)).decide(event, maySolve);
    }

    /** The rules, wired to the books of one event. */
    private final class Round {
        private final MaterialAggregate books;
        private final Alerts alerts;
        private final Rack rack;
        private final OrderRegister orders;
        private final PlanLifecycle plans;
        private final PlanRepair mending;
        private final Calibrations calibrations;

        Round(MaterialAggregate books) {
            this.books = books;
            alerts = new Alerts(books);
            rack = new Rack(books);
            orders = new OrderRegister(books);
            plans = new PlanLifecycle(books, rack, orders);
            mending = new PlanRepair(books, rack, orders, plans, alerts);
            calibrations = new Calibrations(books, alerts);
        }

        Decision decide(MaterialMessage event, boolean maySolve) {
            InventoryPublisher stocktaking = new InventoryPublisher(books, rack, calibrations);
            boolean moreTimers = false;
            boolean tick = event instanceof MaterialMessage.Tick;
            if (tick) {
                alerts.resolveOld();
                moreTimers = new Retention(books, rack, orders, plans).expire(retention);
            } else {
                apply(event);
            }
            orders.queueReopened();
            long dueFrom = books.get(Counter.RETRY_FROM);
            PlanningSettings setup = calibrations.setup();
            boolean moreOrders = setup != null && (!maySolve || planning().planNext(setup));
            // While orders are still due, what is short is not known yet. The tick that ends such a stretch looks in
            // any case.
            if (!moreOrders && (tick || orders.waitingChanged() || dueFrom != books.get(Counter.RETRY_FROM))) {
                Shortage.review(books, alerts);
            }
            orders.publishTouched();
            stocktaking.publish();
            calibrations.requestIfDue();
            return books.close(moreTimers || moreOrders);
        }

        private OrderPlanner planning() {
            return new OrderPlanner(
                    books,
                    rack,
                    orders,
                    new PlanIssuer(books, rack, orders, plans),
                    new CheckedSolver(solver, alerts),
                    alerts);
        }

        private void apply(MaterialMessage event) {
            if (event instanceof MaterialMessage.Revise revision) {
                orders.revise(revision);
                plans.withdrawUnstarted(
                        orders.get(revision.orderId()),
                        "revision " + revision.revision()
                                + (revision.pieces().isEmpty() ? " cancels it" : " replaces it"));
            } else if (event instanceof MaterialMessage.Define definition) {
                Material before = books.material();
                books.define(definition.material());
                calibrations.redefined(before, definition.material());
            } else if (event instanceof MaterialMessage.Move move) {
                new Movements(books, rack, plans, mending, alerts).apply(move);
            } else if (event instanceof MaterialMessage.Report report) {
                new CutReports(
                                books,
                                rack,
                                orders,
                                plans,
                                mending,
                                new LateReports(rack, orders, plans, mending, alerts))
                        .apply(report);
            } else if (event instanceof MaterialMessage.Forget forget) {
                new Retention(books, rack, orders, plans).forget(forget);
            } else if (event instanceof MaterialMessage.Calibrated calibrated) {
                calibrations.receive(calibrated.result());
            } else if (event instanceof MaterialMessage.CalibrationFailed failure) {
                calibrations.failed(failure);
            } else if (event instanceof MaterialMessage.Review review) {
                calibrations.review(review);
            } else if (event instanceof MaterialMessage.ResolveAlert seen) {
                alerts.resolveByHand(seen.alertId());
            }
        }
    }
}
