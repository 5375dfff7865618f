package offcut.cli;

import java.util.concurrent.Callable;
import offcut.cli.terminal.ExitCode;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        description = "Prints the script that completes commands and flags in bash and zsh.",
        footerHeading = "%nExample, for ~/.bashrc or ~/.zshrc:%n",
        footer = "  source <(offcut completion)")
final class CompletionCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Override
    public Integer call() {
        // The command line that is running has loaded no subcommand but this one.
        CommandLine whole = new CommandLine(spec.root().userObject());
        Commands.addTo(whole, "");
        spec.commandLine().getOut().print(AutoComplete.bash("offcut", whole));
        return ExitCode.DONE;
    }
}
