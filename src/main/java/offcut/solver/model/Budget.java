package offcut.solver.model;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The work that a search may still do. Every loop reports what it did, in units weighted to take about a nanosecond
 * each. Under a time limit the work is endless, and the clock is read now and then in its place.
 */
public final class Budget {
    public static final long ENDLESS = Long.MAX_VALUE / 4;

    private static final long WORK_BETWEEN_CLOCK_READS = 200_000;

    private final @Nullable Budget whole;
    private final boolean timed;
    private final long deadline;
    private long limit;
    private long spent;
    private long nextClockRead;

    private Budget(@Nullable Budget whole, boolean timed, long amount) {
        this.whole = whole;
        this.timed = timed;
        limit = timed ? ENDLESS : amount;
        deadline = timed ? System.nanoTime() + amount : 0;
    }

    public static Budget of(long work) {
        return new Budget(null, false, work);
    }

    public static Budget lasting(Duration time) {
        return new Budget(null, true, time.toNanos());
    }

    /** At most this much work, for one stage of a search. */
    public Budget part(long work) {
        return new Budget(this, false, work);
    }

    /** This share of the work or the time that is left. */
    public Budget share(double share) {
        return new Budget(this, timed, (long) (share * left()));
    }

    public void spend(long work) {
        spent += work;
        if (timed && spent >= nextClockRead) {
            nextClockRead = spent + WORK_BETWEEN_CLOCK_READS;
            limit = System.nanoTime() - deadline >= 0 ? 0 : limit;
        }
        if (whole != null) {
            whole.spend(work);
        }
    }

    public boolean over() {
        return spent >= limit || (whole != null && whole.over());
    }

    public long spent() {
        return spent;
    }

    /** The work left; under a time limit, the nanoseconds left. */
    public long left() {
        long own = timed ? deadline - System.nanoTime() : limit - spent;
        return Math.max(0, whole == null ? own : Math.min(own, whole.left()));
    }
}
