package offcut.stocking;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import offcut.calibration.Schedule;
import offcut.calibration.Sequence;
import offcut.cutting.Job;
import offcut.cutting.Piece;
import org.jspecify.annotations.Nullable;

/** A history's orders, grouped as they are planned: one by one, or by due date if they are pooled. Oldest first. */
record OrderGroups(List<List<Order>> groups, int cutAheadDays) {
    record Order(List<Piece> pieces, Schedule.@Nullable Entry dates) {}

    private static final double DAYS_A_YEAR = 365.25;

    /** The last so many orders, without the pieces that fail the test. */
    static OrderGroups of(Sequence history, int last, Predicate<Piece> cuttable) {
        Schedule schedule = history.schedule();
        SortedMap<Long, List<Order>> groups = new TreeMap<>();
        for (int i = Math.max(0, history.orders().size() - last);
                i < history.orders().size();
                i++) {
            Schedule.Entry dates = schedule == null ? null : schedule.orders().get(i);
            groups.computeIfAbsent(dates == null ? i : day(dates), day -> new ArrayList<>())
                    .add(new Order(
                            history.orders().get(i).stream().filter(cuttable).toList(), dates));
        }
        return new OrderGroups(List.copyOf(groups.values()), schedule == null ? 0 : schedule.cutAheadDays());
    }

    int size() {
        return groups.size();
    }

    int orders() {
        return groups.stream().mapToInt(List::size).sum();
    }

    OrderGroups part(int from, int to) {
        return new OrderGroups(groups.subList(from, to), cutAheadDays);
    }

    /** The pieces of each group as one job's. */
    List<List<Piece>> joined() {
        return groups.stream()
                .map(group ->
                        group.stream().flatMap(order -> order.pieces().stream()).toList())
                .toList();
    }

    Sequence sequence(Job setting) {
        List<Order> orders = groups.stream().flatMap(List::stream).toList();
        List<Schedule.Entry> dates = orders.stream()
                .flatMap(order -> Stream.ofNullable(order.dates()))
                .toList();
        return new Sequence(
                setting,
                orders.stream().map(Order::pieces).toList(),
                dates.isEmpty() ? null : new Schedule(cutAheadDays, dates));
    }

    /** From the due dates, the last of which counts for a gap of the mean length; null without two of them. */
    @Nullable
    Double ordersPerYear() {
        Schedule.Entry first = size() < 2 ? null : groups.get(0).get(0).dates();
        if (first == null) {
            return null;
        }
        long days = day(Objects.requireNonNull(groups.get(size() - 1).get(0).dates())) - day(first);
        return DAYS_A_YEAR * orders() * (size() - 1) / size() / days;
    }

    private static long day(Schedule.Entry dates) {
        return Math.max(dates.received().toEpochDay(), dates.dueDate().toEpochDay());
    }
}
