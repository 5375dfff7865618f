package offcut.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import offcut.files.cutlist.ReadingFolder;
import offcut.files.cutlist.SavedReading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code plan} with the examples of each format, with readings and with templates. */
class ListCommandsTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            bench.md     => 8 pieces in 2 rows
            dstv         => 8 pieces in 2 rows
            footing.abs  => 60 pieces in 2 rows
            gate.ods     => 14 pieces in 3 rows
            gate.xls     => 14 pieces in 3 rows
            gate.xlsx    => 14 pieces in 3 rows
            orders.csv   => 12 pieces in 3 rows
            platform.kss => 30 pieces in 2 rows
            rebar.csv    => 116 pieces in 3 rows
            typed.txt    => 12 pieces in 3 rows
            wall.btlx    => 11 pieces in 2 rows
            windows.csv  => 12 pieces in 5 rows
            """)
    void everyExampleIsPlanned(String name, String count) {
        Outcome outcome = plan("examples/lists/" + name + " --method cola");

        assertThat(outcome.code()).as(outcome.err()).isZero();
        assertThat(outcome.err()).contains(count);
        assertThat(outcome.out().contains("900.5") && outcome.out().contains("1250"))
                .isEqualTo(name.startsWith("gate"));
    }

    @Test
    void theHeightInAListIsUsedUnlessAFlagGivesAnother() {
        String rafter = "examples/lists/dstv/R1.nc1 examples/lists/dstv/P1.nc1 --format csv";

        assertThat(plan(rafter).out()).contains(",-10,10,0,0,3179.6,");
        assertThat(plan(rafter + " --height 100").out()).contains(",-10,10,0,0,3214.8,");
    }

    @Test
    void aSavedReadingReadsTomorrowsListAndKeepsNoSets() throws IOException {
        Path today = Files.writeString(folder.resolve("today.csv"), "Span;Wanted\n90;2");
        Path tomorrow = Files.writeString(folder.resolve("tomorrow.csv"), "Pos;Wanted;Span\n1;3;80");
        Path reading = folder.resolve("erp.json");

        assertThat(plan(today + " --unit cm --column length=1 --column quantity=2 --sets 5 --save-reading " + reading)
                        .err())
                .contains("10 pieces");
        assertThat(plan(tomorrow + " --format csv --reading " + reading).out())
                .contains(",3,80,1,1,cm,")
                .doesNotContain(",4,80,");
        assertThat(plan(tomorrow + " --column quantity=none --reading " + reading)
                        .err())
                .contains("1 piece in");
    }

    @Test
    void readingsGoByNameAndReplaceNothingElse() throws IOException {
        ReadingFolder files = new ReadingFolder(folder.resolve("readings"));
        SavedReading reading = new SavedReading(Map.of("column.length", "Länge \"a\"", "squareAngle", "90"));
        Path job = Files.writeString(folder.resolve("job.json"), "{\"pieces\": []}");

        files.write("erp", reading);

        assertThat(files.read("erp")).isEqualTo(reading);
        assertThatThrownBy(() -> files.read("cad")).hasMessageEndingWith("there are erp");
        assertThatThrownBy(() -> files.write("../erp", reading)).hasMessageContaining("cannot name a reading");
        assertThat(plan("examples/lists/typed.txt --save-reading " + job).err()).contains("is no reading");
    }

    @Test
    void aTemplateGivesEachMaterialAFileInAFolder() throws IOException {
        Outcome outcome = plan("examples/lists/rebar.csv --template examples/saw-template.txt -o " + folder);

        assertThat(outcome.code()).as(outcome.err()).isZero();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("H12.csv", "H16.csv");
        assertThat(Files.readAllLines(folder.resolve("H16.csv"))).hasSize(25).contains("1;1100,0;90;90;Pad;1");
    }

    @Test
    void aFlagForAnotherFormatIsRefused() {
        assertThat(plan("examples/lists/typed.txt --format pdf --template examples/saw-template.txt")
                        .err())
                .contains("leave --format out");
        assertThat(plan("examples/lists/typed.txt --label-size 4x2in").err()).contains("pass --format zpl");
        assertThat(plan("examples/lists/typed.txt --label-size 4x2in --format zpl")
                        .out())
                .startsWith("^XA^CI28^PW812^LL406");
    }

    private static Outcome plan(String arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code =
                Main.execute(new PrintWriter(out), new PrintWriter(err), ("plan --stock 12m " + arguments).split(" "));
        return new Outcome(code, out.toString(), err.toString());
    }
}
