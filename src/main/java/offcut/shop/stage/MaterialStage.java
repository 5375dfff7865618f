package offcut.shop.stage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import offcut.cutting.BadInputException;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.book.Overdue;
import offcut.shop.book.PutBack;
import offcut.shop.book.Releases;
import offcut.shop.floor.BarLots;
import offcut.shop.floor.CutReports;
import offcut.shop.floor.Definitions;
import offcut.shop.floor.MissingBars;
import offcut.shop.floor.Movements;
import offcut.shop.floor.OpenPieces;
import offcut.shop.floor.Revisions;
import offcut.shop.material.Counter;
import offcut.shop.material.Material;
import offcut.shop.message.MaterialMessage;
import offcut.shop.message.Message;
import offcut.shop.order.WaitingOrder;
import offcut.shop.planning.Planning;
import offcut.shop.planning.ShortageAlert;
import offcut.shop.planning.Solver;
import offcut.shop.store.Decision;
import offcut.shop.store.Sweep;
import offcut.shop.store.Table;
import offcut.shop.store.Tables;
import offcut.shop.store.UnreadableStateException;
import offcut.shop.tuning.Calibrations;
import offcut.shop.view.AllMaterials;

/** The rules for each material's stock, orders and plans: it applies a message, plans the next order, and tells of both. */
public final class MaterialStage implements Rules {
    private final Tables tables;
    private final Solver solver;
    private final RetentionTimes retention;
    private final AllMaterials allMaterials;
    private final Map<String, MaterialAggregate> materials = new HashMap<>();

    /** The orders that the decision at hand has tried to plan. */
    private List<WaitingOrder> attempted = List.of();

    public MaterialStage(Tables tables, Solver solver, RetentionTimes retention, AllMaterials allMaterials) {
        this.tables = tables;
        this.solver = solver;
        this.retention = retention;
        this.allMaterials = allMaterials;
    }

    /** A fault in planning holds that order, and spares the message. A revision is never lost, as the desk has accepted it. */
    @Override
    public <R> R decide(String material, Message message, long now, boolean maySolve, Function<Decision, R> encoder) {
        Message due = message instanceof MaterialMessage.Tick
                ? PlanningFaults.dueRevision(begin(material, now)).orElse(message)
                : message;
        boolean more = !due.equals(message);
        attempted = List.of();
        RuntimeException fault;
        try {
            return attempt(material, now, state -> process(state, due, maySolve) || more, encoder);
        } catch (UnreadableStateException notTheMessagesFault) {
            throw notTheMessagesFault;
        } catch (RuntimeException failure) {
            fault = failure;
        }
        return recover(material, due, now, fault, encoder);
    }

    @Override
    public List<String> toTick() {
        return tables.owners(Table.COUNTERS);
    }

    @Override
    public List<Sweep<?>> sweeps() {
        return Retention.sweeps(retention);
    }

    /** Returns whether work is left. */
    private boolean process(MaterialAggregate state, Message message, boolean maySolve) {
        InventoryPublisher inventory = new InventoryPublisher(state);
        Releases releases = new Releases(state);
        OpenPieces openPieces = new OpenPieces(state);
        boolean isTick = message instanceof MaterialMessage.Tick;
        releases.requestDaily();
        RackHistory.follow(state, message, unsigned -> apply(state, unsigned));
        MissingBars.settle(state);
        new BarLots(state).settle();
        openPieces.queueReopened();
        Planning planning = Planning.of(state, solver, allMaterials);
        if (isTick && releases.isUnderWay() && !planning.hasWork()) {
            releases.admitIfQuiet();
            openPieces.queueReopened();
        }
        // An order book is planned on ticks alone, so that a burst of orders that are all late shares a plan.
        if (maySolve && (isTick || state.pooling() == null) && planning.hasWork()) {
            attempted = planning.next();
            planning.plan(attempted);
            openPieces.queueReopened();
        }
        boolean hasWork = planning.hasWork() || releases.isUnderWay();
        new OrderPublisher(state).publishTouched();
        reviewAlerts(state, hasWork, isTick && attempted.isEmpty());
        inventory.publish();
        new Calibrations(state).requestIfDue();
        return hasWork || state.waiting().isUnreviewed() || state.book().isUnreviewed();
    }

