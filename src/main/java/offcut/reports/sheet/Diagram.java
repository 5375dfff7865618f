package offcut.reports.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import offcut.cutting.Angles;
import offcut.cutting.Length;
import offcut.cutting.Mitres;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.text.Lengths;

/** Lays out the bars of one plan to one scale, on which the longest bar runs from 0 to 1. */
public final class Diagram {
    public enum Kind {
        PIECE,
        LEFTOVER,
        WASTE
    }

    /**
     * A stretch of a bar.
     *
     * @param captions what to write on it; the first that fits
     * @param colour as 0xRRGGBB; pieces that are cut alike have one colour
     * @param startSlant the tangent of a piece's first angle, positive with the long point at the bottom
     * @param endSlant the same for its other end
     */
    public record Segment(
            Kind kind, double from, double to, List<String> captions, int colour, double startSlant, double endSlant) {
        Segment(Kind kind, double from, double to, List<String> captions, int colour) {
            this(kind, from, to, captions, colour, 0, 0);
        }

        /** The first caption that has at most this many characters; empty if none has. */
        public String caption(double room) {
            return captions.stream()
                    .filter(caption -> caption.length() <= room)
                    .findFirst()
                    .orElse("");
        }
    }

    /** Where a segment's corners are along the bar. */
    public record Outline(double topLeft, double topRight, double bottomRight, double bottomLeft) {}

    private static final int LEFTOVER_COLOUR = 0xB7E4C2;
    public static final int WASTE_COLOUR = 0xD3D6DA;

    /** Pale, so that black text on them survives a black-and-white printer; none is green or grey. */
    private static final List<Integer> PIECE_COLOURS =
            List.of(0xCFE2F8, 0xFDE6B8, 0xE3D7F5, 0xFAD5CC, 0xC9ECF0, 0xF8D8EA);

    /** Equal pieces that are each narrower than this are drawn as one block. */
    private static final double NARROWEST = 0.015;

    private final CutSheet sheet;
    private final double longest;
    private final Map<List<Object>, Integer> colours = new HashMap<>();

    public Diagram(CutSheet sheet) {
        this.sheet = sheet;
        this.longest = (double) sheet.plan().patterns().stream()
                .mapToLong(pattern -> pattern.stock().length().ticks())
                .max()
                .orElse(1);
    }

    public int colour(Piece piece) {
        return colours.computeIfAbsent(
                List.of(piece.length(), sheet.saw().section().symmetry().canonical(piece.angles())),
                unused -> PIECE_COLOURS.get(colours.size() % PIECE_COLOURS.size()));
    }

    /** The segments cover the bar without a gap: each piece is drawn with the cut behind it. */
    public List<Segment> of(Pattern pattern) {
        List<Segment> segments = new ArrayList<>();
        double end = share(pattern.stock().length());
        double at = share(sheet.saw().front(pattern.stock()));
        if (at > 0) {
            segments.add(new Segment(Kind.WASTE, 0, at, List.of(), WASTE_COLOUR));
        }
        Mitres mitres = new Mitres(sheet.saw(), sheet.plan().unit());
        for (int row = 0; row < pattern.pieces().size(); row++) {
            Piece piece = pattern.pieces().get(row);
            Angles angles = piece.angles();
            Angles next = row + 1 < pattern.pieces().size()
                    ? pattern.pieces().get(row + 1).angles()
                    : Angles.SQUARE;
            double one = share(piece.length().plus(mitres.joint(angles, angles)));
            double last = share(piece.length().plus(mitres.joint(angles, next)));
            int together = one < NARROWEST ? piece.quantity() : 1;
            String caption = (together > 1 ? together + " × " : "") + figure(piece.length());
            for (int drawn = 0; drawn < piece.quantity(); drawn += together) {
                double to =
                        Math.min(end, at + together * one + (drawn + together == piece.quantity() ? last - one : 0));
                segments.add(new Segment(
                        Kind.PIECE,
                        at,
                        to,
                        List.of(caption),
                        colour(piece),
                        slant(angles.start()),
                        slant(angles.end())));
                at = to;
            }
        }
        if (pattern.remainderKept()) {
            String length = figure(pattern.remainder());
            segments.add(new Segment(Kind.LEFTOVER, at, end, List.of("keep " + length, "keep"), LEFTOVER_COLOUR));
        } else if (pattern.remainder().ticks() > 0) {
            segments.add(new Segment(Kind.WASTE, at, end, List.of("scrap"), WASTE_COLOUR));
        }
        return segments;
    }

    /**
     * The corners of each segment, for a bar that is drawn this high on the same scale. A real section is too thin to show
     * its slants, so they are drawn at their true angles across the drawn height, and parallel ends meet.
     */
    public static List<Outline> outlines(List<Segment> segments, double height) {
        List<Outline> outlines = new ArrayList<>();
        double[] reach = new double[segments.size() + 1];
        double[] overlap = new double[segments.size() + 1];
        Arrays.fill(reach, height);
        for (int i = 0; i < segments.size(); i++) {
            Segment segment = segments.get(i);
            double steepest = Math.max(Math.abs(segment.startSlant()), Math.abs(segment.endSlant()));
            // A steep end on a short piece is drawn less steep, so that the piece keeps room for its caption.
            double most = steepest == 0 ? height : Math.min(height, (segment.to() - segment.from()) / 4 / steepest);
            reach[i] = Math.min(reach[i], most);
            reach[i + 1] = most;
        }
        for (int i = 1; i < segments.size(); i++) {
            double before = segments.get(i - 1).endSlant();
            double after = segments.get(i).startSlant();
            overlap[i] = before * after < 0 ? reach[i] * Math.min(Math.abs(before), Math.abs(after)) / 2 : 0;
        }
        for (int i = 0; i < segments.size(); i++) {
            Segment segment = segments.get(i);
            double from = segment.from() - overlap[i];
            double to = segment.to() + overlap[i + 1];
            double start = reach[i] * segment.startSlant();
            double end = reach[i + 1] * segment.endSlant();
            outlines.add(new Outline(
                    from + Math.max(0, start),
                    to - Math.max(0, end),
                    to + Math.min(0, end),
                    from - Math.min(0, start)));
        }
        return outlines;
    }

    private static double slant(double angle) {
        return StrictMath.tan(StrictMath.toRadians(angle));
    }

    private String figure(Length length) {
        return Lengths.figure(length, sheet.plan().unit());
    }

    private double share(Length length) {
        return (double) length.ticks() / longest;
    }
}
