package offcut.web.tls;

import java.nio.file.Path;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.time.Instant;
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
    private KeyStore keys;
    private boolean warned;

    private Https(Path certificate, Path key) {
        this.certificate = certificate;
        this.key = key;
        changedAt = changedAt();
        context.setKeyStorePassword(PemKeys.PASSWORD);
        keys = PemKeys.read(certificate, key);
        context.setKeyStore(keys);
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
        watcher.scheduleWithFixedDelay(this::watch, LOOK_SECONDS, LOOK_SECONDS, TimeUnit.SECONDS);
        return connector;
    }

    /** Why browsers refuse the certificate now, if its dates are the cause. It is served all the same. */
    public Optional<String> outOfDate() {
        X509Certificate own = PemKeys.certificateIn(keys);
        Instant from = own.getNotBefore().toInstant();
        Instant until = own.getNotAfter().toInstant();
        Instant now = Instant.now();
        return now.isBefore(from) || now.isAfter(until)
                ? Optional.of("the certificate in " + certificate + " is valid only from " + from + " to " + until
                        + "; renew it, or check this computer's clock")
                : Optional.empty();
    }

    @Override
    public void close() {
        watcher.shutdownNow();
    }

    private void watch() {
        reloadIfChanged();
        Optional<String> warning = outOfDate();
        if (warning.isPresent() && !warned) {
            LOG.warn("{}", warning.get());
        }
        warned = warning.isPresent();
    }

    private void reloadIfChanged() {
        List<Long> now = changedAt();
        if (now.equals(changedAt)) {
            return;
        }
        changedAt = now;
        try {
            KeyStore renewed = PemKeys.read(certificate, key);
            context.reload(factory -> factory.setKeyStore(renewed));
            keys = renewed;
            LOG.info("The new certificate in {} is in use", certificate);
        } catch (Exception fault) {
            LOG.warn("The old certificate stays in use: {}", fault.getMessage());
        }
    }

    private List<Long> changedAt() {
        return List.of(certificate.toFile().lastModified(), key.toFile().lastModified());
    }
}
