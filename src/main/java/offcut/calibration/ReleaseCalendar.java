package offcut.calibration;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;

/** How a pooled history's orders fall on days, from which TOP draws the schedules of its simulations. */
record ReleaseCalendar(int cutAheadDays, List<Day> days) {
    /** A larger release is simulated as one of this many orders, which already leaves hardly any waste. */
    private static final int MOST_ORDERS_A_DAY = 200;

    private static final int LONGEST_WAIT = 3660;

    /**
     * One due date.
     *
     * @param gap the days until the next
     * @param leadDays for each of its orders, how long before it was received
     */
    record Day(long gap, List<Long> leadDays) {}

    static ReleaseCalendar of(Schedule schedule) {
        SortedMap<LocalDate, List<Long>> leads = new TreeMap<>();
        for (Schedule.Entry order : schedule.orders()) {
            List<Long> ofDay = leads.computeIfAbsent(order.release(), day -> new ArrayList<>());
            if (ofDay.size() < MOST_ORDERS_A_DAY) {
                ofDay.add(Math.min(LONGEST_WAIT, order.leadDays()));
            }
        }
        List<LocalDate> dates = List.copyOf(leads.keySet());
        List<Day> days = new ArrayList<>();
        long gap = 1;
        for (List<Long> ofDay : leads.values()) {
            int next = days.size() + 1;
            gap = next < dates.size() ? ChronoUnit.DAYS.between(dates.get(next - 1), dates.get(next)) : gap;
            days.add(new Day(Math.min(LONGEST_WAIT, gap), ofDay));
        }
        return new ReleaseCalendar(schedule.cutAheadDays(), days);
    }

    Day drawDay(Random random) {
        return days.get(random.nextInt(days.size()));
    }

    /** So many due dates, each like one of the history's. */
    Schedule draw(int releases, Random random) {
        List<Schedule.Entry> entries = new ArrayList<>();
        LocalDate date = LocalDate.EPOCH;
        for (int i = 0; i < releases; i++) {
            Day day = drawDay(random);
            for (long lead : day.leadDays()) {
                entries.add(new Schedule.Entry(String.valueOf(entries.size()), date.minusDays(lead), date));
            }
            date = date.plusDays(day.gap());
        }
        return new Schedule(cutAheadDays, entries);
    }
}
