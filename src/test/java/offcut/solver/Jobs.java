package offcut.solver;

import static offcut.cutting.Length.millimetres;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import offcut.cutting.Angles;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Mitres;
import offcut.cutting.Piece;
import offcut.cutting.Policy;
import offcut.cutting.Saw;
import offcut.cutting.Section;
import offcut.cutting.Stock;
import offcut.cutting.Symmetry;
import offcut.cutting.Worth;

/** Jobs for the solver's tests. */
public final class Jobs {
    private Jobs() {}

    /** Table 1 of Tomat and Gradišar 2014. */
    static Job pylonSteel() {
        return Job.of(
                        List.of(bars(12965, 7), bars(11965, 10), bars(10965, 37), bars(6945, 2), bars(6465, 4)),
                        pieces(9450, 2, 8480, 2, 7530, 2, 6910, 4, 6000, 4, 5600, 12, 5280, 8, 4825, 12))
                .withPolicy(Policy.keepFrom(millimetres(2500)));
    }

    static Stock bars(int length, int quantity) {
        return Stock.bars(millimetres(length), quantity);
    }

    /** Pieces from pairs of a length in millimetres and a quantity. */
    static List<Piece> pieces(int... pairs) {
        List<Piece> pieces = new ArrayList<>();
        for (int i = 0; i < pairs.length; i += 2) {
            pieces.add(new Piece(millimetres(pairs[i]), pairs[i + 1]));
        }
        return pieces;
    }

    /** A job in which every rule and setting is on or off by chance, on a coarse grid or on the finest. */
    public static Job random(long seed, int mostLines, int mostQuantity) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        boolean fine = random.nextInt(4) == 0;
        Saw saw = new Saw(maybe(random, 4, fine), maybe(random, 8, fine), maybe(random, 8, fine));
        List<Piece> pieces = new ArrayList<>();
        int longest = 15 + random.nextInt(60);
        for (int line = 1 + random.nextInt(mostLines); line > 0; line--) {
            Length length = between(random, 3, longest, fine);
            pieces.add(new Piece(length, 1 + random.nextInt(mostQuantity), random.nextBoolean() ? "a" : "b"));
        }
        return Job.of(stock(random, fine, Math.max(3, mostLines * mostQuantity / 4)), pieces)
                .withSaw(saw)
                .withPolicy(policy(random, fine));
    }

    /** Such a job with mitres, limits, optional pieces and set-ups, each on or off by chance. */
    public static Job withRules(long seed, int mostLines, int mostQuantity) {
        Job plain = random(seed, mostLines, mostQuantity);
        Random random = new Random(seed * 0xBF58476D1CE4E5B9L);
        Section section = new Section(
                maybe(random, 9, false).plus(maybe(random, 3, false)), Symmetry.values()[random.nextInt(4)]);
        Saw saw = plain.saw()
                .withSection(section)
                .withLimits(
                        random.nextInt(3) == 0 ? 1 + random.nextInt(4) : 0,
                        random.nextInt(3) == 0 ? 1 + random.nextInt(2) : 0)
                .withSetups(random.nextInt(3) == 0 ? between(random, 1, 40, false) : Length.ZERO, random.nextInt(4));
        boolean mitred = random.nextInt(3) > 0;
        boolean someOptional = random.nextInt(3) == 0;
        List<Piece> pieces = new ArrayList<>();
        for (Piece piece : plain.pieces()) {
            Length length = pieces.isEmpty() || random.nextInt(4) > 0
                    ? piece.length()
                    : pieces.get(0).length();
            Angles angles = mitred ? angles(random) : Angles.SQUARE;
            Mitres mitres = new Mitres(saw, plain.unit());
            boolean possible = length.exceeds(mitres.setback(angles.start()).plus(mitres.setback(angles.end())));
            pieces.add(new Piece(
                    length,
                    piece.quantity(),
                    piece.label(),
                    possible ? angles : Angles.SQUARE,
                    someOptional && random.nextBoolean()));
        }
        // Bars that differ in price alone share their set-ups, which the brute force does not know.
        Set<List<Object>> lengths = new HashSet<>();
        List<Stock> stock = plain.stock().stream()
                .filter(bar -> lengths.add(List.of(bar.length(), bar.leftover())))
                .toList();
        return plain.withSaw(saw).withStock(stock).withPieces(pieces);
    }

    private static Angles angles(Random random) {
        double[] degrees = {0, 45, -45, 45, -45, 30, -60, 22.5};
        return new Angles(
                degrees[random.nextInt(degrees.length)],
                degrees[random.nextInt(degrees.length)],
                0,
                random.nextInt(10) == 0 ? 20 : 0);
    }

    private static List<Stock> stock(Random random, boolean fine, int mostBars) {
        List<Stock> stock = new ArrayList<>();
        boolean priced = random.nextInt(3) == 0;
        for (int line = 1 + random.nextInt(3); line > 0; line--) {
            int quantity = random.nextInt(3) == 0 ? Stock.UNLIMITED : random.nextInt(mostBars + 1);
            Double price = priced ? Double.valueOf(5 + random.nextInt(40) / 4.0) : null;
            stock.add(new Stock(between(random, 40, 110, fine), quantity, false, price));
        }
        for (int line = random.nextBoolean() ? 0 : random.nextInt(5); line > 0; line--) {
            stock.add(Stock.leftovers(between(random, 5, 80, fine), 1 + random.nextInt(2)));
        }
        return stock;
    }

    private static Policy policy(Random random, boolean fine) {
        List<Worth.Point> points = new ArrayList<>();
        Length at = Length.ZERO;
        for (int point = random.nextBoolean() ? 0 : random.nextInt(5); point > 0; point--) {
            at = at.plus(between(random, 5, 40, fine));
            points.add(new Worth.Point(at, between(random, -30, 60, fine)));
        }
        double[] wasteFactors = {1, 2, 2, 3, 1.37};
        return new Policy(
                random.nextInt(3) == 0 ? null : between(random, 0, 45, fine),
                wasteFactors[random.nextInt(wasteFactors.length)],
                new Worth(points));
    }

    private static Length maybe(Random random, int most, boolean fine) {
        return random.nextBoolean() ? Length.ZERO : between(random, 1, most, fine);
    }

    private static Length between(Random random, int least, int most, boolean fine) {
        Length whole = millimetres(least + random.nextInt(most - least + 1));
        return fine ? whole.plus(new Length(random.nextInt(40_000))) : whole;
    }
}
