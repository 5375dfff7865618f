package offcut.testing;

import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.awaitility.core.ConditionTimeoutException;

/** Another process, with what it has printed so far. Closing it kills it. */
public final class Program implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Process process;
    private final Path out;
    private final Path err;

    private Program(ProcessBuilder builder) throws IOException {
        Path folder = Files.createDirectories(Path.of("target", "programs"));
        out = Files.createTempFile(folder, "", ".out");
        err = Files.createTempFile(folder, "", ".err");
        process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    }

    public static Program start(ProcessBuilder builder) {
        try {
            return new Program(builder);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** Runs a command to its end. */
    public static Program run(String... command) {
        return start(new ProcessBuilder(command)).finish();
    }

    /** The command that runs a main class on the tests' own class path, with more variables in its environment. */
    public static ProcessBuilder java(Class<?> main, Map<String, String> environment, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED",
                "-Dsun.misc.unsafe.memory.access=allow",
                "-XX:TieredStopAtLevel=1",
                "-XX:ReservedCodeCacheSize=240m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().putAll(environment);
        return builder;
    }

    /** Skips the test, and says so, unless this command succeeds. With {@code -DrequireTools} it fails instead. */
    public static void assumeWorks(String tool, String... command) {
        if (!works(command)) {
            if (Boolean.getBoolean("requireTools")) {
                throw new AssertionError(tool + " is missing");
            }
            String reason = "Skipped a test that needs " + tool + "; .ci/run installs it.";
            System.out.println(reason);
            abort(reason);
        }
    }

    public Program finish() {
        try (this) {
            waitUntil(() -> !process.isAlive());
            return this;
        }
    }

    public Program awaitOutput(String text) {
        waitUntil(() -> !process.isAlive() || toString().contains(text));
        if (!toString().contains(text)) {
            throw new AssertionError("the program ended without printing " + text + ": " + this);
        }
        return this;
    }

    /** Asks it to stop, as Ctrl-C would, and waits until it has. */
    public Program stop() {
        process.destroy();
        return finish();
    }

    public int exitCode() {
        return process.exitValue();
    }

    public String out() {
        return read(out);
    }

    public String err() {
        return read(err);
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }

    @Override
    public String toString() {
        return out() + err();
    }

    private void waitUntil(Callable<Boolean> condition) {
        try {
            await().atMost(PATIENCE).pollInterval(Duration.ofMillis(20)).until(condition);
        } catch (ConditionTimeoutException fault) {
            throw new AssertionError("the program took too long: " + this, fault);
        }
    }

    private static boolean works(String... command) {
        try {
            return run(command).exitCode() == 0;
        } catch (UncheckedIOException notInstalled) {
            return false;
        }
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
