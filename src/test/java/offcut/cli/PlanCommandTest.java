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
import offcut.cli.terminal.ExitCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanCommandTest {
    private record Result(int code, String out, String err) {
        List<JsonNode> plans() throws IOException {
            return new ObjectMapper()
                    .readerFor(JsonNode.class)
                    .<JsonNode>readValues(out)
                    .readAll();
        }
    }

    private static final String TWO_MATERIALS = "Material,Length,Qty,Label\nOak,900,2,Flügel\nAsh,800,1,rail\n";
    private static final String JOB =
            "{\"stock\": [{\"length\": 2000}], \"pieces\": [{\"length\": 1000, \"quantity\": 2}]}";

    @TempDir
    private Path folder;

    @Test
    void jsonIsOneLineAPlanWithExactNumbers() throws IOException {
        Result result = plan("""
                {"name": "frames", "unit": "in", "kerf": 0.125, "threshold": 10,
                 "stock": [{"length": 96, "quantity": 1, "leftover": true}],
                 "pieces": [{"length": 30.015625, "quantity": 2, "label": "rail"}, {"length": 97}]}""", "--format json");

        assertThat(result.code()).isEqualTo(ExitCode.UNMET);
        assertThat(result.out()).isEqualTo("""
                {"name":"frames","unit":"in","patterns":[{"stockLength":96,"fromLeftover":true,"count":1,\
                "pieces":[{"length":30.015625,"label":"rail"},{"length":30.015625,"label":"rail"}],\
                "remainder":35.71875,"remainderKept":true}],\
                "unmet":[{"length":97,"quantity":1,"label":"","reason":"longer than any bar"}],\
                "totals":{"bars":1,"setups":1,"waste":0.25,"leftoverChange":-60.28125,"criterion":-59.78125,\
                "objective":-59.78125,"lowerBound":-59.78125,"optimal":true}}
                """);
    }

    @Test
    void timingsAreAddedOnRequest() throws IOException {
        assertThat(plan(JOB, "--format json --timings")
                        .plans()
                        .get(0)
                        .at("/totals/solveMillis")
                        .asDouble())
                .isPositive();
    }

    @Test
    void aCutListGivesAPlanForEachMaterialFromItsOwnStock() throws IOException {
        Result result = plan(TWO_MATERIALS, "--stock 3m --stock oak=2000@9.5 --leftover Ash=800 --format json");

        assertThat(result.code()).isEqualTo(ExitCode.DONE);
        assertThat(result.plans())
                .map(plan -> plan.get("name").asText() + " " + plan.at("/patterns/0/stockLength"))
                .containsExactly("Oak 2000", "Ash 800");
        assertThat(result.err()).contains("3 pieces in 2 rows", "Columns used");
    }

    @Test
    void inchesGoInAndComeOutAsFractions() throws IOException {
        assertThat(plan("Length,Qty\n18 2/16,1\n", "--unit in --stock 8ft --kerf 1/8 --front-trim 1/2 --threshold 2'")
                        .out())
                .contains("1 × 1' 6 1/8\"", "keep 6' 5 1/4\"", "optimal");
    }

    @Test
    void flagsOverrideAJob() throws IOException {
        assertThat(plan(JOB, "--format json").plans().get(0).at("/totals/bars").asInt())
                .isEqualTo(1);
        assertThat(plan(JOB, "--format json --kerf 3")
                        .plans()
                        .get(0)
                        .at("/totals/bars")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void aCalibrationSetsTheThreshold() throws IOException {
        Path calibration = Files.writeString(folder.resolve("calibration.json"), "{\"threshold\": 400}");

        assertThat(plan(JOB, "--stock 2500", "--calibration", calibration.toString())
                        .out())
                .contains("keep 500 mm");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --kerf 3                            | pass their length, as in --stock 6000
            --stock Oak=3000                    | no bars to cut "Ash" from
            --stock 3000 --stock Oka=2000       | no such material
            --stock 3000 --leftover 900         | write MATERIAL=LENGTH
            --stock 3000,4000                   | can be read in two ways
            --stock 3000@x                      | write it as 6000, 6000x4
            --stock 3000@5 --stock 4000         | give a price to all or to none
            --stock 3000 --kerf 1/8             | --kerf: "1/8" has a fraction but no unit
            --stock 3000 --column width=2       | FIELD is length, quantity
            --stock 3000 --encoding klingon     | is not known
            --stock 3000 --method best          | is not a method
            --stock 3000 --time-limit 0         | more than 0 seconds
            --stock 3000 --output plan.doc      | pass --format
            """)
    void aBadFlagIsToldWithItsRemedyAndNothingIsPlanned(String flags, String message) throws IOException {
        Result result = plan(TWO_MATERIALS, flags);

        assertThat(result.code()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(result.err()).contains(message);
        assertThat(result.out()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--unit in", "--decimal comma"})
    void aFlagForCutListsIsNotIgnoredOnJson(String flags) throws IOException {
        assertThat(plan(JOB, flags).err()).contains("for cut lists");
    }

    @Test
    void noJobIsPlannedIfALaterOneIsBad() throws IOException {
        assertThat(plan(JOB + "\n{}", "--format json"))
                .extracting(Result::code, Result::out)
                .containsExactly(ExitCode.BAD_INPUT, "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cuts.csv", "cuts.xlsx"})
    void theCutsThatAreWrittenReadBackAsTheSameList(String name) throws IOException {
        String cuts = folder.resolve(name).toString();
        String first = plan(TWO_MATERIALS, "--stock 3000 --format json").out();
        plan(TWO_MATERIALS, "--stock 3000", "--output", cuts);

        assertThat(run("plan", cuts, "--stock", "3000", "--format", "json").out())
                .isEqualTo(first);
    }

    @Test
    void piecesThatACutListLeavesOutAreToldOnStandardError() throws IOException {
        Result result = plan(TWO_MATERIALS, "--stock 850 --format csv");

        assertThat(result.code()).isEqualTo(ExitCode.UNMET);
        assertThat(result.err()).contains("not cut: 2 × 900 mm of \"Oak\": longer than any bar");
    }

    @Test
    void aMistypedFlagGetsItsLikelyNameAndNoPageOfHelp() throws IOException {
        Result result = plan(TWO_MATERIALS, "--stock 6000 --treshold 500");

        assertThat(result.code()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(result.err())
                .contains("Did you mean --threshold?", "offcut plan --help")
                .hasLineCount(3);
    }

    @Test
    void barsThatNoPieceFitsPointToTheUnit() throws IOException {
        assertThat(plan(TWO_MATERIALS, "--stock 6").err()).contains("no piece fits the longest bar, of 6 mm");
        assertThat(plan(TWO_MATERIALS, "--stock 6m").err()).doesNotContain("no piece fits");
    }

    @Test
    void noFileIsLostToAFailedRun() throws IOException {
        Path older = Files.writeString(folder.resolve("labels.pdf"), "older");
        Path input = folder.resolve("input");

        assertThat(plan("Length,Qty\n10,60000\n", "--stock 6000 --format labels", "-o", older.toString())
                        .code())
                .isEqualTo(ExitCode.BAD_INPUT);
        assertThat(plan(JOB, "--format json", "-o", input.toString()).code()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(older).hasContent("older");
        assertThat(input).hasContent(JOB);
    }

    @ParameterizedTest
    @ValueSource(strings = {"frames.json", "pylon-steel.json", "hall.csv --stock 12000 --kerf 3 --threshold 1500"})
    void theExamplesArePlannedWithoutAWarning(String arguments) {
        Result result = run(("plan examples/jobs/" + arguments).split(" "));

        assertThat(result.code()).isEqualTo(ExitCode.DONE);
        assertThat(result.err()).doesNotContain("warning");
    }

    @Test
    void scrappingALongRemainderWithoutAThresholdIsWarnedOf() {
        assertThat(run("plan examples/jobs/hall.csv --stock 12000 --kerf 3".split(" "))
                        .err())
                .contains("warning: 2 long remainders are scrapped, the longest 8787 mm; pass --threshold");
    }

    @Test
    void theSawsRulesComeFromTheJobOrFromFlags() throws IOException {
        String job = """
                {"name": "tube", "kerf": 4, "height": 60, "stock": [{"length": 2900}],
                 "pieces": [{"length": 1000, "quantity": 3, "startAngle": 45, "endAngle": 45}]}""";

        assertThat(plan(job, "--format json").out()).contains("\"bars\":2,");
        assertThat(plan(job, "--format json --symmetry tube=full").out())
                .contains("\"startAngle\":-45,\"endAngle\":-45,\"position\":945.7}", "\"bars\":1,");
        assertThat(plan(job, "--format json --max-pieces 1 --setup-cost 1m --bundle 2")
                        .out())
                .contains("\"bars\":3,\"setups\":2,", "\"criterion\":5880,\"objective\":7880,");
    }

    @Test
    void aRuleThatCannotHoldIsRefusedWithItsRemedy() throws IOException {
        String job =
                "{\"stock\": [{\"length\": 900}], \"pieces\": [{\"length\": 100, \"startAngle\": 45, \"endAngle\": 45}]}";

        assertThat(plan(job, "--height 60").err()).contains("too short for ends of 45", "long point to long point");
        assertThat(plan(job.replace("45}", "90}"), "--kerf 1").err())
                .contains("line 1", "endAngle is 90", "0 is a square cut");
        assertThat(plan(job, "--symmetry round").err()).contains("--symmetry", "use none, top-bottom");
        assertThat(plan(job, "--height oak=40").err()).contains("--height oak=40: the file has no such material");
        assertThat(plan(job, "--max-pieces 0").err()).contains("--max-pieces is 0; give 1 to");
    }

    private Result plan(String content, String flags, String... more) throws IOException {
        Path input = Files.writeString(folder.resolve("input"), content);
        return run(Stream.of(new String[] {"plan", input.toString()}, flags.split(" "), more)
                .flatMap(Stream::of)
                .toArray(String[]::new));
    }

    private static Result run(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        return new Result(
                Main.execute(new PrintWriter(out), new PrintWriter(err), arguments), out.toString(), err.toString());
    }
}
