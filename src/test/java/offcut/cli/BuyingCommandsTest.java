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
import offcut.buying.OnHand;
import offcut.cli.terminal.ExitCode;
import offcut.cutting.Unit;
import offcut.files.CutListOptions;
import offcut.files.InputFile;
import offcut.files.stock.StockMaterial;
import offcut.files.stock.StockTable;
import offcut.files.workbook.Workbooks;
import offcut.files.workbook.Worksheet;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jspecify.annotations.Nullable;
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
    void aLimitOnTheLengthsShowsWhatEachFurtherOneSaves() throws IOException {
        String out = run(
                        "plan",
                        "Length,Qty\n7000,3\n9100,3\n11300,3\n",
                        "--stock 6000..12000:100@2/m --max-stock-lengths 2")
                .out();

        assertThat(out)
                .containsPattern("11300 mm +80.8%\n +9100, 11300 mm +92.8% +13.2 m +26.40 +planned\n"
                        + " +7000, 9100, 11300 mm +100.0% +6.3 m +12.60\n");
    }

    @Test
    void aFlagWinsOverTheTableAndWhatNamesAMaterialOverWhatIsForAll() throws IOException {
        Files.writeString(folder.resolve("stock.csv"), "Material,Length,Kerf,Threshold\n*,2500,5,400\noak,3000,,\n");

        assertThat(run("plan", LIST, "--stock-table ./stock.csv").out())
                .contains("Kerf 5 mm", "1 × 3000 mm new", "1 × 2500 mm new", "keep 1695 mm");
        assertThat(run("plan", LIST, "--stock-table ./stock.csv --stock 2000 --kerf 2")
                        .out())
                .contains("Kerf 2 mm", "1 × 3000 mm new", "1 × 2000 mm new")
                .doesNotContain("Kerf 5 mm");
    }

    @ParameterizedTest
    @CsvSource({"rack.csv", "rack.xlsx"})
    void theRackGoesFromJobToJobWithItsIdsLotsAndPlaces(String rack) throws IOException {
        Files.writeString(folder.resolve("stock.csv"), """
                Material,Kind,Length,Quantity,Threshold,Id,Lot,Location
                Oak,new,96,2,10,,H1,Yard
                Oak,leftover,50.125,,,L4,=H2,Bay 1
                Ésh,leftover,18.125,,,,,
                """);
        String flags = "--unit in --stock-table ./stock.csv --rack-out ./" + rack;

        assertThat(run("plan", "Material,Length\nOak,30\nOak,70\n", flags).out())
                .contains("fetch L4 from Bay 1", "keep as L5");
        Outcome second = run("plan", "Material,Length\nOak,25\n", flags + " --rack ./" + rack);

        assertThat(second.out()).contains("fetch L6", "lot H1");
        assertThat(StockTable.readRack(InputFile.read(folder.resolve(rack)), CutListOptions.of(Unit.MM))
                        .materials())
                .flatMap(StockMaterial::onHand)
                .containsExactly(
                        new OnHand(Unit.IN.length(96), 1, false, null, "", "H1", "Yard"),
                        new OnHand(Unit.IN.length(20.125), 1, true, null, "L5", "=H2", "Bay 1"),
                        new OnHand(Unit.IN.length(18.125), 1, true, null, "", "", ""));
    }

    @Test
    void aTableIsNeverWrittenOverWhereThatWouldLoseSomething() throws IOException {
        Files.writeString(folder.resolve("rack.csv"), "Material,Length,Note\nOak,950,bent\n");

        assertThat(run("plan", LIST, "--stock 2000 --rack ./rack.csv --rack-out ./rack.csv")
                        .err())
                .contains("would overwrite the input");
        assertThat(run("plan", LIST, "--stock 2000 --stock-table ./rack.csv --rack-out ./rack.csv")
                        .err())
                .contains("would overwrite the input");
        assertThat(Files.readString(folder.resolve("rack.csv"))).endsWith("bent\n");
    }

    @Test
    void aRackThatWasNotReadIsNotWrittenOver() throws IOException {
        String rack = "Material,Length\nElm,950\n";
        Files.writeString(folder.resolve("rack.csv"), rack);

        assertThat(run("plan", LIST, "--stock 2000 --rack-out ./rack.csv").err())
                .contains("to go on from it");
        assertThat(folder.resolve("rack.csv")).hasContent(rack);
        run("plan", LIST, "--stock 2000 --rack-out ./rack.csv --rack ./rack.csv");
        assertThat(folder.resolve("rack.csv")).content().contains("Elm,950,mm,1,leftover");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            IPE200 | IEP200      |                | has nothing of "IPE200"; it has "IEP200"
            IPE200 | IPE200 S235 |                | has nothing of "IPE200"; it has "IPE200 S235"
            ''     | IPE200      |                | the job names no material
            IPE200 | IPE200      | --leftover 950 | come on top of --rack
            IPE200 | IPE100      |                |
            """)
    void aRackThatMayNotBeUsedAsMeantIsWarnedOf(
            String material, String inRack, @Nullable String flag, @Nullable String warning) throws IOException {
        Files.writeString(folder.resolve("rack.csv"), "Material,Length\n" + inRack + ",950\n");
        String job =
                "{\"name\": \"" + material + "\", \"stock\": [{\"length\": 1000}], \"pieces\": [{\"length\": 900}]}";

        String err = run("plan", job, "--rack ./rack.csv " + (flag == null ? "" : flag))
                .err();

        assertThat(err.lines().filter(line -> line.startsWith("warning")))
                .hasSize(warning == null ? 0 : 1)
                .allMatch(line -> line.contains(String.valueOf(warning)));
    }

    @Test
    void aTablesPriceIsForTheBarsOfAJobToo() throws IOException {
        Files.writeString(folder.resolve("stock.csv"), "Material,Price per m (EUR)\n*,2\n");
        String job = "{\"stock\": [{\"length\": 6000}], \"pieces\": [{\"length\": 5900}]}";

        assertThat(run("plan", job, "--stock-table ./stock.csv").out()).containsPattern("6000 mm +1 +12.00 EUR");
    }

    @Test
    void twoMaterialsCannotShareALeftover() throws IOException {
        Files.writeString(folder.resolve("rack.csv"), "Length\n950\n");

        assertThat(run("plan", LIST, "--stock 2000 --rack ./rack.csv").err()).contains("give each row its material");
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
