package offcut.reports.sheet;

import java.util.Iterator;
import offcut.cutting.Angles;
import offcut.cutting.Length;
import offcut.cutting.Mitres;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import org.jspecify.annotations.Nullable;

/**
 * One piece of a mitred plan, as the saw meets it.
 *
 * @param number its place on the bar, from 1
 * @param position where its first long point is, from the front of the bar
 * @param shortPoint from short point to short point; null if the section's height is not known
 * @param start how its first end comes about
 * @param turnBeforeStart whether that end's cut leans the other way than the last slanted one, so that a saw which swings to
 *     one side only needs the bar turned over
 * @param turnBeforeEnd the same for the cut at its other end
 */
public record MitreCut(
        long number,
        Piece piece,
        Length position,
        @Nullable Length shortPoint,
        Start start,
        boolean turnBeforeStart,
        boolean turnBeforeEnd) {
    public enum Start {
        /** It is the square front of the bar, once that is trimmed. */
        FRONT,
        /** The cut that frees the piece before it makes this end too. */
        SHARED,
        /** It takes a cut of its own. */
        OWN
    }

    /** The pieces of one bar, one by one, since a coil may yield millions. */
    public static Iterable<MitreCut> of(CutSheet sheet, Pattern pattern) {
        return () -> new Walk(sheet, pattern);
    }

    private static final class Walk implements Iterator<MitreCut> {
        private final Mitres mitres;
        private final boolean heightKnown;
        private final Iterator<Mitres.Placement> placements;
        private Angles before = Angles.SQUARE;
        private long number;

        /** The sign of the last slanted cut, as that of a start; 0 before the first. */
        private double lean;

        Walk(CutSheet sheet, Pattern pattern) {
            mitres = new Mitres(sheet.saw(), sheet.plan().unit());
            heightKnown = sheet.saw().section().height().ticks() > 0;
            placements = mitres.placements(pattern).iterator();
        }

        @Override
        public boolean hasNext() {
            return placements.hasNext();
        }

        @Override
        public MitreCut next() {
            Mitres.Placement placement = placements.next();
            Piece piece = placement.piece();
            Angles angles = piece.angles();
            // Without a height nothing nests, so a slanted end lies clear of its neighbour even if the two are
            // parallel.
            boolean oneCut = angles.start() == -before.end()
                    && angles.secondStart() == 0
                    && before.secondEnd() == 0
                    && (heightKnown || angles.start() == 0);
            Start start = !oneCut ? Start.OWN : number == 0 ? Start.FRONT : Start.SHARED;
            before = angles;
            Length shortPoint =
                    heightKnown || (angles.start() == 0 && angles.end() == 0) ? mitres.shortPoint(piece) : null;
            boolean turnBeforeStart = turns(angles.start());
            return new MitreCut(
                    ++number, piece, placement.position(), shortPoint, start, turnBeforeStart, turns(-angles.end()));
        }

        private boolean turns(double angle) {
            boolean turns = angle * lean < 0;
            lean = angle == 0 ? lean : Math.signum(angle);
            return turns;
        }
    }
}
