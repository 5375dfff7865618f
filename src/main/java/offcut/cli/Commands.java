package offcut.cli;

import java.util.List;
import offcut.cli.history.CalibrateCommand;
import offcut.cli.history.SimulateCommand;
import offcut.cli.plan.PlanCommand;
import offcut.cli.service.CheckCommand;
import offcut.cli.service.DemoCommand;
import offcut.cli.service.ExportCommand;
import offcut.cli.service.ImportCommand;
import offcut.cli.service.RunCommand;
import offcut.cli.service.SendCommand;
import offcut.cli.service.TailCommand;
import picocli.CommandLine;

/** The subcommands. Only the one that is called is loaded, so that {@code plan} starts without any Kafka class. */
final class Commands {
    private static final List<String> NAMES = List.of(
            "demo", "run", "check", "plan", "simulate", "calibrate", "send", "tail", "export", "import", "completion");

    private Commands() {}

    /** Adds the subcommand with this name, or all of them if there is none such. */
    static void addTo(CommandLine line, String called) {
        for (String name : NAMES.contains(called) ? List.of(called) : NAMES) {
            line.addSubcommand(name, type(name));
        }
    }

    private static Class<?> type(String name) {
        return switch (name) {
            case "demo" -> DemoCommand.class;
            case "run" -> RunCommand.class;
            case "check" -> CheckCommand.class;
            case "plan" -> PlanCommand.class;
            case "simulate" -> SimulateCommand.class;
            case "calibrate" -> CalibrateCommand.class;
            case "send" -> SendCommand.class;
            case "tail" -> TailCommand.class;
            case "export" -> ExportCommand.class;
            case "import" -> ImportCommand.class;
            case "completion" -> CompletionCommand.class;
            default -> throw new IllegalArgumentException(name);
        };
    }
}
