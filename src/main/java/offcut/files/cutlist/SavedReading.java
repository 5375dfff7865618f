package offcut.files.cutlist;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offcut.cutting.BadInputException;
import offcut.cutting.Unit;
import offcut.files.CutListOptions;
import offcut.files.DateOrder;
import offcut.files.Field;
import offcut.files.cutlist.CutList.UsedColumn;
import offcut.text.DecimalMark;
import offcut.text.Nearest;
import offcut.text.Plain;

/**
 * How a shop's daily export is read. It is plain text by key, so a file, a query string or a stored map can hold it.
 *
 * @param settings any of {@link #KEYS}
 */
public record SavedReading(Map<String, String> settings) {
    public static final List<String> KEYS = Stream.concat(
                    Stream.of("unit", "decimal", "encoding", "sheet", "squareAngle", "dateOrder"),
                    Stream.of(Field.values()).map(SavedReading::key))
            .toList();

    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_-]{0,63}");
    private static final int LONGEST_VALUE = 1000;

    public SavedReading {
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
        settings.forEach((key, value) -> {
            if (!KEYS.contains(key)) {
                throw new BadInputException("a reading has no setting " + Plain.quote(key) + "; "
                        + Nearest.to(key, KEYS)
                                .map(near -> "did you mean \"" + near + "\"?")
                                .orElse("use " + String.join(", ", KEYS)));
            }
            if (value.isBlank() || value.length() > LONGEST_VALUE) {
                throw new BadInputException(key + " must have from 1 to " + LONGEST_VALUE + " characters");
            }
        });
        options(settings, 1);
    }

    public static String key(Field field) {
        return "column." + field.id();
    }

    /** Whether it is safe as a file's name and in an address. */
    static boolean isName(String name) {
        return NAME.matcher(name).matches();
    }

    static String requireName(String name) {
        if (!isName(name)) {
            throw new BadInputException(
                    Plain.quote(name) + " cannot name a reading; use up to 64 letters, digits, - and _");
        }
        return name;
    }

    /** This reading, with the other's settings in place of its own. */
    public SavedReading overriddenBy(SavedReading other) {
        Map<String, String> both = new TreeMap<>(settings);
        both.putAll(other.settings);
        return new SavedReading(both);
    }

    /** The number of sets belongs to an order, and not to the way in which it is written. */
    public CutListOptions options(int sets) {
        return options(settings, sets);
    }

    /**
     * This reading with what a list that it read has shown: the angle that is square and the order of day and month,
     * since tomorrow's may not show them, and headings for the columns' numbers, since it may have a column more.
     */
    public SavedReading learnedFrom(CutList list) {
        Map<String, String> learned = new TreeMap<>(settings);
        Optional.ofNullable(list.squareAngle()).ifPresent(angle -> learned.put("squareAngle", String.valueOf(angle)));
        Optional.ofNullable(list.dateOrder()).ifPresent(order -> learned.put("dateOrder", order.id()));
        for (Field field : Field.values()) {
            List<UsedColumn> used = list.columns().stream()
                    .filter(column -> column.field() == field)
                    .toList();
            String numbers =
                    used.stream().map(column -> String.valueOf(column.number())).collect(Collectors.joining("+"));
            if (numbers.equals(settings.get(key(field))) && used.stream().allMatch(UsedColumn::knownByHeading)) {
                learned.put(key(field), used.stream().map(UsedColumn::heading).collect(Collectors.joining("+")));
            }
        }
        return new SavedReading(learned);
    }

    private static CutListOptions options(Map<String, String> settings, int sets) {
        Map<Field, String> columns = new EnumMap<>(Field.class);
        for (Field field : Field.values()) {
            Optional.ofNullable(settings.get(key(field))).ifPresent(column -> columns.put(field, column));
        }
        return new CutListOptions(
                Unit.of(Plain.line(Plain.shorten(settings.getOrDefault("unit", "mm"), 20))),
                oneOf(settings, "decimal", "comma", "point")
                        .map(mark -> DecimalMark.valueOf(mark.toUpperCase(Locale.ROOT)))
                        .orElse(null),
                settings.get("encoding"),
                settings.get("sheet"),
                columns,
                oneOf(settings, "squareAngle", "0", "90").map(Integer::valueOf).orElse(null),
                oneOf(settings, "dateOrder", "dmy", "mdy", "ymd")
                        .map(order -> DateOrder.valueOf(order.toUpperCase(Locale.ROOT)))
                        .orElse(null),
                sets);
    }

    private static Optional<String> oneOf(Map<String, String> settings, String key, String... choices) {
        String value = settings.get(key);
        if (value != null && Stream.of(choices).noneMatch(value::equalsIgnoreCase)) {
            throw new BadInputException(
                    key + " is " + Plain.quote(value) + "; it must be " + String.join(" or ", choices));
        }
        return Optional.ofNullable(value);
    }
}
