package offcut.shop.order;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import offcut.cutting.Length;
import offcut.cutting.Piece;

/** Counts pieces by length and label, in the order in which they were first added. */
public final class Tally {
    private final Map<Length, Map<String, Long>> counts = new LinkedHashMap<>();

    public static Tally of(List<Piece> pieces) {
        Tally tally = new Tally();
        pieces.forEach(piece -> tally.add(piece, 1));
        return tally;
    }

    void add(Piece piece, long times) {
        counts.computeIfAbsent(piece.length(), length -> new LinkedHashMap<>())
                .merge(piece.label(), piece.quantity() * times, Long::sum);
    }

    /** Takes away up to this many pieces with this length and label, and returns how many there were. */
    public int take(Piece piece) {
        Map<String, Long> labels = counts.get(piece.length());
        long there = labels == null ? 0 : labels.getOrDefault(piece.label(), 0L);
        int taken = (int) Math.min(there, piece.quantity());
        if (labels != null && taken > 0) {
            labels.put(piece.label(), there - taken);
        }
        return taken;
    }

    /** Takes away up to this many pieces of this length whatever their labels, and returns them. */
    public List<Piece> takeAny(Length length, int quantity) {
        List<Piece> taken = new ArrayList<>();
        int left = quantity;
        for (Map.Entry<String, Long> entry :
                counts.getOrDefault(length, Map.of()).entrySet()) {
            int some = (int) Math.min(left, entry.getValue());
            if (some > 0) {
                entry.setValue(entry.getValue() - some);
                taken.add(new Piece(length, some, entry.getKey()));
                left -= some;
            }
        }
        return taken;
    }

    public List<Piece> pieces() {
        List<Piece> pieces = new ArrayList<>();
        counts.forEach((length, labels) -> labels.forEach((label, count) -> {
            if (count > 0) {
                pieces.add(new Piece(length, Math.toIntExact(count), label));
            }
        }));
        return pieces;
    }
}
