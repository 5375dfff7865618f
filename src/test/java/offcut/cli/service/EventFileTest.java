package offcut.cli.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import offcut.cutting.Length;
import offcut.cutting.Stock;
import offcut.events.MovementItem;
import offcut.events.MovementType;
import offcut.events.OrderEvent;
import offcut.events.PlanPattern;
import offcut.events.StockMovementEvent;
import offcut.files.InputFile;
import offcut.messaging.Outbound;
import offcut.messaging.Topic;
import offcut.shop.material.Leftover;
import offcut.shop.material.LotBars;
import offcut.shop.view.MaterialState;
import offcut.streams.topology.DryRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Tables on their way into events. */
class EventFileTest {
    private final StringWriter told = new StringWriter();

    @Command
    static class Send {
        @Mixin
        EventFile reader;
    }

    private List<Outbound<?>> read(Topic<?> topic, String list, String... flags) {
        return read(topic, new InputFile("list.csv", list.getBytes(StandardCharsets.UTF_8)), flags);
    }

    private List<Outbound<?>> read(Topic<?> topic, InputFile file, String... flags) {
        Send send = new Send();
        new CommandLine(send)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setErr(new PrintWriter(told, true))
                .parseArgs(flags);
        return send.reader.read(file, topic);
    }

    private List<String> dueDates(String list, String... flags) {
        return read(Topic.ORDERS, list, flags).stream()
                .map(event -> event.key() + " " + ((OrderEvent) event.event()).getDueDate())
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

    @Test
    void aTableOfMaterialsSetsUpAShopAndCanBeSentTwice() {
        String table = """
                Material,Kind,Length,To,Step,Quantity,Price per kg (EUR),kg/m,Kerf,Max stock lengths,Id,Lot,Location
                *,,,,,,2,,3,,,,
                beam,new,6000,,,4,,10,,,,,
                beam,new,6000,,,2,,,,,,H1,
                beam,leftover,1400,,,,,,,,L7,H0,Yard
                tube,new,5000,7000,500,,,1,,1,,,
                """;
        DryRun shop = new DryRun();
        for (int time = 0; time < 2; time++) {
            read(Topic.MATERIALS, table).forEach(event -> shop.publish(event.event()));
            shop.settle();
        }
        MaterialState beam = MaterialState.read(shop.tables(), "beam").orElseThrow();
        assertThat(beam.bars().lines()).containsExactly(new Stock(Length.millimetres(6000), 6, false, 120.0));
        assertThat(beam.lots()).extracting(LotBars::free).containsExactly(2);
        assertThat(beam.rack())
                .containsExactly(Leftover.found("L7", Length.millimetres(1400))
                        .withLot("H0")
                        .withLocation("Yard"));
        assertThat(shop.on(Topic.REJECTIONS)).isEmpty();

        shop.send(
                Topic.ORDERS,
                "{'orderId': 'a', 'lines': [{'material': 'tube', 'length': 4990, 'quantity': 1}, {'material': 'tube', 'length': 6990, 'quantity': 1}]}");
        assertThat(shop.on(Topic.PLANS).get(0).getPatterns())
                .extracting(PlanPattern::getStockLength)
                .containsOnly(7000.0);
    }

    @Test
    void aListOfStockBringsItsLotsAndLocations() {
        String rack = "Length;Quantity;Heat;Shelf\n1200;2;H1;B-4\n";
        assertThat(((StockMovementEvent) read(Topic.STOCK_MOVEMENTS, rack, "--material", "m")
                                .get(0)
                                .event())
                        .getItems())
                .containsExactly(new MovementItem(1200.0, 2, null, null, "H1", "B-4"));
        assertThat(read(Topic.STOCK_MOVEMENTS, rack, "--material", "m", "--receipt", "--id", "GR-1")
                        .get(0)
                        .event())
                .isEqualTo(new StockMovementEvent(
                        "GR-1",
                        "m",
                        MovementType.RECEIPT,
                        List.of(new MovementItem(1200.0, 2, null, null, "H1", null)),
                        "mm"));
    }

    @Test
    void lotsAreNeverLeftOutInSilence() {
        read(Topic.STOCK_MOVEMENTS, "Length;Quantity;Heat;Price\n1200;2;H1;ask\n", "--material", "m");

        assertThat(told.toString()).contains("lots and locations are left out", "line 2");
    }

    @Test
    void aChosenColumnDoesNotDropLotsInSilence() {
        read(Topic.STOCK_MOVEMENTS, "Length;Heat\n1200;H1\n", "--material", "m", "--column", "length=Length");

        assertThat(told.toString()).contains("lots and locations are left out", "--column");
    }

    /** If the id changed, a folder sent again after an upgrade would count twice. */
    @Test
    void aFolderOfListsKeepsItsIdAndSaysThatLotsAreLeftOut(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a.csv"), "Material;Length;Quantity;Heat\nm;1200;2;H1\n");

        var events = read(Topic.STOCK_MOVEMENTS, InputFile.of(List.of(folder)));

        String content = "1:m" + "8:48000000" + "1:2" + "0:";
        assertThat(((StockMovementEvent) events.get(0).event()).getMovementId())
                .isEqualTo("list-" + UUID.nameUUIDFromBytes(content.getBytes(StandardCharsets.UTF_8)));
        assertThat(told.toString()).contains("send each file on its own");
    }

    /** The id was worked out apart from the code. If it changed, a table sent again after an upgrade would count twice. */
    @Test
    void aTablesMovementKeepsItsId() {
        var events = read(Topic.MATERIALS, "Material,Kind,Length,Quantity,Lot\nbeam,new,6000,2,H1\n");

        String content = "9:240000000" + "1:2" + "5:false" + "0:" + "2:H1" + "0:";
        assertThat(((StockMovementEvent) events.get(1).event()).getMovementId())
                .isEqualTo("table-" + UUID.nameUUIDFromBytes(content.getBytes(StandardCharsets.UTF_8)));
    }
}
