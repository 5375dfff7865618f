package offcut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import offcut.cli.terminal.ExitCode;
import offcut.testing.Program;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher's decisions in a clone. Maven and Java are scripts that say how they were called; .ci/run uses the real ones. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private static final List<String> TOOLS =
            List.of("cat", "cksum", "dirname", "find", "ln", "mkdir", "mv", "readlink", "rm", "sed", "sleep", "touch");

    @TempDir
    private Path home;

    private Path clone;
    private Path source;

    @BeforeEach
    void makeAClone() throws IOException {
        home = home.toRealPath();
        clone = home.resolve("my projects/offcut");
        source = write(clone.resolve("src/main/Saw.java"), "");
        write(clone.resolve("pom.xml"), "");
        write(clone.resolve("schemas/order.avsc"), "");
        Files.createDirectories(clone.resolve("bin"));
        Files.copy(Path.of("bin/offcut"), clone.resolve("bin/offcut"), StandardCopyOption.COPY_ATTRIBUTES);

        write(home.resolve("jdk/release"), "JAVA_VERSION=\"17.0.2\"\n");
        script("jdk/bin/java", "printf '[%s]' \"$@\"; exit 3");
        script("jdk/bin/javac", "");
        script("path/mvn", """
                echo build >> "$HOME/builds"
                mkdir -p target/launcher/build/lib && touch target/launcher/build/lib/offcut.jar""");
        Files.createSymbolicLink(home.resolve("path/java"), Path.of("../jdk/bin/java"));
        for (String tool : TOOLS) {
            script("path/" + tool, "PATH='" + System.getenv("PATH") + "' exec " + tool + " \"$@\"");
        }
    }

    @Test
    void argumentsAndTheExitCodePassThroughALinkAndAPathWithSpaces() throws IOException {
        Path link = Files.createSymbolicLink(home.resolve("offcut"), Path.of("my projects/offcut/bin/offcut"));

        Program program = start(link, "plan", "two words", "*").finish();

        assertThat(program.out()).contains("[" + clone + "/target/launcher/lib/offcut.jar:");
        assertThat(program.out()).endsWith("[offcut.cli.Main][plan][two words][*]");
        assertThat(program.exitCode()).isEqualTo(3);
    }

    @Test
    void itBuildsOnceForEachChangeAndLeavesNothingStale() throws IOException {
        run();
        assertThat(run().err()).isEmpty();
        assertThat(builds()).isEqualTo(1);

        Path stale = write(clone.resolve("target/launcher/lib/old.jar"), "");
        Files.setLastModifiedTime(source, FileTime.from(Instant.now().plus(Duration.ofDays(1))));
        run();
        run();
        assertThat(builds()).isEqualTo(2);
        assertThat(stale).doesNotExist();

        Files.delete(source);
        run();
        assertThat(builds()).isEqualTo(3);
    }

    @Test
    void firstRunsAtOnceShareOneBuild() throws IOException {
        Path launcher = clone.resolve("bin/offcut");
        List<Program> programs = List.of(start(launcher), start(launcher), start(launcher));

        assertThat(programs).allMatch(program -> program.finish().exitCode() == 3);
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void theLockOfAKilledBuildIsTakenOver() throws IOException {
        String gone = Program.run("sh", "-c", "echo $$").out().strip();
        Files.createSymbolicLink(
                Files.createDirectories(clone.resolve("target/launcher")).resolve("lock"), Path.of(gone));

        assertThat(run().exitCode()).isEqualTo(3);
    }

    @Test
    void aFailedBuildShowsItsLogAndRunsNothing() throws IOException {
        script("path/mvn", "echo 'Saw.java: error'; exit 1");

        assertFails("Saw.java: error");
        assertFails("the build failed");
    }

    @Test
    void whatIsMissingIsSaidPlainly() throws IOException {
        Files.delete(home.resolve("jdk/bin/javac"));
        assertFails("needs a JDK");

        Files.delete(home.resolve("path/mvn"));
        assertFails("Maven is not installed");

        write(home.resolve("jdk/release"), "JAVA_VERSION=\"1.8.0_402\"\n");
        assertFails("is Java 1.8.0_402; Offcut needs Java 17 or newer");

        Files.delete(home.resolve("jdk/release"));
        script("jdk/bin/java", "echo 'openjdk version \"11.0.2\" 2019-01-15' >&2");
        assertFails("is Java 11.0.2");

        Files.delete(home.resolve("path/java"));
        assertFails("Java is not installed");
    }

    private void assertFails(String message) {
        Program program = run();
        assertThat(program.err()).contains(message);
        assertThat(program.out()).isEmpty();
        assertThat(program.exitCode()).isEqualTo(ExitCode.FAILURE);
    }

    private Program run() {
        return start(clone.resolve("bin/offcut")).finish();
    }

    private Program start(Path launcher, String... arguments) {
        ProcessBuilder builder = new ProcessBuilder(launcher.toString()).directory(home.toFile());
        builder.command().addAll(List.of(arguments));
        builder.environment().clear();
        builder.environment().put("HOME", home.toString());
        builder.environment().put("PATH", home.resolve("path").toString());
        return Program.start(builder);
    }

    private int builds() throws IOException {
        return Files.readAllLines(home.resolve("builds")).size();
    }

    private void script(String name, String body) throws IOException {
        assertThat(write(home.resolve(name), "#!/bin/sh\n" + body + "\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
    }

    private static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
