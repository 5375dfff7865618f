package offcut.solver.model;

import offcut.solver.mitre.Arranger;

/** The steps in which a problem's lengths and costs move. A bound may be rounded up to the next step. */
public final class Granularity {
    /** A cost step below this share of the dearest bar cannot be told from rounding. */
    private static final double FINEST = 1e-7;

    private Granularity() {}

    public static long gcd(long a, long b) {
        return b == 0 ? Math.abs(a) : gcd(b, a % b);
    }

    /** Divides every fill. */
    public static long ofFills(Problem problem) {
        long grain = 0;
        for (long span : problem.span) {
            grain = gcd(span, grain);
        }
        Arranger arranger = problem.rules.arranger();
        for (long term : arranger == null ? new long[0] : arranger.shapes.terms()) {
            grain = gcd(term, grain);
        }
        return grain;
    }

    /** Divides every room: a bar's capacity less its fill. */
    public static long ofRooms(Problem problem) {
        long grain = ofFills(problem);
        for (BarKind bar : problem.bars) {
            grain = gcd(bar.capacity(), grain);
        }
        return grain;
    }

    /** Divides every sum of piece lengths. */
    public static long ofLengths(Problem problem) {
        long grain = 0;
        for (int size = 0; size < problem.sizes(); size++) {
            grain = gcd(problem.length(size), grain);
        }
        return grain;
    }

    /** Divides the cost of every layout, or is 0 if no such step is known. */
    public static double ofCosts(Problem problem) {
        if (problem.credit.hasWorth()) {
            return 0;
        }
        double[] parts = new double[problem.bars.length + 3];
        long optional = 0;
        for (int size = 0; size < problem.sizes() && problem.hasOptional(); size++) {
            optional = problem.optional(size) ? gcd(problem.length(size), optional) : optional;
        }
        parts[problem.bars.length + 1] = problem.skipCost(optional);
        parts[problem.bars.length + 2] =
                problem.setups.bundle() > 1 ? problem.setups.perBar() : problem.setups.extra(1);
        for (int bar = 0; bar < problem.bars.length; bar++) {
            parts[bar] = Math.abs(problem.bars[bar].cost());
        }
        if (!problem.credit.none()) {
            parts[problem.bars.length] = (problem.wasteFactor - 1) * gcd(ofRooms(problem), problem.overhang());
        }
        return commonStep(parts);
    }

    /** Euclid in floating point, since prices make costs that are multiples of a step but not whole numbers. */
    private static double commonStep(double[] parts) {
        double largest = 0;
        for (double part : parts) {
            largest = Math.max(largest, part);
        }
        double step = largest;
        for (double part : parts) {
            double rest = part;
            while (rest > FINEST * largest) {
                double next = Math.abs(step - rest * Math.rint(step / rest));
                step = rest;
                rest = next;
            }
            step = largest / Math.rint(largest / step);
        }
        for (double part : parts) {
            if (!(Math.abs(part - step * Math.rint(part / step)) <= 1e-14 * largest)) {
                return 0;
            }
        }
        return step;
    }
}
