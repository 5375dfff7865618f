package offcut.shop.order;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import offcut.cutting.Piece;

/** Counts pieces by kind and label, in the order in which they were first added. Pieces of one kind differ only in label. */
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

    /** How many of this piece's kind there are, whatever their labels. */
    public long countAny(Piece piece) {
        return counts.getOrDefault(kind(piece), Map.of()).values().stream()
                .mapToLong(Long::longValue)
                .sum();
    }

    /** Takes away up to this many pieces of this kind and label, and returns how many there were. */
    public int take(Piece piece) {
        Map<String, Long> labels = counts.get(kind(piece));
        long there = labels == null ? 0 : labels.getOrDefault(piece.label(), 0L);
        int taken = (int) Math.min(there, piece.quantity());
        if (labels != null && taken > 0) {
            labels.put(piece.label(), there - taken);
        }
        return taken;
    }

    /** Takes away up to this many pieces of this one's kind whatever their labels, and returns them. */
    public List<Piece> takeAny(Piece like, int quantity) {
        List<Piece> taken = new ArrayList<>();
        int left = quantity;
        for (Map.Entry<String, Long> entry :
                counts.getOrDefault(kind(like), Map.of()).entrySet()) {
            int some = (int) Math.min(left, entry.getValue());
            if (some > 0) {
                entry.setValue(entry.getValue() - some);
                taken.add(line(like, some, entry.getKey()));
                left -= some;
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

    private static Piece kind(Piece piece) {
        return line(piece, 1, "");
    }

    private static Piece line(Piece like, int quantity, String label) {
        return new Piece(like.length(), quantity, label, like.angles(), like.optional());
    }
}
