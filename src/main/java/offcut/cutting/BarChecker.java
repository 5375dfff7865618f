package offcut.cutting;

/** Works one pattern's geometry out again for the {@link PlanChecker}, from the raw numbers and not by {@link Mitres}. */
final class BarChecker {
    private final Saw saw;
    private final double step;

    /** From the first long point to the last. */
    long span;

    long lastCut;
    long pieces;
    long longPoints;
    long centres;

    BarChecker(Job job, Pattern pattern) {
        saw = job.saw();
        step = job.unit().imperial() ? 15_875 : 4000;
        Angles before = null;
        for (Piece piece : pattern.pieces()) {
            Angles angles = piece.angles();
            long length = piece.length().ticks();
            span += before == null ? 0 : joint(before, angles);
            span += length * piece.quantity() + joint(angles, angles) * (piece.quantity() - 1);
            lastCut = cut(angles.end(), angles.secondEnd());
            pieces += piece.quantity();
            longPoints += length * piece.quantity();
            centres += (length - (setback(angles.start()) + setback(angles.end())) / 2) * piece.quantity();
            before = angles;
        }
    }

    private long joint(Angles before, Angles after) {
        long cut = Math.max(cut(before.end(), before.secondEnd()), cut(after.start(), after.secondStart()));
        boolean opposite = (before.end() > 0 && after.start() < 0) || (before.end() < 0 && after.start() > 0);
        boolean onePlane = before.secondEnd() == 0 && after.secondStart() == 0;
        return opposite && onePlane ? cut - Math.min(setback(before.end()), setback(after.start())) : cut;
    }

    private long setback(double angle) {
        return angle == 0 ? 0 : (long) (step * Math.floor(saw.section().height().ticks() / step * slope(angle) + 1e-6));
    }

    private long cut(double angle, double secondAngle) {
        if (angle == 0 && secondAngle == 0) {
            return saw.kerf().ticks();
        }
        double widening = StrictMath.hypot(1, StrictMath.hypot(slope(angle), slope(secondAngle)));
        return (long) (step * Math.ceil(saw.kerf().ticks() / step * widening - 1e-6));
    }

    private static double slope(double angle) {
        return Math.abs(StrictMath.tan(StrictMath.toRadians(angle)));
    }
}
