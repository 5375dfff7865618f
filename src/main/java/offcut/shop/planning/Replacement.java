package offcut.shop.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Saw;
import offcut.cutting.Stock;
import offcut.cutting.Symmetry;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.material.Bars;
import offcut.shop.material.Leftover;
import offcut.shop.material.PlanningSettings;
import offcut.shop.order.Cut;
import offcut.shop.order.OpenPlan;
import offcut.shop.order.PlanState;
import offcut.shop.order.Promise;
import offcut.shop.order.Tally;
import offcut.shop.order.Turn;

/**
 * Plans an order whose earlier plan had promised leftovers to other plans, so that those plans stand as printed. A bar
 * that can be cut as before stays as it was. Any other promised leftover is cut to its length like a piece, and what
 * remains of that bar is kept or not as usual.
 */
final class Replacement {
    private final MaterialAggregate state;
    private final List<Promise> promises;
    private final Turn turn;
    private final List<Cut> cuts = new ArrayList<>();
    private final Set<String> fetched = new HashSet<>();
    private final Map<Long, Optional<PlanState>> formerMakers = new HashMap<>();
    private Bars bars;

    /** The promises are those of one order, earliest turn first. */
    Replacement(MaterialAggregate state, List<Promise> promises) {
        this.state = state;
        this.promises = promises;
        turn = promises.get(0).turn();
        bars = state.bars();
    }

    DraftPlan draft(PlanningSettings settings, List<Piece> open, CheckedSolver solver) {
        Tally wanted = Tally.of(open);
        Set<String> labels = open.stream().map(Piece::label).collect(Collectors.toSet());
        Map<String, String> idByLabel = new HashMap<>();
        List<Piece> pieces = new ArrayList<>();
        for (Promise promise : promises) {
            Length length = Objects.requireNonNull(state.rack().findAnywhere(promise.leftoverId()))
                    .length();
            if (!keepBar(promise, length, wanted, settings.material().saw())) {
                String label = "keep as " + promise.leftoverId();
                while (labels.contains(label)) {
                    label += " ";
                }
                idByLabel.put(label, promise.leftoverId());
                pieces.add(new Piece(length, 1, label));
            }
        }
        pieces.addAll(wanted.pieces());
        List<Stock> leftovers =
                PlanningSettings.lines(state.rack().all().stream().filter(this::mayFetch));
        Job job = settings.job(promises.get(0).orderId(), bars.forPlanning(), leftovers, pieces);
        Plan plan = solver.plan(job, settings.material().method());
        for (Cut cut : new PlanIssuer(state).tie(plan.patterns(), this::mayFetch)) {
            cuts.add(new Cut(cut.pattern(), cut.fetch(), cut.keep(), keptPieces(cut.pattern(), idByLabel)));
        }
        cuts.sort(Comparator.comparing(cut -> cut.fetch().isEmpty()));
        return new DraftPlan(
                cuts,
                plan.unmet().stream()
                        .filter(line -> !idByLabel.containsKey(line.piece().label()))
                        .toList(),
                ReplacementTotals.of(cuts, job.withStock(state.bars().forPlanning()), plan.totals()));
    }

    /** Takes over the bar whose remainder was promised, if its stock is there and its pieces are still wanted. */
    private boolean keepBar(Promise promise, Length promised, Tally wanted, Saw saw) {
        Cut bar = formerMakers
                .computeIfAbsent(
                        promise.formerMaker(),
                        number -> Optional.ofNullable(state.plans().find(number)))
                .filter(maker -> maker.plan().heading().saw().equals(saw))
                .flatMap(maker -> maker.plan().barMaking(promise.leftoverId()))
                .orElse(null);
        if (bar == null
                || !bar.keptPieces().isEmpty()
                || !bar.pattern().remainder().equals(promised)) {
            return false;
        }
        Pattern pattern = bar.pattern();
        Symmetry symmetry = saw.section().symmetry();
        if (!isInStock(bar) || !wanted.hasAll(pattern.pieces(), symmetry)) {
            return false;
        }
        List<Piece> pieces = new ArrayList<>();
        for (Piece piece : pattern.pieces()) {
            int sameLabel = wanted.take(piece, symmetry);
            if (sameLabel > 0) {
                pieces.add(piece.withQuantity(sameLabel));
            }
            pieces.addAll(wanted.takeAny(piece, piece.quantity() - sameLabel, symmetry));
        }
        Stock stock = pattern.stock().leftover()
                ? pattern.stock()
                : bars.find(pattern.stock().length()).orElseThrow();
        bars = stock.leftover() ? bars : bars.plus(stock.length(), -1);
        fetched.addAll(bar.fetch());
        cuts.add(new Cut(
                new Pattern(stock, 1, pieces, promised, true, pattern.mitreLoss()),
                bar.fetch(),
                bar.keep(),
                List.of()));
        return true;
    }

    private boolean isInStock(Cut bar) {
        Length length = bar.pattern().stock().length();
        if (bar.fetch().isEmpty()) {
            return bars.find(length).filter(line -> line.quantity() > 0).isPresent();
        }
        Leftover source = state.rack().find(bar.fetch().get(0));
        return source != null && source.length().equals(length) && mayFetch(source);
    }

    private boolean mayFetch(Leftover leftover) {
        OpenPlan maker = state.plans().open(leftover.madeBy());
        return leftover.usable()
                && !fetched.contains(leftover.id())
                && (maker == null || maker.turn().isBefore(turn));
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
