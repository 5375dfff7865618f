package offcut.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import offcut.files.cutlist.SavedReading;
import offcut.messaging.Topic;
import offcut.testing.Events;
import offcut.testing.Http;
import offcut.web.http.Route;
import org.apache.avro.Schema;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds openapi.yaml and docs/routes.md to the routes, the events and real answers. */
class OpenApiIT {
    private static final OpenApi API = OpenApi.read();

    private static Site site;

    /** A shop in which no list of an answer is empty. */
    @BeforeAll
    static void start(@TempDir Path state) {
        site = Site.start(state);
        site.define("m", "{'threshold':500,'stock':[{'length':6000,'quantity':1,'price':9.5}]}");
        Events.publish(
                site.service(),
                Topic.CALIBRATIONS,
                "{'calibrationId':'c','material':'m','threshold':500,'optimalLeftovers':3,'band':{'low':1,'high':5},"
                        + "'worth':[{'length':900,'worth':1}],'trials':[{'threshold':5,'criterion':1,'leftovers':2}]}");
        site.awaitJson("/api/materials/m", material -> material.hasNonNull("calibration"));
        site.send("POST", "/api/orders", "{'orderId':'o','lines':[{'material':'m','length':4000.5,'quantity':2}]}");
        site.awaitOrder("o", "HELD");
        site.send("POST", "/api/cut-reports", "{'reportId':'r','planId':'m-P1','spoiled':[{'length':4000.5}]}");
        site.send("POST", "/api/cut-reports", "{'reportId':'r','planId':'m-P9'}");
        site.awaitJson("/api/rejections", list -> !list.isEmpty());
        site.awaitJson("/api/plans/m-P1", plan -> !plan.get("spoiled").isEmpty());
        site.awaitJson("/api/readings/m", list -> list.size() > 1);
        site.send(
                "POST",
                "/api/stock-movements",
                "{'movementId':'lot','material':'m','type':'FOUND','items':[{'length':900,'lot':'H1','location':'A'}]}");
        site.awaitJson("/api/lots/H1", lot -> !lot.get("stock").isEmpty());
        site.order("of-lot", "m", 900, 1);
        site.define("pooled", "{'pooling':{},'stock':[{'length':6000}]}");
        for (String day : List.of("2100-01-01", "2100-01-02")) {
            site.send(
                    "POST",
                    "/api/orders",
                    "{'orderId':'" + day + "','dueDate':'" + day
                            + "','lines':[{'material':'pooled','length':900,'quantity':1}]}");
            site.awaitOrder(day, "OPEN");
        }
        site.send("POST", "/api/commands", "{'material':'pooled','action':'RELEASE','subject':'r'}");
        site.awaitOrder("2100-01-01", "PLANNED");
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @Test
    void everyRouteIsDescribedAndNoOther() throws IOException {
        List<String> routes = site.web().routes().stream()
                .filter(route -> !route.path().equals("/") && !route.path().startsWith("/console/"))
                .map(route -> route.method() + " " + route.path())
                .toList();

        assertThat(API.operations()).containsExactlyInAnyOrderElementsOf(routes);
        assertThat(Files.readString(Path.of("docs/routes.md")))
                .contains(routes.stream().map(route -> "`" + route + "`").toList());
        assertThat(site.get("/api/openapi.yaml").body()).startsWith("openapi: 3.1");
    }

    @Test
    void everyParameterThatARouteReadsIsDescribedAndNoOther() throws IOException {
        Set<String> read = new TreeSet<>();
        Pattern reading = Pattern.compile("\\b(?:parameter|number|choice|flag)\\(\"([a-zA-Z]+)\"");
        try (Stream<Path> sources =
                Files.walk(Path.of("src/main/java/offcut/web")).filter(Files::isRegularFile)) {
            for (Path source : sources.toList()) {
                reading.matcher(Files.readString(source)).results().forEach(found -> read.add(found.group(1)));
            }
        }
        read.addAll(SavedReading.KEYS);

        assertThat(API.document().findParents("in").stream()
                        .map(parameter -> parameter.get("name").asText()))
                .hasSameElementsAs(read);
    }

    @Test
    void everyReferenceLeadsSomewhere() {
        assertThat(API.document().findParents("$ref"))
                .allMatch(reference -> API.resolve(reference).isObject());
    }

    @Test
    void eventsAreDescribedAsTheirSchemasSay() {
        Stream.of(
                        Topic.ORDERS,
                        Topic.MATERIALS,
                        Topic.STOCK_MOVEMENTS,
                        Topic.CUT_REPORTS,
                        Topic.RECALIBRATIONS,
                        Topic.COMMANDS,
                        Topic.PLANS,
                        Topic.CALIBRATIONS,
                        Topic.ALERTS,
                        Topic.REJECTIONS)
                .forEach(topic -> assertDescribes(schema(topic.schema().getName()), topic.schema()));
        assertThat(schema("MaterialDefinition").get("properties").size())
                .isEqualTo(Topic.MATERIALS.schema().getFields().size() - 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            GET  | /api/materials      |                          |
            GET  | /api/materials/{id} | m                        |
            GET  | /api/materials/{id} | none                     |
            GET  | /api/readings/{id}  | m                        |
            GET  | /api/rack-history/{id} | m                    |
            GET  | /api/me             |                          |
            GET  | /api/orders         |                          |
            GET  | /api/orders         | ?limit=0                 |
            GET  | /api/orders/{id}    | o                        |
            GET  | /api/plans          |                          |
            GET  | /api/plans/{id}     | m-P1                     |
            GET  | /api/orders/{id}    | 2100-01-01               |
            GET  | /api/book           |                          |
            GET  | /api/book/{id}      | pooled                   |
            POST | /api/release-previews |                        | {'material':'pooled'}
            GET  | /api/purchases      |                          |
            GET  | /api/lots/{id}      | H1                       |
            GET  | /api/alerts         |                          |
            GET  | /api/rejections     |                          |
            GET  | /api/lengths        | ?text=3m                 |
            GET  | /health/live        |                          |
            GET  | /health/ready       |                          |
            POST | /api/previews       |                          | {'orderId':'p','lines':[{'material':'m','length':9,'quantity':1}]}
            POST | /api/cut-lists      | ?material=m              | length;quantity%n900;2
            POST | /api/cut-lists      | ?material=m&as=leftovers | length;quantity%n900;2
            POST | /api/orders         |                          | {'orderId':'gone','cancelled':true}
            """)
    void answersAreAsDescribed(String method, String path, String rest, String body) {
        Http answer =
                site.call(method, path.replace(Route.ID, "") + (rest == null ? "" : rest), body == null ? "" : body);

        assertThat(answer.status() == 400).as(answer.body()).isEqualTo("?limit=0".equals(rest));
        JsonNode responses = API.document()
                .get("paths")
                .get(path)
                .get(method.toLowerCase(Locale.ROOT))
                .get("responses");
        JsonNode response = API.resolve(responses.get(answer.status() == 400 ? "default" : "" + answer.status()));
        assertThat(answer.json()).isNotEmpty();
        assertThat(API.faults(answer.json(), response.at("/content/application~1json/schema"), path))
                .isEmpty();
    }

    @Test
    void anUpdateIsAsDescribed() throws Exception {
        try (Updates updates = Updates.of(site)) {
            assertThat(API.faults(updates.next(), schema("Update"), "update")).isEmpty();
        }
    }

    private static JsonNode schema(String name) {
        return API.document().requiredAt("/components/schemas/" + name);
    }

    private static void assertDescribes(JsonNode declared, Schema avro) {
        JsonNode described = API.resolve(declared.has("oneOf") ? declared.at("/oneOf/0") : declared);
        assertThat(declared.has("oneOf") || described.get("type").isArray()).isEqualTo(avro.isNullable());
        Schema type = avro.isUnion() ? avro.getTypes().get(1) : avro;
        assertThat(described.get("type").toString()).as(type.getName()).contains(jsonType(type));
        switch (type.getType()) {
            case RECORD -> assertFields(described, type);
            case ARRAY -> assertDescribes(described.get("items"), type.getElementType());
            case ENUM -> assertThat(described.get("enum")).map(JsonNode::asText).isEqualTo(type.getEnumSymbols());
            default -> {}
        }
    }

    private static void assertFields(JsonNode described, Schema record) {
        assertThat(described.get("properties").fieldNames())
                .toIterable()
                .containsExactlyElementsOf(
                        record.getFields().stream().map(Schema.Field::name).toList());
        for (Schema.Field field : record.getFields()) {
            JsonNode property = described.get("properties").get(field.name());
            assertDescribes(property, field.schema());
            assertThat(described
                            .get("required")
                            .valueStream()
                            .anyMatch(name -> name.asText().equals(field.name())))
                    .as("%s is required", field.name())
                    .isEqualTo(!field.hasDefaultValue());
            assertThat(property.has("x-omit-default"))
                    .as(field.name())
                    .isEqualTo(field.getObjectProp("omitDefault") != null);
            if (property.has("default")) {
                assertThat(String.valueOf(field.defaultVal()).replaceFirst("\\.0$", ""))
                        .isEqualTo(property.get("default").asText());
            }
        }
    }

    private static String jsonType(Schema avro) {
        return switch (avro.getType()) {
            case RECORD -> "object";
            case INT, LONG -> "integer";
            case DOUBLE -> "number";
            case ENUM, BYTES -> "string";
            default -> avro.getType().getName();
        };
    }
}
