package offcut.shop.order;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import offcut.cutting.Angles;
import offcut.cutting.Piece;
import offcut.cutting.Symmetry;

/**
 * Counts pieces by kind and label, in the order in which they were first added. Pieces of one kind differ only in label.
 * A piece of a plan may have been turned, so it is looked up in every way that its section lets it lie.
 */
public final class Tally {
    private final Map<Piece, Map<String, Long>> counts = new LinkedHashMap<>();

    public static Tally of(List<Piece> pieces) {
        Tally tally = new Tally();
        pieces.forEach(piece -> tally.add(piece, 1));
        return tally;
    }

    /** One line for each kind, with no label. */
    public static List<Piece> unlabelled(List<Piece> pieces) {
        Map<Piece, Integer> kinds = new LinkedHashMap<>();
        pieces.forEach(piece -> kinds.merge(kind(piece), piece.quantity(), Math::addExact));
        List<Piece> lines = new ArrayList<>(kinds.size());
        kinds.forEach((kind, quantity) -> lines.add(kind.withQuantity(quantity)));
        return lines;
    }

    /** Whether these are the same pieces, in any order of lines. */
    public static boolean same(List<Piece> these, List<Piece> those) {
        return of(these).counts.equals(of(those).counts);
    }

    public void add(Piece piece, long times) {
        counts.computeIfAbsent(kind(piece), kind -> new LinkedHashMap<>())
                .merge(piece.label(), piece.quantity() * times, Long::sum);
    }

    /** Whether all these pieces are there, whatever their labels. */
    public boolean hasAll(List<Piece> pieces, Symmetry symmetry) {
        List<Piece> turnedAlike = pieces.stream()
                .map(piece -> piece.withAngles(symmetry.canonical(piece.angles())))
                .toList();
        return unlabelled(turnedAlike).stream()
                .allMatch(piece -> labelsOf(piece, symmetry).stream()
                                .flatMap(labels -> labels.values().stream())
                                .mapToLong(Long::longValue)
                                .sum()
                        >= piece.quantity());
    }

    /** Takes away up to this many pieces of this kind and label, and returns how many there were. */
    public int take(Piece piece, Symmetry symmetry) {
        int left = piece.quantity();
        for (Map<String, Long> labels : labelsOf(piece, symmetry)) {
            int some = (int) Math.min(left, labels.getOrDefault(piece.label(), 0L));
            labels.computeIfPresent(piece.label(), (label, count) -> count - some);
            left -= some;
        }
        return piece.quantity() - left;
    }

    /** Takes away up to this many pieces of this one's kind whatever their labels, and returns them lying as it does. */
    public List<Piece> takeAny(Piece like, int quantity, Symmetry symmetry) {
        List<Piece> taken = new ArrayList<>();
        int left = quantity;
        for (Map<String, Long> labels : labelsOf(like, symmetry)) {
            for (Map.Entry<String, Long> entry : labels.entrySet()) {
                int some = (int) Math.min(left, entry.getValue());
                if (some > 0) {
                    entry.setValue(entry.getValue() - some);
                    taken.add(line(like, some, entry.getKey()));
                    left -= some;
                }
            }
        }
        return taken;
    }

    public List<Piece> pieces() {
        List<Piece> pieces = new ArrayList<>();
        counts.forEach((kind, labels) -> labels.forEach((label, count) -> {
            if (count > 0) {
                pieces.add(line(kind, Math.toIntExact(count), label));
            }
        }));
        return pieces;
    }

    private List<Map<String, Long>> labelsOf(Piece piece, Symmetry symmetry) {
        List<Map<String, Long>> found = new ArrayList<>(1);
        for (Angles turn : symmetry.turns(piece.angles())) {
            Optional.ofNullable(counts.get(kind(piece.withAngles(turn)))).ifPresent(found::add);
        }
        return found;
    }

    private static Piece kind(Piece piece) {
        return line(piece, 1, "");
    }

    private static Piece line(Piece like, int quantity, String label) {
        return new Piece(like.length(), quantity, label, like.angles(), like.optional(), like.orderId(), like.lot());
    }
}
