package offcut.shop.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offcut.calibration.Simulator;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Policy;
import offcut.cutting.Stock;
import offcut.shop.aggregate.Batches;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.material.Bars;
import offcut.shop.material.PlanningSettings;
import offcut.shop.order.BookEntry;
import offcut.shop.order.Tally;
import offcut.shop.order.WaitingOrder;
import offcut.solver.Effort;
import offcut.solver.Planner;

/**
 * The bars that would free all held pieces together. When the bars come, held orders are planned one by one, or with an order book
 * one plan's worth at a time. That can take more than cutting them as one; so where that is quick, it is tried, and the bars that were
 * still lacking are added.
 */
final class PurchaseEstimate {
    /** What to buy is advice, and worth only a little of the solver's time. */
    private static final double WORK = 0.05;

    private static final double WORK_AN_ORDER = 0.002;
    private static final int MOST_LINES_TO_TRY = 300;
    private static final int MOST_TRIES = 3;
    private static final int MOST_PLANS = 100;

    private final PlanningSettings settings;
    private final List<Stock> offered;
    private final List<Stock> awaited;
    private final boolean pooled;
    private final List<List<Piece>> orders;
    private final Map<Length, Long> bars = new TreeMap<>();
    private final List<Pattern> patterns = new ArrayList<>();
    private boolean countsOnAwaited;

    PurchaseEstimate(MaterialAggregate state, PlanningSettings settings, List<WaitingOrder> held) {
        this.settings = settings;
        offered = state.bars().restocked(settings.material());
        awaited = PlanningSettings.lines(state.rack().all().stream().filter(leftover -> !leftover.usable()));
        pooled = state.pooling() != null;
        orders = (pooled
                        ? sharedPlans(state, held)
                        : held.stream().map(WaitingOrder::pieces).toList())
                .stream()
                        .map(pieces -> LotPlanner.ofAnyLot(settings.material().possible(pieces)))
                        .toList();
    }

    /** Runs the solver, and reads no table. Call it once. */
    PurchaseEstimate solve() {
        try {
            if (pooled) {
                // Such plans do not count on each other's leftovers, so each needs bars of its own.
                for (int i = 0; i < orders.size(); i++) {
                    buyFor(orders.get(i), i == 0 ? awaited : List.of(), orders.size());
                }
            } else {
                buyFor(orders.stream().flatMap(List::stream).toList(), awaited, 1);
            }
            boolean worthTrying =
                    orders.size() > 1 && orders.stream().mapToInt(List::size).sum() <= MOST_LINES_TO_TRY;
            for (int tries = 0; worthTrying && tries < MOST_TRIES; tries++) {
                worthTrying = buyFor(unmetInTurn(), List.of(), 1);
            }
        } catch (RuntimeException fault) {
            // More is held than one job takes, or the solver has failed. The alert then goes out without advice.
            bars.clear();
            patterns.clear();
        }
        return this;
    }

    /** By length. */
    Map<Length, Long> bars() {
        return bars;
    }

    /** Those of the bars. A piece is in two if bars were added for it. */
    List<Pattern> patterns() {
        return patterns;
    }

    boolean countsOnAwaitedLeftovers() {
        return countsOnAwaited;
    }

    /** The longest held piece that no standard bar holds, if there is one. */
    Optional<Length> longestWithoutBar() {
        return orders.stream()
                .flatMap(List::stream)
                .map(Piece::length)
                .max(Length::compareTo)
                .filter(piece -> Stream.concat(offered.stream(), awaited.stream())
                        .noneMatch(bar -> settings.material().saw().fits(bar, piece, 1)));
    }

    /** The pieces of each plan that the held orders of a book will get. Past {@link #MOST_PLANS}, the rest count as one. */
    private static List<List<Piece>> sharedPlans(MaterialAggregate state, List<WaitingOrder> held) {
        List<BookEntry> rest = held.stream()
                .map(waiting -> BookEntry.of(state.orders().get(waiting.orderId()), waiting.pieces()))
                .sorted(BookEntry.MOST_URGENT_FIRST)
                .toList();
        List<List<Piece>> plans = new ArrayList<>();
        while (!rest.isEmpty()) {
            List<BookEntry> batch = plans.size() < MOST_PLANS ? Batches.first(state, rest) : rest;
            plans.add(batch.stream().flatMap(entry -> entry.pieces().stream()).toList());
            Set<String> taken = batch.stream().map(BookEntry::orderId).collect(Collectors.toSet());
            rest = rest.stream()
                    .filter(entry -> !taken.contains(entry.orderId()))
                    .toList();
        }
        return plans;
    }

    /** Adds the bars for these pieces, which get one of so many shares of the work, and says whether there were any. */
    private boolean buyFor(List<Piece> pieces, List<Stock> leftovers, int shares) {
        Job job = settings.job("", offered, leftovers, Tally.unlabelled(pieces)).withPolicy(Policy.KEEP_NOTHING);
        boolean any = false;
        for (Pattern pattern : Planner.plan(
                        job, settings.material().method(), Effort.work(Math.max(WORK_AN_ORDER, WORK / shares)))
                .patterns()) {
            if (pattern.stock().leftover()) {
                countsOnAwaited = true;
            } else {
                bars.merge(pattern.stock().length(), (long) pattern.count(), Long::sum);
                patterns.add(pattern);
                any = true;
            }
        }
        return any;
    }

    private List<Piece> unmetInTurn() {
        Bars bought = new Bars(offered.stream()
                .map(bar -> bar.withQuantity(Math.toIntExact(bars.getOrDefault(bar.length(), 0L))))
                .toList());
        List<Stock> leftovers = awaited;
        List<Piece> unmet = new ArrayList<>();
        for (List<Piece> order : orders) {
            Simulator shop = new Simulator(
                    settings.job("", bought.lines(), leftovers, List.of()),
                    settings.material().method(),
                    Effort.work(WORK_AN_ORDER));
            Plan plan = shop.cut(order);
            plan.unmet().forEach(line -> unmet.add(line.piece()));
            for (Pattern pattern : plan.patterns()) {
                bought = pattern.stock().leftover()
                        ? bought
                        : bought.plus(pattern.stock().length(), -pattern.count());
            }
            leftovers = pooled
                    ? List.of()
                    : shop.setting().stock().stream().filter(Stock::leftover).toList();
        }
        return unmet;
    }
}
