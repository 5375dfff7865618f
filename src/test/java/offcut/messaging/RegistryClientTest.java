package offcut.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import offcut.cutting.BadInputException;
import offcut.embedded.Loopback;
import offcut.events.OrderEvent;
import offcut.messaging.avro.SchemaText;
import offcut.messaging.registry.RegistryClient;
import offcut.messaging.registry.RegistryUnavailableException;
import offcut.testing.Http;
import offcut.testing.LocalServer;
import org.apache.avro.Schema;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegistryClientTest {
    private final StubRegistry registry = new StubRegistry();
    private final RegistryClient client =
            registry.client("schema.registry.url", registry.server.url() + "/", "basic.auth.user.info", "erp:hunter2");

    @AfterEach
    void stop() {
        registry.server.close();
    }

    @Test
    void theRegistryNeverSeesJavasHintAndIsAskedOnce() {
        registry.answer("/subjects/s/versions", 200, "{\"id\": 7}");

        assertThat(client.idFor("s", OrderEvent.getClassSchema())).isEqualTo(7);
        assertThat(client.idFor("s", OrderEvent.getClassSchema())).isEqualTo(7);
        assertThat(client.schema(7)).isPresent();

        assertThat(registry.server.requests()).hasSize(1);
        assertThat(registry.server.requests().get(0).body()).contains("orderId").doesNotContain("avro.java.string");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            500 | {"error_code": 50001}  | HTTP 500
            503 | <html>Down</html>      | HTTP 503
            401 | {"error_code": 401}    | basic.auth.user.info
            403 | {"error_code": 40301}  | basic.auth.user.info
            404 | <html>Not found</html> | schema.registry.url
            404 | {"error_code": 404}    | schema.registry.url
            200 | <html>Sign in</html>   | schema.registry.url
            """)
    void anOutageIsNeverTakenForAMissingSchema(int status, String body, String reason) {
        registry.answer("/schemas/ids/3", status, body);

        assertThatThrownBy(() -> client.schema(3))
                .isInstanceOf(RegistryUnavailableException.class)
                .hasMessageContaining(reason)
                .hasMessageNotContaining("hunter2");

        registry.serve(3, "\"int\"");
        assertThat(client.schema(3)).contains(Schema.create(Schema.Type.INT));
    }

    @Test
    void aSchemaThatWasMissingIsAskedForAgain() {
        assertThat(client.schema(3)).isEmpty();

        registry.serve(3, "\"int\"");

        assertThat(client.schema(3)).isPresent();
    }

    @Test
    void theNextAddressServesWhenOneIsDown() {
        String down = "http://127.0.0.1:" + Loopback.freePort();

        assertThat(registry.client("schema.registry.url", down).problem().orElseThrow())
                .contains("no connection", "schema.registry.url");
        assertThat(registry.client("schema.registry.url", down + ", " + registry.server.url())
                        .problem())
                .isEmpty();
    }

    @Test
    void withRegisteringOffAMissingSchemaSaysWhatToDo() {
        RegistryClient lookUpOnly = registry.client("auto.register.schemas", "false");

        assertThatThrownBy(() -> lookUpOnly.idFor("s", OrderEvent.getClassSchema()))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("auto.register.schemas");
        assertThat(registry.server.requests())
                .extracting(request -> request.path())
                .containsExactly("/subjects/s");
    }

    @Test
    void aSchemaMayReferToAnother() {
        registry.answer("/subjects/unit/versions/2", 200, """
                {"schema": "{\\"type\\": \\"enum\\", \\"name\\": \\"Unit\\", \\"symbols\\": [\\"mm\\"]}"}""");
        registry.answer("/schemas/ids/3", 200, """
                {"schema": "{\\"type\\": \\"array\\", \\"items\\": \\"Unit\\"}",
                 "references": [{"name": "Unit", "subject": "unit", "version": 2}]}""");

        assertThat(client.schema(3).orElseThrow().getElementType().getEnumSymbols())
                .containsExactly("mm");
    }

    @Test
    void aSchemaOfAnotherKindIsTheRecordsFault() {
        registry.answer("/schemas/ids/3", 200, "{\"schemaType\": \"PROTOBUF\", \"schema\": \"message Order {}\"}");

        assertThatThrownBy(() -> client.schema(3))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("PROTOBUF");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "localhost:8081",
                "http://erp:hunter2@local|host",
                "http://localhost:99999",
                "http://localhost hunter2"
            })
    void aBadAddressIsRefusedWithoutBeingRepeated(String url) {
        assertThatThrownBy(() -> registry.client("schema.registry.url", url))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("schema.registry.url")
                .hasMessageNotContaining("hunter2");
    }

    @ParameterizedTest
    @ValueSource(ints = {400, 403, 404, 422})
    void anIdThatIsRefusedWhileOurOwnIsServedIsTheRecordsFault(int status) {
        registerOwnSchema();
        registry.answer("/schemas/ids/3", status, "{}");

        assertThatThrownBy(() -> client.schema(3))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("schema 3", "HTTP " + status);
    }

    @Test
    void aRegistryThatRefusesOurOwnSchemaTooIsWaitedFor() {
        registerOwnSchema();
        registry.answer("/schemas/ids/3", 403, "{}");
        registry.answer("/schemas/ids/7", 403, "{}");

        assertThatThrownBy(() -> client.schema(3)).isInstanceOf(RegistryUnavailableException.class);
        assertThat(client.problem().orElseThrow()).contains("HTTP 403");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            404 | {"error_code": 40403}
            200 | {"schema": "[]"}
            200 | {"schema": "message Order {}", "schemaType": "PROTOBUF"}
            """)
    void aRegistryThatComesBackWithoutItsDataIsWaitedFor(int status, String body) {
        registerOwnSchema();
        registry.answer("/schemas/ids/7", status, body);

        assertThat(client.problem().orElseThrow()).contains("no longer has Offcut's schema 7", "restore its data");
        assertThatThrownBy(() -> client.schema(3)).isInstanceOf(RegistryUnavailableException.class);

        registerOwnSchema();
        assertThat(client.problem()).isEmpty();
        assertThat(client.schema(3)).isEmpty();
    }

    @Test
    void aRegistryThatHidesWhichIdsExistIsReady() {
        registry.answer("/schemas/ids/0", 403, "{}");
        assertThat(client.problem()).isEmpty();

        registerOwnSchema();
        assertThat(client.problem()).isEmpty();
    }

    @Test
    void noCallIsMadeBeforeTheTimeThatRetryAfterNames() {
        registry.server.answerWith("Retry-After", "30");
        registry.answer("/schemas/ids/3", 429, "{}");

        for (int i = 0; i < 3; i++) {
            assertThatThrownBy(() -> client.schema(3))
                    .isInstanceOf(RegistryUnavailableException.class)
                    .hasMessageContaining("HTTP 429");
        }
        assertThat(client.problem()).isEmpty();
        assertThat(registry.server.requests()).hasSize(1);
    }

    @Test
    void aShortRetryAfterIsSatOut() {
        AtomicInteger calls = new AtomicInteger();
        try (LocalServer busy = new LocalServer(
                request -> calls.incrementAndGet() == 1 ? new Http(429, "") : new Http(200, "{\"id\": 4}"))) {
            busy.answerWith("Retry-After", "1");

            assertThat(registry.client("schema.registry.url", busy.url()).idFor("s", OrderEvent.getClassSchema()))
                    .isEqualTo(4);
        }
    }

    private void registerOwnSchema() {
        registry.answer("/subjects/s/versions", 200, "{\"id\": 7}");
        registry.serve(7, SchemaText.portable(OrderEvent.getClassSchema()));
        client.idFor("s", OrderEvent.getClassSchema());
    }
}
