package offcut.cli.service;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import offcut.cli.terminal.ExitCode;
import offcut.ops.WebhookTarget;
import offcut.settings.Setting;
import offcut.settings.Settings;
import offcut.streams.check.ClusterCheck;
import offcut.streams.cluster.Finding;
import offcut.text.Plain;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = {
            "Tries the settings on your brokers, registry and webhook, and says what to mend.",
            "It creates no topic, and writes no record, offset or schema."
        },
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = "  offcut check --config offcut.properties")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ClusterFlags cluster;

    private int faults;

    @Override
    public Integer call() {
        Settings settings = cluster.settings();
        ClusterCheck check = new ClusterCheck(settings, this::print);
        check.part("settings", () -> SettingsCheck.of(cluster.given()));
        check.run();
        if (settings.isGiven(Setting.WEBHOOK_URL)) {
            check.part("webhook", () -> List.of(new WebhookTarget(settings).tryOut()));
        }
        spec.commandLine()
                .getOut()
                .println(faults == 0 ? "No fault was found." : Plain.count(faults, "fault") + " to mend.");
        return faults == 0 ? ExitCode.DONE : ExitCode.FAILURE;
    }

    private void print(String part, Finding finding) {
        faults += finding.level() == Finding.Level.FAULT ? 1 : 0;
        spec.commandLine()
                .getOut()
                .printf(
                        "%-8s %-13s %s%n",
                        finding.level().name().toLowerCase(Locale.ROOT), part, Plain.line(finding.text()));
    }
}
