package offcut.solver.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import offcut.cutting.Job;
import offcut.cutting.Piece;
import offcut.cutting.Saw;
import offcut.cutting.Stock;
import offcut.solver.mitre.Arranger;

/** Numbers a job's sizes and kinds of bar. */
final class ProblemBuilder {
    private final Job job;
    private final RemainderCredit credit;
    private final Setups setups;
    private final long kerf;

    ProblemBuilder(Job job) {
        this.job = job;
        credit = new RemainderCredit(job.policy());
        setups = new Setups((double) job.saw().setupCost().ticks(), job.saw().bundle());
        kerf = job.saw().kerf().ticks();
    }

    Problem build() {
        List<BarKind> bars = bars();
        long largest = bars.isEmpty() ? 0 : bars.get(bars.size() - 1).capacity();
        LoadRules rules = LoadRules.of(job, largest);
        boolean plain = rules.none() && job.pieces().stream().noneMatch(Piece::optional);
        Sizes sizes = plain ? plainSizes(largest) : sizesWithKinds(rules, largest);
        long shortest = sizes.span.length == 0 ? Long.MAX_VALUE : sizes.span[sizes.span.length - 1];
        bars.removeIf(bar -> bar.capacity() < shortest);
        double wasteFactor = job.policy().wasteFactor();
        return new Problem(
                sizes,
                bars.toArray(new BarKind[0]),
                kerf,
                rules,
                new Problem.Costs(wasteFactor, wasteFactor, credit, setups));
    }

    private Sizes plainSizes(long largestCapacity) {
        List<Piece> pieces = new ArrayList<>(job.pieces());
        pieces.sort(Comparator.comparing(Piece::length).reversed());
        long[] span = new long[pieces.size()];
        int[] demand = new int[pieces.size()];
        int sizes = 0;
        for (Piece piece : pieces) {
            long next = piece.length().ticks() + kerf;
            if (next <= largestCapacity) {
                sizes += sizes > 0 && span[sizes - 1] == next ? 0 : 1;
                span[sizes - 1] = next;
                demand[sizes - 1] += piece.quantity();
            }
        }
        return new Sizes(Arrays.copyOf(span, sizes), Arrays.copyOf(demand, sizes), new PieceKind[0]);
    }

    private Sizes sizesWithKinds(LoadRules rules, long largestCapacity) {
        Map<PieceKind, Integer> demand = new LinkedHashMap<>();
        for (Piece piece : job.pieces()) {
            if (piece.length().ticks() + kerf <= largestCapacity) {
                demand.merge(PieceKind.of(piece, job, rules), piece.quantity(), Integer::sum);
            }
        }
        Arranger arranger = rules.arranger();
        ToLongFunction<PieceKind> span =
                kind -> kind.length() + (arranger == null ? kerf : arranger.shapes.allowance(kind.shape()));
        List<PieceKind> kinds = new ArrayList<>(demand.keySet());
        kinds.sort(Comparator.comparingLong(span)
                .reversed()
                .thenComparingInt(PieceKind::shape)
                .thenComparing(PieceKind::optional));
        return new Sizes(
                kinds.stream().mapToLong(span).toArray(),
                kinds.stream().mapToInt(kind -> demand.getOrDefault(kind, 0)).toArray(),
                kinds.toArray(new PieceKind[0]));
    }

    private List<BarKind> bars() {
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
            bars.add(bar(lines, pieces, lowestPricePerTick));
        }
        bars.sort(Comparator.comparingLong(BarKind::capacity).thenComparingDouble(BarKind::cost));
        return bars;
    }

    private BarKind bar(List<Stock> lines, long pieces, double lowestPricePerTick) {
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
                + (kind.leftover() ? credit.worth(length) - length : 0)
                + setups.perBar();
        long capacity = usable - saw.endTrim().ticks() + saw.kerf().ticks();
        return new BarKind(lines, length, kind.leftover(), (int) Math.min(supply, pieces), usable, capacity, cost);
    }
}
