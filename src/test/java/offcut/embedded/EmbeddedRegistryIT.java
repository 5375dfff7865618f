package offcut.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import offcut.messaging.registry.Registries;
import offcut.messaging.registry.RegistryClient;
import offcut.settings.Settings;
import offcut.testing.Http;
import org.apache.avro.Schema;
import org.apache.avro.SchemaBuilder;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedRegistryIT {
    private static final Schema BAR = bar().endRecord();
    private static final Schema WITH_OPTIONAL = bar().optionalString("grade").endRecord();
    private static final Schema WITH_REQUIRED = bar().requiredInt("count").endRecord();

    private static EmbeddedBroker broker;
    private static EmbeddedRegistry registry;

    @BeforeAll
    static void start(@TempDir Path data) {
        broker = EmbeddedBroker.start(data, 0);
        registry = EmbeddedRegistry.start(broker.bootstrapServers(), 0);
    }

    @AfterAll
    static void stop() {
        registry.close();
        broker.close();
    }

    @Test
    void aSchemaHasOneIdUnderEverySubject() {
        int id = client().idFor("one", BAR);

        assertThat(client().idFor("one", BAR)).isEqualTo(id);
        assertThat(client().idFor("länge 1/2", BAR)).isEqualTo(id);
        assertThat(client().schema(id)).contains(BAR);
        assertThat(get("/subjects/one/versions").body()).isEqualTo("[1]");
        assertThat(get("/subjects").body()).contains("\"länge 1/2\"");
    }

    @Test
    void aSchemaWithDebeziumsNamesIsTakenAndFoundByItsGuid() {
        String schema =
                "{'type': 'record', 'name': 'Value', 'namespace': 'erp-1.sales', 'fields': []}".replace("'", "\\\"");
        String guid = Http.call("POST", registry.url() + "/subjects/rows/versions", "{\"schema\": \"" + schema + "\"}")
                .json()
                .path("guid")
                .asText();

        assertThat(client().schema(UUID.fromString(guid)).orElseThrow().getFullName())
                .isEqualTo("erp-1.sales.Value");
        assertThat(client().schema(new UUID(1, 2))).isEmpty();
    }

    @Test
    void schemasAndLevelsOutliveTheRegistry() {
        int id = client().idFor("kept", WITH_OPTIONAL);
        Http.call("PUT", registry.url() + "/config/kept", "{\"compatibility\": \"FULL\"}");

        registry.close();
        registry = EmbeddedRegistry.start(broker.bootstrapServers(), 0);

        assertThat(Registries.client(Settings.of(
                                Map.of("schema.registry.url", registry.url(), "auto.register.schemas", "false")))
                        .idFor("kept", WITH_OPTIONAL))
                .isEqualTo(id);
        assertThat(get("/config/kept").json().path("compatibilityLevel").asText())
                .isEqualTo("FULL");
        assertThat(client().idFor("new", bar().optionalInt("new").endRecord())).isGreaterThan(id);
    }

    @Test
    void aNewVersionMustReadOldDataUnlessTheLevelSaysOtherwise() {
        client().idFor("evolving", BAR);
        client().idFor("evolving", WITH_OPTIONAL);

        assertThat(post("/compatibility/subjects/evolving/versions/latest", WITH_REQUIRED)
                        .body())
                .contains("\"is_compatible\":false", "count");
        assertThat(post("/subjects/evolving/versions", WITH_REQUIRED).status()).isEqualTo(409);
        assertThatThrownBy(() -> client().idFor("evolving", WITH_REQUIRED))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContainingAll("evolving", "count");

        Http.call("PUT", registry.url() + "/config/evolving", "{\"compatibility\": \"FORWARD\"}");
        client().idFor("evolving", WITH_REQUIRED);
        assertThat(get("/subjects/evolving/versions/latest")
                        .json()
                        .path("version")
                        .asInt())
                .isEqualTo(3);
    }

    @Test
    void errorsCarryConfluentsCodes() {
        client().idFor("known", BAR);

        assertError(get("/subjects/unknown/versions"), 404, 40401);
        assertError(get("/subjects/known/versions/2"), 404, 40402);
        assertError(get("/schemas/ids/999"), 404, 40403);
        assertError(post("/subjects/known", WITH_REQUIRED), 404, 40403);
        assertError(get("/subjects/known/versions/first"), 422, 42202);
        assertError(get("/associations/resources/-/known"), 404, 404);
        assertError(Http.call("PUT", registry.url() + "/config", "{\"compatibility\": \"SOME\"}"), 422, 42203);
        for (String body : new String[] {"{\"schema\": \"{\"}", "{\"schema\": \"\\\"Nothing\\\"\"}", "{}", "["}) {
            assertError(Http.call("POST", registry.url() + "/subjects/known/versions", body), 422, 42201);
        }
    }

    @Test
    void aPageFromAnotherSiteCannotWrite() {
        Http answer = Http.call(
                "POST", registry.url() + "/subjects/page/versions", request(BAR), "Origin", "http://shop.example");

        assertError(answer, 403, 40301);
        assertError(get("/subjects/page/versions"), 404, 40401);
    }

    @Test
    void aBorrowedHostNameCannotRead() throws IOException {
        try (Socket socket =
                new Socket(Loopback.HOST, URI.create(registry.url()).getPort())) {
            socket.getOutputStream().write("GET /subjects HTTP/1.0\r\nHost: localhost.example\r\n\r\n".getBytes(UTF_8));

            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 403");
        }
    }

    @Test
    void aTakenPortIsNamedWithTheFlagThatChangesIt() {
        int port = URI.create(registry.url()).getPort();

        assertThatThrownBy(() -> EmbeddedRegistry.start(broker.bootstrapServers(), port))
                .hasMessageContainingAll("port " + port + " is taken", "--registry-port");
    }

    private static void assertError(Http answer, int status, int code) {
        assertThat(answer.status()).as(answer.body()).isEqualTo(status);
        assertThat(answer.json().path("error_code").asInt()).isEqualTo(code);
    }

    private static RegistryClient client() {
        return Registries.client(Settings.of(Map.of("schema.registry.url", registry.url())));
    }

    private static Http get(String path) {
        return Http.get(registry.url() + path);
    }

    private static Http post(String path, Schema schema) {
        return Http.call("POST", registry.url() + path, request(schema));
    }

    private static String request(Schema schema) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("schema", schema.toString())
                .toString();
    }

    private static SchemaBuilder.FieldAssembler<Schema> bar() {
        return SchemaBuilder.record("Bar").fields().requiredDouble("length");
    }
}
