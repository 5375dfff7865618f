package offcut.shop.planning;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import offcut.buying.Purchase;
import offcut.buying.PurchaseTally;
import offcut.calibration.Simulator;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Stock;
import offcut.cutting.Unmet;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.material.Bars;
import offcut.shop.material.Leftover;
import offcut.shop.material.PlanningSettings;
import offcut.shop.order.BookEntry;
import offcut.shop.order.Tally;
import offcut.shop.order.WaitingOrder;
import offcut.shop.store.Table;
import offcut.shop.store.Tables;
import offcut.solver.Effort;
import offcut.solver.Planner;
import org.jspecify.annotations.Nullable;

/**
 * The bars that one material's held and open orders will take. For held ones they are those of the shortage alert. The order
 * book is cut day by day, first from what is in stock, with the leftovers carried over.
 */
public final class PurchaseForecast {
    private static final double MOST_WORK_A_DAY = 0.05;
    private static final double LEAST_WORK_A_DAY = 0.0005;
    private static final Comparator<Optional<LocalDate>> UNDATED_FIRST =
            Comparator.comparing(day -> day.orElse(LocalDate.MIN));

    private final MaterialAggregate state;
    private final PlanningSettings settings;
    private final List<WaitingOrder> held;
    private final SortedMap<Optional<LocalDate>, List<Piece>> heldByDay = new TreeMap<>(UNDATED_FIRST);
    private final SortedMap<Optional<LocalDate>, List<Piece>> openByDay = new TreeMap<>(UNDATED_FIRST);
    private final Map<String, List<Piece>> openByLot = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final PurchaseEstimate estimate;
    private Bars free;
    private List<Stock> leftovers;
    private long piecesNotCut;

    private PurchaseForecast(MaterialAggregate state, PlanningSettings settings) {
        this.state = state;
        this.settings = settings;
        held = state.waiting().all().stream().filter(WaitingOrder::lacksStock).toList();
        held.forEach(order ->
                add(heldByDay, state.orders().get(order.orderId()).timing().dueDate(), order.pieces()));
        estimate = new PurchaseEstimate(state, settings, held);
        for (BookEntry entry : state.book().all()) {
            add(openByDay, entry.dueDate(), Tally.unlabelled(LotPlanner.ofAnyLot(entry.pieces())));
            entry.pieces().stream()
                    .filter(piece -> !piece.lot().isEmpty() && !piece.optional())
                    .forEach(piece -> openByLot
                            .computeIfAbsent(piece.lot(), lot -> new ArrayList<>())
                            .add(piece.withLot("")));
        }
        free = state.bars();
        leftovers = PlanningSettings.lines(
                state.rack().all().stream().filter(leftover -> !openByLot.containsKey(leftover.lot())));
    }

    /** Empty if no order is held or open. The tables must stand still for this, and need not for {@link #purchase}. */
    public static Optional<PurchaseForecast> load(Tables tables, String material) {
        if (tables.all(Table.WAITING, material).isEmpty()
                && tables.all(Table.BOOK, material).isEmpty()) {
            return Optional.empty();
        }
        MaterialAggregate state = new MaterialAggregate(tables, material);
        return Optional.ofNullable(state.settings())
                .map(settings -> new PurchaseForecast(state, settings))
                .filter(forecast -> !forecast.held.isEmpty() || !forecast.openByDay.isEmpty());
    }

    /**
     * Call it once.
     *
     * @param work for the whole book, as a share of the standard effort
     */
    public Purchase purchase(double work) {
        int jobs = Math.max(1, openByDay.size() + openByLot.size());
        Effort effort = Effort.work(Math.max(LEAST_WORK_A_DAY, Math.min(MOST_WORK_A_DAY, work / jobs)));
        setLotsAside(effort);
        PurchaseTally tally = new PurchaseTally(
                settings.job(state.id(), free.forPlanning(), List.of(), List.of()),
                settings.material().supply().valuation());
        if (!held.isEmpty()) {
            addHeld(tally);
        }
        openByDay.forEach((day, pieces) -> addOpen(tally, day.orElse(null), pieces, effort));
        addMissing(tally);
        Purchase found = tally.purchase();
        return new Purchase(
                found.material(),
                found.unit(),
                found.valuation(),
                found.lines(),
                found.usage(),
                piecesNotCut,
                List.of(),
                List.of());
    }

