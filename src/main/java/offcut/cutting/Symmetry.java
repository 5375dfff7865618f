package offcut.cutting;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The ways in which a section looks the same when it is turned, and so in which a piece may lie on its bar. */
public enum Symmetry {
    /** Window profiles, angles, and anything with a show face. */
    NONE,
    /** A channel cut across its web: {@code (s, e)} may also lie as {@code (-e, -s)}. */
    TOP_BOTTOM,
    /** A T cut across its web: {@code (s, e)} may also lie as {@code (e, s)}. */
    FRONT_BACK,
    /** Tube, flat, I-beams and sawn timber: both turns, and {@code (-s, -e)}. */
    FULL;

    private static final Comparator<Angles> ORDER = Comparator.comparingDouble(Angles::start)
            .thenComparingDouble(Angles::end)
            .thenComparingDouble(Angles::secondStart)
            .thenComparingDouble(Angles::secondEnd);

    /** The symmetry with this {@link #id()}, in any case. */
    public static Symmetry of(String id) {
        for (Symmetry symmetry : values()) {
            if (symmetry.id().equalsIgnoreCase(id)) {
                return symmetry;
            }
        }
        throw new BadInputException("\"" + id + "\" is not a symmetry; use none, top-bottom, front-back or full");
    }

    /** The name that users write, such as {@code top-bottom}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Every way in which a piece with these angles may lie, the given one first. Each is a turn, never a mirror image. */
    public List<Angles> turns(Angles angles) {
        if (this == NONE || angles.square()) {
            return List.of(angles);
        }
        Stream<Angles> turns = switch (this) {
            case TOP_BOTTOM -> Stream.of(angles, upsideDown(angles));
            case FRONT_BACK -> Stream.of(angles, backToFront(angles));
            default -> Stream.of(angles, upsideDown(angles), backToFront(angles), upsideDown(backToFront(angles)));
        };
        return turns.distinct().toList();
    }

    /** The one of the {@link #turns} that stands for all: two pieces are cut alike if this and their length are equal. */
    public Angles canonical(Angles angles) {
        return this == NONE || angles.square() ? angles : Collections.max(turns(angles), ORDER);
    }

    /** End for end, with the top at the bottom. */
    private static Angles upsideDown(Angles angles) {
        return endForEnd(angles, -1, 1);
    }

    /** End for end, with the front at the back. */
    private static Angles backToFront(Angles angles) {
        return endForEnd(angles, 1, -1);
    }

    private static Angles endForEnd(Angles was, int sign, int secondSign) {
        return new Angles(
                sign * was.end(), sign * was.start(), secondSign * was.secondEnd(), secondSign * was.secondStart());
    }
}
