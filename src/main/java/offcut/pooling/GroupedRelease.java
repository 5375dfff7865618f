package offcut.pooling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import offcut.cutting.Job;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Unmet;
import offcut.solver.Effort;
import offcut.solver.Method;

/**
 * Plans a large release again, a few orders at a time. The best plan of all orders mixes them freely, so that about half are
 * open at once in any sequence. Where pieces combine easily, groups cost next to nothing and keep only their own orders open.
 */
final class GroupedRelease {
    private static final int ORDERS_A_GROUP = 16;

    /** With fewer orders open than this, groups would gain little. */
    private static final int MANY_OPEN = 20;

    /** Of a group's bars, at most this share is planned again with the next group. */
    private static final double SHARE_CARRIED = 0.25;

    /** What fewer open orders may add to the objective, as a share of the length cut: 1 mm in 10 m. */
    private static final double TOLERANCE = 1e-4;

    private final ReleaseJob release;
    private final Job due;
    private final Solves solves;

    GroupedRelease(ReleaseJob release, Job due, Solves solves) {
        this.release = release;
        this.due = due;
        this.solves = solves;
    }

    /** A plan that cuts the same for hardly more and has fewer orders open, or else the given one, which lacks no stock. */
    Plan improve(Plan whole, Effort effort) {
        if (release.due().size() <= MANY_OPEN) {
            return whole;
        }
        int open = open(whole);
        if (open <= MANY_OPEN) {
            return whole;
        }
        double most = whole.totals().objective()
                + TOLERANCE * due.unit().number(whole.pieceLength()).doubleValue();
        return inGroups(whole, effort)
                .filter(bars -> PlanTotals.objective(due, bars) <= most)
                .map(bars -> plan(whole, StockLines.assign(bars, due, line -> line.withQuantity(1))))
                .filter(plan -> open(plan) < open)
                .orElse(whole);
    }

    private Optional<List<Pattern>> inGroups(Plan whole, Effort effort) {
        List<OpenOrder> orders = release.due();
        int groups = (orders.size() + ORDERS_A_GROUP - 1) / ORDERS_A_GROUP;
        PieceCounts tooLong =
                PieceCounts.of(whole.unmet().stream().map(Unmet::piece).toList(), due.saw());
        List<Pattern> fixed = new ArrayList<>();
        List<Pattern> carried = List.of();
        for (int i = 0; i < groups; i++) {
            List<OpenOrder> group = orders.subList(i * orders.size() / groups, (i + 1) * orders.size() / groups);
            List<Piece> pieces = new ArrayList<>(PieceCounts.pieces(carried));
            group.forEach(order -> pieces.addAll(tooLong.takeFrom(order.pieces())));
            Job job = due.withStock(StockLines.without(due.stock(), fixed)).withPieces(pieces);
            Plan plan = solves.plan(job, Method.ECOLA, effort.share(1.0 / groups));
            if (!plan.unmet().isEmpty()) {
                return Optional.empty();
            }
            carried = worst(plan, group);
            fixed.addAll(plan.patterns());
            carried.forEach(bar -> fixed.remove(fixed.lastIndexOf(bar)));
        }
        fixed.addAll(carried);
        return Optional.of(fixed);
    }

    /** The most wasteful bars. Only the first may hold a piece of an earlier group, whose order then stays open. */
    private List<Pattern> worst(Plan plan, List<OpenOrder> group) {
        Set<String> ids = group.stream().map(OpenOrder::orderId).collect(Collectors.toSet());
        List<Pattern> worst = new ArrayList<>();
        double room = SHARE_CARRIED * plan.totals().bars();
        for (Pattern bar : PlanTotals.mostWastefulFirst(due, plan.patterns())) {
            boolean recent = bar.pieces().stream().allMatch(piece -> ids.contains(piece.orderId()));
            if (room > 0 && bar.remainder().ticks() > 0 && (recent || worst.isEmpty())) {
                worst.add(bar);
                room -= bar.count();
            }
        }
        return worst;
    }

    private Plan plan(Plan whole, List<Pattern> patterns) {
        return new Plan(
                whole.name(), whole.unit(), patterns, whole.unmet(), PlanTotals.beside(whole.totals(), due, patterns));
    }

    private int open(Plan plan) {
        return OpenStacks.most(OpenStacks.sequence(plan, due.saw()).patterns());
    }
}
