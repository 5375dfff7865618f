package offcut.bench;

import static offcut.cutting.Length.millimetres;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Limits;
import offcut.cutting.Piece;
import offcut.cutting.Policy;
import offcut.cutting.Saw;
import offcut.cutting.Stock;
import offcut.cutting.Unit;
import offcut.cutting.Worth;

/** Seeded jobs that are large or awkward in one way each. */
public final class GeneratedJobs {
    private static final Length MILLIMETRE = millimetres(1);
    private static final Length TENTH = Unit.MM.length(0.1);
    private static final Length MICROMETRE = Unit.MM.length(0.001);
    private static final Saw SAW = new Saw(millimetres(3), millimetres(10), Length.ZERO);
    private static final Policy KEEP = Policy.keepFrom(millimetres(500));

    private final Random random;

    public GeneratedJobs(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    /** 900 lengths of up to 900 pieces each, between these shares of the bar. */
    public Job manyLengths(double shortest, double longest) {
        List<Piece> pieces = pieces(900, (int) (12_000 * shortest), (int) (12_000 * longest), MILLIMETRE, 900);
        return named("900 lengths, " + Math.round(100 * shortest) + "-" + Math.round(100 * longest) + "% of the bar")
                .withStock(List.of(Stock.unlimited(millimetres(12_000))))
                .withPieces(pieces);
    }

    /** An order on a rack of 5,000 leftovers. */
    public Job largeRack(int lengths, int mostQuantity) {
        List<Stock> stock = rack(5000, 500, 4000, MILLIMETRE);
        stock.add(Stock.unlimited(millimetres(6000)));
        return named("5,000 leftovers, " + lengths + " lengths of up to " + mostQuantity)
                .withSaw(SAW)
                .withPolicy(KEEP)
                .withStock(stock)
                .withPieces(pieces(lengths, 300, 3000, MILLIMETRE, mostQuantity));
    }

    /** 230 lengths on bars of 6 m, under a saw's limits on each bar; 0 is no limit. */
    public Job limitedSaw(int maxPieces, int maxLengths) {
        return named("230 lengths, maxPieces " + maxPieces + ", maxLengths " + maxLengths)
                .withSaw(SAW.withLimits(maxPieces, maxLengths))
                .withStock(List.of(Stock.unlimited(millimetres(6000))))
                .withPieces(pieces(230, 300, 3000, MILLIMETRE, 20));
    }

    /** Lengths to 0.1 mm on bars of 12 m. */
    public Job fineMetric(int lengths, int mostQuantity) {
        return named("0.1 mm, " + lengths + " lengths of up to " + mostQuantity)
                .withSaw(new Saw(Unit.MM.length(3.2), Length.ZERO, Length.ZERO))
                .withStock(List.of(Stock.unlimited(millimetres(12_000))))
                .withPieces(pieces(lengths, 300, 5000, TENTH, mostQuantity));
    }

    /** Half the lengths in steps of 1/64 in, half in steps of 0.001 in, on bars of 20 and 24 ft. */
    public Job mixedInches(int lengths, int mostQuantity) {
        List<Piece> pieces = pieces(lengths / 2, 250, 3000, Unit.IN.length(1.0 / 64), mostQuantity);
        pieces.addAll(pieces(lengths / 2, 250, 3000, Unit.IN.length(0.001), mostQuantity));
        return named("inches, " + lengths + " lengths of up to " + mostQuantity)
                .withSaw(new Saw(Unit.IN.length(0.125), Length.ZERO, Length.ZERO))
                .withStock(List.of(Stock.unlimited(Unit.FT.length(20)), Stock.unlimited(Unit.FT.length(24))))
                .withPieces(pieces);
    }

    /** Jobs at the stated limits, made one at a time since each is large. */
    public List<Supplier<Job>> extremes() {
        List<Stock> bars = List.of(Stock.unlimited(millimetres(6000)), Stock.unlimited(millimetres(7300)));
        List<Stock> coil = List.of(Stock.unlimited(Limits.LONGEST));
        int lines = Limits.PIECE_LINES;
        return List.of(
                () -> extreme("100,000 lengths", bars, pieces(lines, 100, 5000, MICROMETRE, 100)),
                () -> extreme("10 million pieces", bars, pieces(20, 100, 3000, MILLIMETRE, Limits.PIECES / 20)),
                () -> extreme("tiny pieces on 5 km", coil, pieces(50, 1, 9, MICROMETRE, Limits.PIECES / 50)),
                () -> extreme("100,000 lengths on 5 km", coil, pieces(lines, 1, 900, MICROMETRE, 100)),
                () -> extreme("100,000 leftovers", largestRack(), pieces(40, 100, 3000, MILLIMETRE, 2000)),
                () -> extreme("100,000 of both, short", largestRack(), pieces(lines, 100, 5000, MICROMETRE, 9)),
                () -> extreme("short stock", rack(300, 500, 6000, MILLIMETRE), pieces(60, 200, 3000, TENTH, 60)),
                () -> extreme("1,000 prices", priced(1000), pieces(200, 200, 3000, MILLIMETRE, 50)),
                () -> extreme("1,000 points of worth", largestRack(), pieces(30, 100, 3000, MILLIMETRE, 30))
                        .withPolicy(new Policy(millimetres(300), 2, jaggedWorth(1000))));
    }

    private Job extreme(String name, List<Stock> stock, List<Piece> pieces) {
        return named(name).withSaw(SAW).withPolicy(KEEP).withStock(stock).withPieces(pieces);
    }

    private List<Stock> largestRack() {
        return rack(Limits.STOCK_LINES, 300, 6000, MICROMETRE);
    }

    private List<Stock> priced(int kinds) {
        List<Stock> stock = new ArrayList<>();
        for (int kind = 0; kind < kinds; kind++) {
            int length = 3000 + random.nextInt(6000);
            stock.add(new Stock(millimetres(length), 1 + random.nextInt(9), false, length * (1 + random.nextDouble())));
        }
        return stock;
    }

    private Worth jaggedWorth(int points) {
        List<Worth.Point> curve = new ArrayList<>();
        for (int point = 1; point <= points; point++) {
            curve.add(new Worth.Point(millimetres(6L * point), millimetres(3L * point - random.nextInt(200))));
        }
        return new Worth(curve);
    }

    private List<Piece> pieces(int lines, int shortest, int longest, Length step, int mostQuantity) {
        return new ArrayList<>(Stream.generate(() -> between(shortest, longest, step))
                .distinct()
                .limit(lines)
                .map(length -> new Piece(length, 1 + random.nextInt(mostQuantity)))
                .toList());
    }

    private List<Stock> rack(int leftovers, int shortest, int longest, Length step) {
        return new ArrayList<>(Stream.generate(() -> Stock.leftovers(between(shortest, longest, step), 1))
                .limit(leftovers)
                .toList());
    }

    private Length between(int shortest, int longest, Length step) {
        return step.times(random.nextLong(
                millimetres(shortest).ticks() / step.ticks(),
                millimetres(longest).ticks() / step.ticks() + 1));
    }

    private static Job named(String name) {
        return new Job(name, Unit.MM, Saw.IDEAL, Policy.KEEP_NOTHING, List.of(), List.of());
    }
}
