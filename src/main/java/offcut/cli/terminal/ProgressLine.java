package offcut.cli.terminal;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import offcut.calibration.Progress;

/** Prints a line of progress when a stage begins, and every few seconds within one. */
public final class ProgressLine implements Progress {
    private static final Duration PAUSE = Duration.ofSeconds(3);

    private final PrintWriter err;
    private long shownAt;
    private String shownStage = "";

    public ProgressLine(PrintWriter err) {
        this.err = err;
    }

    @Override
    public void report(String stage, double share) {
        long now = System.nanoTime();
        if (!stage.equals(shownStage) || now - shownAt >= PAUSE.toNanos()) {
            err.printf(Locale.ROOT, "%3d%% %s%n", Math.round(100 * share), stage);
            shownAt = now;
            shownStage = stage;
        }
    }
}
