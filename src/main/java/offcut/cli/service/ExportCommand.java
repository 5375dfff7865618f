package offcut.cli.service;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import offcut.cli.terminal.ExitCode;
import offcut.cutting.BadInputException;
import offcut.streams.backup.Export;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        description = "Saves all materials, racks, calibrations and orders to one file.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  offcut export backup.jsonl",
            "  offcut export backup.jsonl --data offcut-data",
            "  offcut export --config offcut.properties | gzip > backup.gz"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ExportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The file to write. Default: standard output.")
    private @Nullable Path file;

    @Mixin
    private StateFlags state;

    @Override
    public Integer call() throws IOException {
        state.requireExisting();
        Export.Result result = file == null ? toStandardOutput() : to(file.toAbsolutePath());
        spec.commandLine().getErr().println("Exported " + result.summary() + ".");
        if (result.unread() > 0) {
            spec.commandLine()
                    .getErr()
                    .println(
                            "The service had not yet read " + Plain.count(result.unread(), "event")
                                    + ". An import on the same cluster goes on with them; for another, let the service read them and export again.");
        }
        if (!result.calibrating().isEmpty()) {
            String materials = result.calibrating().stream().map(Plain::quote).collect(Collectors.joining(", "));
            spec.commandLine()
                    .getErr()
                    .println(
                            "A calibration is not finished for " + Plain.shorten(materials, 400)
                                    + ". An import on the same cluster goes on with it; on another, recalibrate after the import.");
        }
        return ExitCode.DONE;
    }

    private Export.Result toStandardOutput() throws IOException {
        Export.Result result = write(spec.commandLine().getOut());
        if (spec.commandLine().getOut().checkError() || System.out.checkError()) {
            throw new IOException("the export could not be written whole; check the disk or the pipe");
        }
        return result;
    }

    /** Through a second file, so that a failed export never replaces a good one. */
    private Export.Result to(Path target) throws IOException {
        Path folder = target.getParent();
        if (folder == null || !Files.isDirectory(folder) || (Files.exists(target) && !Files.isRegularFile(target))) {
            throw new BadInputException(target + " cannot be written; name a file in a folder that exists");
        }
        Path partial = Files.createTempFile(folder, "offcut-export", ".partial");
        try {
            Export.Result result;
            try (Writer out = Files.newBufferedWriter(partial)) {
                result = write(out);
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            return result;
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private Export.Result write(Writer out) throws IOException {
        try (Scratch scratch = Scratch.create()) {
            return state.use(settings -> Export.write(settings, scratch.folder(), out));
        }
    }
}
