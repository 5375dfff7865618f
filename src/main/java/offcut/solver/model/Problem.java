package offcut.solver.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import offcut.cutting.Job;
import offcut.cutting.Piece;
import offcut.cutting.Policy;
import offcut.cutting.Saw;
import offcut.cutting.Stock;

/**
 * A job as the searches see it: numbered sizes and kinds of bar, in ticks, with no labels. Material is conserved, so
 * the objective is the sum of {@link #cost} over the bars cut, less the waste factor times the length of the pieces.
 */
public final class Problem {
    /** The distinct piece lengths plus one kerf each, longest first. Pieces that fit no bar are left out. */
    public final long[] span;

    public final int[] demand;

    /** The kinds of bar that can hold a piece, smallest capacity first. */
    public final BarKind[] bars;

    public final long kerf;

    public final double wasteFactor;
    public final RemainderCredit credit;

    private final int pieces;

    private Problem(long[] span, int[] demand, BarKind[] bars, long kerf, double wasteFactor, RemainderCredit credit) {
        this.span = span;
        this.demand = demand;
        this.bars = bars;
        this.kerf = kerf;
        this.wasteFactor = wasteFactor;
        this.credit = credit;
        int sum = 0;
        for (int quantity : demand) {
            sum += quantity;
        }
        pieces = sum;
    }

    public static Problem of(Job job) {
        RemainderCredit credit = new RemainderCredit(job.policy());
        long kerf = job.saw().kerf().ticks();
        List<BarKind> bars = bars(job, credit);
        long largest = bars.isEmpty() ? 0 : bars.get(bars.size() - 1).capacity();
        List<Piece> pieces = new ArrayList<>(job.pieces());
        pieces.sort(Comparator.comparing(Piece::length).reversed());
        long[] span = new long[pieces.size()];
        int[] demand = new int[pieces.size()];
        int sizes = 0;
        for (Piece piece : pieces) {
            long next = piece.length().ticks() + kerf;
            if (next <= largest) {
                sizes += sizes > 0 && span[sizes - 1] == next ? 0 : 1;
                span[sizes - 1] = next;
                demand[sizes - 1] += piece.quantity();
            }
        }
        long shortest = sizes == 0 ? Long.MAX_VALUE : span[sizes - 1];
        bars.removeIf(bar -> bar.capacity() < shortest);
        return new Problem(
                Arrays.copyOf(span, sizes),
                Arrays.copyOf(demand, sizes),
                bars.toArray(new BarKind[0]),
                kerf,
                job.policy().wasteFactor(),
                credit);
    }

    private static List<BarKind> bars(Job job, RemainderCredit credit) {
        Map<Stock, List<Stock>> kinds = new LinkedHashMap<>();
        double lowestPricePerTick = Double.POSITIVE_INFINITY;
        for (Stock line : job.stock()) {
            if (line.quantity() > 0) {
                kinds.computeIfAbsent(line.withQuantity(1), kind -> new ArrayList<>(1))
                        .add(line);
                Double price = line.price();
                if (price != null) {
                    lowestPricePerTick =
                            Math.min(lowestPricePerTick, price / line.length().ticks());
                }
            }
        }
        long pieces = 0;
        for (Piece piece : job.pieces()) {
            pieces += piece.quantity();
        }
        List<BarKind> bars = new ArrayList<>(kinds.size());
        for (List<Stock> lines : kinds.values()) {
            bars.add(bar(job, credit, lines, pieces, lowestPricePerTick));
        }
        bars.sort(Comparator.comparingLong(BarKind::capacity).thenComparingDouble(BarKind::cost));
        return bars;
    }

    private static BarKind bar(
            Job job, RemainderCredit credit, List<Stock> lines, long pieces, double lowestPricePerTick) {
        Stock kind = lines.get(0);
        Saw saw = job.saw();
        long supply = 0;
        for (Stock line : lines) {
            supply += line.quantity();
        }
        long length = kind.length().ticks();
        long usable = length - saw.front(kind).ticks();
        Double price = kind.price();
        double cost = job.policy().wasteFactor() * length
                + (price == null ? 0 : price / lowestPricePerTick - length)
                + (kind.leftover() ? credit.worth(length) - length : 0);
        long capacity = usable - saw.endTrim().ticks() + saw.kerf().ticks();
        return new BarKind(lines, length, kind.leftover(), (int) Math.min(supply, pieces), usable, capacity, cost);
    }

    /** The same saw and policy for other pieces and bars. */
    Problem with(long[] newSpan, int[] newDemand, BarKind[] newBars) {
        return new Problem(newSpan, newDemand, newBars, kerf, wasteFactor, credit);
    }

    /** The same pieces and bars with every cost zero, for asking only how much can be cut. */
    public Problem freeOfCost() {
        BarKind[] free = new BarKind[bars.length];
        Arrays.setAll(free, bar -> bars[bar].withCost(0));
        return new Problem(span, demand, free, kerf, 1, new RemainderCredit(Policy.KEEP_NOTHING));
    }

    /** The same problem with a charge for each bar cut, and one for each leftover that the rack grows by. */
    public Problem charging(double perBar, double perLeftover) {
        BarKind[] charged = new BarKind[bars.length];
        Arrays.setAll(
                charged,
                bar -> bars[bar].withCost(bars[bar].cost() + perBar - (bars[bar].leftover() ? perLeftover : 0)));
        return new Problem(span, demand, charged, kerf, wasteFactor, credit.charging(perLeftover));
    }

    /** Whether no bar can lower the cost, so that a cost limits the number of bars. */
    boolean costsOnlyAdd() {
        return credit.none() && !credit.hasWorth();
    }

    public long orderedLength() {
        long sum = 0;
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

    public long length(int size) {
        return span[size] - kerf;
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
