package offcut.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import offcut.testing.Http;
import offcut.web.http.Call;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The routes that an ERP relies on. */
class ContractRoutesIT {
    private static final String ORDER = "{'orderId':'%s','lines':[{'material':'%s','length':%d,'quantity':%d}]}";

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
    void anOrderIsPlannedAndItsLeftoverReachesTheRack() {
        site.define(
                "tube",
                "{'name':'frames','kerf':3,'threshold':500,'expected':{'bars':1},"
                        + "'stock':[{'length':6000,'quantity':4,'leftover':false}]}");
        assertThat(site.get("/api/orders/first").status()).isEqualTo(404);

        site.send("POST", "/api/orders", ORDER, "first", "tube", 1250, 2);

        JsonNode plan = site.awaitOrder("first", "PLANNED").at("/plans/0");
        assertThat(plan.at("/patterns/0/remainder").asText()).isEqualTo("3494");
        JsonNode material = site.get("/api/materials/tube").json();
        assertThat(material.at("/leftovers/0/id")).isEqualTo(plan.at("/patterns/0/keep/0"));
        assertThat(material.at("/leftovers/0/length").asText()).isEqualTo("3494");
        assertThat(material.get("kerf").asInt()).isEqualTo(3);
        assertThat(material.get("calibration").isNull()).isTrue();
        assertThat(material.at("/stock/0/quantity").asInt()).isEqualTo(3);
        assertThat(material.at("/definition/stock/0/quantity").asInt()).isEqualTo(4);
    }

    @Test
    void unmetPiecesShowOnlyWhileTheyAreHeld() {
        site.define("scarce", "{'stock':[{'length':6000,'quantity':0}]}");
        site.send("POST", "/api/orders", ORDER, "short", "scarce", 6000, 2);
        assertThat(site.awaitOrder("short", "HELD")
                        .at("/plans/0/unmet/0/quantity")
                        .asInt())
                .isEqualTo(2);
        assertThat(alert("scarce").get("type").asText()).isEqualTo("SHORTAGE");

        String receipt = "{'movementId':'%s','material':'scarce','type':'RECEIPT','items':[{'length':6000}]}";
        site.send("POST", "/api/stock-movements", receipt, "one");
        site.send("POST", "/api/stock-movements", receipt, "two");

        JsonNode order = site.awaitOrder("short", "PLANNED");
        assertThat(order.get("held")).isEmpty();
        assertThat(order.get("plans")).isNotEmpty().allSatisfy(plan -> {
            assertThat(plan.get("patterns")).isNotEmpty();
            assertThat(plan.get("unmet")).isEmpty();
        });
        assertThat(alert("scarce").get("resolved").asBoolean()).isTrue();
    }

    @Test
    void anOrderForAnUndefinedMaterialWaitsVisibly() {
        site.send("POST", "/api/orders", ORDER, "early", "later", 100, 1);

        assertThat(site.awaitOrder("early", "WAITING").at("/held/0/material").asText())
                .isEqualTo("later");
        assertThat(alert("later").get("type").asText()).isEqualTo("UNKNOWN_MATERIAL");
        assertThat(site.get("/api/materials/later").status()).isEqualTo(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"L 50/5 S235", "Труба Ø48+2", "100%2B", "a\\b;c?d#e", "../up", "end/", "🪚"})
    void anIdMayHoldAnyLetters(String id) {
        site.define(id, "{'stock':[{'length':6000}]}");

        JsonNode material = site.get("/api/materials/" + Site.encoded(id)).json();
        assertThat(material.get("material").asText()).isEqualTo(id);
    }

    @Test
    void aSlashNeedNotBeEncodedAndDotsGoInAParameter() {
        site.send("PUT", "/api/materials/2025/7", "{}");
        site.send("PUT", "/api/materials/-?id=..", "{}");

        assertThat(site.awaitJson("/api/materials/2025%2F7", found -> true)
                        .get("material")
                        .asText())
                .isEqualTo("2025/7");
        assertThat(site.awaitJson("/api/materials/-?id=..", found -> true)
                        .get("material")
                        .asText())
                .isEqualTo("..");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            PUT  | /api/materials/m     | {'kref':3}                                  | did you mean "kerf"
            PUT  | /api/materials/m     | {'stock':[{'length':900,'leftover':true}]}  | stock lists a leftover
            PUT  | /api/materials/m     | {'pieces':[{'length':9}]}                   | pieces are not part
            PUT  | /api/materials/m     | {'material':'other'}                        | which the path names
            PUT  | /api/materials/a%09b | {}                                          | control character
            POST | /api/orders          | [1]                                         | not a JSON object
            POST | /api/orders          | {'orderId':                                 | not valid JSON
            POST | /api/orders          | {'orderId':'x','lines':[{'material':'m','length':-1,'quantity':1}]} | lines[0].length
            """)
    void badInputIsRefusedWithItsCause(String method, String path, String body, String cause) {
        Http answer = site.call(method, path, body);

        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.json().get("error").asText()).contains(cause);
    }

    @Test
    void aBodyOverTheLimitIsRefused() {
        assertThat(site.call("POST", "/api/orders", " ".repeat(Call.MOST_BODY_BYTES + 1))
                        .status())
                .isEqualTo(413);
    }

    @Test
    void aWrongPathOrMethodGetsJsonToo() {
        assertThat(site.get("/api/nothing").status()).isEqualTo(404);
        Http answer = site.call("DELETE", "/api/orders/first", "");
        assertThat(answer.status()).isEqualTo(405);
        assertThat(answer.json().get("error").asText()).contains("no route DELETE");
    }

    @Test
    void healthAndMetricsAnswer() {
        assertThat(site.get("/health/live").status()).isEqualTo(200);
        assertThat(site.awaitJson("/health/ready", ready -> true).get("problems"))
                .isEmpty();
        assertThat(site.get("/metrics").body()).isEqualTo("offcut_up 1\n");
    }

    /** A shortage is worked out on an idle tick, so its alert can come a moment after the order's status. */
    private static JsonNode alert(String material) {
        return site.awaitJson("/api/alerts?material=" + material, alerts -> !alerts.isEmpty())
                .get(0);
    }
}
