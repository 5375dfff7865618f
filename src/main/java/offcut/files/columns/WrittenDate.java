package offcut.files.columns;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offcut.files.DateOrder;
import offcut.files.table.Cell;
import offcut.files.table.SerialDates;
import offcut.files.words.CalendarWords;
import offcut.files.words.Words;
import org.jspecify.annotations.Nullable;

/**
 * The date in one cell, as it is written.
 *
 * @param readings the day that it is in each order of day, month and year; none if it is no date
 */
public record WrittenDate(Map<DateOrder, LocalDate> readings) {
    private static final WrittenDate NONE = new WrittenDate(Map.of());
    private static final int LONGEST = 60;
    private static final int FIRST_YEAR = 1990;
    private static final int LAST_YEAR = 2099;

    /** The years before the first of Japan's Reiwa era, and of Taiwan's calendar. */
    private static final int REIWA = 2018;

    private static final int MINGUO = 1911;

    private static final Pattern UNDATED = Pattern.compile("(?i)[-–—/.? ]*|n/?a|none|null|tb[acd]");
    private static final Pattern TIME = Pattern.compile("(?i)(?:T|[ ,]+(?:at |[上下]午 ?|오[전후] ?)?)"
            + "\\d{1,2}:\\d\\d(?::\\d\\d(?:\\.\\d+)?)? ?(?:[ap]\\.?m\\.?|uhr|z|utc|[-+]\\d\\d(?::?\\d\\d)?)?$");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(令和|R|民[國国])? ?(\\d{1,4}) ?([-/.年년]) ?(\\d\\d?) ?[-/.月월] ?"
                    + "(\\d\\d?) ?[.日号號일]? ?(?:\\(?[\\p{IsHan}\\p{IsHangul}]{1,3}\\)?)?");

    public WrittenDate {
        readings = Map.copyOf(readings);
    }

    /** Whether the cell is blank, or says that there is no date. */
    public static boolean isUndated(Cell cell) {
        return UNDATED.matcher(cell.text()).matches();
    }

    /** A time of day is dropped. */
    public static WrittenDate read(Cell cell) {
        if (cell.text().length() > LONGEST) {
            return NONE;
        }
        String text = TIME.matcher(Normalizer.normalize(cell.text(), Normalizer.Form.NFKC))
                .replaceFirst("");
        if (text.matches("[3-6]\\d{4}(?:[.,]\\d+)?")) {
            // A spreadsheet's date that has lost its format.
            return certain(SerialDates.FROM_1900.day(Integer.parseInt(text.substring(0, 5))));
        }
        Matcher parts = YEAR_FIRST.matcher(text.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3"));
        if (parts.matches()
                && (parts.group(1) != null || parts.group(2).length() > 2 || "年년".contains(parts.group(3)))) {
            return certain(day(year(parts.group(1), parts.group(2)), parts.group(4), parts.group(5)));
        }
        return ofWords(Words.split(text));
    }

    public boolean isDate() {
        return !readings.isEmpty();
    }

    private static String year(@Nullable String era, String year) {
        int before = era == null ? (year.length() == 3 ? MINGUO : 0) : era.startsWith("民") ? MINGUO : REIWA;
        return before == 0 ? year : String.valueOf(before + Integer.parseInt(year));
    }

    private static WrittenDate ofWords(List<String> all) {
        List<String> numbers =
                all.stream().filter(word -> word.matches("[0-9]{1,4}")).toList();
        List<String> words = new ArrayList<>(all);
        words.removeAll(numbers);
        // "Mar" is a Tuesday too, and the weekday comes first.
        Optional<String> month = words.stream()
                .filter(word -> numbers.size() == 2 && CalendarWords.month(word).isPresent())
                .reduce((first, second) -> second);
        month.ifPresent(words::remove);
        if (!words.stream().allMatch(CalendarWords::isFiller)) {
            return NONE;
        }
        return month.flatMap(CalendarWords::month)
                .map(named -> withMonth(named, numbers.get(0), numbers.get(1)))
                .orElseGet(
                        () -> numbers.size() == 3 ? ofNumbers(numbers.get(0), numbers.get(1), numbers.get(2)) : NONE);
    }

    private static WrittenDate withMonth(Month month, String first, String second) {
        String number = String.valueOf(month.getValue());
        return certain(first.length() == 4 ? day(first, number, second) : day(second, number, first));
    }

    private static WrittenDate ofNumbers(String first, String second, String third) {
        if (first.length() == 4) {
            return certain(day(first, second, third));
        }
        return inEachOrder(order -> switch (order) {
            case DMY -> day(third, second, first);
            case MDY -> day(third, first, second);
            case YMD -> day(first, second, third);
        });
    }

    private static WrittenDate certain(Optional<LocalDate> day) {
        return inEachOrder(any -> day);
    }

    private static WrittenDate inEachOrder(Function<DateOrder, Optional<LocalDate>> reading) {
        Map<DateOrder, LocalDate> readings = new EnumMap<>(DateOrder.class);
        for (DateOrder order : DateOrder.values()) {
            reading.apply(order)
                    .filter(day -> day.getYear() >= FIRST_YEAR && day.getYear() <= LAST_YEAR)
                    .ifPresent(day -> readings.put(order, day));
        }
        return new WrittenDate(readings);
    }

    private static Optional<LocalDate> day(String year, String month, String day) {
        try {
            return Optional.of(LocalDate.of(
                    Integer.parseInt(year.length() == 2 ? "20" + year : year),
                    Integer.parseInt(month),
                    Integer.parseInt(day)));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
