package offcut.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** In a browser: a planner's day with an order book. */
class OrderBookIT {
    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    @Test
    void ordersWaitArePreviewedReleasedPutBackAndRushed(@TempDir Path state) {
        try (Site site = Site.start(state)) {
            site.define("angle", "{'threshold':500,'stock':[{'length':6000}]}");
            Tab tab = CHROMIUM.open(site, "#/material?id=angle");
            tab.press("Edit");
            tab.page().locator("summary:text('Order book')").click();
            tab.page().getByLabel("Keep an order book").check();
            tab.confirm("Save the settings");
            tab.see("Released at 06:00");
            order(site, "<b>gate</b>", "2100-01-04", 4000);
            order(site, "fence", "2100-01-04", 2000);
            order(site, "stairs", "2100-01-05", 1500);

            tab.press("Orders");
            tab.press("Order book");
            tab.page().getByText("Release…").first().click();
            tab.see("angle: <b>gate</b>, fence");
            tab.see("2 orders, at most 2 open at once");
            assertThat(site.get("/api/plans").json().get("total").asInt()).isZero();
            tab.confirm("Release");
            JsonNode fence = site.awaitOrder("fence", "PLANNED");
            assertThat(fence.at("/plans/0/ownPieces").findValuesAsText("length"))
                    .containsExactly("2000");

            assertThat(site.get("/api/plans/angle-P1?format=csv").body()).contains(",fence,", ",<b>gate</b>,");
            tab.press("Saw");
            tab.press("Put back");
            tab.confirm("Put it back");
            site.awaitOrder("fence", "OPEN");

            tab.press("Orders");
            tab.press("stairs");
            tab.see("In the order book");
            tab.press("Rush…");
            tab.confirm("Rush it");
            tab.see("angle-P2");
            assertThat(site.get("/api/plans").json().at("/items/0/rush").asBoolean())
                    .isTrue();
            assertThat(site.get("/api/book").json().at("/materials/0/days").findValuesAsText("orders"))
                    .containsExactly("2");
        }
    }

    private static void order(Site site, String id, String dueDate, int length) {
        site.send(
                "POST",
                "/api/orders",
                "{'orderId':'%s','dueDate':'%s','lines':[{'material':'angle','length':%d,'quantity':1}]}"
                        .formatted(id, dueDate, length));
        site.awaitJson(
                "/api/book/angle", book -> book.findValuesAsText("orderId").contains(id));
    }
}
