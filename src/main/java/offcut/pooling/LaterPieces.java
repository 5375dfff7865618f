package offcut.pooling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import offcut.cutting.BadInputException;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Mitres;
import offcut.cutting.Piece;
import offcut.solver.model.BarKind;
import offcut.solver.model.Problem;

/**
 * The pieces of later orders that a release may place on its bars, and what placing one saves. On its own day a piece
 * would cost its share of a full new bar at least. It is credited a little less than that, because a piece that is left
 * in the book may yet fill another bar, and the more so the further off it is.
 */
final class LaterPieces {
    /** With more different pieces than this, the search takes longer than the choice is worth. */
    private static final int MOST_SIZES = 90;

    private static final int MOST_LINES = 400;
    private static final int MOST_OF_A_LINE = 1000;

    // What placing a piece must save, as waste in shares of the mean piece. It is the same for short and long pieces,
    // or the short ones, which fill gaps best, would be spent first.
    private static final double FOR_ANY_PIECE = 0.001;
    private static final double FOR_EACH_RELEASE_AHEAD = 0.0015;

    /** A piece that waits on a leftover bears this share of what the worth curve charges for such a leftover. */
    private static final double SHARE_OF_RACK_COST = 0.05;

    private record Place(boolean mayCutEarly, int releasesAhead) {}

    private final Job setting;
    private final Mitres mitres;
    private final List<Piece> pieces = new ArrayList<>();
    private final Set<Piece> sizes = new HashSet<>();
    private final Map<String, Place> places = new HashMap<>();
    private final double rate;
    private final double meanLength;

    LaterPieces(ReleaseJob release) {
        setting = release.setting();
        mitres = new Mitres(setting.saw(), setting.unit());
        Set<Integer> days = new HashSet<>();
        for (OpenOrder order : release.later()) {
            days.add(order.daysAhead());
            Place place = new Place(release.mayCutEarly(order), days.size());
            for (Piece piece : order.pieces()) {
                if (sizes.size() < MOST_SIZES && pieces.size() < MOST_LINES && suits(piece, place)) {
                    sizes.add(size(piece));
                    pieces.add(piece.withOptional(true).withQuantity(Math.min(MOST_OF_A_LINE, piece.quantity())));
                    places.put(order.orderId(), place);
                }
            }
        }
        rate = pieces.isEmpty() ? 0 : lowestRate(setting.withPieces(pieces));
        meanLength = pieces.stream()
                .mapToLong(piece -> piece.length().ticks())
                .average()
                .orElse(0);
    }

    /** What pieces have in common that the solver need not tell apart. */
    static Piece size(Piece piece) {
        return new Piece(piece.length(), 1).withAngles(piece.angles());
    }

    /** As optional pieces, nearest first. */
    List<Piece> pieces() {
        return pieces;
    }

    int sizes() {
        return sizes.size();
    }

    boolean has(Piece piece) {
        return places.containsKey(piece.orderId());
    }

    boolean mayCutEarly(Piece piece) {
        Place place = places.get(piece.orderId());
        return place != null && place.mayCutEarly();
    }

    /** For one piece, beside the waste that it avoids; zero for a due piece. */
    Length savings(Piece piece) {
        Place place = places.get(piece.orderId());
        if (place == null) {
            return Length.ZERO;
        }
        double wasteFactor = setting.policy().wasteFactor();
        double material = (double) mitres.centreLength(piece).ticks();
        double kerfAndTrims = rate * (material + setting.saw().kerf().ticks()) - wasteFactor * material;
        double leastGain = wasteFactor * meanLength * (FOR_ANY_PIECE + FOR_EACH_RELEASE_AHEAD * place.releasesAhead());
        return new Length(Math.round(kerfAndTrims - leastGain - (place.mayCutEarly() ? 0 : costOfWaiting(piece))));
    }

    private double costOfWaiting(Piece piece) {
        Length rackCost = piece.length().minus(setting.policy().worth().of(piece.length()));
        return SHARE_OF_RACK_COST * Math.max(0, rackCost.ticks())
                + setting.saw().setupCost().ticks();
    }

    /** A piece that may not be cut early must be able to wait on a leftover, whose front is square. */
    private boolean suits(Piece piece, Place place) {
        try {
            mitres.requirePossible(piece);
        } catch (BadInputException e) {
            // That order's own release will say so. It must not stop this one.
            return false;
        }
        boolean canWait =
                setting.policy().keeps(piece.length().plus(setting.saw().endTrim()))
                        && mitres.centreLength(piece).equals(piece.length());
        return !piece.optional() && (place.mayCutEarly() || canWait);
    }

    /** What a tick costs on the cheapest new bar, if that is filled to its end. */
    private static double lowestRate(Job job) {
        double rate = Double.POSITIVE_INFINITY;
        for (BarKind bar : Problem.of(job).bars) {
            rate = bar.leftover() ? rate : Math.min(rate, bar.cost() / bar.capacity());
        }
        return Double.isFinite(rate) ? rate : job.policy().wasteFactor();
    }
}
