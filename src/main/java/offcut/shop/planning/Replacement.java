package offcut.shop.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Stock;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.material.Leftover;
import offcut.shop.material.PlanningSettings;
import offcut.shop.order.Cut;
import offcut.shop.order.IssuedPlan;
import offcut.shop.order.OpenPlan;
import offcut.shop.order.PlanState;
import offcut.shop.order.Promise;
import offcut.shop.order.Turn;
import org.jspecify.annotations.Nullable;

/**
 * Plans orders again whose earlier plan had promised leftovers to other plans, so that those plans stand as printed. A bar
 * that can be cut as before stays as it was. Any other promised leftover is cut to its length like a piece, and what
 * remains of that bar is kept or not as usual. Of a plan from the order book, every bar stays that can.
 */
final class Replacement {
    private final MaterialAggregate state;
    private final PlanningSettings settings;
    private final List<Promise> promises;
    private final @Nullable PlanState former;
    private final Turn turn;
    private final Map<Long, Optional<PlanState>> formerMakers = new HashMap<>();

    /** There must be a promise, or a withdrawn plan from the order book. */
    Replacement(
            MaterialAggregate state, PlanningSettings settings, List<Promise> promises, @Nullable PlanState former) {
        this.state = state;
        this.settings = settings;
        this.promises = promises;
        this.former = former;
        turn = Stream.concat(
                        promises.stream().map(Promise::turn),
                        Stream.ofNullable(former)
                                .map(plan -> plan.plan().heading().turn()))
                .min(Comparator.comparingLong(Turn::number))
                .orElseThrow();
    }

    /**
     * @param orderId names the job. Without an order book the open pieces are this order's, and do not say so
     * @param solver plans pieces on the stock of a job that has none
     */
    DraftPlan draft(
            String orderId, List<Piece> open, Predicate<Leftover> allowed, BiFunction<Job, List<Piece>, Plan> solver) {
        KeptBars kept = new KeptBars(state, settings.material().saw(), open, allowed.and(this::isOfEarlierTurn));
        Set<String> labels = open.stream().map(Piece::label).collect(Collectors.toSet());
        Map<String, String> idByLabel = new HashMap<>();
        List<Piece> pieces = new ArrayList<>();
        for (Promise promise : promises) {
            Length length = Objects.requireNonNull(state.rack().findAnywhere(promise.leftoverId()))
                    .length();
            if (!keepPromisedBar(kept, promise, length, orderId)) {
                String label = "keep as " + promise.leftoverId();
                while (labels.contains(label)) {
                    label += " ";
                }
                idByLabel.put(label, promise.leftoverId());
                pieces.add(new Piece(length, 1, label));
            }
        }
        if (former != null && hasItsBars(former)) {
            keepOtherBars(kept, former);
        }
        pieces.addAll(kept.remainingPieces());
        List<Stock> leftovers =
                PlanningSettings.lines(state.rack().all().stream().filter(kept::mayFetch));
        Job setting = settings.job(orderId, kept.freeBars().forPlanning(), leftovers, List.of());
        Plan plan = solver.apply(setting, pieces);
        List<Cut> cuts = Cut.joinEqual(kept.cuts());
        for (Cut cut : new PlanIssuer(state).nameLeftovers(plan.patterns(), kept::mayFetch)) {
            cuts.add(new Cut(cut.pattern(), cut.fetch(), cut.keep(), keptPieces(cut.pattern(), idByLabel)));
        }
        cuts.sort(Comparator.comparing(cut -> former == null && cut.fetch().isEmpty()));
        return new DraftPlan(
                cuts,
                plan.unmet().stream()
                        .filter(line -> !idByLabel.containsKey(line.piece().label()))
                        .toList(),
                ReplacementTotals.of(cuts, setting.withStock(state.bars().forPlanning()), plan.totals()),
                turn,
                Stream.concat(
                                promises.stream().map(Promise::formerMaker),
                                Stream.ofNullable(former).map(PlanState::number))
                        .distinct()
                        .sorted()
                        .toList());
    }

    private boolean keepPromisedBar(KeptBars kept, Promise promise, Length promised, String orderId) {
        IssuedPlan maker = formerMakers
                .computeIfAbsent(
                        promise.formerMaker(),
                        number -> Optional.ofNullable(state.plans().find(number)))
                .map(PlanState::plan)
                .orElse(null);
        Cut bar = maker == null ? null : maker.barMaking(promise.leftoverId()).orElse(null);
        return maker != null
                && bar != null
                && bar.pattern().remainder().equals(promised)
                && kept.keep(maker, bar, piece -> {
                    String owner = maker.orderOf(piece);
                    return piece.withOrderId(state.pooling() == null && owner.equals(orderId) ? "" : owner);
                });
    }

    /** If bars are lacking, all is planned anew, so that the earliest due date gets those that there are. */
    private boolean hasItsBars(PlanState plan) {
        return plan.newBars().entrySet().stream()
                .allMatch(bars -> state.bars().lacking(bars.getKey(), bars.getValue()) == 0);
    }

    /** A remainder whose id is in use has been promised, or has been entered by hand. */
    private void keepOtherBars(KeptBars kept, PlanState plan) {
        for (Cut cut : plan.cuts()) {
            for (int i = 0; i < cut.pattern().count(); i++) {
                Cut bar = cut.slice(i, i + 1);
                if (bar.keep().stream().allMatch(id -> state.rack().findAnywhere(id) == null)) {
                    kept.keep(plan.plan(), bar, UnaryOperator.identity());
                }
            }
        }
    }

    private boolean isOfEarlierTurn(Leftover leftover) {
        OpenPlan maker = state.plans().open(leftover.madeBy());
        return leftover.usable() && (maker == null || maker.turn().isBefore(turn));
    }

    private static List<Cut.KeptPiece> keptPieces(Pattern pattern, Map<String, String> idByLabel) {
        List<Cut.KeptPiece> kept = new ArrayList<>();
        for (int index = 0; index < pattern.pieces().size(); index++) {
            String id = idByLabel.get(pattern.pieces().get(index).label());
            if (id != null) {
                kept.add(new Cut.KeptPiece(index, id));
            }
        }
        return kept;
    }
}
