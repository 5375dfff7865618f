package offcut.pooling;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import offcut.cutting.Job;
import offcut.cutting.Limits;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Totals;
import offcut.solver.Effort;

/**
 * Improves a plan of the due pieces with what the book knows. Its worst bars, or all of them if they are few, are planned
 * again together with the {@link LaterPieces}. The rack takes part, so a leftover that fits a later piece is left for it.
 */
final class Lookahead {
    /** A release may cut early this share of the length that is due, which is 23% of all that it cuts. */
    private static final double MOST_EARLY = 0.3;

    /** The most different pieces, due and later, that are planned again. */
    private static final int MOST_SIZES = 125;

    private static final int MOST_SIZES_OF_A_DRAFT = 35;

    private static final double SHARE_FOR_SECOND_TRY = 0.2;

    private final ReleaseJob release;
    private final Job due;
    private final Solves solves;
    private final LaterPieces later;

    Lookahead(ReleaseJob release, Job due, Solves solves) {
        this.release = release;
        this.due = due;
        this.solves = solves;
        later = new LaterPieces(release);
    }

    /** Whether there are later pieces, and room for them within the limits of a job. */
    boolean possible() {
        return later.sizes() > 0
                && due.pieces().size() < Limits.PIECE_LINES / 2
                && due.pieces().stream().mapToLong(Piece::quantity).sum() < Limits.PIECES / 2;
    }

    /** Whether the due pieces are so few that a quick plan of them is good enough to start from. */
    boolean startsFromDraft() {
        return dueSizes() <= MOST_SIZES_OF_A_DRAFT;
    }

    private long dueSizes() {
        return due.pieces().stream().map(LaterPieces::size).distinct().count();
    }

    /** Empty if the later pieces gain nothing. */
    Optional<Plan> improve(Plan alone, Effort effort) {
        if (alone.patterns().isEmpty() || Shortage.in(alone)) {
            return Optional.empty();
        }
        List<Pattern> fixed = bestBars(alone.patterns());
        Job rest = without(fixed);
        long allowance = (long) (MOST_EARLY * alone.pieceLength().ticks());
        Plan placed = place(rest, later.pieces(), effort);
        EarlyCuts cuts = new EarlyCuts(due, later, placed.patterns(), allowance);
        if (!cuts.sound()) {
            List<Piece> allowed = release.cutEarly(cuts.patterns()).stream()
                    .map(piece -> piece.withOptional(true))
                    .toList();
            placed = place(rest, allowed, effort.share(SHARE_FOR_SECOND_TRY));
            cuts = new EarlyCuts(due, later, placed.patterns(), Long.MAX_VALUE);
        }
        boolean better = score(joined(fixed, placed.patterns())) < score(alone.patterns());
        return better && cuts.sound() && placed.unmet().equals(alone.unmet())
                ? Optional.of(plan(alone, joined(fixed, cuts.patterns())))
                : Optional.empty();
    }

    /** The patterns that stay: all but the most wasteful. */
    private List<Pattern> bestBars(List<Pattern> patterns) {
        Set<Piece> sizes = new HashSet<>();
        List<Pattern> fixed = new ArrayList<>();
        for (Pattern bar : PlanTotals.mostWastefulFirst(due, patterns)) {
            bar.pieces().forEach(piece -> sizes.add(LaterPieces.size(piece)));
            if (sizes.size() + later.sizes() > MOST_SIZES) {
                fixed.add(bar);
            }
        }
        return dueSizes() + later.sizes() <= MOST_SIZES ? List.of() : fixed;
    }

    /** The due pieces and the stock that these patterns leave. */
    private Job without(List<Pattern> fixed) {
        return due.withStock(StockLines.without(due.stock(), fixed))
                .withPieces(PieceCounts.of(PieceCounts.pieces(fixed), due.saw()).takeFrom(due.pieces()));
    }

    private Plan place(Job rest, List<Piece> offered, Effort effort) {
        return solves.plan(rest.withPieces(joined(rest.pieces(), offered)), later::savings, effort);
    }

    /** The objective in ticks, less what the later pieces save. */
    private double score(List<Pattern> patterns) {
        double score = PlanTotals.objective(due, patterns) * due.unit().one().ticks();
        for (Piece piece : PieceCounts.pieces(patterns)) {
            score -= (double) later.savings(piece).ticks() * piece.quantity();
        }
        return score;
    }

    private Plan plan(Plan alone, List<Pattern> found) {
        List<Pattern> patterns = StockLines.assign(found, due, line -> line.withQuantity(1));
        Totals totals = PlanTotals.of(release.jobOf(patterns), patterns);
        boolean proofHolds = release.cutEarly(patterns).isEmpty()
                && alone.totals().optimal()
                && totals.objective() <= alone.totals().objective();
        return new Plan(
                alone.name(), alone.unit(), patterns, alone.unmet(), proofHolds ? PlanTotals.proven(totals) : totals);
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
