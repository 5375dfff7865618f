package offcut.calibration;

import offcut.cutting.Length;
import offcut.cutting.Unit;

/** Round lengths: the multiples of a power of ten of a millimetre or an inch. They read well and are written exactly. */
record RoundLengths(Length step) {
    /** The coarsest grid whose step is no longer than this many ticks, and no finer than a thousandth. */
    static RoundLengths upTo(double ticks, Unit unit) {
        Length step = (unit.imperial() ? Unit.IN : Unit.MM).length(0.001);
        while ((double) step.times(10).ticks() <= ticks) {
            step = step.times(10);
        }
        return new RoundLengths(step);
    }

    Length nearest(double ticks) {
        return step.times(Math.round(ticks / (double) step.ticks()));
    }
}
