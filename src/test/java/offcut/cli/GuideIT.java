package offcut.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offcut.testing.OffcutProcess;
import offcut.testing.Program;
import offcut.testing.TestService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of the first week's guide in a shell, and holds them to the output that it shows. There … stands for any text. */
class GuideIT {
    private static final String CONSOLE = "http://127.0.0.1:8080";
    private static final Pattern STEP = Pattern.compile("^\\$ (.*)\\n((?:(?!\\$ |```).*\\n)*)", Pattern.MULTILINE);
    private static final Pattern CLUSTER = Pattern.compile("Kafka is at (\\S+), and the schema registry at (\\S+)\\. ");

    private final Map<String, String> environment = new HashMap<>();
    private Program service;
    private String console = CONSOLE;

    @AfterEach
    void stop() {
        if (service != null) {
            service.close();
        }
    }

    @Test
    void everyCommandPrintsWhatTheGuideShows(@TempDir Path data) throws IOException {
        Program.assumeWorks("curl", "curl", "--version");
        List<MatchResult> steps = STEP.matcher(Files.readString(Path.of("docs/first-week.md")))
                .results()
                .toList();
        assertThat(steps).hasSizeGreaterThan(10);
        for (MatchResult step : steps) {
            String command = step.group(1);
            if (command.equals("bin/offcut run")) {
                start(data);
                assertShown(service.toString().replace(console, CONSOLE), step);
            } else if (command.startsWith("curl ")) {
                // A read can be a moment behind the write before it.
                await().atMost(TestService.PATIENCE).untilAsserted(() -> assertShown(output(command), step));
            } else {
                assertShown(output(command), step);
            }
        }
    }

    private void start(Path data) {
        service = OffcutProcess.start("run", "--data", data, "--port", 0, "--kafka-port", 0, "--registry-port", 0);
        console = OffcutProcess.awaitReady(service);
        MatchResult cluster = CLUSTER.matcher(service.awaitOutput("Ctrl-C").toString())
                .results()
                .findFirst()
                .orElseThrow();
        environment.put("OFFCUT_BOOTSTRAP_SERVERS", cluster.group(1));
        environment.put("OFFCUT_SCHEMA_REGISTRY_URL", cluster.group(2));
    }

    private String output(String command) {
        ProcessBuilder shell = Program.java(Main.class, environment);
        shell.command()
                .addAll(
                        0,
                        List.of(
                                "sh",
                                "-c",
                                command.replace("bin/offcut", "\"$@\"").replace(CONSOLE, console),
                                "sh"));
        Program done = Program.start(shell).finish();
        assertThat(done.exitCode()).as("%s%n%s", command, done).isZero();
        return done.out();
    }

    private static void assertShown(String output, MatchResult step) {
        String shown = Stream.of(step.group(2).strip().split("\\n?…\\n?", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining(".*"));
        assertThat(output.strip()).as(step.group(1)).matches(Pattern.compile(shown, Pattern.DOTALL));
    }
}