    /** A bar is needed when the first of its pieces is due, and the pieces that are due first go on the first bars. */
    private void addHeld(PurchaseTally tally) {
        Map<Length, Deque<Optional<LocalDate>>> dueDates = new HashMap<>();
        heldByDay.forEach((day, pieces) ->
                pieces.forEach(piece -> dueDates.computeIfAbsent(piece.length(), length -> new ArrayDeque<>())
                        .addAll(Collections.nCopies(piece.quantity(), day))));
        for (Pattern pattern : estimate.solve().patterns()) {
            for (int bar = 0; bar < pattern.count(); bar++) {
                List<Optional<LocalDate>> days = new ArrayList<>(List.of(heldByDay.lastKey()));
                for (Piece piece : pattern.pieces()) {
                    Deque<Optional<LocalDate>> waiting = Objects.requireNonNull(dueDates.get(piece.length()));
                    for (int i = 0; i < piece.quantity() && !waiting.isEmpty(); i++) {
                        days.add(waiting.remove());
                    }
                }
                tally.add(
                        pattern.withCount(1),
                        Collections.min(days, UNDATED_FIRST).orElse(null));
            }
        }
        piecesNotCut += dueDates.values().stream().mapToLong(Deque::size).sum();
    }

    /** A bar that is bought is not of a demanded lot. So those pieces take what their lot has, and stay off the list. */
    private void setLotsAside(Effort effort) {
        Map<String, List<Leftover>> rack = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        state.rack()
                .all()
                .forEach(leftover -> rack.computeIfAbsent(leftover.lot(), lot -> new ArrayList<>())
                        .add(leftover));
        openByLot.forEach((lot, pieces) -> {
            List<Piece> possible = possible(pieces);
            Job job = settings.job(
                    "",
                    LotPlanner.barsOf(state, lot),
                    PlanningSettings.lines(rack.getOrDefault(lot, List.of()).stream()),
                    possible);
            Plan plan = Planner.plan(job, settings.material().method(), effort);
            plan.patterns().forEach(this::takeBars);
            piecesNotCut += count(plan.unmet().stream().map(Unmet::piece).toList());
        });
    }

    /** The first bars that come go to the started plans that miss them. */
    private void addMissing(PurchaseTally tally) {
        Map<Length, Integer> missing = new HashMap<>(state.bars().missing());
        for (Purchase.Line line : tally.purchase().lines()) {
            Integer count = missing.remove(line.length());
            if (count != null) {
                tally.addBars(line.length(), count, line.neededBy());
            }
        }
    }

    private void addOpen(PurchaseTally tally, @Nullable LocalDate day, List<Piece> pieces, Effort effort) {
        List<Piece> unmet = cut(tally, free.forPlanning(), possible(pieces), day, effort);
        List<Piece> notCut = cut(tally, state.bars().restocked(settings.material()), unmet, day, effort);
        piecesNotCut += count(notCut);
    }

    /** Counts the others as not cut. */
    private List<Piece> possible(List<Piece> pieces) {
        List<Piece> possible = Tally.unlabelled(settings.material().possible(pieces));
        piecesNotCut += count(pieces) - count(possible);
        return possible;
    }

    private void takeBars(Pattern pattern) {
        free = pattern.stock().leftover() ? free : free.plus(pattern.stock().length(), -pattern.count());
    }

    /** Returns the pieces that these bars and the rack do not hold. */
    private List<Piece> cut(
            PurchaseTally tally, List<Stock> bars, List<Piece> pieces, @Nullable LocalDate day, Effort effort) {
        if (pieces.isEmpty()) {
            return pieces;
        }
        Simulator shop = new Simulator(
                settings.job("", bars, leftovers, List.of()),
                settings.material().method(),
                effort);
        Plan plan = shop.cut(pieces);
        for (Pattern pattern : plan.patterns()) {
            tally.add(pattern, day);
            takeBars(pattern);
        }
        leftovers = shop.setting().stock().stream().filter(Stock::leftover).toList();
        return plan.unmet().stream().map(Unmet::piece).toList();
    }

    private static void add(Map<Optional<LocalDate>, List<Piece>> byDay, @Nullable LocalDate day, List<Piece> pieces) {
        pieces.stream()
                .filter(piece -> !piece.optional())
                .forEach(byDay.computeIfAbsent(Optional.ofNullable(day), first -> new ArrayList<>())::add);
    }

    private static long count(List<Piece> pieces) {
        return pieces.stream().mapToLong(Piece::quantity).sum();
    }
}
