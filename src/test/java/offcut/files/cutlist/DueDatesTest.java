package offcut.files.cutlist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static offcut.files.cutlist.Lists.flags;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import offcut.files.CutListOptions;
import offcut.files.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DueDatesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-12-21",
                "2026/12/21",
                "20261221",
                "2026-12-21 00:00:00.000",
                "2026-12-21T14:30:00+01:00",
                "21.12.2026",
                "21. 12. 26",
                "21/12/26",
                "21-12-2026",
                "12/21/2026",
                "12/21/26 2:30 PM",
                "21.12.2026 14:30",
                "21 Dec 2026",
                "21-Dec-26",
                "21DEC2026",
                "Dec. 21st, 2026",
                "Mon 21/12/2026",
                "21. Dezember 2026",
                "21 de diciembre de 2026",
                "21 декабря 2026 г.",
                "2026. 12. 21.",
                "2026年12月21日",
                "2026年12月21日(月)",
                "２０２６／１２／２１",
                "26年12月21日",
                "2026년 12월 21일",
                "令和8年12月21日",
                "R8.12.21",
                "115/12/21",
                "46377"
            })
    void aDateIsReadInItsUsualSpellings(String date) {
        assertThat(dates("Due¶" + date, "")).isEqualTo("2026-12-21");
    }

    @Test
    void aDateWithItsMonthInWordsIsReadInEachLanguage() {
        Random random = new Random(11);
        for (String language : "en-US en-GB fr de es it pt nl sv da sl hu ro ru uk el tr zh ja ko".split(" ", -1)) {
            for (int month = 1; month <= 12; month++) {
                LocalDate day = LocalDate.of(2027, month, 1 + random.nextInt(28));
                String written = day.format(DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG)
                        .withLocale(Locale.forLanguageTag(language)));
                assertThat(dates("Due¶" + written, "")).as(written).isEqualTo(day.toString());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            Due date¶2026-12-21                          => 2026-12-21
            Date needed¶2026-12-21                       => 2026-12-21
            Required by¶2026-12-21                       => 2026-12-21
            requestedDeliveryDate¶2026-12-21             => 2026-12-21
            Liefertermin¶2026-12-21                      => 2026-12-21
            Date de livraison¶2026-12-21                 => 2026-12-21
            交货日期¶2026-12-21                            => 2026-12-21
            Date¶2026-12-21                              => 2026-12-21
            Order date¶2026-12-01                        => null
            Created¶2026-12-01                           => null
            Date;Date¶2026-12-01;2026-12-21              => null
            Date;Due¶2026-12-01;2026-12-21               => 2026-12-21
            Date;Due date¶2026-12-01;                    => null
            Delivery;Cut by¶2026-12-28;2026-12-21        => 2026-12-21
            Delivery¶pickup                              => null
            Due¶2026-12-21¶¶TBD                          => 2026-12-21, null, null
            Due¶03/04/2026¶13/04/2026                    => 2026-04-03, 2026-04-13
            Due¶03/04/2026¶04/13/2026                    => 2026-03-04, 2026-04-13
            Due¶05/05/2026                               => 2026-05-05
            Due¶03.04.2026                               => 2026-04-03
            """)
    void onlyADueDateOrALoneDateCounts(String columns, String expected) {
        assertThat(dates(columns, "")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            Due¶03/04/2026¶05/06/2026 => --date-order dmy       => 2026-04-03, 2026-06-05
            Due¶03/04/2026¶05/06/2026 => --date-order mdy       => 2026-03-04, 2026-05-06
            Date¶3-4-26               => --date-order mdy       => 2026-03-04
            納期¶26/12/21              => --date-order ymd       => 2026-12-21
            Due¶2026-12-21¶ASAP       => --column due-date=none => null, null
            Due¶2026-12-21¶31.02.2027 => --column due-date=none => null, null
            Due¶2026-12-21¶21 Dec     => --column due-date=none => null, null
            """)
    void aDoubtIsAskedAboutOnlyWhereDatesAreUsed(String columns, String advice, String expected) {
        assertThatThrownBy(() -> dates(columns, ""))
                .hasMessageContaining(advice)
                .hasMessageNotContaining("\n");
        assertThat(dates(columns, advice)).isEqualTo(expected);
        assertThat(CutList.read(file(columns), flags("--column due-date=Gone")).warnings())
                .isEmpty();
    }

    @Test
    void datesThatContradictEachOtherOrTheFlagAreRefused() {
        assertThatThrownBy(() -> dates("Due¶21/12/2026¶12/22/2026", "")).hasMessageContaining("write them alike");
        assertThatThrownBy(() -> dates("Due¶12/22/2026", "--date-order dmy"))
                .hasMessageContaining("does not go with --date-order dmy");
    }

    @Test
    void aColumnOfDueDatesThatCannotBeReadIsWarnedOf() {
        assertThat(read("Liefertermin¶KW 52", Lists.PLAIN).warnings())
                .singleElement()
                .asString()
                .contains("--due-date");
    }

    @Test
    void aSavedReadingKeepsTheOrderThatTodaysListShowed() {
        SavedReading learned = new SavedReading(Map.of()).learnedFrom(read("Due¶12/21/2026", Lists.PLAIN));

        assertThat(read("Due¶01/04/2027", learned.options(1)).rows().get(0).dueDate())
                .isEqualTo("2027-01-04");
    }

    private static String dates(String columns, String flags) {
        return read(columns, flags(flags)).rows().stream()
                .map(row -> String.valueOf(row.dueDate()))
                .collect(Collectors.joining(", "));
    }

    private static CutList read(String columns, CutListOptions options) {
        return CutList.readWithDueDates(file(columns), options);
    }

    /** Puts a length and a quantity before each row's own columns. */
    private static InputFile file(String columns) {
        return new InputFile("list.csv", ("Length;Qty;" + columns.replace("¶", "\n900;1;")).getBytes(UTF_8));
    }
}
