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
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Stock;
import offcut.cutting.Unmet;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.material.Bars;
import offcut.shop.material.PlanningSettings;
import offcut.shop.order.Tally;
import offcut.shop.order.WaitingOrder;
import offcut.shop.store.Table;
import offcut.shop.store.Tables;
import offcut.solver.Effort;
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
    private final PurchaseTally tally;
    private Bars free;
    private List<Stock> leftovers;
    private long piecesNotCut;

    private PurchaseForecast(MaterialAggregate state, PlanningSettings settings) {
        this.state = state;
        this.settings = settings;
        held = state.waiting().all().stream().filter(WaitingOrder::lacksStock).toList();
        held.forEach(order ->
                add(heldByDay, state.orders().get(order.orderId()).timing().dueDate(), order.pieces()));
        state.book().all().forEach(entry -> add(openByDay, entry.dueDate(), Tally.unlabelled(entry.pieces())));
        free = state.bars();
        leftovers = PlanningSettings.lines(state.rack().all().stream());
        tally = new PurchaseTally(
                settings.job(state.id(), free.forPlanning(), List.of(), List.of()),
                settings.material().supply().valuation());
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
        if (!held.isEmpty()) {
            addHeld();
        }
        Effort effort = Effort.work(Math.max(
                LEAST_WORK_A_DAY, Math.min(MOST_WORK_A_DAY, work / Math.max(1, openByDay.size()))));
        openByDay.forEach((day, pieces) -> addOpen(day.orElse(null), pieces, effort));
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
    private void addHeld() {
        Map<Length, Deque<Optional<LocalDate>>> dueDates = new HashMap<>();
        heldByDay.forEach((day, pieces) ->
                pieces.forEach(piece -> dueDates.computeIfAbsent(piece.length(), length -> new ArrayDeque<>())
                        .addAll(Collections.nCopies(piece.quantity(), day))));
        for (Pattern pattern : new PurchaseEstimate(state, settings, held).patterns()) {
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

    private void addOpen(@Nullable LocalDate day, List<Piece> pieces, Effort effort) {
        List<Piece> possible = Tally.unlabelled(settings.material().possible(pieces).stream()
                .map(piece -> piece.withLot(""))
                .toList());
        piecesNotCut += count(pieces) - count(possible);
        List<Piece> unmet = cut(free.forPlanning(), possible, day, effort);
        piecesNotCut += count(cut(state.bars().restocked(settings.material()), unmet, day, effort));
    }

    /** Returns the pieces that these bars and the rack do not hold. */
    private List<Piece> cut(List<Stock> bars, List<Piece> pieces, @Nullable LocalDate day, Effort effort) {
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
            free = pattern.stock().leftover() ? free : free.plus(pattern.stock().length(), -pattern.count());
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
