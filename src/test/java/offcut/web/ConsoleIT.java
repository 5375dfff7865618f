package offcut.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import offcut.cutting.Unit;
import offcut.testing.Http;
import offcut.text.Lengths;
import offcut.web.http.Json;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** In a browser: a shop's day. */
class ConsoleIT {
    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    private static final String BARS = "{'threshold':500,'stock':[{'length':6000}]}";
    private static final int MOST_ORDERS_A_CHAPTER = 150;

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
    void aDriftShowsLiveFromItsAlertThroughANewCalibrationToItsEnd() {
        site.define("drifter", "{'approveCalibrations':true,'stock':[{'length':6000}]}");
        Random random = new Random(1);
        for (int i = 0; i < 12; i++) {
            site.order("steady-" + i, "drifter", 400 + 100 * random.nextInt(12), 2 + random.nextInt(4));
        }
        Tab tab = CHROMIUM.open(site, "#/material?id=drifter");
        tab.press("Calibrate now");
        tab.press("Approve");
        tab.see("Normal band");

        tab.press("Overview");
        tab.see("Open alerts");
        String message = orderLongPiecesUntil("shifted-", alert -> true);
        tab.see(message);

        tab.press("drifter");
        tab.see("Latest drift");
        tab.see("Made after the leftover count drifted");
        tab.press("Approve");
        tab.seeNo("Calibration to approve");
        // Where the count settles is TOP's affair, and tested there. A band of the shop's own makes the end certain.
        site.send("PUT", "/api/materials/drifter", "{'band':{'low':0,'high':900},'stock':[{'length':6000}]}");
        orderLongPiecesUntil("settling-", alert -> alert.get("resolved").asBoolean());
        tab.seeNo(message);
        assertThat(tab.page().locator(".tall line.calibration").count()).isPositive();
        assertThat(tab.page().locator(".curves polyline").count()).isPositive();
    }

    @Test
    void hostileTextStaysTextOnEveryPage() {
        String material = "<img src=x onerror=alert(1)>/../?#&%41" + "W".repeat(80);
        String orderId = "\"><script>alert(2)</script>";
        String label = "=1+1 <b onmouseover=alert(3)>Ωж</b>" + "W".repeat(160);
        ObjectNode order = Json.object().put("orderId", orderId).put("machine", "<i>saw</i>");
        order.putArray("lines")
                .addObject()
                .put("material", material)
                .put("length", 4000)
                .put("quantity", 2)
                .put("label", label);
        site.define(
                material, "{'name':'<svg onload=alert(4)>','threshold':500,'stock':[{'length':6000,'quantity':1}]}");
        Http.call("POST", site.web().url() + "/api/orders", order.toString());
        site.awaitOrder(orderId, "HELD");
        Http.call(
                "POST",
                site.web().url() + "/api/orders",
                order.put("machine", "other").toString());

        Tab tab = CHROMIUM.open(site, "");
        Map.of(
                        "#/",
                        "<svg onload=alert(4)>",
                        "#/material?id=" + Site.encoded(material),
                        "<svg onload=alert(4)>",
                        "#/orders?q=script",
                        orderId,
                        "#/rejections",
                        orderId,
                        "#/order?id=" + Site.encoded(orderId),
                        label,
                        "#/enter?amend=" + Site.encoded(orderId),
                        label,
                        "#/saw?plan=" + Site.encoded(material + "-P1"),
                        label,
                        "api/orders/" + Site.encoded(orderId) + "?format=html",
                        label)
                .forEach((address, text) -> {
                    tab.page().navigate("about:blank");
                    tab.go(address);
                    tab.see(text);
                    assertThat(tab.page()
                                    .locator("[onerror], [onload], [onmouseover], body script")
                                    .count())
                            .as(address)
                            .isZero();
                    assertThat(tab.scrollsSideways()).as(address).isFalse();
                });
    }

    @Test
    void theSawReportsALostLeftoverASpoiledPieceAndAMeasuredRemainder() {
        site.define("sawn", BARS);
        site.send(
                "POST",
                "/api/stock-movements",
                "{'movementId':'m','material':'sawn','type':'FOUND','items':[{'length':2000,'leftoverId':'OLD'}]}");
        site.awaitJson(
                "/api/materials/sawn", material -> !material.get("leftovers").isEmpty());
        site.send(
                "POST",
                "/api/orders",
                "{'orderId':'cut','lines':[{'material':'sawn','length':2000,'quantity':1},"
                        + "{'material':'sawn','length':5000,'quantity':1,'label':'beam'}]}");
        site.awaitOrder("cut", "PLANNED");
        Tab tab = CHROMIUM.open(site, "#/saw?plan=sawn-P1");

        tab.press("Start");
        site.awaitOrder("cut", "STARTED");
        tab.press("Not found");
        tab.field("OLD").check();
        tab.confirm("Report not found");
        tab.see("Not cut after all: OLD");
        tab.press("Spoiled");
        tab.fill("beam", "1");
        tab.confirm("Report spoiled");
        tab.see("Spoiled, and planned again: 1 × 5000 mm beam");
        tab.press("Finish");
        tab.fill("Measured length of L1", "985");
        tab.confirm("Report finished");

        JsonNode order = site.awaitJson(
                "/api/orders/cut", found -> found.at("/plans/0/status").asText().equals("FINISHED"));
        assertThat(order.get("plans")).hasSize(3);
        assertThat(site.get("/api/materials/sawn").json().get("leftovers").toString())
                .contains("\"L1\",\"length\":985");
    }

