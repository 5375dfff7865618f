package offcut.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import offcut.cutting.BadInputException;
import offcut.embedded.Loopback;
import offcut.messaging.registry.Registries;
import offcut.messaging.registry.RegistryClient;
import offcut.remote.HttpCaller;
import offcut.settings.Settings;
import offcut.testing.Http;
import offcut.testing.LocalServer;
import offcut.testing.LocalServer.Request;
import offcut.testing.SelfSigned;
import org.apache.kafka.clients.admin.Admin;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as they are written for Confluent's clients, against stand-ins for its registry and for a token endpoint. */
class ClientFilesTest {
    private static final String PLAIN =
            "sasl.jaas.config=org.apache.kafka.common.security.plain.PlainLoginModule required username='KEY' password='se/cret+';";
    private static final Http FOUND = new Http(200, "{\"schema\": \"\\\"int\\\"\"}");

    @TempDir
    Path folder;

    private final LocalServer registry = new LocalServer(request -> FOUND);

    @AfterEach
    void stop() {
        registry.close();
    }

    @Test
    void confluentCloudsFileForJavaWorksAsItIs() throws IOException {
        Settings settings = file(
                "bootstrap.servers=broker_1:9092",
                "security.protocol=SASL_SSL",
                PLAIN,
                "sasl.mechanism=PLAIN",
                "client.dns.lookup=use_all_dns_ips",
                "session.timeout.ms=45000",
                "acks=-1",
                "value.serializer=io.confluent.kafka.serializers.KafkaAvroSerializer",
                "default.value.serde=io.confluent.kafka.streams.serdes.avro.SpecificAvroSerde",
                "use.latest.version=true",
                "basic.auth.credentials.source=USER_INFO",
                "schema.registry.basic.auth.user.info=SR:secret");

        assertThat(call(settings).authorization()).isEqualTo(HttpCaller.basic("SR:secret"));
        assertThat(settings.producer()).containsEntry("acks", "all").doesNotContainKey("value.serializer");
    }

    @Test
    void theBrokersLoginIsInheritedInJavasFormAndInLibrdkafkas() throws IOException {
        String inherit = "basic.auth.credentials.source=SASL_INHERIT";
        Settings librdkafka =
                file(inherit, "sasl.mechanisms=SCRAM-SHA-512", "sasl.username=KEY", "sasl.password=a\"b\\\\c");

        assertThat(call(file(inherit, PLAIN)).authorization()).isEqualTo(HttpCaller.basic("KEY:se/cret+"));
        assertThat(call(librdkafka).authorization()).isEqualTo(HttpCaller.basic("KEY:a\"b\\c"));
        assertThat(librdkafka.admin().get("sasl.jaas.config")).asString().contains("ScramLoginModule");
    }

    @Test
    void aPasswordMayStandInTheUrlOrComeFromAConfigProvider() throws IOException {
        Path secrets = Files.writeString(folder.resolve("secrets"), "registry=erp:hunter2");

        assertThat(call(file(
                                "schema.registry.url=" + registry.url().replace("//", "//erp:p%40ss+@"),
                                "basic.auth.credentials.source=URL"))
                        .authorization())
                .isEqualTo(HttpCaller.basic("erp:p@ss+"));
        assertThat(call(file(
                                "config.providers=file",
                                "config.providers.file.class=org.apache.kafka.common.config.provider.FileConfigProvider",
                                "basic.auth.user.info=${file:" + slashes(secrets) + ":registry}"))
                        .authorization())
                .isEqualTo(HttpCaller.basic("erp:hunter2"));
    }

    @Test
    void aStaticTokenGoesWithItsClusterAndPool() throws IOException {
        Request request = call(file(
                "bearer.auth.credentials.source=STATIC_TOKEN",
                "bearer.auth.token=abc",
                "bearer.auth.logical.cluster=lsrc-1",
                "schema.registry.bearer.auth.identity.pool.id=pool-2"));

        assertThat(request.authorization()).isEqualTo("Bearer abc");
        assertThat(request.headers().getFirst("target-sr-cluster")).isEqualTo("lsrc-1");
        assertThat(request.headers().getFirst("Confluent-Identity-Pool-Id")).isEqualTo("pool-2");
    }

    @Test
    void anOauthTokenIsKeptUntilItExpiresOrIsRefused() throws IOException {
        AtomicInteger issued = new AtomicInteger();
        try (LocalServer issuer = new LocalServer(request -> new Http(
                        200,
                        "{\"access_token\": \"t%d\", \"expires_in\": %d}"
                                .formatted(issued.incrementAndGet(), issued.get() == 1 ? 0 : 3600)));
                LocalServer strict = new LocalServer(request ->
                        request.path().endsWith("/4") && request.authorization().endsWith("t2")
                                ? new Http(401, "")
                                : FOUND)) {
            RegistryClient client = Registries.client(file(
                    "schema.registry.url=" + strict.url(),
                    "bearer.auth.credentials.source=OAUTHBEARER",
                    "bearer.auth.issuer.endpoint.url=" + issuer.url() + "/token",
                    "bearer.auth.client.id=offcut",
                    "bearer.auth.client.secret=hunter2",
                    "bearer.auth.scope=api://registry/.default"));

            IntStream.rangeClosed(1, 4)
                    .forEach(id -> assertThat(client.schema(id)).isPresent());

            assertThat(strict.requests())
                    .extracting(Request::authorization)
                    .containsExactly("Bearer t1", "Bearer t2", "Bearer t2", "Bearer t2", "Bearer t3");
            assertThat(issuer.requests().get(0).authorization()).isEqualTo(HttpCaller.basic("offcut:hunter2"));
            assertThat(issuer.requests().get(0).body())
                    .isEqualTo("grant_type=client_credentials&scope=api%3A%2F%2Fregistry%2F.default");
        }
    }

