package offcut.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offcut.cutting.BadInputException;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Stock;
import org.jspecify.annotations.Nullable;

/**
 * The part of a history that TOP learns from.
 *
 * @param setting the saw, the new bars and the policy in force, with an empty rack
 * @param orders at least one, and none is empty
 * @param thresholds the thresholds worth a trial, rising; the first is the shortest leftover that can yield a piece
 * @param notes what was left out of the history, and why
 * @param calendar null unless the orders are pooled
 */
record Workload(
        Job setting,
        List<List<Piece>> orders,
        List<Length> thresholds,
        List<String> notes,
        @Nullable ReleaseCalendar calendar) {
    /** From fewer orders than this, nothing is learned. */
    static final int FEWEST_ORDERS = 10;

    /** A leftover as long as one of the thresholds can yield more than this share of the orders' lines. */
    private static final List<Double> SHARES = List.of(0.0, 0.03, 0.08, 0.16, 0.33);

    private static final int MOST_DAYS = 500;

    static Workload of(CalibrationTask task) {
        Job setting = SimulatedRack.takenFrom(task.history().setting());
        List<String> notes = new ArrayList<>();
        Sequence recent = sinceShift(task, notes);
        List<List<Piece>> orders = withoutGiant(cuttable(recent.orders(), setting, notes), notes);
        List<Length> lengths = orders.stream()
                .flatMap(List::stream)
                .map(piece -> piece.length().plus(setting.saw().endTrim()))
                .sorted()
                .toList();
        List<Length> thresholds = SHARES.stream()
                .map(share -> lengths.get((int) (share * lengths.size())))
                .distinct()
                .toList();
        Schedule schedule = recent.schedule();
        return new Workload(
                setting,
                orders,
                thresholds,
                List.copyOf(notes),
                schedule == null ? null : ReleaseCalendar.of(schedule));
    }

    /** A workload with no calendar, in which each order is what falls due on one day of this one's. */
    Workload byDays(ReleaseCalendar days, Random random) {
        List<List<Piece>> joined = Stream.generate(
                        () -> pick(orders, days.drawDay(random).leadDays().size(), random).stream()
                                .flatMap(List::stream)
                                .toList())
                .limit(Math.min(MOST_DAYS, orders.size()))
                .toList();
        return new Workload(setting, joined, thresholds, notes, null);
    }

    Length lowestThreshold() {
        return thresholds.get(0);
    }

    Length longestBar() {
        return setting.stock().stream()
                .map(Stock::length)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    Stream<Length> pieceLengths() {
        return orders.stream().flatMap(List::stream).map(Piece::length);
    }

    /** Sequences of orders drawn from the history with replacement. Their length counts plans: orders, or releases. */
    List<Sequence> draw(int sequences, int length, Random random) {
        return Stream.generate(() -> sequence(orders, length, random))
                .limit(sequences)
                .toList();
    }

    /**
     * Sequences that are each drawn from a history that was itself drawn again. Runs on these differ as the future may differ from the
     * history, and the more so the shorter it is.
     */
    List<Sequence> drawWithDoubt(int sequences, int length, Random random) {
        return Stream.generate(() -> sequence(pick(orders, orders.size(), random), length, random))
                .limit(sequences)
                .toList();
    }

    private Sequence sequence(List<List<Piece>> from, int length, Random random) {
        Schedule schedule = calendar == null ? null : calendar.draw(length, random);
        int count = schedule == null ? length : schedule.orders().size();
        return new Sequence(setting, pick(from, count, random), schedule);
    }

    private static List<List<Piece>> pick(List<List<Piece>> from, int count, Random random) {
        return IntStream.range(0, count)
                .mapToObj(i -> from.get(random.nextInt(from.size())))
                .toList();
    }

    private static Sequence sinceShift(CalibrationTask task, List<String> notes) {
        List<List<Piece>> all = task.history().orders();
        int kept = Math.max(task.ordersSinceShift(), FEWEST_ORDERS);
        if (task.ordersSinceShift() == 0 || kept >= all.size()) {
            return task.history();
        }
        notes.add("The order mix has shifted, so only the last " + kept + " of " + all.size() + " orders were used.");
        return task.history().part(all.size() - kept, all.size());
    }

    private static List<List<Piece>> cuttable(List<List<Piece>> orders, Job setting, List<String> notes) {
        if (lines(orders) == 0) {
            throw new BadInputException("the history has no pieces; give at least one order with a piece");
        }
        Stock roomiest = setting.stock().stream()
                .filter(bar -> bar.quantity() > 0)
                .max(Comparator.comparing(
                        bar -> bar.length().minus(setting.saw().front(bar))))
                .orElseThrow(() -> new BadInputException("the stock has no new bars; add those that the shop buys"));
        List<List<Piece>> cuttable = orders.stream()
                .map(order -> order.stream()
                        .filter(piece -> setting.saw().fits(roomiest, piece.length(), 1))
                        .toList())
                .filter(order -> !order.isEmpty())
                .toList();
        if (cuttable.isEmpty()) {
            throw new BadInputException("no piece of the history fits a new bar; check the stock and the unit");
        }
        if (lines(cuttable) < lines(orders)) {
            notes.add("Pieces that fit no new bar were left out: " + (lines(orders) - lines(cuttable)) + " of "
                    + lines(orders) + " lines.");
        }
        return cuttable;
    }

    private static List<List<Piece>> withoutGiant(List<List<Piece>> orders, List<String> notes) {
        double total = orders.stream().mapToDouble(Workload::size).sum();
        List<List<Piece>> usual =
                orders.stream().filter(order -> size(order) <= total / 2).toList();
        if (orders.size() < FEWEST_ORDERS || usual.size() == orders.size()) {
            return orders;
        }
        notes.add("One order is larger than all the others together. It was left out, or it alone would decide.");
        return usual;
    }

    /** The ordered length, in ticks. */
    static double size(List<Piece> order) {
        return order.stream()
                .mapToDouble(piece -> (double) piece.totalLength().ticks())
                .sum();
    }

    private static long lines(List<List<Piece>> orders) {
        return orders.stream().mapToLong(List::size).sum();
    }
}
