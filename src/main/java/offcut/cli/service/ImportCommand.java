package offcut.cli.service;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import offcut.cli.terminal.ExitCode;
import offcut.cutting.BadInputException;
import offcut.streams.backup.Import;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "import",
        description = "Loads an export into a service that is stopped and has no state yet.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  offcut import backup.jsonl --data restored",
            "  offcut import backup.jsonl --config offcut.properties"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ImportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A file that `offcut export` wrote, or - for standard input.")
    private Path file;

    @Mixin
    private StateFlags state;

    @Override
    public Integer call() throws IOException {
        boolean piped = file.toString().equals("-");
        if (!piped && (!Files.isReadable(file) || Files.isDirectory(file))) {
            throw new BadInputException(file + " cannot be read; give a file that `offcut export` wrote");
        }
        try (InputStream in = piped ? System.in : Files.newInputStream(file)) {
            spec.commandLine().getErr().println("Imported " + state.use(settings -> Import.read(settings, in)) + ".");
        }
        return ExitCode.DONE;
    }
}
