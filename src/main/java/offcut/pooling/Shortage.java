package offcut.pooling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Policy;
import offcut.cutting.Stock;
import offcut.cutting.Unmet;
import offcut.solver.Effort;
import offcut.solver.Method;

/** Plans a release whose stock is short: each order in turn gets as much as fits beside those before it. */
final class Shortage {
    private static final double SHARE_FOR_WHOLE_ORDERS = 0.4;
    private static final double SHARE_FOR_PARTS = 0.15;
    private static final double SHARE_FOR_COST = 0.25;

    /** For so many orders that are served in part, all bars are planned again. The others get what room is left. */
    private static final int ORDERS_REPLANNED = 6;

    private static final int BARS_REOPENED = 12;

    private final ReleaseJob release;
    private final Solves solves;
    private final Job due;
    private final Map<Piece, Unmet.Reason> tooLong = new HashMap<>();

    /** The stock as leftovers that cost nothing, under which the best plan cuts the most optional length. */
    private final Job free;

    /** What is served so far, on the free stock. */
    private List<Pattern> fitted = List.of();

    Shortage(ReleaseJob release, Solves solves) {
        this.release = release;
        this.solves = solves;
        due = release.dueJob();
        List<Stock> stock = due.stock().stream()
                .filter(line -> usable(line).exceeds(Length.ZERO))
                .map(line -> Stock.leftovers(usable(line), line.quantity()))
                .toList();
        free = new Job("", due.unit(), due.saw().withSetups(Length.ZERO, 0), Policy.KEEP_NOTHING, stock, List.of());
    }

    /** Whether the pieces that must be cut are longer in all than the stock. */
    static boolean likely(Job job) {
        double stock = job.stock().stream()
                .mapToDouble(line ->
                        line.counted() ? (double) line.length().ticks() * line.quantity() : Double.POSITIVE_INFINITY)
                .sum();
        return stock
                < job.pieces().stream()
                        .filter(piece -> !piece.optional())
                        .mapToDouble(piece -> (double) piece.totalLength().ticks())
                        .sum();
    }

    /** Whether the plan lacks bars, and not just bars that are long enough. */
    static boolean in(Plan plan) {
        return plan.unmet().stream().anyMatch(line -> line.reason() == Unmet.Reason.NO_STOCK_LEFT);
    }

    /** From a plan of all due pieces, which tells those that fit no bar. */
    Plan plan(Plan whole, Method method, Effort effort) {
        List<OpenOrder> orders = release.due();
        whole.unmet().stream()
                .filter(line -> line.reason() != Unmet.Reason.NO_STOCK_LEFT)
                .forEach(line -> tooLong.put(line.piece().withQuantity(1), line.reason()));
        int served = serveWholeOrders(effort.share(SHARE_FOR_WHOLE_ORDERS));
        int rest = orders.size() - served;
        for (int i = 0; i < rest; i++) {
            boolean replan = i < ORDERS_REPLANNED;
            Effort share = effort.share(SHARE_FOR_PARTS / (replan ? Math.min(rest, ORDERS_REPLANNED) : 4 * rest));
            servePart(orders.get(served + i), replan ? fitted.size() : BARS_REOPENED, share);
        }
        List<Piece> pieces = new ArrayList<>(PieceCounts.pieces(fitted));
        List<Unmet> unmet = unmet(pieces);
        due.pieces().stream().filter(Piece::optional).forEach(pieces::add);
        Plan cheapest = solves.plan(due.withPieces(pieces), method, effort.share(SHARE_FOR_COST));
        List<Pattern> patterns =
                cheapest.unmet().isEmpty() ? cheapest.patterns() : StockLines.assign(fitted, due, this::usable);
        return new Plan(due.name(), due.unit(), patterns, unmet, PlanTotals.of(due, patterns));
    }

    /** Finds by bisection how many of the first orders can be cut whole. */
    private int serveWholeOrders(Effort effort) {
        int served = 0;
        int tooMany = release.due().size() + 1;
        Effort each = effort.share(1.0 / (Integer.SIZE - Integer.numberOfLeadingZeros(tooMany)));
        while (tooMany - served > 1) {
            int count = (served + tooMany) / 2;
            List<Piece> pieces = release.due().subList(0, count).stream()
                    .flatMap(order -> needed(order).stream())
                    .toList();
            Optional<List<Pattern>> patterns = fit(free.withPieces(pieces), each);
            fitted = patterns.orElse(fitted);
            served = patterns.isPresent() ? count : served;
            tooMany = patterns.isPresent() ? tooMany : count;
        }
        return served;
    }

    /** Adds as much of the order as fits on the unused bars and on this many of the patterns with the most room. */
    private void servePart(OpenOrder order, int reopened, Effort effort) {
        List<Pattern> byRoom = new ArrayList<>(fitted);
        byRoom.sort(Comparator.comparing(Pattern::remainder).reversed());
        List<Pattern> fixed = byRoom.subList(Math.min(reopened, byRoom.size()), byRoom.size());
        List<Piece> pieces = new ArrayList<>(PieceCounts.pieces(byRoom.subList(0, byRoom.size() - fixed.size())));
        needed(order).forEach(piece -> pieces.add(piece.withOptional(true)));
        Job part = free.withStock(StockLines.without(free.stock(), fixed)).withPieces(pieces);
        Optional<List<Pattern>> patterns = fit(part, effort);
        if (patterns.isPresent()) {
            fitted = new ArrayList<>(fixed);
            patterns.get().forEach(bar -> fitted.add(required(bar)));
        } else if (reopened > 0) {
            // The search did not find the tight plan again that it had, so that plan stays.
            servePart(order, reopened > BARS_REOPENED ? BARS_REOPENED : 0, effort);
        }
    }

    private Optional<List<Pattern>> fit(Job job, Effort effort) {
        Plan plan = solves.plan(job, Method.ECOLA, effort);
        return plan.unmet().isEmpty() ? Optional.of(plan.patterns()) : Optional.empty();
    }

    private List<Piece> needed(OpenOrder order) {
        return order.pieces().stream()
                .filter(piece -> !piece.optional() && !tooLong.containsKey(piece.withQuantity(1)))
                .toList();
    }

    private Length usable(Stock line) {
        return line.length().minus(due.saw().front(line));
    }

    private static Pattern required(Pattern bar) {
        List<Piece> pieces =
                bar.pieces().stream().map(piece -> piece.withOptional(false)).toList();
        return new Pattern(bar.stock(), bar.count(), pieces, bar.remainder(), bar.remainderKept(), bar.mitreLoss());
    }

    private List<Unmet> unmet(List<Piece> served) {
        return PieceCounts.of(served, due.saw()).takeFrom(due.pieces()).stream()
                .filter(piece -> !piece.optional())
                .map(piece -> new Unmet(piece, tooLong.getOrDefault(piece.withQuantity(1), Unmet.Reason.NO_STOCK_LEFT)))
                .toList();
    }
}
