package offcut.files.json;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import offcut.calibration.Schedule;
import offcut.cutting.Limits;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;

/** Reads the pooling and the orders' dates of a sequence. */
final class ScheduleJson {
    private static final List<String> DATES = List.of("received", "dueDate");
    private static final int ISO_DATE_LENGTH = 10;

    private ScheduleJson() {}

    /**
     * Null for a sequence whose orders are each planned alone.
     *
     * @param datesSuffice whether due dates make a schedule even without {@code pooling}
     */
    static @Nullable Schedule read(JsonValue sequence, boolean datesSuffice) {
        List<JsonValue> orders = sequence.get("orders").items();
        orders.forEach(order -> DATES.forEach(key -> order.find(key).ifPresent(ScheduleJson::date)));
        Optional<JsonValue> pooling = sequence.find("pooling");
        boolean dated = orders.stream().anyMatch(order -> order.find("dueDate").isPresent());
        if (pooling.isEmpty() && !(datesSuffice && dated)) {
            return null;
        }
        // A material's pooling may be pasted in whole. A simulation has no time of day.
        int cutAheadDays = pooling.flatMap(value ->
                        value.allow("cutAheadDays", "releaseAt", "timeZone").find("cutAheadDays"))
                .map(JsonValue::wholeNumber)
                .orElse(0);
        Set<String> ids = new HashSet<>();
        List<Schedule.Entry> entries = new ArrayList<>();
        for (JsonValue order : orders) {
            entries.add(new Schedule.Entry(
                    id(needed(order, "orderId"), ids),
                    date(needed(order, "received")),
                    date(needed(order, "dueDate"))));
        }
        return pooling.orElse(sequence).build(() -> new Schedule(cutAheadDays, entries));
    }

    private static JsonValue needed(JsonValue order, String key) {
        return order.find(key)
                .orElseThrow(
                        () -> order.fault(
                                "\"" + key
                                        + "\" is missing; to be pooled, every order needs an orderId, and the dates received and dueDate"));
    }

    private static String id(JsonValue value, Set<String> seen) {
        String id = value.text();
        if (id.isBlank() || id.length() > Limits.LABEL) {
            throw value.fault("give an id of 1 to " + Limits.LABEL + " characters");
        }
        if (!seen.add(id)) {
            throw value.fault("an earlier order is also " + Plain.quote(id) + "; give each its own id");
        }
        return id;
    }

    private static LocalDate date(JsonValue value) {
        String text = value.text();
        try {
            if (text.length() == ISO_DATE_LENGTH) {
                return LocalDate.parse(text);
            }
        } catch (DateTimeParseException e) {
            throw notADate(value);
        }
        throw notADate(value);
    }

    private static RuntimeException notADate(JsonValue value) {
        return value.fault(Plain.quote(value.text()) + " is not a date; write year, month and day, as in 2026-03-31");
    }
}
