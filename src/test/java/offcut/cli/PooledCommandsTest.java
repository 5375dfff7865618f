package offcut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import offcut.cli.terminal.ExitCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code simulate} on dated histories, and {@code plan} on several orders. */
class PooledCommandsTest {
    private record Result(int code, String out, String err) {}

    private static final String BOOK = """
            {"stock": [{"length": 1000}], "pooling": {"cutAheadDays": 1}, "orders": [
             {"orderId": "a", "received": "2026-03-02", "dueDate": "2026-03-03", "pieces": [{"length": 600}]},
             {"orderId": "b", "received": "2026-03-02", "dueDate": "2026-03-04", "pieces": [{"length": 400}, {"length": 900}]}]}""";

    private static final String LIST = """
            Order;Due date;Length;Qty
            a;03.03.2026;600;1
            b;04.03.2026;400;1
            b;05.03.2026;900;1
            """;

    @TempDir
    private Path folder;

    @Test
    void aSequenceOrACutListGivesOnePlanForEachDueDateWithEachPiecesOrder() throws IOException {
        for (Result result : List.of(
                run("simulate", "book.json", BOOK, "--plans ./plans1"),
                run("simulate", "list.csv", LIST, "--stock 1000 --cut-ahead 1 --plans ./plans2"))) {
            assertThat(result.out()).contains("2 orders in 2 releases, 1 day ahead", "New bars   2,");
        }
        assertThat(Files.readAllLines(folder.resolve("plans1")))
                .isEqualTo(Files.readAllLines(folder.resolve("plans2")))
                .first()
                .asString()
                .contains(
                        "\"release\":\"2026-03-03\",\"openOrders\":2",
                        "{\"length\":400,\"label\":\"\",\"orderId\":\"b\"}");
        assertThat(run("simulate", "book.json", BOOK, "--cut-ahead 0").out()).contains("New bars   3,");
        assertThat(run("simulate", "list.csv", LIST, "--stock 1000 --cut-ahead 1 --lead-days 0")
                        .out())
                .contains("New bars   3,");
    }

    @Test
    void aComparisonOfDatedOrdersAddsThePooledRows() throws IOException {
        String list = LIST + "c;06.03.2026;500;1\nd;;500;1\n";
        String flags = "--stock 1000 --threshold 700 --compare";

        Result plain = run("simulate", "list.csv", list, flags);
        Result ahead = run("simulate", "list.csv", list, flags + " --cut-ahead 2 --format json");

        assertThat(plain.out())
                .containsPattern("\n  pooled +\\d+ mm +0 mm +0% +1 ")
                .doesNotContain("days ahead");
        assertThat(plain.err()).contains("the due date is missing for 1 order");
        assertThat(ahead.out()).contains("\"pooling\":{\"cutAheadDays\":0}", "\"pooling\":{\"cutAheadDays\":2}");
    }

    @Test
    void theAdviceForABadDateWorksInASimulation() throws IOException {
        String list = "Order,Due,Length,Qty\nA,2026-04-03,400,1\nB,ASAP,500,1\n";

        assertThat(run("simulate", "list.csv", list, "--stock 1000 --cut-ahead 0")
                        .err())
                .contains("leave it empty");
        assertThat(run("simulate", "list.csv", list.replace("ASAP", ""), "--stock 1000 --cut-ahead 0")
                        .out())
                .contains("2 orders in 1 release");
    }

    @Test
    void ambiguousDatesStopOnlyASimulationThatAsksForPooling() throws IOException {
        String list = LIST.replace('.', '/');

        Result compared = run("simulate", "list.csv", list, "--stock 1000 --compare");
        Result pooled = run("simulate", "list.csv", list, "--stock 1000 --cut-ahead 0");

        assertThat(compared.code()).isZero();
        assertThat(compared.out()).doesNotContain("pooled");
        assertThat(compared.err()).contains("no pooled rows", "--date-order dmy");
        assertThat(pooled.code()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(pooled.err()).contains("--date-order dmy");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "orderId": "b"          | "orderId": "a"          | an earlier order is also "a"
            2026-03-04              | 04.03.2026              | is not a date
            2026-03-04              | 2026-02-30              | is not a date
            "dueDate": "2026-03-03",| ''                      | "dueDate" is missing
            "cutAheadDays": 1       | "cutAheadDays": 400     | give 0 to 366
            "cutAheadDays": 1       | "cutAhead": 1           | cutAheadDays
            """)
    void aFaultInTheScheduleIsNamed(String right, String wrong, String message) throws IOException {
        Result result = run("simulate", "book.json", BOOK.replace(right, wrong), "--format text");

        assertThat(result.code()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(result.err()).contains(message);
    }

    @Test
    void poolingNeedsDatesAndDaysWithinTheLimit() throws IOException {
        assertThat(run("calibrate", "list.csv", "Order,Length\na,600\n", "--stock 1000 --cut-ahead 1")
                        .err())
                .contains("has no due dates");
        assertThat(run("calibrate", "list.csv", LIST, "--stock 1000 --lead-days 400")
                        .err())
                .contains("--lead-days is 400; give 0 to 366");
        assertThat(run("calibrate", "book.json", BOOK, "--lead-days 2").err()).contains("--lead-days is for cut lists");
    }

    @Test
    void planShowsOrdersOnRequestAndFinishesOneBeforeTheNext() throws IOException {
        String list = "Order,Length\na,1000\nb,900\na,800\nb,700\n";

        assertThat(run("plan", "list.csv", list, "--stock 1000 --show-orders").out())
                .contains("1 × 800 for a", "1 order open at once");
        assertThat(run("plan", "list.csv", list, "--stock 1000 --format json").out())
                .doesNotContain("rder");
    }

    private Result run(String command, String file, String text, String flags) throws IOException {
        Files.writeString(folder.resolve(file), text);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.of((command + " ./" + file + " " + flags).split(" "))
                .map(word -> word.startsWith("./") ? folder.resolve(word).toString() : word)
                .toArray(String[]::new);
        int code = Main.execute(new PrintWriter(out), new PrintWriter(err), words);
        return new Result(code, out.toString(), err.toString());
    }
}
