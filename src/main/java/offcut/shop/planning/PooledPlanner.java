package offcut.shop.planning;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offcut.cutting.Job;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Stock;
import offcut.cutting.Unmet;
import offcut.pooling.OpenOrder;
import offcut.pooling.OpenStacks;
import offcut.pooling.ReleaseJob;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.aggregate.OrderHistory;
import offcut.shop.material.Counter;
import offcut.shop.material.Material;
import offcut.shop.material.PlanningSettings;
import offcut.shop.order.BookEntry;
import offcut.shop.order.Cut;
import offcut.shop.order.OrderPart;
import offcut.shop.order.PlanState;
import offcut.shop.order.Promise;
import offcut.shop.order.Release;
import offcut.shop.order.WaitingOrder;
import offcut.shop.view.AllMaterials;
import org.jspecify.annotations.Nullable;

/** Plans the released orders of a material with an order book together, with such later pieces as save material. */
final class PooledPlanner implements Planning {
    private final MaterialAggregate state;
    private final CheckedSolver solver;
    private final AllMaterials allMaterials;
    private final PooledQueue queue;

    PooledPlanner(MaterialAggregate state, Solver solver, AllMaterials allMaterials) {
        this.state = state;
        this.solver = new CheckedSolver(solver, state);
        this.allMaterials = allMaterials;
        queue = new PooledQueue(state);
    }

    @Override
    public boolean hasWork() {
        return queue.hasWork();
    }

    @Override
    public List<WaitingOrder> next() {
        return queue.next();
    }

    @Override
    public void plan(List<WaitingOrder> batch) {
        PlanState former = state.plans().find(batch.get(0).formerPlan());
        ReleaseScope scope = scope(batch.get(0), former);
        batch.forEach(waiting -> OrderHistory.addReleased(state, waiting.orderId(), scope.day()));
        List<OrderPart> orders = batch.stream()
                .map(waiting -> state.orders().get(waiting.orderId()))
                .toList();
        Material material = settings().material();
        List<BookEntry> wanted = orders.stream()
                .map(order -> BookEntry.of(order, order.unplanned(state.plans().of(order))))
                .toList();
        List<BookEntry> possible = wanted.stream()
                .map(entry -> entry.withPieces(material.possible(entry.pieces())))
                .toList();
        List<Unmet> withoutTheirLot = planLots(scope, orders, possible);
        List<BookEntry> due = possible.stream()
                .map(entry -> entry.withPieces(LotPlanner.ofAnyLot(entry.pieces())))
                .toList();
        List<Promise> promises = orders.stream()
                .flatMap(order -> state.promises().of(order.orderId()).stream())
                .toList();
        boolean replaces = former != null || !promises.isEmpty();
        DraftPlan draft = (replaces ? replacement(scope, due, promises, former) : draft(scope, due))
                .withMoreUnmet(withoutTheirLot)
                .withImpossible(material, piecesOf(wanted));
        List<OrderPart> early = cutEarly(draft);
        if (Attempts.isWorthIssuing(draft, batch)) {
            new PlanIssuer(state)
                    .issue(
                            draft,
                            Stream.concat(orders.stream(), early.stream()).toList(),
                            scope.release(),
                            scope::countsAsCut);
        }
        Map<String, List<Piece>> unmet =
                byOrder(draft.unmet().stream().map(Unmet::piece).toList());
        for (int i = 0; i < batch.size(); i++) {
            List<Piece> held = unmet.getOrDefault(orders.get(i).orderId(), List.of());
            Attempts.conclude(
                    state,
                    batch.get(i),
                    orders.get(i),
                    held.stream().map(piece -> piece.withOrderId("")).toList());
        }
        early.forEach(order -> noteCutEarly(state.orders().get(order.orderId()), scope.day()));
        if (replaces) {
            // It could not use the leftovers of later plans, and a broken promise has just freed stock.
            state.set(Counter.STOCK_GREW_AT, state.version() + 1);
        }
    }

    private ReleaseScope scope(WaitingOrder first, @Nullable PlanState former) {
        OrderPart order = state.orders().get(first.orderId());
        Release release = Objects.requireNonNullElse(
                former == null
                        ? order.timing().release()
                        : former.plan().heading().release(),
                Release.AT_ONCE);
        return new ReleaseScope(
                state,
                release,
                order.machine(),
                release.day() == null || first.retry() != null,
                first.lacksStock(),
                state.reporting(allMaterials) == AllMaterials.Reporting.NO);
    }

