package offcut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import offcut.files.InputFile;
import offcut.files.workbook.Workbooks;
import offcut.files.workbook.Worksheet;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Prices, weights and the purchase list, as the commands show them. */
class BuyingCommandsTest {
    private static final String LIST = "Order,Material,Length,Qty\nA1,Oak,900,2\nA2,Oak,900,1\nA2,<b>=Ash,800,1\n";
    private static final String PRICED = " --stock 2000@10/m --currency EUR --weight Oak=1.5";

    @TempDir
    private Path folder;

    @Test
    void severalMaterialsEndWithWhatToBuyAndNoColumnIsEmpty() throws IOException {
        assertThat(run("plan", LIST, "--stock 2000").out()).endsWith("""
                  Material   Length  To buy  Yield
                  Oak       2000 mm       2  67.5%
                  <b>=Ash   2000 mm       1  40.0%
                  Total                   3  58.3%

                """);
        assertThat(run("plan", "Length\n900\n", "--stock 2000").out()).doesNotContain("to buy");
    }

    @Test
    void pricesAndWeightsAreOnTheListAndOnNoCutSheet() throws IOException {
        String[] parts = run("plan", LIST, PRICED).out().split("── Bars to buy", -1);

        assertThat(parts[0]).doesNotContain("EUR", "20.00", "40.00");
        assertThat(parts[1])
                .contains("6.0 kg  40.00 EUR", "The total weight leaves out <b>=Ash.")
                .containsPattern("A1 +26.67 EUR\n +A2 +33.33 EUR\n +Total +60.00 EUR");
    }

    @Test
    void jsonKeepsOneLineForEachMaterialAndTheLastCarriesTheList() throws IOException {
        List<String> lines =
                run("plan", LIST, PRICED + " --format json").out().lines().toList();

        assertThat(lines).hasSize(2);
        assertThat(lines.get(0)).doesNotContain("purchaseList");
        JsonNode list = new ObjectMapper().readTree(lines.get(1)).get("purchaseList");
        assertThat(list.at("/materials/0/bars/0").toString())
                .isEqualTo(
                        "{\"length\":2000,\"fromStock\":0,\"toBuy\":2,\"kilograms\":6,\"cost\":40.0,\"yield\":0.675}");
        assertThat(list.at("/totals/costs/0/cost").asDouble()).isEqualTo(60);
    }

