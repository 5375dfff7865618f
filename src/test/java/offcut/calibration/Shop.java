package offcut.calibration;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Policy;
import offcut.cutting.Saw;
import offcut.cutting.Stock;
import offcut.cutting.Unit;

/** A made-up shop with small orders, whose lengths are spread evenly over a range in steps of 5 mm. */
public record Shop(Job setting, int shortest, int longest, int fewestLines, int mostLines, List<Integer> quantities) {
    public static final Shop STEEL =
            new Shop(setting("steel", 3, 0, 1000, 6000, 12_000), 700, 7000, 2, 6, List.of(1, 2, 3, 4));
    public static final Shop TIMBER =
            new Shop(setting("timber", 3, 10, 500, 3600, 4200, 4800), 300, 3000, 3, 7, List.of(1, 2, 3, 4, 5));
    public static final Shop WINDOWS = new Shop(setting("windows", 5, 20, 600, 6500), 400, 2400, 2, 6, List.of(2, 4));
    public static final List<Shop> ALL = List.of(STEEL, TIMBER, WINDOWS);

    private static final int STEP = 5;
    private static final int LEAD_DAYS = 5;
    private static final LocalDate FIRST_DAY = LocalDate.of(2026, 1, 12);

    public String name() {
        return setting.name();
    }

    public Shop withLengths(int newShortest, int newLongest) {
        return new Shop(setting, newShortest, newLongest, fewestLines, mostLines, quantities);
    }

    public Sequence sequence(int orders, long seed) {
        // Streams from neighbouring seeds begin alike, so the seed is stirred first.
        Random random = new Random(new Random(seed).nextLong());
        return new Sequence(
                setting, Stream.generate(() -> order(random)).limit(orders).toList());
    }

    /** The same orders, of which so many fall due each day. Each is known five days before. */
    public Sequence book(int orders, int ordersADay, int cutAheadDays, long seed) {
        List<Schedule.Entry> entries = IntStream.range(0, orders)
                .mapToObj(order -> {
                    LocalDate due = FIRST_DAY.plusDays(order / ordersADay);
                    return new Schedule.Entry("o" + order, due.minusDays(LEAD_DAYS), due);
                })
                .toList();
        return sequence(orders, seed).withSchedule(new Schedule(cutAheadDays, entries));
    }

    private List<Piece> order(Random random) {
        return IntStream.range(0, fewestLines + random.nextInt(mostLines - fewestLines + 1))
                .mapToObj(line -> new Piece(
                        Length.millimetres(shortest + (long) STEP * random.nextInt((longest - shortest) / STEP + 1)),
                        quantities.get(random.nextInt(quantities.size()))))
                .toList();
    }

    private static Job setting(String name, int kerf, int frontTrim, int threshold, int... bars) {
        return new Job(
                name,
                Unit.MM,
                new Saw(Length.millimetres(kerf), Length.millimetres(frontTrim), Length.ZERO),
                Policy.keepFrom(Length.millimetres(threshold)),
                IntStream.of(bars)
                        .mapToObj(bar -> Stock.unlimited(Length.millimetres(bar)))
                        .toList(),
                List.of());
    }
}
