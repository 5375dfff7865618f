package offcut.web.tls;

import java.nio.file.Path;
import java.security.KeyStore;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import offcut.cutting.BadInputException;
import offcut.settings.Setting;
import offcut.settings.Settings;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Serves TLS from the settings' files, and takes up a renewed certificate without a restart. */
public final class Https implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Https.class);
    private static final int LOOK_SECONDS = 2;

    private final Path certificate;
    private final Path key;
    private final SslContextFactory.Server context = new SslContextFactory.Server();
    private final ScheduledExecutorService watcher =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "certificate"));
    private List<Long> changedAt;

    private Https(Path certificate, Path key) {
        this.certificate = certificate;
        this.key = key;
        changedAt = changedAt();
        context.setKeyStorePassword(PemKeys.PASSWORD);
        context.setKeyStore(PemKeys.read(certificate, key));
    }

    /** Empty if the settings ask for plain HTTP. Throws {@link BadInputException} if the files will not do. */
    public static Optional<Https> of(Settings settings) {
        if (settings.isGiven(Setting.HTTPS_KEY) && !settings.isGiven(Setting.HTTPS_CERTIFICATE)) {
            throw new BadInputException("https.key is set without https.certificate; set both, or neither");
        }
        return settings.optional(Setting.HTTPS_CERTIFICATE)
                .map(file -> new Https(
                        Path.of(file),
                        Path.of(settings.optional(Setting.HTTPS_KEY).orElse(file))));
    }

    /** From now on it watches the files. */
    @SuppressWarnings("FutureReturnValueIgnored") // The task handles its own failures.
    public ServerConnector connector(Server server, HttpConfiguration http, String host, int port) {
        // Whether the certificate fits the name is the client's to judge: a probe calls by address.
        http.addCustomizer(new SecureRequestCustomizer(false));
        ServerConnector connector = new ServerConnector(server, context, new HttpConnectionFactory(http));
        connector.setHost(host.isEmpty() ? null : host);
        connector.setPort(port);
        watcher.scheduleWithFixedDelay(this::reloadIfChanged, LOOK_SECONDS, LOOK_SECONDS, TimeUnit.SECONDS);
        return connector;
    }

    @Override
    public void close() {
        watcher.shutdownNow();
    }

    private void reloadIfChanged() {
        List<Long> now = changedAt();
        if (now.equals(changedAt)) {
            return;
        }
        changedAt = now;
        try {
            KeyStore keys = PemKeys.read(certificate, key);
            context.reload(factory -> factory.setKeyStore(keys));
            LOG.info("The new certificate in {} is in use", certificate);
        } catch (Exception fault) {
            LOG.warn("The old certificate stays in use: {}", fault.getMessage());
        }
    }

    private List<Long> changedAt() {
        return List.of(certificate.toFile().lastModified(), key.toFile().lastModified());
    }
}
