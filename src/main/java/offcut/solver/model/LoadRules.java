package offcut.solver.model;

import java.util.Arrays;
import offcut.cutting.Job;
import offcut.cutting.Piece;
import offcut.cutting.Saw;
import offcut.solver.mitre.Arranger;
import offcut.solver.mitre.Shapes;
import org.jspecify.annotations.Nullable;

/**
 * What one bar's pieces must obey beyond the sum of their spans.
 *
 * @param arranger null if every piece is square
 */
public record LoadRules(
        int maxPieces, int maxLengths, @Nullable Arranger arranger) {
    public static final int NO_LIMIT = Integer.MAX_VALUE;

    /** The job's rules, without any limit that no bar could reach. */
    static LoadRules of(Job job, long largestCapacity) {
        Saw saw = job.saw();
        boolean mitred = false;
        long shortest = Long.MAX_VALUE;
        for (Piece piece : job.pieces()) {
            mitred |= !piece.angles().square();
            shortest = Math.min(shortest, piece.length().ticks() + saw.kerf().ticks());
        }
        long most = mitred ? NO_LIMIT : largestCapacity / shortest;
        return new LoadRules(
                limit(saw.maxPieces(), most),
                limit(saw.maxLengths(), Math.min(most, job.pieces().size())),
                mitred ? new Arranger(new Shapes(job)) : null);
    }

    private static int limit(int given, long reachable) {
        return given > 0 && given < reachable ? given : NO_LIMIT;
    }

    public boolean none() {
        return arranger == null && !limited();
    }

    public boolean limited() {
        return maxPieces != NO_LIMIT || maxLengths != NO_LIMIT;
    }

    public Shapes shapes() {
        return arranger == null ? Shapes.SQUARE : arranger.shapes;
    }

    /** How often a search has judged a load by an order that may not be its best. */
    public long missedOrders() {
        return arranger == null ? 0 : arranger.missedOrders();
    }

    /** The work of arranging since the last call. */
    public long takeWork() {
        return arranger == null ? 0 : arranger.takeWork();
    }

    /** Whether {@code counts[j]} pieces of the size {@code sizes[j]}, for each j below {@code entries}, keep the limits. */
    public boolean admit(Problem problem, int[] sizes, int[] counts, int entries) {
        long pieces = 0;
        for (int j = 0; j < entries; j++) {
            pieces += counts[j];
        }
        return pieces <= maxPieces && (entries <= maxLengths || lengths(problem, sizes, entries) <= maxLengths);
    }

    private static int lengths(Problem problem, int[] sizes, int entries) {
        long[] lengths = new long[entries];
        for (int j = 0; j < entries; j++) {
            lengths[j] = problem.kind(sizes[j]).length();
        }
        Arrays.sort(lengths);
        int distinct = 0;
        for (int j = 0; j < entries; j++) {
            distinct += j == 0 || lengths[j] != lengths[j - 1] ? 1 : 0;
        }
        return distinct;
    }
}
