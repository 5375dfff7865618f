package offcut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import offcut.calibration.Shop;
import offcut.cli.terminal.ExitCode;
import offcut.cutting.Piece;
import offcut.cutting.Unit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code simulate} and {@code calibrate}. */
class HistoryCommandsTest {
    private record Result(int code, String out, String err) {
        JsonNode json() throws IOException {
            return new ObjectMapper().readTree(out);
        }
    }

    private static final String STEEL = " ./steel.csv --stock 6000 --stock 12000 --kerf 3";

    @TempDir
    private Path folder;

    @BeforeEach
    void writeTwoOrders() throws IOException {
        write("two.json", """
                {"name": "oak", "threshold": 100, "stock": [{"length": 1000}],
                 "orders": [{"pieces": [{"length": 600}]}, {"pieces": [{"length": 390}]}]}""");
    }

    @Test
    void simulateReportsTheTotalsAndWritesAPlanForEachOrder() throws IOException {
        Result result = run("simulate ./two.json --format json --plans ./plans.jsonl");

        assertThat(result.out()).isEqualTo("""
                {"name":"oak","unit":"mm","method":"ecola","threshold":100,"wasteFactor":2,"orders":2,"newBars":1,\
                "newLength":1000,"pieceLength":990,"waste":10,"wastePercent":1,"leftoverChange":0,"criterion":20,\
                "leftovers":0,"meanLeftovers":0.5,"mostLeftovers":1,"unmetPieces":0,"setups":2,"leftoverCounts":[1,0]}
                """);
        assertThat(Files.readAllLines(folder.resolve("plans.jsonl")))
                .hasSize(2)
                .last()
                .asString()
                .contains("\"stockLength\":400,\"fromLeftover\":true");
        assertThat(run("simulate ./two.json").out()).contains("Simulation of oak", "10 mm, 1.00%");
    }

    @Test
    void aCalibrationWithOnlyAThresholdOverridesTheSequences() throws IOException {
        write("mine.json", "{\"threshold\": 700}");
        write("metres.json", "{\"threshold\": 0.7, \"unit\": \"m\"}");

        for (String file : List.of("./mine.json", "./metres.json")) {
            JsonNode result = run("simulate ./two.json --format json --calibration " + file)
                    .json();
            assertThat(result.get("threshold").asInt()).isEqualTo(700);
            assertThat(result.get("newBars").asInt()).isEqualTo(2);
        }
    }

    @Test
    void unmetPiecesGiveTheirOwnExitCode() {
        Result result = run("simulate ./two.json --stock 500");

        assertThat(result.code()).isEqualTo(ExitCode.UNMET);
        assertThat(result.out()).contains("could not yield 1 piece");
    }

    @Test
    void aCalibrationInInchesComesBackFromItsFileExactly() throws IOException {
        writeSteel(30);
        String inches = " ./steel.csv --unit in --stock 6000 --stock 12000 --kerf 1/8 --format json";
        Result first = run("calibrate" + inches);
        write("first.json", first.out());

        JsonNode second =
                run("calibrate" + inches + " --calibration ./first.json").json();

        assertThat(first.err()).contains("% learning the worth");
        assertThat(first.json().get("wasteFactor").asInt()).isEqualTo(2);
        assertThat(first.json().get("worth")).isNotEmpty().isEqualTo(second.get("worth"));
        assertThat(second.get("changed").asBoolean()).isFalse();
    }

    @Test
    void theReportListsDeadStockAndSaysWhyItIsCautious() {
        Result result = run("calibrate ./two.json --leftover 50x3 --leftover 800");

        assertThat(result.out()).contains("390 mm (was 100 mm)", "not worth keeping: 3 × 50 mm.", "the history has 2");
    }

    @Test
    void eachMaterialOfACutListGetsItsOwnCalibration() throws IOException {
        write("both.csv", "Order,Material,Length,Qty\n1,Oak,700,1\n1,Ash,300,2\n2,Oak,900,1\n");
        write(
                "both.jsonl",
                run("calibrate ./both.csv --stock 2000 --format json").out());

        Result result = run("simulate ./both.csv --stock 2000 --calibration ./both.jsonl");

        assertThat(result.out())
                .contains("Oak: ecola, 2 orders, threshold 700 mm", "Ash: ecola, 1 order, threshold 300 mm");
    }

    @Test
    void aComparisonJudgesEveryMethodOnOrdersThatTopHasNotSeen() throws IOException {
        writeSteel(120);

        JsonNode result = run("simulate --compare --format json" + STEEL).json();

        assertThat(result.get("ordersLearned").asInt()).isEqualTo(60);
        JsonNode methods = result.get("methods");
        assertThat(methods.findValuesAsText("method")).containsExactly("cola", "ecola-classic", "ecola", "ecola");
        assertThat(methods.findValuesAsText("orders")).containsOnly("60");
        assertThat(methods.findValues("criterion").stream()
                        .map(JsonNode::asDouble)
                        .sorted())
                .startsWith(methods.at("/3/criterion").asDouble());
        assertThat(run("simulate ./two.json --compare").out()).contains("ecola with TOP", "judged on the last 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            simulate ./two.json --plans ./two.json          | {}                             | would overwrite an input
            simulate ./two.json --plans ./no/plans.jsonl    | {}                             | a folder that exists
            simulate ./two.json --compare --method cola     | {}                             | drop --method
            simulate ./two.json --calibration ./c.json      | {}                             | "threshold" is missing
            simulate ./two.json --calibration ./c.json      | {"treshold": 5}                | did you mean "threshold"
            simulate ./two.json --calibration ./c.json      | {"version": 2, "new": 1}       | reads version 1, not 2
            simulate ./two.json --calibration ./c.json      | {"threshold": -5}              | 0 or more
            calibrate ./two.json --rack-capacity -1         | {}                             | 0 or more
            calibrate ./two.json --stock 100                | {}                             | no piece of the history fits
            """)
    void badInputIsRefusedWithItsRemedy(String command, String calibration, String message) throws IOException {
        write("c.json", calibration);

        Result result = run(command);

        assertThat(result.code()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(result.err()).contains(message);
    }

    private void writeSteel(int orders) throws IOException {
        StringBuilder csv = new StringBuilder("Order,Length,Qty\n");
        List<List<Piece>> history = Shop.STEEL.sequence(orders, 1).orders();
        for (int i = 0; i < orders; i++) {
            for (Piece piece : history.get(i)) {
                csv.append("A" + i + "," + Unit.MM.number(piece.length()) + "," + piece.quantity() + "\n");
            }
        }
        write("steel.csv", csv.toString());
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private Result run(String command) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.of(command.split(" "))
                .map(word -> word.startsWith("./") ? folder.resolve(word).toString() : word)
                .toArray(String[]::new);
        int code = Main.execute(new PrintWriter(out), new PrintWriter(err), words);
        return new Result(code, out.toString(), err.toString());
    }
}
