package offcut.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import offcut.cli.terminal.ExitCode;
import offcut.cutting.BadInputException;
import offcut.ops.Logging;
import offcut.text.Nearest;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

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
                .setParameterExceptionHandler(Main::refuse)
                .setExecutionExceptionHandler((fault, command, parsed) -> {
                    err.println("offcut: " + (fault.getMessage() == null ? fault : fault.getMessage()));
                    return fault instanceof BadInputException ? ExitCode.BAD_INPUT : ExitCode.FAILURE;
                })
                .execute(arguments);
        out.flush();
        err.flush();
        return code;
    }

    /** A command's help is longer than a screen, and would push the error out of sight. */
    private static int refuse(ParameterException fault, String[] arguments) {
        CommandLine command = fault.getCommandLine();
        PrintWriter err = command.getErr();
        err.println(fault.getMessage());
        if (command.getParent() == null) {
            command.usage(err);
        } else {
            if (fault instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
                String typed = unmatched.getUnmatched().get(0).replaceFirst("=.*", "");
                Nearest.to(typed, command.getCommandSpec().optionsMap().keySet())
                        .ifPresent(flag -> err.println("Did you mean " + flag + "?"));
            }
            err.println("For every flag, see: " + command.getCommandSpec().qualifiedName() + " --help");
        }
        return ExitCode.BAD_INPUT;
    }
}
