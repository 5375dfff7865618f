package offcut.files.words;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The words in dates. The names of months and weekdays come from Java's own locale data. */
public final class CalendarWords {
    private static final String LANGUAGES =
            "en fr de de-AT es it pt nl sv da nb fi sl hr sr-Latn pl cs sk hu ro ru uk bg el tr lt lv et id";

    private static final List<TextStyle> STYLES =
            List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT, TextStyle.SHORT_STANDALONE);

    private static final Map<String, Set<Month>> MONTHS = new HashMap<>();

    /** Weekdays, and the small words of "21st of", "1er", "de 2026" and "2026 г." */
    private static final Set<String> FILLERS =
            new HashSet<>(List.of("st nd rd th of the er de del den le г года р року r m d by".split(" ", -1)));

    static {
        for (String language : LANGUAGES.split(" ", -1)) {
            STYLES.forEach(style -> learn(Locale.forLanguageTag(language), style));
        }
        // Excel's own short name for März.
        MONTHS.put("mrz", EnumSet.of(Month.MARCH));
    }

    private CalendarWords() {}

    /** The month that a word from {@link Words#split} names. "Listopad" is two, by the language, and so is none. */
    public static Optional<Month> month(String word) {
        Set<Month> months = MONTHS.getOrDefault(word, Set.of());
        return months.stream().filter(any -> months.size() == 1).findFirst();
    }

    /** Whether the word may stand in a date and adds nothing to it. */
    public static boolean isFiller(String word) {
        return FILLERS.contains(word);
    }

    private static void learn(Locale locale, TextStyle style) {
        for (Month month : Month.values()) {
            List<String> name = Words.split(month.getDisplayName(style, locale));
            MONTHS.computeIfAbsent(String.join(" ", name), unused -> EnumSet.noneOf(Month.class))
                    .add(month);
        }
        for (DayOfWeek day : DayOfWeek.values()) {
            FILLERS.addAll(Words.split(day.getDisplayName(style, locale)));
        }
    }
}
