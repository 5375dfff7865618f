package offcut.pooling;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Policy;
import offcut.cutting.Stock;
import offcut.cutting.Unmet;
import offcut.solver.Method;

/** Plans a release whose stock is short: each order in turn gets as much as fits beside those before it. */
final class Shortage {
    private static final double SHARE_FOR_CHOOSING = 0.3;
    private static final double SHARE_FOR_COST = 0.2;

    private final ReleaseJob release;
    private final Solves solves;
    private final Job due;

    /** The stock as leftovers that cost nothing, under which the best plan cuts the most optional length. */
    private final Job free;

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

    /** From a plan of all due pieces, which tells those that fit no bar. */
    Plan plan(Plan whole, Method method) {
        Map<Piece, Unmet.Reason> tooLong = new LinkedHashMap<>();
        whole.unmet().stream()
                .filter(line -> line.reason() != Unmet.Reason.NO_STOCK_LEFT)
                .forEach(line -> tooLong.put(line.piece().withQuantity(1), line.reason()));
        List<Pattern> fitted = List.of();
        for (OpenOrder order : release.due()) {
            List<Piece> pieces = cut(fitted);
            order.pieces().stream()
                    .filter(piece -> !piece.optional())
                    .forEach(piece -> pieces.add(piece.withOptional(true)));
            Plan trial = solves.plan(
                    free.withPieces(pieces),
                    Method.ECOLA,
                    SHARE_FOR_CHOOSING / release.due().size());
            fitted = trial.unmet().isEmpty() ? trial.patterns() : fitted;
        }
        List<Piece> served = cut(fitted);
        Plan cheapest = solves.plan(due.withPieces(served), method, SHARE_FOR_COST);
        List<Pattern> patterns = cheapest.unmet().isEmpty() ? cheapest.patterns() : onRealStock(fitted);
        return new Plan(due.name(), due.unit(), patterns, unmet(served, tooLong), PlanTotals.of(due, patterns));
    }

    private Length usable(Stock line) {
        return line.length().minus(due.saw().front(line));
    }

    private static List<Piece> cut(List<Pattern> patterns) {
        List<Piece> pieces = new ArrayList<>();
        for (Pattern pattern : patterns) {
            pattern.pieces()
                    .forEach(piece ->
                            pieces.add(piece.withOptional(false).withQuantity(piece.quantity() * pattern.count())));
        }
        return pieces;
    }

    private List<Pattern> onRealStock(List<Pattern> fitted) {
        List<Pattern> patterns = new ArrayList<>();
        int[] taken = new int[due.stock().size()];
        for (Pattern pattern : fitted) {
            List<Piece> pieces = pattern.pieces().stream()
                    .map(piece -> piece.withOptional(false))
                    .toList();
            boolean kept = due.policy().keeps(pattern.remainder());
            int left = pattern.count();
            for (int i = 0; left > 0; i++) {
                Stock line = due.stock().get(i);
                int bars =
                        usable(line).equals(pattern.stock().length()) ? Math.min(left, line.quantity() - taken[i]) : 0;
                if (bars > 0) {
                    patterns.add(new Pattern(line, bars, pieces, pattern.remainder(), kept, pattern.mitreLoss()));
                    taken[i] += bars;
                    left -= bars;
                }
            }
        }
        return patterns;
    }

    private List<Unmet> unmet(List<Piece> served, Map<Piece, Unmet.Reason> tooLong) {
        return PieceCounts.of(served, due.saw()).takeFrom(due.pieces()).stream()
                .filter(piece -> !piece.optional())
                .map(piece -> new Unmet(piece, tooLong.getOrDefault(piece.withQuantity(1), Unmet.Reason.NO_STOCK_LEFT)))
                .toList();
    }
}
