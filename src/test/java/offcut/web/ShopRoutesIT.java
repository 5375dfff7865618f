package offcut.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.List;
import offcut.reports.Report;
import offcut.testing.Http;
import offcut.web.views.OrderIndex;
import offcut.web.views.OrderRow;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The lists, previews, readers, documents and updates that the console is built on. */
class ShopRoutesIT {
    private static final String BARS = "{'threshold':500,'stock':[{'length':6000}]}";

    private static Site site;

    @BeforeAll
    static void start(@TempDir Path state) {
        site = Site.start(state);
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @Test
    void ordersAreListedNewestFirstAndFollowTheirChanges() {
        site.define("Listed", BARS);
        List.of("list-a", "list-b", "list-c").forEach(id -> site.order(id, "Listed", 6000, 1));
        assertThat(ids("/api/orders?q=LIST-+listed", "orderId")).containsExactly("list-c", "list-b", "list-a");

        site.send("POST", "/api/orders", "{'orderId':'list-a','revision':1,'cancelled':true}");

        site.awaitJson(
                "/api/orders?q=listed&status=cancelled",
                page -> page.get("total").asInt() == 1);
        assertThat(ids("/api/orders?q=listed&offset=1&limit=1", "orderId")).containsExactly("list-c");
        assertThat(ids("/api/orders?q=listed&offset=7", "orderId")).isEmpty();
        assertThat(site.get("/api/orders?limit=1001").body()).contains("from 1 to 1000");
        assertThat(site.get("/api/orders?status=lost").body()).contains("waiting, held");
    }

    @Test
    void theIndexKeepsEveryOpenOrderAndTheNewestOthersHoweverFarItFallsBehind() {
        site.define("bounded", BARS);
        OrderIndex index = new OrderIndex(site.service(), 2);
        index.newestFirst();

        List.of("bound-1", "bound-2", "bound-3", "bound-4").forEach(id -> site.order(id, "bounded", 6000, 1));
        for (int plan = 2; plan <= 4; plan++) {
            site.send("POST", "/api/cut-reports", "{'reportId':'r','planId':'bounded-P%d','status':'FINISHED'}", plan);
            site.awaitOrder("bound-" + plan, "FINISHED");
        }

        assertThat(index.newestFirst()).map(OrderRow::orderId).startsWith("bound-4", "bound-3", "bound-1");
    }

    @Test
    void theQueueSaysWhatAPlanWaitsForAlsoOnceItsMakerIsReplaced() {
        site.define("waits", "{'threshold':500,'stock':[{'length':6000,'onHand':5}]}");
        site.order("maker", "waits", 2000, 1);
        site.order("fetcher", "waits", 3900, 1);
        assertThat(ids("/api/plans?q=waits&ready=true", "orderId")).containsExactly("maker");

        site.send(
                "POST",
                "/api/orders",
                "{'orderId':'maker','revision':1,'lines':[{'material':'waits','length':1000,'quantity':1}]}");

        JsonNode plan = site.awaitJson(
                "/api/plans/waits-P2",
                found -> found.at("/waitsFor/0/planId").asText().equals("waits-P3"));
        assertThat(plan.get("dependsOn")).map(JsonNode::asText).containsExactly("waits-P3");
        assertThat(ids("/api/plans?q=waits", "orderId")).containsExactly("maker", "fetcher");
        assertThat(site.get("/api/plans/waits-P3?format=text").body()).contains("keep as L1");
        JsonNode stock = site.get("/api/materials/waits").json().get("stock");
        assertThat(stock.toString()).contains("\"onHand\":5", "\"reserved\":1", "\"free\":4");
        site.send("PUT", "/api/materials/waits", "{'stock':%s}", stock);
    }

    @Test
    void aRetiredMaterialLeavesTheList() {
        site.define("gone", BARS);
        site.send("PUT", "/api/materials/gone", "{'retired':true}");
        site.awaitJson(
                "/api/materials/gone", material -> material.get("retired").asBoolean());
        await().until(() -> ids("/api/materials?q=gone", "material").isEmpty());
        assertThat(ids("/api/materials?retired=true", "material")).containsExactly("gone");
    }

    @Test
    void theQueueHoldsOnlyWorkAndStartedWorkFirst() {
        site.define("queued", "{'stock':[{'length':6000,'quantity':3}]}");
        List.of("q1", "q2", "q3", "no-stock").forEach(id -> site.order(id, "queued", 6000, 1));
        assertThat(ids("/api/plans?q=queued", "orderId")).containsExactly("q1", "q2", "q3");

        site.send("POST", "/api/cut-reports", "{'reportId':'r','planId':'queued-P3'}");
        site.send("POST", "/api/cut-reports", "{'reportId':'r','planId':'queued-P1','status':'FINISHED'}");

        site.awaitJson(
                "/api/plans?q=queued",
                page -> page.get("items").findValuesAsText("orderId").equals(List.of("q3", "q2")));
    }

    @Test
    void aMachineSeesItsOwnPlansAndThoseForAny() {
        site.define("shared", BARS);
        site.order("any", "shared", 6000, 1);
        site.send(
                "POST",
                "/api/orders",
                "{'orderId':'own','machine':'A','lines':[{'material':'shared','length':6000,'quantity':1}]}");
        site.awaitJson("/api/plans?q=shared", page -> page.get("total").asInt() == 2);

        assertThat(ids("/api/plans?q=shared&machine=A", "orderId")).containsExactly("any", "own");
        assertThat(ids("/api/plans?q=shared&machine=B", "orderId")).containsExactly("any");
    }

    @Test
    void theListOfMaterialsFollowsTheirChanges() {
        site.define("followed", BARS);
        assertThat(ids("/api/materials?q=followed", "leftoverCount")).containsExactly("0");

        site.order("follow", "followed", 4000, 2);

        site.awaitJson(
                "/api/materials?q=followed",
                page -> page.at("/items/0/recentCounts").toString().equals("[2]"));
        assertThat(ids("/api/materials?q=followed", "leftoverLength")).containsExactly("4000");
    }

    @Test
    void aPreviewIsThePlanThatTheOrderGetsAndBooksNothing() {
        site.define("previewed", BARS);
        String order = "{'orderId':'pre','lines':[{'material':'previewed','length':1700,'quantity':4},"
                + "{'material':'misspelt','length':1,'quantity':1}]}";

        JsonNode preview = site.call("POST", "/api/previews", order).json();

        assertThat(preview.get("unknownMaterials")).map(JsonNode::asText).containsExactly("misspelt");
        assertThat(site.get("/api/materials/previewed").json().get("leftovers")).isEmpty();
        assertThat(preview.at("/plans/0/patterns").findValuesAsText("remainder"))
                .isNotEmpty()
                .isEqualTo(site.order("pre", "previewed", 1700, 4)
                        .at("/plans/0/patterns")
                        .findValuesAsText("remainder"));
    }

    @Test
    void anAmendmentsPreviewGetsBackWhatIsWithdrawnAndCountsWhatHasStarted() {
        site.define("amended", "{'threshold':500,'stock':[{'length':6000,'quantity':2}]}");
        site.order("amend", "amended", 4000, 2);
        String revision = "{'orderId':'amend','revision':1,'lines':[{'material':'amended','length':4000,'quantity':2},"
                + "{'material':'amended','length':1500,'quantity':1}]}";

        JsonNode before = site.call("POST", "/api/previews", revision).json().at("/plans/0");
        site.send("POST", "/api/cut-reports", "{'reportId':'r','planId':'amended-P1'}");
        site.awaitOrder("amend", "STARTED");
        JsonNode after = site.call("POST", "/api/previews", revision).json().at("/plans/0");

        assertThat(before.get("unmet")).isEmpty();
        assertThat(before.findValuesAsText("stockLength")).containsOnly("6000");
        assertThat(after.get("unmet")).isEmpty();
        assertThat(after.findValuesAsText("stockLength")).containsExactly("2000");
    }

    @Test
    void aListIsReadAsTheCallerSaysOrRefusedWithTheRemedy() {
        String list = "Length;Qty;Job%n1,250;2;A%n2,400;1;B%n";
        assertThat(site.call("POST", "/api/cut-lists?material=m&name=hall.csv", list)
                        .body())
                .contains("hall.csv line 2", "--decimal");

        JsonNode read = site.call("POST", "/api/cut-lists?material=m&decimal=comma&unit=m&column.order=Job", list)
                .json();

        assertThat(read.get("events").findValuesAsText("orderId")).containsExactly("A", "B");
        assertThat(read.get("events").findValuesAsText("length")).containsExactly("1.25", "2.4");
    }

    @Test
    void everyFormatIsServedForAnOrderAndForAPlanUnderASafeName() throws IOException {
        site.define("Rör\"/1", BARS);
        site.order("Rör\"; x=1", "Rör\"/1", 1234, 1);

        for (String path :
                List.of("/api/orders/" + Site.encoded("Rör\"; x=1"), "/api/plans/" + Site.encoded("Rör\"/1-P1"))) {
            for (Report report : Report.values()) {
                URLConnection document = URI.create(site.web().url() + path + "?format=" + report)
                        .toURL()
                        .openConnection();
                String content = new String(document.getInputStream().readAllBytes(), UTF_8);
                assertThat(content).containsPattern(report.isText() ? "1234" : "^(%PDF|PK)");
                assertThat(document.getContentType())
                        .startsWith(report.mediaType().replaceFirst(";.*", ""));
                assertThat(document.getHeaderField("Content-Disposition"))
                        .matches("\\w+; filename=\"R_r-[\\w.-]+\"; filename\\*=UTF-8''R%C3%B6r-[\\w-]+\\."
                                + report.extension());
            }
        }
    }

    @Test
    void nothingIsPrintedThatMustNotBeCut() {
        site.define("struck", BARS);
        site.send(
                "POST",
                "/api/stock-movements",
                "{'movementId':'m','material':'struck','type':'FOUND',"
                        + "'items':[{'length':2000,'leftoverId':'LOST'},{'length':2000,'leftoverId':'THERE'}]}");
        site.awaitJson(
                "/api/materials/struck", material -> material.get("leftovers").size() == 2);
        site.order("strike", "struck", 2000, 2);

        site.send("POST", "/api/cut-reports", "{'reportId':'r','planId':'struck-P1','notFound':['LOST']}");
        site.awaitJson("/api/orders/strike", order -> order.get("plans").size() == 2);
        assertThat(site.get("/api/plans/struck-P1?format=text").body())
                .contains("THERE")
                .doesNotContain("LOST");

        site.send("POST", "/api/orders", "{'orderId':'strike','revision':1,'cancelled':true}");
        site.awaitJson(
                "/api/plans/struck-P2", plan -> plan.get("status").asText().equals("WITHDRAWN"));
        Http refused = site.get("/api/plans/struck-P2?format=pdf");
        assertThat(refused.status()).isEqualTo(409);
        assertThat(refused.body()).contains("must not be cut");
    }

    @Test
    @Timeout(120)
    void anUpdateNamesTheMaterialThatChangedOnceItCanBeRead() throws IOException {
        try (Updates updates = Updates.of(site)) {
            assertThat(updates.next().has("problems")).isTrue();

            site.send("PUT", "/api/materials/news", BARS);

            JsonNode update = updates.next();
            while (!update.get("materials").toString().contains("news")) {
                update = updates.next();
            }
            assertThat(update.get("changed").asBoolean()).isTrue();
            assertThat(site.get("/api/materials/news").status()).isEqualTo(200);
        }
    }

    private static List<String> ids(String path, String field) {
        return site.get(path).json().get("items").findValuesAsText(field);
    }
}