    @Test
    void thePageThePdfAndTheWorkbookHaveTheListApartFromTheCuts() throws IOException {
        for (String file : List.of("plan.html", "plan.pdf", "plan.xlsx")) {
            run("plan", LIST, PRICED + " -o ./" + file);
        }

        String[] page = Files.readString(folder.resolve("plan.html")).split("<article class=\"purchases\">", -1);
        assertThat(page[0]).doesNotContain("EUR");
        assertThat(page[1]).contains("<td>&lt;b&gt;=Ash", "60.00 EUR");
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("plan.pdf").toFile())) {
            PDFTextStripper text = new PDFTextStripper();
            assertThat(text.getText(pdf)).contains("Total 3 6.0 kg 60.00 EUR 58.3%");
            text.setEndPage(pdf.getNumberOfPages() - 1);
            assertThat(text.getText(pdf)).doesNotContain("EUR");
        }
        List<Worksheet> sheets = Workbooks.read(InputFile.read(folder.resolve("plan.xlsx")), (number, sheet) -> true);
        assertThat(sheets).map(Worksheet::name).containsExactly("Cuts", "Purchase list", "Cost by order");
        assertThat(sheets.get(1).table().lines().get(1).text())
                .startsWith("Oak 2000 mm 2 6 40")
                .endsWith("EUR 0.675");
    }

    @Test
    void theListCanHaveAFileOfItsOwn() throws IOException {
        Outcome result =
                run("plan", LIST, "--stock 2000 --stock Oak=2000x1 --stock Oak=2000 --purchase-list ./buy.csv");

        assertThat(result.out()).doesNotContain("to buy");
        assertThat(Files.readAllLines(folder.resolve("buy.csv")))
                .containsExactly(
                        "material,length,unit,fromStock,toBuy,yield",
                        "Oak,2000,mm,1,1,0.675",
                        "<b>=Ash,2000,mm,0,1,0.4");
    }

    @Test
    void aJobTakesPricesByLengthAndByWeight() throws IOException {
        String job = """
                {"weightPerMetre": 8, "currency": "$", "pieces": [{"length": 2900, "quantity": 2}],
                 "stock": [{"length": 6000, "pricePerKg": 1.5}, {"length": 2000, "to": 4000, "step": 500, "pricePerMetre": 11}]}""";

        assertThat(run("plan", job, "").out()).containsPattern("3000 mm +2 +48.0 kg +66.00 \\$");
    }

    @ParameterizedTest
    @CsvSource({"dstv, 12000, HEA160 S355J2, 364.8", "platform.kss, 40ft, W 8X18 A992, 653.173"})
    void aTradesFileGivesTheWeight(String file, String bar, String material, double kilograms) throws IOException {
        run("plan", "examples/lists/" + file, "--stock " + bar + " --purchase-list ./buy.json");

        JsonNode first =
                new ObjectMapper().readTree(folder.resolve("buy.json").toFile()).at("/materials/0");
        assertThat(first.get("material").asText()).isEqualTo(material);
        assertThat(first.get("kilograms").asDouble()).isEqualTo(kilograms);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --stock 2000@1/kg                    | --stock 2000@1/kg for "Oak": the price is by weight, and the material has none
            --stock 2000@1/yd                    | /m, /ft, /kg, /t or /lb
            --stock 2000..3000                   | 6000..18000:100
            --stock 3000..2000:100               | give the shorter length first
            --stock 2000..3000:0                 | step must be more than 0
            --stock 2000..3000:0.01              | over the limit of 20000
            --stock 2000..3000:100x4             | has no quantity
            --stock 2000..3000:100@9             | give a price by length or by weight
            --stock 2000 --leftover Oak=1..2:1   | a range is for bars to buy
            --stock 2000 --weight heavy          | write it as 8.1
            --stock 2000 --weight Oka=2          | no such material
            --stock 2000 --currency <b>          | such as EUR
            --stock 2000 --purchase-list ./a.doc | end its name in .txt
            --stock 2000 --purchase-list ./input | would overwrite the input
            --stock 2000 --purchase-list ./a.pdf -o ./a.pdf | two outputs would go to one file
            """)
    void aBadFlagIsToldWithItsRemedy(String flags, String message) throws IOException {
        Outcome result = run("plan", LIST, flags);

        assertThat(result.err()).contains(message);
        assertThat(result.code()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(result.out()).isEmpty();
    }

    @Test
    void calibrateAdvisesOnTheOfferedLengthsAndItsFileStillServesPlan() throws IOException {
        String history = history(
                "\"offered\": [{\"length\": 6200, \"to\": 7000, \"step\": 200, \"pricePerKg\": 2}]",
                "{\"length\": 3300, \"quantity\": 2}");

        assertThat(run("calibrate", history, "--method cola --orders-per-year 100")
                        .out())
                .containsPattern("6600 mm +0% +540 ± 0 m +2,700 ± 0 kg +5,400 ± 0 EUR");
        String json = run("calibrate", history, "--method cola --format json").out();
        assertThat(json)
                .contains(
                        "\"lengthsToStock\":{\"options\":[{\"lengths\":[6600]", "\"perYear\":false,\"perOrders\":1000");
        Files.writeString(folder.resolve("learned.json"), json);
        assertThat(run("plan", LIST, "--stock 2000 --calibration ./learned.json")
                        .code())
                .isEqualTo(ExitCode.DONE);
    }

    @Test
    void aComparisonGivesItsSavingInKilogramsAndMoney() throws IOException {
        String history = history("\"threshold\": 6000", "{\"length\": 1400}, {\"length\": 1500}");

        JsonNode rows = new ObjectMapper()
                .readTree(run("simulate", history, "--compare --format json").out())
                .get("methods");

        for (JsonNode row : rows) {
            double metres =
                    (rows.get(0).get("waste").asDouble() - row.get("waste").asDouble()) / 1000;
            assertThat(row.get("kilogramsSaved").asDouble()).isEqualTo(5 * metres);
            assertThat(row.get("moneySaved").asDouble()).isEqualTo(10 * metres);
        }
        assertThat(run("simulate", history, "--compare").out())
                .contains("On these 10 orders it wastes 150.0 kg less and costs 300.00 EUR less.");
    }

    private static String history(String more, String pieces) {
        return "{\"stock\": [{\"length\": 6000, \"price\": 60}], \"weightPerMetre\": 5, \"currency\": \"EUR\", " + more
                + ", \"orders\": [" + String.join(",", Collections.nCopies(20, "{\"pieces\": [" + pieces + "]}"))
                + "]}";
    }

    /** The input is an example's path, or else a file's content. A word that starts with ./ is a file in the folder. */
    private Outcome run(String command, String input, String flags) throws IOException {
        Path file = input.startsWith("examples/") ? Path.of(input) : Files.writeString(folder.resolve("input"), input);
        Stream<String> words = Stream.of(flags.split(" +", -1))
                .filter(word -> !word.isEmpty())
                .map(word -> word.startsWith("./") ? folder.resolve(word).toString() : word);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.concat(Stream.of(command, file.toString()), words).toArray(String[]::new));
        return new Outcome(code, out.toString(), err.toString());
    }
}
