package offcut.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import offcut.cli.terminal.ExitCode;
import offcut.cutting.BadInputException;
import offcut.ops.Logging;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code offcut} command. */
@Command(
        name = "offcut",
        description = "Plans how to cut bars to order, and manages the rack of leftovers.",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        scope = ScopeType.INHERIT)
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Logging.configure();
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        System.exit(execute(out, err, arguments));
    }

    /** Runs one command, and returns its exit code. */
    static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine line = new CommandLine(new Main());
        Commands.addTo(line, arguments.length == 0 ? "" : arguments[0]);
        int code = line.setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((fault, command, parsed) -> {
                    err.println("offcut: " + (fault.getMessage() == null ? fault : fault.getMessage()));
                    return fault instanceof BadInputException ? ExitCode.BAD_INPUT : ExitCode.FAILURE;
                })
                .execute(arguments);
        out.flush();
        err.flush();
        return code;
    }
}
