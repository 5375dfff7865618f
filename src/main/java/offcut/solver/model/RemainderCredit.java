package offcut.solver.model;

import java.util.Arrays;
import java.util.List;
import offcut.cutting.Length;
import offcut.cutting.Limits;
import offcut.cutting.Policy;
import offcut.cutting.Worth;

/** What a remainder takes off the objective, in ticks: nothing if it is waste, else the waste avoided and its worth. */
public final class RemainderCredit {
    /** The threshold of a policy that keeps nothing: longer than any bar. */
    static final long NEVER = Long.MAX_VALUE / 4;

    private final Policy policy;
    private final double charge;
    private final long threshold;
    private final double wasteAvoided;
    private final long[] lengths;
    private final long[] worths;
    private final double largestWorth;

    RemainderCredit(Policy policy) {
        this(policy, 0);
    }

    private RemainderCredit(Policy policy, double charge) {
        this.policy = policy;
        this.charge = charge;
        Length shortestKept = policy.threshold();
        threshold = shortestKept == null ? NEVER : Math.max(1, shortestKept.ticks());
        wasteAvoided = policy.wasteFactor() - 1;
        List<Worth.Point> points = policy.worth().points();
        lengths = new long[points.size() + 1];
        worths = new long[points.size() + 1];
        long largest = 0;
        for (int i = 0; i < points.size(); i++) {
            lengths[i + 1] = points.get(i).length().ticks();
            worths[i + 1] = points.get(i).worth().ticks();
            largest = Math.max(largest, Math.abs(worths[i + 1]));
        }
        largestWorth = (double) largest;
    }

    /** The same credit, less this much for each leftover made. */
    RemainderCredit charging(double perLeftover) {
        return new RemainderCredit(policy, perLeftover);
    }

    /** Whether every remainder earns nothing. */
    public boolean none() {
        return threshold == NEVER || (wasteAvoided == 0 && charge == 0 && !hasWorth());
    }

    public boolean hasWorth() {
        return lengths.length > 1;
    }

    /** No remainder from one length to the other earns more. */
    public double most(long from, long to) {
        double most = Math.max(of(from), of(to));
        if (from < threshold && threshold <= to) {
            most = Math.max(most, of(threshold));
        }
        for (int i = hasWorth() ? segmentEnd(from) : 1; i < lengths.length - 1 && lengths[i] < to; i++) {
            most = Math.max(most, of(lengths[i]));
        }
        return hasWorth() ? most + 1 : most;
    }

    /** No remainder up to this length earns more, or loses more. */
    public double largestSize(long remainder) {
        return none()
                ? 0
                : wasteAvoided * remainder + Math.max(largestWorth, Math.abs((double) worth(remainder))) + charge + 1;
    }

    public boolean keepsNothing() {
        return threshold == NEVER;
    }

    /** Whether a longer remainder never earns less, so that the tightest order of a bar's pieces is its best. */
    public boolean rising() {
        double before = 0;
        for (int i = 0; i <= lengths.length && !keepsNothing(); i++) {
            long remainder =
                    i < lengths.length ? lengths[i] : Math.max(threshold, lengths[i - 1]) + Limits.LONGEST.ticks();
            double credit = of(Math.max(threshold, remainder));
            if (credit < before) {
                return false;
            }
            before = credit;
        }
        return true;
    }

    /** The shortest remainder that is kept. */
    public long threshold() {
        return threshold;
    }

    public boolean keeps(long remainder) {
        return remainder >= threshold;
    }

    public double of(long remainder) {
        return remainder < threshold ? 0 : wasteAvoided * remainder + worth(remainder) - charge;
    }

    /** As {@link Worth#of}, but by bisection and with no allocation. */
    public long worth(long leftover) {
        if (lengths.length == 1) {
            return 0;
        }
        int to = segmentEnd(leftover);
        double share = (double) (leftover - lengths[to - 1]) / (lengths[to] - lengths[to - 1]);
        return worths[to - 1] + Math.round(share * (worths[to] - worths[to - 1]));
    }

    /** The lengths at which the worth curve bends, rising. */
    public long[] bends() {
        return lengths.length <= 2 ? new long[0] : Arrays.copyOfRange(lengths, 1, lengths.length - 1);
    }

    private int segmentEnd(long leftover) {
        int found = Arrays.binarySearch(lengths, 1, lengths.length - 1, leftover);
        return found >= 0 ? found : -found - 1;
    }
}
