package offcut.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Base64;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** A key and its certificate for 127.0.0.1, in a PKCS12 store and as two PEM files. */
public record SelfSigned(Path store, Path certificate, Path key, SSLContext context) {
    public static final String PASSWORD = "s3cret-store";

    /** @param algorithm EC or RSA */
    public static SelfSigned in(Path folder, String algorithm) {
        return in(folder, algorithm, 0);
    }

    /** One that was made so many days ago, and is valid for 90. */
    public static SelfSigned in(Path folder, String algorithm, int age) {
        try {
            Path store = Files.createTempDirectory(folder, "keys").resolve("keys.p12");
            Program keytool = Program.run(
                    Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                    "-genkeypair",
                    "-keyalg",
                    algorithm,
                    "-startdate",
                    "-" + age + "d",
                    "-dname",
                    "CN=test",
                    "-ext",
                    "san=ip:127.0.0.1",
                    "-keystore",
                    store.toString(),
                    "-storepass",
                    PASSWORD);
            assertThat(keytool.exitCode()).as(keytool.toString()).isZero();
            KeyStore keys = KeyStore.getInstance(store.toFile(), PASSWORD.toCharArray());
            return new SelfSigned(
                    store,
                    pem(
                            store.resolveSibling("certificate.pem"),
                            "CERTIFICATE",
                            keys.getCertificate("mykey").getEncoded()),
                    pem(
                            store.resolveSibling("key.pem"),
                            "PRIVATE KEY",
                            keys.getKey("mykey", PASSWORD.toCharArray()).getEncoded()),
                    context(keys));
        } catch (IOException | GeneralSecurityException fault) {
            throw new IllegalStateException(fault);
        }
    }

    private static Path pem(Path file, String label, byte[] content) throws IOException {
        return Files.writeString(
                file,
                "-----BEGIN %s-----\n%s\n-----END %1$s-----\n"
                        .formatted(label, Base64.getMimeEncoder().encodeToString(content)));
    }

    /** It shows the certificate, and trusts no other. */
    private static SSLContext context(KeyStore keys) throws GeneralSecurityException {
        KeyManagerFactory own = KeyManagerFactory.getInstance("PKIX");
        own.init(keys, PASSWORD.toCharArray());
        TrustManagerFactory trusted = TrustManagerFactory.getInstance("PKIX");
        trusted.init(keys);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(own.getKeyManagers(), trusted.getTrustManagers(), null);
        return context;
    }
}
