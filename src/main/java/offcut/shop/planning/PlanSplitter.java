package offcut.shop.planning;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import offcut.cutting.BadInputException;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Unmet;
import offcut.shop.material.ShopLimits;
import offcut.shop.order.Cut;

/** Shares a plan out over as many parts as it takes for each to fit one record, on its topic and in the store. */
final class PlanSplitter {
    /** Leaves room, under 1 MiB, for what reports add to a stored part. */
    private static final long PART_BYTES = 400_000;

    // Each of these is an upper bound, in bytes, for both encodings.
    private static final int PATTERN = 200;
    private static final int PIECE = 24;
    private static final int ANGLES_AND_POSITION = 40;
    private static final int LINE = 100;
    private static final int LEFTOVER_ID = 4 + 3 * ShopLimits.LEFTOVER_ID;
    private static final int MARK = 4 + 3 * ShopLimits.MARK;

    /** What goes into one record. */
    record Part(List<Cut> cuts, List<Unmet> unmet) {}

    private final List<Part> parts = new ArrayList<>();
    private final int pieceBytes;
    private long room;

    private PlanSplitter(boolean mitred) {
        pieceBytes = PIECE + (mitred ? ANGLES_AND_POSITION : 0);
    }

    private void requireFits(Pattern pattern) {
        if (bytes(pattern) > 2 * PART_BYTES) {
            throw new BadInputException(
                    "the " + pattern.pieceCount() + " pieces of one bar, with their labels, do not fit one record; "
                            + "check the order's unit, or amend it with shorter labels");
        }
    }

    static List<Part> split(String material, List<Cut> cuts, List<Unmet> unmet) {
        PlanSplitter splitter = new PlanSplitter(cuts.stream().anyMatch(Cut::isMitred));
        splitter.open();
        // A fetched leftover can also add its maker's id to dependsOn, and its own once more with a lot and a location.
        long fetchBytes = 2L * (LEFTOVER_ID + MARK) + bytes(material) + 24L;
        for (Cut cut : cuts) {
            splitter.requireFits(cut.pattern());
            long perBar = (cut.fetch().isEmpty() ? 0 : fetchBytes)
                    + (cut.keep().isEmpty() ? 0 : 20)
                    + (long) LEFTOVER_ID * cut.keptPieces().size();
            int count = cut.pattern().count();
            for (int from = 0; from < count; ) {
                Part part = splitter.withRoomFor(splitter.bytes(cut.pattern()) + perBar);
                int more = perBar == 0
                        ? count - from - 1
                        : (int) Math.min(count - from - 1L, Math.max(0, splitter.room) / perBar);
                splitter.room -= more * perBar;
                part.cuts().add(cut.slice(from, from + 1 + more));
                from += 1 + more;
            }
        }
        unmet.forEach(line -> splitter.withRoomFor(LINE
                        + bytes(line.piece().label())
                        + bytes(line.piece().lot())
                        + 2 * bytes(line.piece().orderId()))
                .unmet()
                .add(line));
        return splitter.parts;
    }

    private Part withRoomFor(long bytes) {
        if (bytes > room && room < PART_BYTES) {
            open();
        }
        room -= bytes;
        return parts.get(parts.size() - 1);
    }

    private void open() {
        parts.add(new Part(new ArrayList<>(), new ArrayList<>()));
        room = PART_BYTES;
    }

    private long bytes(Pattern pattern) {
        long sum = PATTERN;
        for (Piece piece : pattern.pieces()) {
            // An order's id also stands once in the list of the part's orders.
            long orderId = bytes(piece.orderId());
            long texts = orderId + bytes(piece.lot());
            sum += LINE + texts + piece.quantity() * (pieceBytes + bytes(piece.label()) + texts);
        }
        return sum;
    }

    private static long bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length;
    }
}
