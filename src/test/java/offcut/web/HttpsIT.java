package offcut.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLHandshakeException;
import offcut.cutting.BadInputException;
import offcut.settings.Settings;
import offcut.streams.Service;
import offcut.streams.runtime.Observer;
import offcut.testing.Http;
import offcut.testing.Program;
import offcut.testing.SelfSigned;
import offcut.testing.TestService;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** HTTPS from PEM files. No service here is started, since TLS needs none. */
class HttpsIT {
    @TempDir
    private static Path folder;

    private static SelfSigned ec;
    private static SelfSigned rsa;

    @BeforeAll
    static void makeKeys() {
        ec = SelfSigned.in(folder, "EC");
        rsa = SelfSigned.in(folder, "RSA");
    }

    @Test
    void itServesOnlyTlsWithASecureCookieAndTakesUpARenewedCertificate() throws Exception {
        Path certificate = Files.copy(ec.certificate(), folder.resolve("live.crt"));
        Path key = Files.copy(ec.key(), folder.resolve("live.key"));
        try (Site site = site(certificate, key)) {
            assertThat(site.web().url()).startsWith("https://");
            assertThat(signIn(site, ec).headers().firstValue("Set-Cookie").orElseThrow())
                    .endsWith("; Secure");
            assertThatThrownBy(() -> Http.get(site.web().url().replace("https", "http") + "/health/live"))
                    .isInstanceOf(UncheckedIOException.class);

            Files.copy(rsa.certificate(), certificate, StandardCopyOption.REPLACE_EXISTING);
            Files.copy(rsa.key(), key, StandardCopyOption.REPLACE_EXISTING);

            await().atMost(TestService.PATIENCE)
                    .ignoreException(SSLHandshakeException.class)
                    .until(() -> signIn(site, rsa).statusCode() == 303);
        }
    }

    @Test
    void opensslsOlderFormsOfAKeyWillDoAndSoWillOneFileForBoth() throws Exception {
        Program.assumeWorks("openssl", "openssl", "version");
        for (SelfSigned keys : List.of(ec, rsa)) {
            Path older = keys.key().resolveSibling("older.pem");
            Program.run("openssl", "pkey", "-traditional", "-in", keys.key().toString(), "-out", older.toString());
            assertThat(older).content().containsPattern("BEGIN (EC|RSA) PRIVATE KEY");
            Files.writeString(
                    older, Files.readString(older) + "Bag Attributes\n" + Files.readString(keys.certificate()));

            try (Site site = site(older, Path.of(""))) {
                assertThat(signIn(site, keys).statusCode()).isEqualTo(303);
            }
        }
    }

    @Test
    void filesThatWillNotDoAreNamedWithTheRemedy() throws IOException {
        Path locked = Files.writeString(
                folder.resolve("locked.pem"), Files.readString(ec.key()).replace("PRIVATE", "ENCRYPTED PRIVATE"));

        assertRefused(ec.certificate(), rsa.key(), "does not hold the key");
        assertRefused(ec.certificate(), SelfSigned.in(folder, "EC").key(), "does not hold the key");
        assertRefused(ec.certificate(), locked, "with a password");
        assertRefused(ec.store(), ec.key(), "BEGIN CERTIFICATE");
        assertRefused(ec.certificate(), Path.of(""), "BEGIN PRIVATE KEY");
        assertRefused(folder.resolve("missing"), ec.key(), "cannot be read");
        assertRefused(Path.of(""), ec.key(), "without https.certificate");
    }

    private static void assertRefused(Path certificate, Path key, String reason) {
        Settings settings =
                Settings.of(Map.of("https.certificate", certificate.toString(), "https.key", key.toString()));
        assertThatThrownBy(() -> WebServer.check(settings))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }

    private static Site site(Path certificate, Path key) {
        Service service = new Service(
                Settings.of(TestService.values(
                        folder.resolve("state"),
                        "http.token",
                        "t",
                        "https.certificate",
                        certificate.toString(),
                        "https.key",
                        key.toString())),
                Observer.NONE);
        return new Site(service, WebServer.start(service, () -> ""));
    }

    private static HttpResponse<Void> signIn(Site site, SelfSigned trusted) throws IOException, InterruptedException {
        return HttpClient.newBuilder()
                .sslContext(trusted.context())
                .build()
                .send(
                        HttpRequest.newBuilder(URI.create(site.web().url()))
                                .POST(BodyPublishers.ofString("token=t"))
                                .build(),
                        BodyHandlers.discarding());
    }
}
