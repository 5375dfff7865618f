package offcut.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import offcut.embedded.EmbeddedBroker;
import offcut.embedded.EmbeddedBroker.Ports;
import offcut.embedded.EmbeddedRegistry;
import offcut.embedded.Loopback;
import offcut.testing.Http;
import offcut.testing.LocalServer;
import offcut.testing.Program;
import offcut.testing.SelfSigned;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code run --config} on a broker that demands TLS and SASL, and a registry that demands a password. */
class SecuredClusterIT {
    /** Every secret starts with this, so that one search finds any. */
    private static final String SECRET = "s3cret";

    private static final String PLAIN_LOGIN = "org.apache.kafka.common.security.plain.PlainLoginModule required ";
    private static final String BASIC =
            Base64.getEncoder().encodeToString(("offcut:" + SECRET + "-registry").getBytes(UTF_8));

    @TempDir
    private static Path folder;

    private static EmbeddedBroker broker;
    private static EmbeddedRegistry registry;
    private static LocalServer gate;
    private static Program service;
    private static String settings;

    @BeforeAll
    static void start() throws IOException {
        Path keys = SelfSigned.in(folder, "EC").store();
        int secure = Loopback.freePort();
        broker = secureBroker(keys, secure);
        registry = EmbeddedRegistry.start(broker.bootstrapServers(), 0);
        gate = new LocalServer(request -> request.authorization().equals("Basic " + BASIC)
                ? Http.call(request.method(), registry.url() + request.path(), request.body())
                : new Http(401, ""));
        settings = String.join(
                "\n",
                "bootstrap.servers=127.0.0.1:" + secure,
                "security.protocol=SASL_SSL",
                "ssl.truststore.location=" + keys.toString().replace('\\', '/'),
                "ssl.truststore.password=" + SECRET + "-store",
                "sasl.mechanism=PLAIN",
                "sasl.jaas.config=" + PLAIN_LOGIN + "username=\"offcut\" password=\"" + SECRET + "-kafka\";",
                "schema.registry.url=" + gate.url(),
                "basic.auth.user.info=offcut:" + SECRET + "-registry",
                "webhook.url=" + gate.url() + "/hooks/" + SECRET,
                "http.token=" + SECRET + "-token-for-the-routes",
                "http.port=0",
                "partitions=1",
                "log.level=debug");
        String data = folder.resolve("data").toString();
        service = Program.start(Program.java(
                Main.class,
                Map.of(),
                "run",
                "--data",
                data,
                "--config",
                file(settings).toString()));
        service.awaitOutput("Offcut is ready");
    }

    @AfterAll
    static void stop() throws Exception {
        for (AutoCloseable part : new AutoCloseable[] {service, gate, registry, broker}) {
            if (part != null) {
                part.close();
            }
        }
    }

    @Test
    void anOrderIsPlannedAndNoSecretIsLogged() throws IOException {
        Path config = file(settings);

        assertThat(Outcome.of(config, "send", "orders", "examples/order.json").code())
                .isZero();
        service.awaitOutput("An alert waits for the webhook");
        assertThat(Outcome.of(config, "send", "materials", "examples/materials.jsonl")
                        .code())
                .isZero();

        assertThat(Outcome.of(config, "tail", "plans", "--count", "1").out()).contains("\"orderId\":\"A-1001\"");
        assertThat(service.toString()).doesNotContain(SECRET, BASIC);
    }

    @Test
    void eachWrongCredentialIsRefusedWithoutBeingRepeated() throws IOException {
        assertRefused(settings.replace("-kafka", "-wrong"), "Authentication failed");
        assertRefused(settings.replace("-registry", "-wrong"), "check basic.auth.user.info");
        assertRefused(settings.replaceAll("ssl.truststore.*", ""), "SSL handshake failed");
        assertRefused(settings.replace("password=\"", "password \""), "sasl.jaas.config");
    }

    private static void assertRefused(String wrong, String reason) throws IOException {
        Outcome outcome = Outcome.of(file(wrong), "send", "materials", "examples/materials.jsonl");

        assertThat(outcome.code()).isNotZero();
        assertThat(outcome.err()).contains(reason).doesNotContain(SECRET);
    }

    /** The plain listener is the registry's and the broker's own. The service is never told of it. */
    private static EmbeddedBroker secureBroker(Path keys, int secure) {
        Ports ports = new Ports(Loopback.freePort(), Loopback.freePort());
        String listeners = "PLAINTEXT://127.0.0.1:%d,CONTROLLER://127.0.0.1:%d,SASL_SSL://127.0.0.1:%d";
        return EmbeddedBroker.startNode(
                folder.resolve("broker"),
                0,
                List.of(ports),
                Map.of(
                        "listeners",
                        listeners.formatted(ports.clients(), ports.controller(), secure),
                        "listener.security.protocol.map",
                        "PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT,SASL_SSL:SASL_SSL",
                        "ssl.keystore.location",
                        keys.toString(),
                        "ssl.keystore.password",
                        SECRET + "-store",
                        "sasl.enabled.mechanisms",
                        "PLAIN",
                        "listener.name.sasl_ssl.plain.sasl.jaas.config",
                        PLAIN_LOGIN + "user_offcut=\"" + SECRET + "-kafka\";"));
    }

    private static Path file(String settings) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "", ".properties"), settings);
    }
}
