package offcut.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import offcut.files.InputFile;
import offcut.messaging.Topic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** A cut list's dates on their way into orders. */
class EventFileTest {
    private final StringWriter told = new StringWriter();

    @Command
    static class Send {
        @Mixin
        EventFile reader;
    }

    private List<String> dueDates(String list, String... flags) {
        Send send = new Send();
        new CommandLine(send)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setErr(new PrintWriter(told, true))
                .parseArgs(flags);
        return send.reader.read(new InputFile("list.csv", list.getBytes(StandardCharsets.UTF_8)), Topic.ORDERS).stream()
                .map(order -> order.getOrderId() + " " + order.getDueDate())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"Due, 2026-12-21", "Delivery date, 21 Dec 2026", "Liefertermin, 21.12.2026", "Due date, 12/21/26"})
    void anOrderTakesTheDateOfItsRows(String heading, String date) {
        assertThat(dueDates("Order;Material;Length;" + heading + "\nA;tube;1200;" + date + "\nB;tube;900;\n"))
                .containsExactly("A 2026-12-21", "B null");
    }

    @Test
    void ofSeveralDatesTheEarliestCounts() {
        assertThat(dueDates("Material;Length;Due\ntube;1200;2026-12-23\ntube;900;2026-12-21\n"))
                .containsExactly("list 2026-12-21");
        assertThat(told.toString()).contains("the earliest of its rows counts: 2026-12-21");
    }

    @Test
    void anAmbiguousDateIsAskedAboutAndEachAnswerWorks() {
        String list = "Material;Length;Due\ntube;1200;03/04/2027\n";
        assertThatThrownBy(() -> dueDates(list)).hasMessageContaining("--date-order dmy for 2027-04-03");
        assertThat(dueDates(list, "--date-order", "mdy")).containsExactly("list 2027-03-04");
        assertThat(dueDates(list, "--due-date", "2027-01-05")).containsExactly("list 2027-01-05");
        assertThatThrownBy(() -> dueDates(list, "--due-date", "soon")).hasMessageContaining("soon");
    }
}
