package offcut.cli.service;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import offcut.cutting.BadInputException;
import offcut.ops.SawFolderSync;
import offcut.settings.Setting;
import offcut.settings.Settings;
import offcut.streams.cluster.Finding;
import offcut.web.WebServer;

/** What {@code run} would refuse or warn of before it calls any server. It writes nothing. */
final class SettingsCheck {
    private SettingsCheck() {}

    static List<Finding> of(Settings settings) {
        boolean embedded = !settings.isGiven(Setting.BOOTSTRAP_SERVERS);
        // A set, since two parts read the saw's template.
        Set<Finding> findings = new LinkedHashSet<>();
        if (embedded) {
            attempt(findings, () -> Instance.requireNoRegistry(settings));
        }
        attempt(findings, () -> WebServer.check(settings).map(Finding::warning).ifPresent(findings::add));
        attempt(findings, () -> SawFolderSync.folder(settings));
        if (settings.isGiven(Setting.STATE_DIR) && !mayWrite(Path.of(settings.text(Setting.STATE_DIR)))) {
            findings.add(Finding.warning("this user cannot write to state.dir, " + settings.text(Setting.STATE_DIR)
                    + "; make sure that the service's user can"));
        }
        if (findings.isEmpty()) {
            findings.add(Finding.ok("all are known and well formed"));
        }
        if (embedded) {
            findings.add(Finding.ok("they name no brokers, so those of `offcut run` are tried; it must be running"));
        }
        return List.copyOf(findings);
    }

    private static void attempt(Set<Finding> findings, Runnable check) {
        try {
            check.run();
        } catch (BadInputException fault) {
            findings.add(Finding.fault(String.valueOf(fault.getMessage())));
        }
    }

    private static boolean mayWrite(Path folder) {
        Path existing = folder.toAbsolutePath();
        while (existing != null && !Files.exists(existing)) {
            existing = existing.getParent();
        }
        return existing != null && Files.isDirectory(existing) && Files.isWritable(existing);
    }
}
