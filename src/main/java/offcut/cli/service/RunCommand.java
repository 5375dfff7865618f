package offcut.cli.service;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import offcut.cli.terminal.ExitCode;
import offcut.cutting.BadInputException;
import offcut.settings.Setting;
import offcut.settings.Settings;
import offcut.streams.Service;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "run",
        description = {
            "Runs the service and its console.",
            "It starts a Kafka broker and a schema registry of its own, unless the settings name yours."
        },
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  offcut run",
            "  offcut run --data /var/lib/offcut --port 8090",
            "  offcut run --config offcut.properties"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class RunCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where the embedded broker and the state are kept. Default: offcut-data.")
    private @Nullable Path data;

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "A properties file of settings; see docs/settings.md.")
    private @Nullable Path config;

    @Mixin
    private PortFlags ports;

    @Override
    public Integer call() throws InterruptedException {
        Settings settings = ports.applyTo(Settings.load(config, System.getenv()));
        boolean embedded = !settings.isGiven(Setting.BOOTSTRAP_SERVERS);
        if (!embedded && ports.forEmbeddedGiven()) {
            throw new BadInputException(
                    "the settings name bootstrap.servers; leave out --kafka-port and --registry-port");
        }
        Path folder = data == null ? Path.of("offcut-data") : data;
        settings = settings.withDefault(Setting.STATE_DIR, folder.resolve("state"));
        try (Instance instance =
                new Instance(spec.commandLine().getOut(), spec.commandLine().getErr())) {
            instance.serve(embedded ? instance.embed(settings, folder, ports) : settings, embedded, Service::awaitStop);
        }
        return ExitCode.DONE;
    }
}
