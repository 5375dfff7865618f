package offcut.solver;

import java.time.Duration;
import offcut.cutting.BadInputException;
import offcut.solver.model.Budget;
import org.jspecify.annotations.Nullable;

/** How long {@link Method#ECOLA} may search. It stops sooner once its plan is proven optimal. */
public final class Effort {
    /** The work of {@link #standard()}, in the units of {@link Planner.Outcome#work()}. */
    public static final long STANDARD_WORK = 1_100_000_000L;

    private static final double LARGEST_SHARE = 1e6;
    private static final Duration LONGEST = Duration.ofDays(7);
    private static final Effort STANDARD = new Effort(STANDARD_WORK, null);

    private final long work;
    private final @Nullable Duration limit;

    private Effort(long work, @Nullable Duration limit) {
        this.work = work;
        this.limit = limit;
    }

    /** A fixed amount of work, about two seconds at most. The same job gives the same plan on every machine. */
    public static Effort standard() {
        return STANDARD;
    }

    /** A share or a multiple of the standard work. The same job gives the same plan on every machine. */
    public static Effort work(double shareOfStandard) {
        if (!(shareOfStandard > 0 && shareOfStandard <= LARGEST_SHARE)) {
            throw new BadInputException(
                    "the share of work is " + shareOfStandard + "; it must be more than 0 and at most 1000000");
        }
        return new Effort((long) (shareOfStandard * STANDARD_WORK), null);
    }

    /** Searches by the clock, so a plan that is not proven optimal may differ from run to run. */
    public static Effort timeLimit(Duration limit) {
        if (limit.isNegative() || limit.isZero() || limit.compareTo(LONGEST) > 0) {
            throw new BadInputException("the time limit must be more than 0 seconds and at most 7 days");
        }
        return new Effort(Budget.ENDLESS, limit);
    }

    /** This share of the work or the time, for a caller that plans several jobs within one effort. */
    public Effort share(double share) {
        if (!(share > 0 && share <= 1)) {
            throw new BadInputException(
                    "the share of the effort is " + share + "; it must be more than 0 and at most 1");
        }
        return limit == null
                ? new Effort((long) (share * work), null)
                : new Effort(work, Duration.ofNanos((long) (share * limit.toNanos())));
    }

    Budget start() {
        return limit == null ? Budget.of(work) : Budget.lasting(limit);
    }
}