    @Test
    void theBrokersOauthClientIsInheritedAndItsRefusalIsExplained() throws IOException {
        try (LocalServer issuer = new LocalServer(request -> new Http(401, "{\"error\": \"invalid_client\"}"))) {
            Settings settings = file(
                    "bootstrap.servers=127.0.0.1:" + Loopback.freePort(),
                    "security.protocol=SASL_PLAINTEXT",
                    "sasl.mechanism=OAUTHBEARER",
                    "sasl.oauthbearer.token.endpoint.url=" + issuer.url(),
                    "sasl.login.callback.handler.class=org.apache.kafka.common.security.oauthbearer.secured.OAuthBearerLoginCallbackHandler",
                    "sasl.jaas.config=org.apache.kafka.common.security.oauthbearer.OAuthBearerLoginModule required clientId='offcut' clientSecret='hunter2';",
                    "bearer.auth.credentials.source=SASL_OAUTHBEARER_INHERIT");

            assertThat(Registries.client(settings).problem().orElseThrow())
                    .contains("invalid_client")
                    .doesNotContain("hunter2");
            // Kafka's own client is allowed to ask the same endpoint.
            assertThatThrownBy(() -> Admin.create(settings.admin())).hasStackTraceContaining("invalid_client");
            assertThat(issuer.requests())
                    .hasSize(2)
                    .allMatch(request -> request.authorization().equals(HttpCaller.basic("offcut:hunter2")));
        }
    }

    @Test
    void theRegistryHasATrustStoreOfItsOwn() throws IOException {
        SelfSigned keys = SelfSigned.in(folder, "EC");
        try (LocalServer secure = new LocalServer(keys.context(), request -> FOUND)) {
            String url = "schema.registry.url=" + secure.url();
            String location = "schema.registry.ssl.truststore.location=";
            Settings store = file(
                    url,
                    location + slashes(keys.store()),
                    "schema.registry.ssl.truststore.password=" + SelfSigned.PASSWORD);

            assertThat(Registries.client(file(url)).problem().orElseThrow()).contains("trust store");
            assertThat(Registries.client(store).problem()).isEmpty();
            assertThat(Registries.client(file(
                                    url,
                                    location + slashes(keys.certificate()),
                                    "schema.registry.ssl.truststore.type=PEM"))
                            .problem())
                    .isEmpty();
            assertThat(store.kafka().keySet()).noneMatch(key -> key.contains("truststore"));
            assertThatThrownBy(() -> Registries.client(file(url, location + "missing.p12")))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("missing.p12");
        }
    }

    /** Through a proxy, so that the name need not resolve. */
    @Test
    void aHostNameMayHaveAnUnderscore() throws IOException {
        Request request = call(file(
                "schema.registry.url=http://schema_registry:8081",
                "proxy.host=127.0.0.1",
                "proxy.port=" + registry.port()));

        assertThat(request.headers().getFirst("Host")).isEqualTo("schema_registry:8081");
    }

    @ParameterizedTest
    @CsvSource({
        "bearer.auth.credentials.source=OAUTHBEARER, bearer.auth.issuer.endpoint.url",
        "bearer.auth.credentials.source=STATIC_TOKEN, bearer.auth.token",
        "basic.auth.credentials.source=SASL_INHERIT, sasl.jaas.config",
        "sasl.username=KEY, sasl.password",
        "acks=1, must be all",
        "schema.registry.ssl.truststore.locaton=x, did you mean schema.registry.ssl.truststore.location?",
        "topic.min.insync.replica=2, did you mean topic.min.insync.replicas?",
        "changelog.cleanup.policy=delete, remove it"
    })
    void whatIsMissingOrWrongIsNamed(String line, String reason) {
        assertThatThrownBy(() -> Registries.client(file(line)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }

    private Request call(Settings settings) {
        assertThat(Registries.client(settings).schema(1)).isPresent();
        List<Request> requests = registry.requests();
        return requests.get(requests.size() - 1);
    }

    private Settings file(String... lines) throws IOException {
        String text = "schema.registry.url=" + registry.url() + "\n" + String.join("\n", lines);
        return Settings.load(Files.writeString(folder.resolve("client.properties"), text), Map.of());
    }

    private static String slashes(Path file) {
        return file.toString().replace('\\', '/');
    }
}
