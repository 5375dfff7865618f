package offcut.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** In a browser: a buyer's day, from the purchase list to the trace of the lot that came. */
class PurchasingIT {
    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    private static Site site;

    @BeforeAll
    static void start(@TempDir Path state) {
        site = Site.start(state);
    }

    @AfterAll
    static void stop() {
        if (site != null) {
            site.close();
        }
    }

    @Test
    void barsAreListedBoughtCutAndTraced() {
        site.define("=beam", "{'threshold':500,'stock':[{'length':6000,'quantity':0}]}");
        Tab tab = CHROMIUM.open(site, "#/material?id=%3Dbeam");
        tab.press("Edit");
        tab.page().locator("summary:has-text('Money, weight')").click();
        tab.field("A price is for").selectOption("A kilogram");
        tab.page().locator("dialog td.amount input").first().fill("2");
        tab.fill("Currency", "EUR");
        tab.fill("Weight, kg a metre", "10");
        tab.confirm("Save the settings");
        tab.see("120.00");

        site.order("hall", "=beam", 4000, 2);
        tab.press("Orders");
        tab.press("To buy");
        tab.see("240.00");
        assertThat(site.get("/api/purchases?format=csv").body()).contains("'=beam", "240.00");

        tab.press("=beam");
        tab.press("Receive");
        tab.fill("Quantity", "3");
        tab.fill("Lot", "<i>H1/2");
        tab.confirm("Book the bars");
        assertThat(site.awaitOrder("hall", "PLANNED").at("/costs/0/cost").asInt())
                .isEqualTo(160);

        tab.go("#/saw?plan=%3Dbeam-P2");
        tab.see("Lot <i>H1/2");
        tab.press("Finish");
        tab.fill("Lot of bar 2", "H7");
        tab.fill("Location of L1", "B-4");
        tab.confirm("Report finished");
        site.awaitOrder("hall", "FINISHED");

        tab.press("Orders");
        tab.press("Lots");
        tab.fill("Lot or heat number", "<i>h1/2");
        tab.see("B-4");
        tab.see("hall");
        assertThat(site.get("/api/lots/H7").json().at("/stock/0/leftovers/0/id").asText())
                .isEqualTo("L2");
    }

    @Test
    void aCalibrationSaysWhichLengthWouldServeBetter() {
        site.define(
                "gate",
                "{'stock':[{'length':6000}],'offered':[{'length':6000,'to':7000,'step':500}],'ordersPerYear':500}");
        for (int i = 0; i < 24; i++) {
            site.order("gate-" + i, "gate", 3240, 2);
        }
        Tab tab = CHROMIUM.open(site, "#/material?id=gate");
        tab.press("Calibrate now");
        tab.see("Advised");
        JsonNode material = site.get("/api/materials/gate").json();
        assertThat(material.at("/calibration/stockAdvice/options/0/lengths/0").asInt())
                .isEqualTo(6500);
        assertThat(material.get("stock")).hasSize(1);
    }

    @Test
    void aPastedTableChangesTheBarsAndSparesTheOrderBook() {
        site.define("flat", "{'pooling':{'cutAheadDays':4},'stock':[{'length':6000}]}");
        Tab tab = CHROMIUM.open(site, "#/");
        tab.press("Import materials");
        tab.fill("Paste rows", "Material\tLength\tKind\nflat\t7000\tnew\nflat\t900\tleftover\nround\t3000\tnew");
        tab.see("Read 2 materials");
        tab.confirm("Save the materials");
        JsonNode flat = site.awaitJson(
                "/api/materials/flat",
                found -> found.get("leftovers").size() == 1
                        && found.at("/stock/0/length").asInt() == 7000);
        assertThat(flat.at("/pooling/cutAheadDays").asInt()).isEqualTo(4);
    }
}
