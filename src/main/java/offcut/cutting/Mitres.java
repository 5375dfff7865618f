package offcut.cutting;

/**
 * The geometry of slanted cuts for one saw and section. Setbacks are rounded down and cuts up, to 0.1 mm or, in inches and
 * feet, to 1/64 in.
 */
public final class Mitres {
    private static final long TENTH_MILLIMETRE = Length.TICKS_PER_MILLIMETRE / 10;

    /** In steps. It keeps tan 45°, which is just under 1 in floating point, from losing a whole step. */
    private static final double NOISE = 1e-6;

    private final Saw saw;
    private final Unit unit;
    private final long step;

    public Mitres(Saw saw, Unit unit) {
        this.saw = saw;
        this.unit = unit;
        step = unit.imperial() ? Unit.IN.one().ticks() / 64 : TENTH_MILLIMETRE;
    }

    /** How far an end's short point lies behind its long point. */
    public Length setback(double angle) {
        double steps = (double) saw.section().height().ticks() / step * tan(angle);
        return new Length(step * (long) Math.floor(steps + NOISE));
    }

    /** What a cut at these angles, in the first plane and the second, takes along the bar. */
    public Length cutWidth(double angle, double secondAngle) {
        if (angle == 0 && secondAngle == 0) {
            return saw.kerf();
        }
        double widening = Math.sqrt(1 + tan(angle) * tan(angle) + tan(secondAngle) * tan(secondAngle));
        return new Length(step * (long) Math.ceil((double) saw.kerf().ticks() / step * widening - NOISE));
    }

    /** From one piece's last long point to the first of the next; negative where they nest. A compound end never nests. */
    public Length joint(Angles before, Angles after) {
        long cut = Math.max(
                cutWidth(before.end(), before.secondEnd()).ticks(),
                cutWidth(after.start(), after.secondStart()).ticks());
        boolean nests = Math.signum(before.end()) * Math.signum(after.start()) < 0
                && before.secondEnd() == 0
                && after.secondStart() == 0;
        long overlap = nests
                ? Math.min(setback(before.end()).ticks(), setback(after.start()).ticks())
                : 0;
        return new Length(cut - overlap);
    }

    /** One piece's length along the middle of the section, which is the material in it. */
    public Length centreLength(Piece piece) {
        return piece.length().minus(new Length(setbacks(piece) / 2));
    }

    /** From short point to short point; zero where those pass each other. */
    public Length shortPoint(Piece piece) {
        return new Length(Math.max(0, piece.length().ticks() - setbacks(piece)));
    }

    /** Refuses a piece whose two cuts would meet inside the section. */
    public void requirePossible(Piece piece) {
        Angles angles = piece.angles();
        if (angles.square()) {
            return;
        }
        long start = setback(angles.start()).ticks();
        long end = setback(angles.end()).ticks();
        long needed = Math.signum(angles.start()) * Math.signum(angles.end()) < 0 ? Math.max(start, end) : start + end;
        if (piece.length().ticks() < needed
                || (needed > 0 && centreLength(piece).ticks() < step)) {
            throw new BadInputException("a piece of " + unit.text(piece.length()) + " is too short for ends of "
                    + angles.start() + "° and " + angles.end() + "° at a height of "
                    + unit.text(saw.section().height())
                    + "; give its length from long point to long point, and check the height and the angles");
        }
    }

    /** Where each of a pattern's pieces has its first long point, from the front of the bar, in cutting order. */
    public Iterable<Placement> placements(Pattern pattern) {
        return () -> new Placements(this, saw.front(pattern.stock()), pattern.pieces());
    }

    /** One piece on a bar. Its quantity is that of its row of equal pieces, and says nothing here. */
    public record Placement(Piece piece, Length position) {}

    private long setbacks(Piece piece) {
        Angles angles = piece.angles();
        return angles.square()
                ? 0
                : setback(angles.start()).plus(setback(angles.end())).ticks();
    }

    private static double tan(double degrees) {
        return StrictMath.tan(StrictMath.toRadians(Math.abs(degrees)));
    }
}
