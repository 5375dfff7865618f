package offcut.files.stock;

import static offcut.cutting.Length.millimetres;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import offcut.buying.BarLine;
import offcut.buying.OnHand;
import offcut.buying.Price;
import offcut.buying.Valuation;
import offcut.cutting.BadInputException;
import offcut.cutting.Stock;
import offcut.cutting.Unit;
import offcut.files.CutListOptions;
import offcut.files.InputFile;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StockTableTest {
    @Test
    void eachMaterialHasItsBarsItsRackAndTheSettingsForAllWhereItHasNone() {
        Map<String, StockMaterial> table = read("""
                Stock on 2 March
                Profile,Grade,Kind,Length,Quantity,Price/kg (EUR),kg/m,Kerf,Id,Heat,Location
                *,,,,,1.05,,3,,,
                HEA160,S355,,12 m,,,30.4,,,,
                HEA160,S355,,6000,2,1.20,30.4,,,H1,Yard
                HEA160,S355,remnant,4400,,1.20,,4,L7,H2,Rack 2
                L60,S235,offered,7000,,,,,,,
                """).byKey();

        Price rate = new Price(1.05, Price.Per.KILOGRAM);
        StockMaterial beam = Objects.requireNonNull(table.get("hea160s355"));
        assertThat(beam.name()).isEqualTo("HEA160 S355");
        assertThat(beam.valuation()).isEqualTo(new Valuation(30.4, "EUR"));
        assertThat(beam.settings().kerf()).isEqualTo(millimetres(4));
        assertThat(beam.toBuy()).containsExactly(new BarLine(millimetres(12_000), null, null, Stock.UNLIMITED, rate));
        assertThat(beam.onHand())
                .containsExactly(
                        new OnHand(millimetres(6000), 2, false, new Price(1.2, Price.Per.KILOGRAM), "", "H1", "Yard"),
                        new OnHand(millimetres(4400), 1, true, null, "L7", "H2", "Rack 2"));
        StockMaterial angle = Objects.requireNonNull(table.get("l60s235"));
        assertThat(angle.settings().kerf()).isEqualTo(millimetres(3));
        assertThat(angle.offered()).map(BarLine::length).containsExactly(millimetres(7000));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Length,Price/6000,31.50                    | 31.5   |
            Length,pricePerMetre/6000,5.125            | 30.75  |
            Länge;Preis €\\/m/6.000;5,25                | 31.5   | €
            Length;Price;Kerf/6000;1.250 EUR;2,5       | 1250   | EUR
            Length (ft),$\\/ft/20,$1.50                 | 30     | $
            Length,Price/m,€\\/m/6,５．２５                 | 31.5   | €
            Length,Price per t,kg\\/m/6000,950,10        | 57     |
            Length,Cost,Weight (lb\\/ft)/10ft,2\\/lb,3    | 60     |
            """)
    void aPriceIsForWhatItsHeadingOrItsCellSays(String lines, double ofBar, @Nullable String currency) {
        StockMaterial material = read(lines(lines)).materials().get(0);

        assertThat(BarLine.bars(material.toBuy(), material.valuation()).get(0).price())
                .isCloseTo(ofBar, within(1e-9));
        assertThat(material.valuation().currency()).isEqualTo(Objects.requireNonNullElse(currency, ""));
    }

    @ParameterizedTest
    @CsvSource({"'Type,Length/Offcut,900'", "'Remnant length/900'", "'Length,Leftover/900,yes'"})
    void leftoversAreKnownHoweverTheTableSaysSo(String lines) {
        assertThat(read(lines(lines)).materials().get(0).onHand())
                .containsExactly(OnHand.of(Stock.leftovers(millimetres(900), 1)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Length;Price/6000;1.250                  | line 2, column "Price": "1.250" could be 1.25 or 1250
            Length,Kerf/6000,3/7000,4                | line 3, column "Kerf": line 2 gives this material another kerf
            Length,Quantity/6000,2.5                 | "2.5" is not a whole number
            Length,Quantity/,4                       | there is no length
            Length,Kind/6000,bent                    | write new, leftover or offered
            Length,Kind,Id/900,rest,A/800,rest,A     | line 2 has the id "A" too
            Length,Kind,Qty,Id/900,rest,2,A          | an id is for one leftover
            Length,To/6000,9000                      | a range needs both to and step
            Length (m),Unit/6,mm                     | has two units
            Length,Bar length/6000,7000              | could each be the length
            Length,Price/6000,31,50                  | do not stand under the headings
            Length,Price/6000,on request             | is not a price
            Length,Quantiy/6000,2                    | head it "quantity" if that is meant
            Materail,Length/Oak,6000/Ash,5000        | head it "material" if that is meant
            Length,Typ/6000,Lager/900,Rest           | it calls some bars leftovers
            Length (in),Kerf/240,0.125               | "0.125" could be in mm or in the unit of the bars
            Length,Price,Currency/6000,$50,EUR       | a price is in $, and the material is priced in EUR
            Length,Price/6000,€50/7000,$60           | line 3: a price is in $
            Material,Length,Price per m,Currency/*,,2,EUR/Oak,6000,,USD | a price is in EUR, and "Oak" is priced in USD
            Name,Phone/Ann,12                        | no row of headings was found
            Length,Price                             | there are no rows below the headings
            """)
    void aBadTableIsToldWithItsLineAndItsRemedy(String lines, String message) {
        assertThatThrownBy(() -> read(lines(lines)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aColumnThatLooksUsefulAndIsNotReadIsWarnedOf() {
        StockTable table = read("Length,Kerff,Weight,Price per 100 kg,Note\n6000,3,48,95,x\n");

        assertThat(table.warnings()).hasSize(3).anyMatch(warning -> warning.contains("did you mean \"kerf\"?"));
        assertThat(table.readWhole()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Length,Prce per m/6000,3             | did you mean "price"?
            Length,Qty,Locaton/6000,3,Yard       | did you mean "location"?
            Length,Vorrat/6000,3                 | head it "quantity"
            Length,Sorte X/6000,Oak/5000,Ash     | head it "material"
            Length,Qty,Status/6000,3,reserved    | every row counts
            Length (m),Threshold/6,0.5           | "Threshold" is only 0.5 mm
            Length,Kerf/20ft,0.125               | "Kerf" is only 0.125 mm
            Length,Unit,Kerf/20,ft,0.125         | the kerf is wider than 20 mm
            """)
    void whatMayBeMisreadIsWarnedOf(String lines, String warning) {
        assertThat(read(lines(lines)).warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void aCommaBetweenHeadingsIsNoDecimalMarkBelowThem() {
        assertThat(read("Length,Bay\n6000,2\n").materials().get(0).toBuy())
                .map(BarLine::length)
                .containsExactly(millimetres(6000));
    }

    @Test
    void aRowOfUnitsMayHaveDashes() {
        assertThat(read("Material,Length,Price\n-,m,€/m\nOak,6,2\n").materials())
                .flatMap(StockMaterial::toBuy)
                .containsExactly(
                        new BarLine(millimetres(6000), null, null, Stock.UNLIMITED, new Price(2, Price.Per.METRE)));
    }

    @Test
    void aSignGoesWithItsCodeAndEachMaterialMayHaveItsOwnCurrency() {
        StockTable table = read("""
                Material,Length (m),Price,Currency,Kerf,Threshold,Supplier
                *,,,EUR,3,500,
                Oak,6,€50,,,,Mill A
                Ash,6,$50,CAD,,,Mill B
                Elm,6,50,,,,
                """);

        assertThat(table.materials())
                .map(material -> material.valuation().currency())
                .containsExactly("EUR", "EUR", "CAD", "EUR");
        assertThat(table.warnings()).isEmpty();
    }

    /** A slash ends a line, unless a backslash stands before it. */
    private static String lines(String text) {
        return text.replaceAll("(?<!\\\\)/", "\n").replace("\\", "");
    }

    private static StockTable read(String text) {
        return StockTable.read(
                new InputFile("stock.csv", text.getBytes(StandardCharsets.UTF_8)), CutListOptions.of(Unit.MM));
    }
}
