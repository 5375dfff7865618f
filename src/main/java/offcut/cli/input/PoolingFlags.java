package offcut.cli.input;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import offcut.calibration.Schedule;
import offcut.calibration.Sequence;
import offcut.cutting.BadInputException;
import offcut.files.InputFile;
import offcut.files.cutlist.CutList;
import offcut.files.json.JobJson;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Whether a history's orders are cut as releases, and with which dates. */
public final class PoolingFlags {
    @Option(
            names = "--cut-ahead",
            paramLabel = "DAYS",
            order = 4,
            description =
                    "Pool the orders by due date, and cut pieces up to this many days early where that saves material. 0 only pools.")
    private @Nullable Integer cutAhead;

    @Option(
            names = "--lead-days",
            paramLabel = "DAYS",
            order = 5,
            description =
                    "Pool a cut list's orders, each known this many days before it is due. Default: as --cut-ahead, or 0.")
    private @Nullable Integer leadDays;

    /** With {@code datesSuffice}, orders that have due dates are pooled even if nothing asks for it. */
    Sequence sequence(InputFile json, boolean datesSuffice) {
        if (leadDays != null) {
            throw new BadInputException(
                    json.name()
                            + " is JSON, and --lead-days is for cut lists; give each order the date on which it is \"received\"");
        }
        Sequence sequence = JobJson.sequence(json, datesSuffice || given());
        if (!given()) {
            return sequence;
        }
        Schedule schedule = sequence.schedule();
        if (schedule == null) {
            throw new BadInputException(
                    json.name()
                            + " has no dates, which --cut-ahead needs; give each order an orderId, and the dates received and dueDate");
        }
        return sequence.withSchedule(new Schedule(days("--cut-ahead", cutAhead), schedule.orders()));
    }

    /** The list, with its due dates if they are to be used. Dates that nobody asked for do not stop the reading. */
    CutList read(InputFile file, CutListFlags flags, boolean datesSuffice) {
        if (given()) {
            CutList list = flags.readWithDueDates(file);
            if (list.rows().stream().allMatch(row -> row.dueDate() == null)) {
                throw new BadInputException(file.name()
                        + " has no due dates, which pooling needs; add them, or pass --column due-date=HEADING");
            }
            return list;
        }
        if (!datesSuffice) {
            return flags.read(file);
        }
        try {
            return flags.readWithDueDates(file);
        } catch (BadInputException withDates) {
            CutList list = flags.read(file);
            flags.warn("there are no pooled rows, since the dates cannot be read: "
                    + String.valueOf(withDates.getMessage()).lines().findFirst().orElse(""));
            return list;
        }
    }

    /** The dates of one material's orders, in the order of their first rows; null if none has a date. */
    @Nullable
    Schedule schedule(CutList list, String material, Consumer<String> warn) {
        Map<String, Optional<LocalDate>> dates = list.dueDates(material);
        LocalDate day =
                dates.values().stream().flatMap(Optional::stream).findFirst().orElse(null);
        String of = material.isEmpty() ? "" : " of " + Plain.quote(material);
        if (day == null) {
            if (given()) {
                warn.accept("no order" + of + " has a due date, so each is planned alone");
            }
            return null;
        }
        long undated = dates.values().stream().filter(Optional::isEmpty).count();
        if (undated > 0) {
            warn.accept("the due date is missing for " + Plain.count(undated, "order") + of
                    + "; each takes that of the order above it");
        }
        int ahead = days("--cut-ahead", cutAhead);
        int lead = leadDays == null ? ahead : days("--lead-days", leadDays);
        List<Schedule.Entry> entries = new ArrayList<>();
        for (Map.Entry<String, Optional<LocalDate>> order : dates.entrySet()) {
            day = order.getValue().orElse(day);
            entries.add(new Schedule.Entry(order.getKey(), day.minusDays(lead), day));
        }
        return new Schedule(ahead, entries);
    }

    private boolean given() {
        return cutAhead != null || leadDays != null;
    }

    private static int days(String flag, @Nullable Integer days) {
        if (days != null && (days < 0 || days > Schedule.MOST_DAYS_AHEAD)) {
            throw new BadInputException(flag + " is " + days + "; give 0 to " + Schedule.MOST_DAYS_AHEAD + " days");
        }
        return days == null ? 0 : days;
    }
}
