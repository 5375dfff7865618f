package offcut.shop.order;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import offcut.cutting.Angles;
import offcut.cutting.Length;
import offcut.cutting.Mitres;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.text.Repeat;

/**
 * A pattern tied to real leftovers.
 *
 * @param fetch the leftover to fetch for each bar; empty for new bars
 * @param keep the id for each bar's remainder; empty if it is waste
 * @param keptPieces pieces of the pattern that nobody ordered: leftovers for other plans, cut to length. A cut that has
 *     any is of one bar
 */
public record Cut(Pattern pattern, List<String> fetch, List<String> keep, List<KeptPiece> keptPieces) {
    /** The piece at this index of the pattern's pieces is the leftover with this id. */
    public record KeptPiece(int index, String id) {}

    /** A leftover that a cut makes, and the most that it can turn out to measure. */
    public record Output(String id, Length length, Length longest) {}

    /** The bars from one index up to, but not including, another. */
    public Cut slice(int from, int to) {
        return new Cut(
                pattern.withCount(to - from),
                fetch.isEmpty() ? fetch : List.copyOf(fetch.subList(from, to)),
                keep.isEmpty() ? keep : List.copyOf(keep.subList(from, to)),
                keptPieces);
    }

    /** Single bars as cuts, in which those in a row that are cut alike stand together. */
    public static List<Cut> joinEqual(List<Cut> bars) {
        List<Cut> cuts = new ArrayList<>();
        int from = 0;
        for (Repeat<Pattern> run : Repeat.of(bars.stream().map(Cut::pattern).toList())) {
            List<Cut> alike = bars.subList(from, from + run.count());
            from += run.count();
            cuts.add(new Cut(
                    run.item().withCount(run.count()),
                    alike.stream().flatMap(bar -> bar.fetch().stream()).toList(),
                    alike.stream().flatMap(bar -> bar.keep().stream()).toList(),
                    List.of()));
        }
        return cuts;
    }

    /** Without the bars that fetch one of these leftovers. No bar may be left. */
    Cut without(Set<String> leftovers) {
        int[] bars = IntStream.range(0, fetch.size())
                .filter(bar -> !leftovers.contains(fetch.get(bar)))
                .toArray();
        if (bars.length == fetch.size()) {
            return this;
        }
        return new Cut(
                pattern.withCount(bars.length),
                Arrays.stream(bars).mapToObj(fetch::get).toList(),
                keep.isEmpty() ? keep : Arrays.stream(bars).mapToObj(keep::get).toList(),
                keptPieces);
    }

    public boolean isMitred() {
        return pattern.pieces().stream().anyMatch(piece -> !piece.angles().square());
    }

    /** What one bar yields for the order. */
    public List<Piece> orderedPieces() {
        if (keptPieces.isEmpty()) {
            return pattern.pieces();
        }
        return IntStream.range(0, pattern.pieces().size())
                .filter(index -> keptPieces.stream().noneMatch(kept -> kept.index() == index))
                .mapToObj(pattern.pieces()::get)
                .toList();
    }

    /** The length of one bar's kept pieces. */
    public Length keptPieceLength() {
        Length sum = Length.ZERO;
        for (KeptPiece kept : keptPieces) {
            sum = sum.plus(pattern.pieces().get(kept.index()).length());
        }
        return sum;
    }

    public List<Output> outputs() {
        Length spare = pattern.stock().length().minus(pattern.pieceLength());
        List<Output> outputs = new ArrayList<>(keep.size() + keptPieces.size());
        keep.forEach(id -> outputs.add(new Output(id, pattern.remainder(), spare)));
        for (KeptPiece kept : keptPieces) {
            Length length = pattern.pieces().get(kept.index()).length();
            outputs.add(new Output(kept.id(), length, length.plus(spare)));
        }
        return outputs;
    }

    /** What is left if one bar's pieces are cut from a leftover of this length, or nothing if they do not fit. */
    public Optional<Length> remainderFrom(Length leftover, IssuedPlan.Heading heading) {
        Mitres mitres = new Mitres(heading.saw(), heading.unit());
        Length span = Length.ZERO;
        Angles last = Angles.SQUARE;
        for (Piece piece : pattern.pieces()) {
            Length joints = mitres.joint(piece.angles(), piece.angles())
                    .times(piece.quantity() - 1L)
                    .plus(span.equals(Length.ZERO) ? Length.ZERO : mitres.joint(last, piece.angles()));
            span = span.plus(piece.totalLength()).plus(joints);
            last = piece.angles();
        }
        Length rest = leftover.minus(span).minus(mitres.cutWidth(last.end(), last.secondEnd()));
        return span.plus(heading.saw().endTrim()).exceeds(leftover)
                ? Optional.empty()
                : Optional.of(rest.exceeds(Length.ZERO) ? rest : Length.ZERO);
    }
}
