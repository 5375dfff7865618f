package offcut.cli.service;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import offcut.cli.terminal.ExitCode;
import offcut.cutting.BadInputException;
import offcut.demo.Demo;
import offcut.settings.Setting;
import offcut.settings.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "demo",
        description = {
            "Runs the service with sample materials and a live stream of orders.",
            "Midway the orders change, and you see the drift alert and the new calibration."
        },
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {"  offcut demo", "  offcut demo --port 8090 --once"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class DemoCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Keep the demo's data here. Without it, nothing is kept.")
    private @Nullable Path data;

    @Option(names = "--once", description = "Stop at the end of the story. Without it, orders keep coming.")
    private boolean once;

    @Mixin
    private PortFlags ports;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Settings settings = ports.applyTo(Settings.load(null, System.getenv()));
        if (settings.isGiven(Setting.BOOTSTRAP_SERVERS)) {
            throw new BadInputException(
                    "the demo would send its orders to your own cluster; unset OFFCUT_BOOTSTRAP_SERVERS");
        }
        settings = settings.withDefault(Setting.LOG_LEVEL, "warn");
        PrintWriter out = spec.commandLine().getOut();
        try (Instance instance = new Instance(out, spec.commandLine().getErr())) {
            Path folder = data;
            if (folder == null) {
                Scratch scratch = Scratch.create();
                instance.onClose(scratch::close);
                folder = scratch.folder();
            }
            Settings embedded =
                    instance.embed(settings.with(Setting.STATE_DIR, folder.resolve("state")), folder, ports);
            instance.serve(embedded, true, service -> Demo.play(service, out, once));
        }
        return ExitCode.DONE;
    }
}