    @Test
    void aNamedSawSeesWhatAPlanWaitsForAndCanTakeAStartBack() {
        site.define("turns", "{'threshold':500,'stock':[{'length':6000}]}");
        site.order("first", "turns", 2000, 1);
        site.order("second", "turns", 3900, 1);
        Tab saw = CHROMIUM.open(site, "#/saw?plan=turns-P2");
        saw.see("It needs leftovers that are not cut yet");

        saw.press("Name this saw");
        saw.fill("Machine", "north");
        saw.confirm("Use this name");
        saw.press("Start");
        site.awaitJson(
                "/api/plans/turns-P2", plan -> plan.get("startedBy").asText().equals("north"));
        saw.press("Take back");
        site.awaitOrder("second", "PLANNED");
        site.send("POST", "/api/cut-reports", "{'reportId':'r','planId':'turns-P2','machine':'south'}");
        saw.see("south has started this plan. Do not cut it here.");
    }

    @Test
    void aMitredOrderIsTypedPreviewedWithItsSetupsAndAmendedWithItsAngles() {
        site.define("mitred", "{'kerf':4,'stock':[{'length':2900}]}");
        Tab tab = CHROMIUM.open(site, "#/material?id=mitred");
        tab.press("Edit");
        tab.page().getByText("Mitres, set-ups and limits").click();
        tab.fill("Section height", "60");
        tab.field("A mitred piece may be turned").selectOption("full");
        tab.field("What takes time").selectOption("handling");
        tab.fill("Worth this much bar", "0.4 m");
        tab.confirm("Save the settings");
        tab.see("Worth 400 mm of bar");

        tab.press("New order");
        tab.fill("Order number", "frames");
        tab.fill("Length", "1000");
        tab.fill("Quantity", "3");
        tab.field("Mitred ends").check();
        tab.fill("Start, °", "45");
        tab.fill("End, °", "45");
        tab.see("3 pieces from 1 bar");
        tab.see("1 set-up");
        tab.press("Send the order");
        tab.see("-45°, -45°");

        tab.press("Amend");
        tab.fill("Quantity", "2");
        tab.press("Send the amendment");
        JsonNode order = site.awaitJson(
                "/api/orders/frames", found -> found.at("/lines/0/quantity").asInt() == 2);
        assertThat(order.at("/lines/0/endAngle").asInt()).isEqualTo(45);
    }

    @Test
    void aPlanThatIsWithdrawnStaysOnTheSawsScreenWithAWarning() {
        site.define("withdrawn", BARS);
        site.order("doomed", "withdrawn", 1000, 1);
        Tab saw = CHROMIUM.open(site, "#/saw?plan=withdrawn-P1");
        saw.see("Keep 5000 mm");
        Tab office = CHROMIUM.open(site, "#/order?id=doomed");

        office.press("Amend");
        office.fill("Quantity", "2");
        office.press("Send the amendment");

        saw.see("This plan is withdrawn. Do not cut it.");
        office.see("2 pieces from 1 bar");
        office.press("Cancel order");
        office.confirm("Cancel the order");
        office.see("This order is cancelled");
    }

