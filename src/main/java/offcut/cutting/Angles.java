package offcut.cutting;

/**
 * How a piece's two ends are cut, in degrees from square. An end with a positive angle has its long point at the bottom,
 * so a frame piece is {@code 45, 45} and a piece with parallel ends {@code 45, -45}.
 *
 * @param secondStart the start's angle in the second plane, seen from above; positive with its long point at the front
 * @param secondEnd the same for the end
 */
public record Angles(double start, double end, double secondStart, double secondEnd) {
    public static final Angles SQUARE = new Angles(0, 0);

    public Angles {
        start = checked("startAngle", start);
        end = checked("endAngle", end);
        secondStart = checked("secondStartAngle", secondStart);
        secondEnd = checked("secondEndAngle", secondEnd);
    }

    /** Angles in one plane. */
    public Angles(double start, double end) {
        this(start, end, 0, 0);
    }

    public boolean square() {
        return start == 0 && end == 0 && !compound();
    }

    /** Whether an end is also slanted in the second plane. */
    public boolean compound() {
        return secondStart != 0 || secondEnd != 0;
    }

    private static double checked(String field, double angle) {
        if (!(Math.abs(angle) <= Limits.ANGLE)) {
            throw new BadInputException(field + " is " + angle + "; give degrees from square, from -" + Limits.ANGLE
                    + " to " + Limits.ANGLE + ", where 0 is a square cut");
        }
        // Adding zero turns -0.0 into 0.0, which a record would tell apart.
        return angle + 0.0;
    }
}