    /** No later piece joins those that demand a lot. */
    private List<Unmet> planLots(ReleaseScope scope, List<OrderPart> orders, List<BookEntry> due) {
        return new LotPlanner(
                        state,
                        scope::mayFetch,
                        (setting, pieces) -> solver.plan(
                                new ReleaseJob(setting, dueOrders(scope, due, byOrder(pieces)), List.of(), 0),
                                settings().material().method()))
                .plan(
                        due.get(0).orderId(),
                        piecesOf(due),
                        ofLot -> new PlanIssuer(state).issue(ofLot, orders, scope.release(), scope::countsAsCut));
    }

    private DraftPlan draft(ReleaseScope scope, List<BookEntry> due) {
        List<Stock> leftovers =
                PlanningSettings.lines(state.rack().all().stream().filter(scope::mayFetch));
        Job setting = settings().job(due.get(0).orderId(), state.bars().forPlanning(), leftovers, List.of());
        return DraftPlan.of(state, solve(scope, setting, due, piecesOf(due), List.of()), scope::mayFetch);
    }

    /** The bars that it keeps may hold pieces of later orders too. */
    private DraftPlan replacement(
            ReleaseScope scope, List<BookEntry> due, List<Promise> promises, @Nullable PlanState former) {
        List<BookEntry> early = Stream.ofNullable(former)
                .flatMap(plan -> plan.plan().orderIds().stream())
                .flatMap(orderId -> Stream.ofNullable(state.book().find(orderId)))
                .filter(scope::mayJoin)
                .map(scope::mayBeCutEarly)
                .toList();
        DraftPlan draft = new Replacement(state, settings(), promises, former)
                .draft(
                        due.get(0).orderId(),
                        piecesOf(Stream.concat(due.stream(), early.stream()).toList()),
                        scope::mayFetch,
                        (setting, pieces) -> solve(scope, setting, due, pieces, early));
        IdentityHashMap<Pattern, Cut> cuts = new IdentityHashMap<>();
        draft.cuts().forEach(cut -> cuts.put(cut.pattern(), cut));
        return draft.withCuts(
                OpenStacks.sequence(draft.cuts().stream().map(Cut::pattern).toList()).stream()
                        .map(pattern -> Objects.requireNonNull(cuts.get(pattern)))
                        .toList());
    }

    /** Of these pieces, those of the early orders need not be cut. Those of no order are promised leftovers. */
    private Plan solve(
            ReleaseScope scope, Job setting, List<BookEntry> due, List<Piece> pieces, List<BookEntry> early) {
        Map<String, List<Piece>> byOrder = byOrder(pieces);
        Map<String, List<Piece>> instead = new HashMap<>();
        early.forEach(entry -> instead.put(entry.orderId(), byOrder.getOrDefault(entry.orderId(), List.of())));
        return solver.plan(
                scope.job(setting, dueOrders(scope, due, byOrder), instead),
                settings().material().method());
    }

    private static List<OpenOrder> dueOrders(
            ReleaseScope scope, List<BookEntry> due, Map<String, List<Piece>> byOrder) {
        List<OpenOrder> orders = new ArrayList<>();
        due.forEach(entry -> orders.add(new OpenOrder(
                entry.orderId(),
                ReleaseScope.daysAhead(scope.day(), entry),
                byOrder.getOrDefault(entry.orderId(), List.of()))));
        orders.add(new OpenOrder("", 0, byOrder.getOrDefault("", List.of())));
        orders.removeIf(order -> order.pieces().isEmpty());
        return orders;
    }

    /** The orders of the book that this plan cuts pieces of, by due date. */
    private List<OrderPart> cutEarly(DraftPlan draft) {
        return draft.cuts().stream()
                .flatMap(cut -> cut.orderedPieces().stream())
                .map(Piece::orderId)
                .distinct()
                .flatMap(orderId -> Stream.ofNullable(state.book().find(orderId)))
                .sorted(BookEntry.MOST_URGENT_FIRST)
                .map(entry -> state.orders().get(entry.orderId()))
                .toList();
    }

    private void noteCutEarly(OrderPart order, LocalDate day) {
        state.orders().reopen(order.orderId());
        if (order.open(state.plans().of(order)).isEmpty()) {
            OrderHistory.addReleased(
                    state,
                    order.orderId(),
                    Objects.requireNonNullElse(order.timing().dueDate(), day));
        }
    }

    private PlanningSettings settings() {
        return Objects.requireNonNull(state.settings());
    }

    private static List<Piece> piecesOf(List<BookEntry> entries) {
        return entries.stream()
                .flatMap(entry -> entry.pieces().stream().map(piece -> piece.withOrderId(entry.orderId())))
                .toList();
    }

    private static Map<String, List<Piece>> byOrder(List<Piece> pieces) {
        return pieces.stream().collect(Collectors.groupingBy(Piece::orderId));
    }
}
