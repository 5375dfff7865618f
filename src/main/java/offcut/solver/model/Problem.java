package offcut.solver.model;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import offcut.cutting.Job;
import offcut.cutting.Policy;

/**
 * A job as the searches see it: numbered sizes and kinds of bar, in ticks, with no labels. Material is conserved, so
 * the objective is a {@link Layout#cost} less a constant: the waste factor times the length of the pieces.
 */
public final class Problem {
    /**
     * What a layout pays for, beside its bars.
     *
     * @param skipRate the cost of each tick of an optional piece that is not cut, and so does not lessen the waste
     */
    record Costs(double wasteFactor, double skipRate, RemainderCredit credit, Setups setups) {}

    /**
     * The least that a piece of each size takes of a bar, longest first: its length and a kerf, or less for a piece that can
     * nest. Pieces that fit no bar are left out.
     */
    public final long[] span;

    public final int[] demand;

    /** The kinds of bar that can hold a piece, smallest capacity first. */
    public final BarKind[] bars;

    public final long kerf;
    public final double wasteFactor;
    public final RemainderCredit credit;
    public final LoadRules rules;
    public final Setups setups;

    private final Sizes sizes;
    private final Costs costs;
    private final int pieces;
    private final long optionalLength;

    Problem(Sizes sizes, BarKind[] bars, long kerf, LoadRules rules, Costs costs) {
        this.sizes = sizes;
        this.bars = bars;
        this.kerf = kerf;
        this.rules = rules;
        this.costs = costs;
        span = sizes.span;
        demand = sizes.demand;
        wasteFactor = costs.wasteFactor();
        credit = costs.credit();
        setups = costs.setups();
        int count = 0;
        long optional = 0;
        for (int size = 0; size < demand.length; size++) {
            count += demand[size];
            optional += optional(size) ? length(size) * demand[size] : 0;
        }
        pieces = count;
        optionalLength = optional;
    }

    public static Problem of(Job job) {
        return new ProblemBuilder(job).build();
    }

    /** The same saw and policy for some of the sizes, and other bars. */
    Problem with(int[] chosenSizes, int[] newDemand, BarKind[] newBars) {
        return new Problem(sizes.select(chosenSizes, newDemand), newBars, kerf, rules, costs);
    }

    /** The same problem, but leaving out an optional piece of each size costs this much. */
    public Problem withSkipCosts(IntToDoubleFunction cost) {
        PieceKind[] kinds = sizes.kinds.clone();
        for (int size = 0; size < kinds.length; size++) {
            PieceKind kind = kinds[size];
            if (kind.optional()) {
                // The searches see an optional piece's material only through the cost of leaving it out.
                long material = Math.max(1, Math.round(cost.applyAsDouble(size) / costs.skipRate()));
                kinds[size] = new PieceKind(kind.length(), material, kind.shape(), true);
            }
        }
        return new Problem(new Sizes(span, demand, kinds), bars, kerf, rules, costs);
    }

    /** The same pieces and bars with every cost zero, for asking only how much can be cut. */
    public Problem freeOfCost() {
        return with(bar -> 0, new Costs(1, 0, new RemainderCredit(Policy.KEEP_NOTHING), Setups.FREE));
    }

    /** The same problem with a charge for each bar cut, each leftover that the rack grows by, and each tick of waste. */
    public Problem charging(double perBar, double perLeftover, double perTick) {
        return with(
                bar -> bar.cost() + perBar - (bar.leftover() ? perLeftover : 0) + perTick * bar.length(),
                new Costs(wasteFactor, costs.skipRate() + perTick, credit.charging(perLeftover), setups));
    }

    /** The same problem as if every bundle were full, so that a layout costs the sum of its bars. */
    public Problem withoutExtraSetups() {
        return setups.haveExtra()
                ? with(BarKind::cost, new Costs(wasteFactor, costs.skipRate(), credit, Setups.FREE))
                : this;
    }

    /** The same, but a bar that is the only one of its kind bears all of its set-up. */
    public Problem withSetupsOfSingleBars() {
        return with(
                bar -> bar.cost() + (bar.supply() == 1 ? setups.extra(1) : 0),
                new Costs(wasteFactor, costs.skipRate(), credit, Setups.FREE));
    }

    private Problem with(ToDoubleFunction<BarKind> cost, Costs newCosts) {
        BarKind[] priced = new BarKind[bars.length];
        Arrays.setAll(priced, bar -> bars[bar].withCost(cost.applyAsDouble(bars[bar])));
        return new Problem(sizes, priced, kerf, rules, newCosts);
    }

    /** Whether no bar can lower the cost, so that a cost limits the number of bars. */
    boolean costsOnlyAdd() {
        return credit.none() && !credit.hasWorth();
    }

    /** Whether every piece is square and must be cut, and a bar takes any that fit. */
    public boolean plain() {
        return sizes.kinds.length == 0;
    }

    /** Of a problem that is not {@link #plain}. */
    public PieceKind kind(int size) {
        return sizes.kinds[size];
    }

    public boolean optional(int size) {
        return !plain() && kind(size).optional();
    }

    public boolean hasOptional() {
        return optionalLength > 0;
    }

    long optionalLength() {
        return optionalLength;
    }

    /** What leaving out this length of optional pieces adds to the cost. */
    public double skipCost(long length) {
        return costs.skipRate() * length;
    }

    /** The fill of a bar that holds one piece of this size and no other. */
    public long fillAlone(int size) {
        return plain() ? span[size] : kind(size).length() + kerf;
    }

    /** The length of the pieces that must be cut. */
    public long orderedLength() {
        long sum = -optionalLength;
        for (int size = 0; size < span.length; size++) {
            sum += length(size) * demand[size];
        }
        return sum;
    }

    public long largestCapacity() {
        return bars[bars.length - 1].capacity();
    }

    /** A bar's room less its remainder: the kerf that the last piece does not need, less the end trim. */
    public long overhang() {
        return bars[0].capacity() - bars[0].usable();
    }

    public int pieces() {
        return pieces;
    }

    public int sizes() {
        return span.length;
    }

    /** The material in one piece. */
    public long length(int size) {
        return plain() ? span[size] - kerf : kind(size).centre();
    }

    public double cost(int bar, Load load) {
        return cost(bar, load.used);
    }

    /** What one bar with this fill adds to the objective, before its pieces are credited. */
    public double cost(int bar, long fill) {
        return bars[bar].cost() - credit.of(bars[bar].usable() - fill);
    }

    public int[] supplies() {
        int[] supplies = new int[bars.length];
        for (int bar = 0; bar < bars.length; bar++) {
            supplies[bar] = bars[bar].supply();
        }
        return supplies;
    }

    /** The longest size that fits in this room, or {@link #sizes()} if none does. */
    public int longestWithin(long room) {
        int low = 0;
        int high = span.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (span[middle] <= room) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** The smallest kind of bar that holds this fill, or the number of kinds if none does. */
    public int smallestHolding(long fill) {
        int low = 0;
        int high = bars.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (bars[middle].capacity() >= fill) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