    /** What takes the solver or a scan is left to an idle tick, which does it once for a whole burst of orders. */
    private void reviewAlerts(MaterialAggregate state, boolean hasWork, boolean isIdleTick) {
        new UnknownMaterial(state, allMaterials).review();
        if (!hasWork
                && state.waiting().isUnreviewed()
                && (isIdleTick || state.waiting().all().isEmpty())) {
            new ShortageAlert(state).review();
        }
        if (!hasWork && isIdleTick) {
            Overdue.review(state, allMaterials);
        }
        new Retention(state, retention.orders(), allMaterials).resolveIfNoOldPlan();
    }

    private void apply(MaterialAggregate state, Message message) {
        if (message instanceof MaterialMessage.Revise revision) {
            PlanningFaults.clearDeferred(state, revision.orderId());
            new Revisions(state).apply(revision);
        } else if (message instanceof MaterialMessage.Define definition) {
            Material before = state.definition();
            new Definitions(state).apply(definition);
            new Calibrations(state).redefined(before);
            new Releases(state).redefined(before);
        } else if (message instanceof MaterialMessage.Move move) {
            new Movements(state).apply(move);
        } else if (message instanceof MaterialMessage.CutReport report) {
            new CutReports(state).apply(report);
        } else if (message instanceof MaterialMessage.ReleaseRequest request) {
            new Releases(state).request(request);
        } else if (message instanceof MaterialMessage.PutBack putBack) {
            PutBack.apply(state, putBack.plan());
        } else if (message instanceof MaterialMessage.Calibrated calibrated) {
            new Calibrations(state).receive(calibrated.result());
        } else if (message instanceof MaterialMessage.CalibrationFailed failure) {
            new Calibrations(state).failed(failure);
        } else if (message instanceof MaterialMessage.Review review) {
            new Calibrations(state).review(review);
        } else if (message instanceof MaterialMessage.CloseAlert close) {
            state.alerts().closeByHand(close.alertId());
        } else if (message instanceof MaterialMessage.Expire expire) {
            new Retention(state, retention.orders(), allMaterials).expire(expire);
        } else if (message instanceof MaterialMessage.Archive archive) {
            new Retention(state, retention.orders(), allMaterials).archive(archive);
        } else {
            state.alerts().expire();
            new Retention(state, retention.orders(), allMaterials).reviewOldPlans();
            PlanningFaults.retryDue(state);
        }
    }

    private <R> R recover(
            String material, Message message, long now, RuntimeException fault, Function<Decision, R> encoder) {
        List<WaitingOrder> orders = attempted;
        try {
            if (orders.isEmpty()) {
                throw fault;
            }
            return attempt(
                    material,
                    now,
                    state -> {
                        process(state, message, false);
                        PlanningFaults.hold(state, orders, fault);
                        return true;
                    },
                    encoder);
        } catch (RuntimeException again) {
            if (!(message instanceof MaterialMessage.Revise revision) || again instanceof UnreadableStateException) {
                throw again;
            }
            return attempt(
                    material,
                    now,
                    state -> {
                        PlanningFaults.defer(state, revision, again);
                        return false;
                    },
                    encoder);
        }
    }

    /** Makes one decision. If that fails halfway, the material is read from the store again. */
    private <R> R attempt(String material, long now, Predicate<MaterialAggregate> work, Function<Decision, R> encoder) {
        MaterialAggregate state = begin(material, now);
        boolean decided = false;
        try {
            Upgrade.runIfDue(state);
            Decision decision = state.end(work.test(state));
            decided = true;
            return encoder.apply(decision);
        } catch (RuntimeException | StackOverflowError fault) {
            // A rejection that changed nothing keeps the aggregate, unless no stored material stands behind it.
            if (decided
                    || !(fault instanceof BadInputException)
                    || state.isChanged()
                    || state.get(Counter.VERSION) == 0) {
                materials.remove(material);
            }
            throw fault instanceof RuntimeException known ? known : new IllegalStateException(fault);
        }
    }

    private MaterialAggregate begin(String material, long now) {
        MaterialAggregate state = materials.computeIfAbsent(material, id -> new MaterialAggregate(tables, id));
        state.begin(now);
        return state;
    }
}