    @Test
    void theRackAndTheStockAreKeptFromTheMaterialsPage() {
        site.define("racked", "{'unit':'in','stock':[{'length':240,'quantity':5}]}");
        site.order("uses a bar", "racked", 6096, 1);
        Tab tab = CHROMIUM.open(site, "#/material?id=racked");

        tab.press("Import");
        tab.fill("Paste rows", "Id\tLength\nA1\t7' 8 5/8\"\nA2\t30\n");
        tab.see("Read 2 leftovers");
        tab.confirm("Add to the rack");
        tab.fill("Search by id", "A1|92.625 in|racked||");
        tab.see("Added A2");
        tab.control("Scrap A2").waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.HIDDEN));
        tab.press("Correct A1");
        tab.fill("Measured length", "7' 1/2\"");
        tab.confirm("Correct it");
        tab.see("Corrected A1, 7' 0 1/2\"");
        tab.page().locator("section[aria-label=Rack]").getByText("7' 0 1/2\"").waitFor();
        tab.press("Add a leftover");
        tab.fill("Length", "20");
        tab.fill("Only if one is written", "A2");
        tab.confirm("Add to the rack");
        tab.see("Rejected, so nothing changed");
        tab.press("Close");
        tab.press("Scrap A1");
        tab.confirm("Scrap");
        tab.see("No leftover matches");
        assertThat(tab.field("Search by id").inputValue()).startsWith("A1|");

        tab.press("Receive");
        tab.fill("Quantity", "10");
        tab.confirm("Book the bars");
        tab.press("Edit");
        tab.fill("Kerf", "1/8");
        tab.confirm("Save the settings");

        JsonNode material = site.awaitJson(
                "/api/materials/racked", found -> found.get("kerf").asDouble() == 0.125);
        assertThat(material.get("leftovers").findValuesAsText("id")).containsExactly("A2");
        site.awaitJson(
                "/api/materials/racked", found -> found.at("/stock/0/quantity").asInt() == 14);
    }

    @Test
    void aRetiredMaterialIsPutBackInUseFromItsAlert() {
        site.define("old", "{'retired':true,'stock':[{'length':6000}]}");
        site.send(
                "POST", "/api/orders", "{'orderId':'for-old','lines':[{'material':'old','length':1000,'quantity':1}]}");
        Tab tab = CHROMIUM.open(site, "#/material?id=old");

        tab.press("Define it");
        tab.see("Put old back in use?");
        tab.confirm("Put back in use");

        assertThat(site.awaitOrder("for-old", "PLANNED").get("plans")).hasSize(1);
    }

    @Test
    void anUploadIsShownAsItWasReadAndSentOnlyOnce() {
        site.define("uploaded", BARS);
        byte[] list = "Order;Length;Qty\nU-1;1,250;2\nU-2;2,400;1\n".getBytes(UTF_8);
        Tab tab = CHROMIUM.open(site, "");
        for (String outcome : List.of("2 orders sent", "Order U-1 exists already")) {
            tab.go("#/enter?material=uploaded");
            tab.page().getByText("Paste or upload").click();
            tab.field("choose a file").setInputFiles(new FilePayload("hall.csv", "text/csv", list));
            tab.see("hall.csv line 2");
            tab.field("Decimal mark").selectOption("point");
            tab.see("Read 3 pieces in 2 rows");
            tab.see("2 × 1250 mm");

            tab.press("Send the order");

            tab.see(outcome);
            assertThat(site.awaitOrder("U-2", "PLANNED").at("/lines/0/length").asInt())
                    .isEqualTo(2400);
        }
    }

    @Test
    void aReadingIsSavedAndChosenForTheNextList() {
        site.define("daily", BARS);
        Tab tab = CHROMIUM.open(site, "#/enter?material=daily");
        tab.page().getByText("Paste or upload").click();
        tab.fill("Paste rows", "Span;Qty\n900;2");
        tab.see("no heading says length");
        tab.fill("Column of the length", "1");
        tab.see("Read 2 pieces in 1 row");
        tab.fill("Name for this way of reading", "erp");
        tab.press("Save the reading");
        tab.see("Reading saved");

        tab.fill("Column of the length", "");
        tab.fill("Paste rows", "Qty;Span\n3;800");
        tab.fill("Times the whole list", "2");
        tab.field("Saved reading").selectOption("erp");

        tab.see("6 × 800 mm");
    }

    @Test
    void theConsoleWritesLengthsAsTheCutSheetDoes() {
        Tab tab = CHROMIUM.open(site, "");
        for (Unit unit : Unit.values()) {
            for (double number : new double[] {0.125, 0.015625, 0.33, 1, 12, 12.5, 18.125, 23.999, 1250.5}) {
                Object shown = tab.page()
                        .evaluate(
                                "async ([value, unit]) => (await import('./console/lib/format.js')).length(value, unit)",
                                List.of(unit.number(unit.length(number)).doubleValue(), unit.symbol()));
                assertThat(shown.toString().replace('\u00a0', ' ')).isEqualTo(Lengths.show(unit.length(number), unit));
            }
        }
    }

    /** Each piece leaves a remainder that no later one fits in. Returns the alert's message. */
    private static String orderLongPiecesUntil(String idPrefix, Predicate<JsonNode> driftAlert) {
        for (int i = 0; i < MOST_ORDERS_A_CHAPTER; i++) {
            site.order(idPrefix + i, "drifter", 3100 + 10 * (i % 7), 3);
            Optional<JsonNode> found = site.get("/api/alerts?material=drifter")
                    .json()
                    .valueStream()
                    .filter(alert -> alert.get("type").asText().equals("LEFTOVER_DRIFT"))
                    .filter(driftAlert)
                    .findFirst();
            if (found.isPresent()) {
                return found.get().get("message").asText();
            }
        }
        throw new AssertionError("the drift alert did not change: "
                + site.get("/api/readings/drifter").body());
    }
}
