package offcut.files.rows;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import offcut.files.CutListOptions;
import offcut.files.DateOrder;
import offcut.files.Field;
import offcut.files.columns.WrittenDate;
import offcut.files.table.Cell;
import offcut.files.table.Findings;
import offcut.files.words.Words;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;

/** Reads the due dates of a list, once it is settled whether the day or the month comes first. */
public final class DueDates {
    private static final String WAYS_OUT = "correct it or leave it empty; --column due-date=none reads no dates at all";

    private static final int MOST_REMEMBERED = 10_000;

    private final Findings findings;
    private final @Nullable DateOrder named;
    private final Map<String, WrittenDate> written = new HashMap<>();

    /** The orders in which every date of the list can be read; none if its dates contradict each other. */
    private final Set<DateOrder> possible = EnumSet.of(DateOrder.DMY, DateOrder.MDY);

    private boolean asked;

    public DueDates(List<PieceRow> rows, CutListOptions options, Findings findings) {
        this.findings = findings;
        this.named = options.dateOrder();
        if (rows.stream()
                .map(PieceRow::header)
                .distinct()
                .anyMatch(header -> header.columns(Field.DUE_DATE).stream()
                        .anyMatch(i -> header.heading(i).text().chars().anyMatch(Words::isUnspaced)))) {
            // Only East Asia puts a year of two digits first.
            possible.add(DateOrder.YMD);
        }
        for (PieceRow row : rows) {
            row.header().columns(Field.DUE_DATE).stream()
                    .map(column -> read(row.line().cell(column)))
                    .filter(WrittenDate::isDate)
                    .forEach(date -> possible.retainAll(date.readings().keySet()));
        }
    }

    /** The order of day and month, if the user or the list has shown it. */
    public Optional<DateOrder> order() {
        return Optional.ofNullable(named)
                .or(() -> possible.stream().filter(any -> possible.size() == 1).findFirst());
    }

    /** The earliest of the row's dates. A bad one is left out, with its fault noted. */
    public Optional<LocalDate> of(PieceRow row) {
        return row.header().columns(Field.DUE_DATE).stream()
                .filter(column -> !WrittenDate.isUndated(row.line().cell(column)))
                .flatMap(column -> date(row, column).stream())
                .min(Comparator.naturalOrder());
    }

    private Optional<LocalDate> date(PieceRow row, int column) {
        Cell cell = row.line().cell(column);
        WrittenDate date = read(cell);
        List<LocalDate> days = orders(cell).stream()
                .map(date.readings()::get)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (days.size() == 1) {
            return Optional.of(days.get(0));
        }
        String place = row.header().name(column);
        String quoted = Plain.quote(cell.text());
        if (!date.isDate()) {
            findings.fault(row.line(), place, quoted + " is not a date with a year, such as 2026-12-21; " + WAYS_OUT);
        } else if (named != null) {
            findings.fault(
                    row.line(),
                    place,
                    quoted + " does not go with --date-order " + named.id() + "; correct one of them");
        } else if (!asked) {
            // One answer settles the whole column, so the question is put once.
            asked = true;
            findings.fault(row.line(), place, question(quoted, date));
        }
        return Optional.empty();
    }

    private String question(String quoted, WrittenDate date) {
        if (possible.isEmpty()) {
            return "the dates fit neither day/month/year nor month/day/year throughout; write them alike, or pass"
                    + " --date-order ymd if the year is first";
        }
        return quoted + " could be more than one day; pass "
                + possible.stream()
                        .map(order -> "--date-order " + order.id() + " for "
                                + date.readings().get(order))
                        .collect(Collectors.joining(", or "));
    }

    /** No country that writes 03.04.2026 with dots puts the month first. */
    private Set<DateOrder> orders(Cell cell) {
        if (named != null) {
            return EnumSet.of(named);
        }
        boolean dotted = possible.contains(DateOrder.DMY)
                && !possible.contains(DateOrder.YMD)
                && cell.text().matches("\\D*\\d\\d?\\. ?\\d\\d?\\..*");
        return dotted ? EnumSet.of(DateOrder.DMY) : possible;
    }

    private WrittenDate read(Cell cell) {
        WrittenDate date = written.get(cell.text());
        if (date == null) {
            date = WrittenDate.read(cell);
            if (written.size() < MOST_REMEMBERED) {
                written.put(cell.text(), date);
            }
        }
        return date;
    }
}
