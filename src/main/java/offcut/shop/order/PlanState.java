package offcut.shop.order;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Symmetry;
import org.jspecify.annotations.Nullable;

/**
 * A plan, and what has become of it.
 *
 * @param machine the one that its order names
 * @param startedBy the machine that has it, if a report named one
 * @param inferred true if it counts as started only because a finished plan has used one of its leftovers
 * @param struck leftovers that it was to fetch, but does not cut after all
 * @param unconfirmed those of them that the saw has not said it leaves out
 */
public record PlanState(
        IssuedPlan plan,
        Status status,
        @Nullable String machine,
        @Nullable String startedBy,
        boolean inferred,
        List<String> struck,
        List<Piece> spoiled,
        long changedAt,
        List<String> unconfirmed,
        BarSources sources) {
    /** How far a plan is. */
    public enum Status {
        PLANNED,
        STARTED,
        FINISHED,
        WITHDRAWN
    }

    public static PlanState issued(IssuedPlan plan, @Nullable String machine) {
        return new PlanState(
                plan,
                Status.PLANNED,
                machine,
                null,
                false,
                List.of(),
                List.of(),
                plan.heading().plannedAt(),
                List.of(),
                BarSources.NONE);
    }

    public long number() {
        return plan.id().number();
    }

    /** Of several, the one due first. */
    public String orderId() {
        return plan.heading().orderId();
    }

    /** Whether it cuts for more than one order. */
    public boolean isShared() {
        return !plan.laterOrderIds().isEmpty();
    }

    /** Whether it is work for a saw. */
    public boolean isOpen() {
        return (status == Status.PLANNED || status == Status.STARTED) && !cuts().isEmpty();
    }

    /** Without the bars that were struck. */
    public List<Cut> cuts() {
        if (struck.isEmpty()) {
            return plan.cuts();
        }
        Set<String> notCut = new HashSet<>(struck);
        return plan.cuts().stream()
                .map(cut -> cut.without(notCut))
                .filter(cut -> cut.pattern().count() > 0)
                .toList();
    }

    /** The leftovers that it cuts up. */
    public List<String> fetches() {
        List<String> ids = new ArrayList<>();
        cuts().forEach(cut -> ids.addAll(cut.fetch()));
        return ids;
    }

    /** The new bars that it cuts, by length. */
    public Map<Length, Integer> newBars() {
        Map<Length, Integer> bars = new TreeMap<>();
        for (Cut cut : cuts()) {
            if (cut.fetch().isEmpty()) {
                bars.merge(cut.pattern().stock().length(), cut.pattern().count(), Integer::sum);
            }
        }
        return bars;
    }

    /** The length of each new bar, in turn. */
    public List<Length> newBarLengths() {
        List<Length> lengths = new ArrayList<>();
        plan.cuts().stream()
                .filter(cut -> cut.fetch().isEmpty())
                .forEach(cut -> lengths.addAll(Collections.nCopies(
                        cut.pattern().count(), cut.pattern().stock().length())));
        return lengths;
    }

    /** The lot that its pieces demand, or empty. Such pieces share a plan with no others. */
    public String demandedLot() {
        return plan.cuts().isEmpty()
                ? ""
                : plan.cuts().get(0).pattern().pieces().get(0).lot();
    }

    /** The leftovers that it makes. */
    public List<Cut.Output> outputs() {
        List<Cut.Output> outputs = new ArrayList<>();
        cuts().forEach(cut -> outputs.addAll(cut.outputs()));
        return outputs;
    }

    /** The ways in which its pieces may have been turned. */
    public Symmetry symmetry() {
        return plan.heading().saw().section().symmetry();
    }

    /** The good pieces that it yields for its orders, with those that are cut alike turned the same way. */
    public Tally pieces() {
        return pieces(piece -> true);
    }

    /** The same for one order, as that order lists them: without its id. */
    public List<Piece> piecesOf(String order) {
        return ownedBy(order, pieces(piece -> plan.orderOf(piece).equals(order)).pieces());
    }

    public List<Piece> spoiledOf(String order) {
        return ownedBy(order, spoiled);
    }

    /** As a report or a withdrawal leaves it. */
    public PlanState with(Status newStatus, @Nullable String cutBy, long now) {
        return new PlanState(plan, newStatus, machine, cutBy, false, struck, spoiled, now, unconfirmed, sources);
    }

    public PlanState inferStart(long now) {
        return new PlanState(plan, Status.STARTED, machine, null, true, struck, spoiled, now, unconfirmed, sources);
    }

    public PlanState withPlan(IssuedPlan shown) {
        return new PlanState(
                shown, status, machine, startedBy, inferred, struck, spoiled, changedAt, unconfirmed, sources);
    }

    public PlanState withMachine(@Nullable String named) {
        return new PlanState(
                plan, status, named, startedBy, inferred, struck, spoiled, changedAt, unconfirmed, sources);
    }

    public PlanState withStruck(Collection<String> leftoverIds) {
        List<String> all = Stream.concat(struck.stream(), leftoverIds.stream()).toList();
        return new PlanState(plan, status, machine, startedBy, inferred, all, spoiled, changedAt, unconfirmed, sources);
    }

    public PlanState withUnconfirmed(String struckId) {
        List<String> all =
                Stream.concat(unconfirmed.stream(), Stream.of(struckId)).toList();
        return new PlanState(plan, status, machine, startedBy, inferred, struck, spoiled, changedAt, all, sources);
    }

    /** The saw has left out the bars that fetch these leftovers. */
    public PlanState confirmStruck(Collection<String> leftoverIds) {
        List<String> rest = without(unconfirmed, leftoverIds);
        return new PlanState(plan, status, machine, startedBy, inferred, struck, spoiled, changedAt, rest, sources);
    }

    /** The bar that fetches this leftover was cut although it was struck. */
    public PlanState unstrike(String leftoverId) {
        List<String> id = List.of(leftoverId);
        return new PlanState(
                plan,
                status,
                machine,
                startedBy,
                inferred,
                without(struck, id),
                spoiled,
                changedAt,
                without(unconfirmed, id),
                sources);
    }

    public PlanState withSources(BarSources known) {
        return new PlanState(
                plan, status, machine, startedBy, inferred, struck, spoiled, changedAt, unconfirmed, known);
    }

    public PlanState withSpoiled(List<Piece> pieces) {
        Tally all = Tally.of(spoiled);
        pieces.forEach(piece -> all.add(piece, 1));
        return new PlanState(
                plan, status, machine, startedBy, inferred, struck, all.pieces(), changedAt, unconfirmed, sources);
    }

    private Tally pieces(Predicate<Piece> wanted) {
        Tally pieces = new Tally();
        for (Cut cut : cuts()) {
            for (Piece piece : cut.orderedPieces()) {
                if (wanted.test(piece)) {
                    pieces.add(
                            piece.withAngles(symmetry().canonical(piece.angles())),
                            cut.pattern().count());
                }
            }
        }
        // If the bar with a spoiled piece's label was struck since, the piece was another of its kind.
        spoiled.forEach(piece -> pieces.takeAny(piece, piece.quantity() - pieces.take(piece, symmetry()), symmetry()));
        return pieces;
    }

    private List<Piece> ownedBy(String order, List<Piece> pieces) {
        return plan.heading().release() == null
                ? pieces
                : pieces.stream()
                        .filter(piece -> piece.orderId().equals(order))
                        .map(piece -> piece.withOrderId(""))
                        .toList();
    }

    private static List<String> without(List<String> ids, Collection<String> gone) {
        return ids.stream().filter(id -> !gone.contains(id)).toList();
    }
}
