package offcut.shop.planning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import offcut.cutting.Job;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Stock;
import offcut.cutting.Unmet;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.material.Leftover;
import offcut.shop.material.LotBars;
import offcut.shop.material.PlanningSettings;

/** Gives the pieces that demand a lot a plan for each lot, on the bars and leftovers of that lot alone. */
final class LotPlanner {
    private final MaterialAggregate state;
    private final Predicate<Leftover> allowed;
    private final BiFunction<Job, List<Piece>, Plan> solver;

    /** @param solver plans pieces on the stock of a job that has none */
    LotPlanner(MaterialAggregate state, Predicate<Leftover> allowed, BiFunction<Job, List<Piece>, Plan> solver) {
        this.state = state;
        this.allowed = allowed;
        this.solver = solver;
    }

    /** Those that demand no lot. */
    static List<Piece> ofAnyLot(List<Piece> pieces) {
        return pieces.stream().filter(piece -> piece.lot().isEmpty()).toList();
    }

    /** Hands each plan that cuts anything to the issuer, and returns the pieces that found no stock. */
    List<Unmet> plan(String orderId, List<Piece> pieces, Consumer<DraftPlan> issuer) {
        Map<String, List<Piece>> byLot = new LinkedHashMap<>();
        pieces.stream()
                .filter(piece -> !piece.lot().isEmpty())
                .forEach(piece -> byLot.computeIfAbsent(piece.lot(), lot -> new ArrayList<>())
                        .add(piece.withLot("")));
        List<Unmet> unmet = new ArrayList<>();
        byLot.forEach((lot, ofLot) -> {
            Predicate<Leftover> mayFetch =
                    leftover -> LotBars.same(leftover.lot(), lot) && leftover.usable() && allowed.test(leftover);
            Plan plan = solver.apply(setting(orderId, lot, mayFetch), ofLot);
            plan.unmet().forEach(line -> unmet.add(new Unmet(line.piece().withLot(lot), line.reason())));
            List<Pattern> patterns = plan.patterns().stream()
                    .map(pattern -> withLot(pattern, lot))
                    .toList();
            if (!patterns.isEmpty()) {
                issuer.accept(new DraftPlan(
                        new PlanIssuer(state).nameLeftovers(patterns, mayFetch),
                        List.of(),
                        plan.totals(),
                        null,
                        List.of()));
            }
        });
        return unmet;
    }

    /** The material's lines of new bars, each with the count that this lot has free. */
    static List<Stock> barsOf(MaterialAggregate state, String lot) {
        return state.bars().forPlanning().stream()
                .map(line ->
                        line.withQuantity(Math.min(line.quantity(), state.lots().free(line.length(), lot))))
                .toList();
    }

    private Job setting(String orderId, String lot, Predicate<Leftover> mayFetch) {
        List<Stock> bars = barsOf(state, lot);
        return Objects.requireNonNull(state.settings())
                .job(
                        orderId,
                        bars,
                        PlanningSettings.lines(state.rack().all().stream().filter(mayFetch)),
                        List.of());
    }

    /** Its stock is counted only if the length is, which decides where the bars go if the plan is withdrawn. */
    private Pattern withLot(Pattern pattern, String lot) {
        Stock stock = pattern.stock().leftover()
                ? pattern.stock()
                : state.bars().find(pattern.stock().length()).orElseThrow();
        return new Pattern(
                stock,
                pattern.count(),
                pattern.pieces().stream().map(piece -> piece.withLot(lot)).toList(),
                pattern.remainder(),
                pattern.remainderKept(),
                pattern.mitreLoss());
    }
}
