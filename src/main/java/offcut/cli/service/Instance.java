package offcut.cli.service;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import offcut.cutting.BadInputException;
import offcut.embedded.EmbeddedBroker;
import offcut.embedded.EmbeddedRegistry;
import offcut.ops.AlertWebhook;
import offcut.ops.Logging;
import offcut.ops.Metrics;
import offcut.ops.SawFolderSync;
import offcut.reports.saw.SawFolder;
import offcut.settings.Setting;
import offcut.settings.Settings;
import offcut.streams.Service;
import offcut.streams.runtime.UnavailableException;
import offcut.web.WebServer;

/** The parts of one running process, started in order and stopped in reverse, also on Ctrl-C. */
final class Instance implements AutoCloseable {
    private final PrintWriter out;
    private final PrintWriter err;
    private final Deque<Runnable> closers = new ArrayDeque<>();
    private boolean closed;

    Instance(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
        Runtime.getRuntime().addShutdownHook(new Thread(this::close, "offcut-shutdown"));
    }

    /** Where the embedded broker keeps its log in a data folder. */
    static Path brokerFolder(Path data) {
        return data.resolve("kafka");
    }

    /** New state gets one partition there: it has nobody to share with, and so plans orders in the order sent. */
    static Settings on(EmbeddedBroker broker, Settings settings) {
        return settings.with(Setting.BOOTSTRAP_SERVERS, broker.bootstrapServers())
                .withDefault(Setting.PARTITIONS, 1)
                .withDefault(Setting.STANDBY_REPLICAS, 0);
    }

    /** For settings that name no brokers. */
    static void requireNoRegistry(Settings settings) {
        if (settings.isGiven(Setting.REGISTRY_URL)) {
            throw new BadInputException("schema.registry.url is set without bootstrap.servers; set both, or neither");
        }
    }

    /** Starts the broker and the registry, and returns the settings that point to them. */
    Settings embed(Settings settings, Path data, PortFlags ports) {
        requireNoRegistry(settings);
        WebServer.check(settings);
        err.println("Starting Kafka and the schema registry, with their data in " + data + " ...");
        EmbeddedBroker broker = EmbeddedBroker.start(brokerFolder(data), ports.kafka());
        onClose(broker::close);
        EmbeddedRegistry registry = EmbeddedRegistry.start(broker.bootstrapServers(), ports.registry());
        onClose(registry::close);
        return on(broker, settings).with(Setting.REGISTRY_URL, registry.url());
    }

    /** Starts the service, and once it is ready hands it to the caller's work. A signal to stop ends either quietly. */
    void serve(Settings settings, boolean embedded, Work work) throws InterruptedException {
        if (!settings.isGiven(Setting.REGISTRY_URL)) {
            throw new BadInputException("schema.registry.url is not set; give your registry's address");
        }
        WebServer.check(settings);
        Optional<SawFolder> sawFolder = SawFolderSync.folder(settings);
        Logging.apply(settings);
        Metrics metrics = new Metrics();
        Service service = new Service(settings, metrics);
        onClose(service::close);
        metrics.watch(service);
        WebServer web = WebServer.start(service, metrics::scrape);
        onClose(web::close);
        try {
            service.start();
            if (settings.isGiven(Setting.WEBHOOK_URL)
                    && !settings.text(Setting.ROLE).equals("top")) {
                AlertWebhook webhook = AlertWebhook.start(service);
                onClose(webhook::close);
                metrics.watch(webhook);
            }
            service.awaitReady();
            sawFolder.ifPresent(folder -> onClose(SawFolderSync.start(service, folder)::close));
            out.println("Offcut is ready: " + web.url());
            if (embedded) {
                out.println("Kafka is at " + settings.text(Setting.BOOTSTRAP_SERVERS) + ", and the schema registry at "
                        + settings.text(Setting.REGISTRY_URL) + ". Press Ctrl-C to stop.");
            }
            work.run(service);
        } catch (UnavailableException fault) {
            if (!service.isStopping()) {
                throw fault;
            }
            service.awaitStop();
        }
    }

    /** What a command does with a ready service. The process ends when it returns. */
    interface Work {
        void run(Service service) throws InterruptedException;
    }

    synchronized void onClose(Runnable closer) {
        closers.push(closer);
        if (closed) {
            close();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        while (!closers.isEmpty()) {
            try {
                closers.pop().run();
            } catch (RuntimeException fault) {
                err.println("offcut: while stopping: " + fault);
            }
        }
    }
}
