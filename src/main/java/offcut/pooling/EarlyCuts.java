package offcut.pooling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Mitres;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;

/**
 * Decides which of the later pieces that were placed on a release's bars are cut now. The others stay in the remainder,
 * which is then a leftover that fits them. A bar with no due piece is not cut at all.
 */
final class EarlyCuts {
    private final Job setting;
    private final LaterPieces later;
    private final Mitres mitres;
    private final Map<Pattern, Integer> counts = new LinkedHashMap<>();
    private long allowance;
    private boolean anyEarly;
    private boolean sound = true;

    /** So much length may be cut early, in ticks. The first bar may take more, so that a small release can fill one. */
    EarlyCuts(Job setting, LaterPieces later, List<Pattern> placed, long allowance) {
        this.setting = setting;
        this.later = later;
        this.allowance = allowance;
        mitres = new Mitres(setting.saw(), setting.unit());
        // What would be scrap comes first, then what spares the rack a leftover for the least length.
        placed.stream()
                .filter(bar -> !bar.pieces().stream().allMatch(later::has))
                .sorted(Comparator.comparing((Pattern bar) ->
                                with(bar, piece -> !later.has(piece)).remainderKept())
                        .thenComparingLong(this::earlyLength))
                .forEach(this::add);
    }

    List<Pattern> patterns() {
        List<Pattern> patterns = new ArrayList<>();
        counts.forEach((bar, count) -> patterns.add(bar.withCount(count)));
        return patterns;
    }

    /** Whether every bar still fits, and every piece that is not cut has a leftover to wait on. */
    boolean sound() {
        return sound;
    }

    private void add(Pattern bar) {
        long early = earlyLength(bar);
        int filled = early == 0 ? 0 : (int) Math.min(bar.count(), Math.max(anyEarly ? 0 : 1, allowance / early));
        allowance -= filled * early;
        anyEarly |= filled > 0;
        add(bar, filled, piece -> !later.has(piece) || later.mayCutEarly(piece));
        add(bar, bar.count() - filled, piece -> !later.has(piece));
    }

    private void add(Pattern bar, int count, Predicate<Piece> cutNow) {
        if (count > 0) {
            Pattern cut = with(bar, cutNow);
            Length needed = span(cut.pieces()).plus(setting.saw().endTrim());
            sound &= !needed.exceeds(usable(bar)) && (cut.remainderKept() || cut.pieceCount() == bar.pieceCount());
            counts.merge(cut, count, Integer::sum);
        }
    }

    private long earlyLength(Pattern bar) {
        return bar.pieces().stream()
                .filter(later::mayCutEarly)
                .mapToLong(piece -> piece.totalLength().ticks())
                .sum();
    }

    /** One such bar with only some of its pieces, in the same order. */
    private Pattern with(Pattern bar, Predicate<Piece> cutNow) {
        List<Piece> pieces = new ArrayList<>();
        Length mitreLoss = Length.ZERO;
        for (Piece piece : bar.pieces()) {
            if (cutNow.test(piece)) {
                pieces.add(later.has(piece) ? piece.withOptional(false) : piece);
                mitreLoss = mitreLoss.plus(
                        piece.length().minus(mitres.centreLength(piece)).times(piece.quantity()));
            }
        }
        Piece last = pieces.get(pieces.size() - 1);
        Length lastCut = mitres.cutWidth(last.angles().end(), last.angles().secondEnd());
        Length remainder = new Length(
                Math.max(0, usable(bar).minus(span(pieces)).minus(lastCut).ticks()));
        return new Pattern(bar.stock(), 1, pieces, remainder, setting.policy().keeps(remainder), mitreLoss);
    }

    private Length usable(Pattern bar) {
        return bar.stock().length().minus(setting.saw().front(bar.stock()));
    }

    private Length span(List<Piece> pieces) {
        Length span = Length.ZERO;
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            span = span.plus(piece.totalLength())
                    .plus(mitres.joint(piece.angles(), piece.angles()).times(piece.quantity() - 1L))
                    .plus(i == 0 ? Length.ZERO : mitres.joint(pieces.get(i - 1).angles(), piece.angles()));
        }
        return span;
    }
}
