package offcut.ops;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import offcut.disk.WholeFile;
import offcut.shop.order.PlanId;
import offcut.shop.order.PlanState;

/** Which plans a saw's folder has been given. The records lie in a hidden folder inside it, so they outlast the state. */
final class SentFiles {
    /** A plan's file, and a hash of the cuts that it had. */
    record SentFile(PlanId plan, Path file, String cuts) {
        boolean holds(PlanState state) {
            return cuts.equals(hash(state));
        }
    }

    private static final String EXTENSION = ".sent";

    private final Path folder;
    private final Path records;

    SentFiles(Path folder) {
        this.folder = folder;
        this.records = folder.resolve(".offcut");
    }

    List<PlanId> plans() throws IOException {
        List<PlanId> plans = new ArrayList<>();
        try (Stream<Path> all = Files.list(records())) {
            for (Path path :
                    all.filter(file -> file.toString().endsWith(EXTENSION)).toList()) {
                read(path).ifPresent(file -> plans.add(file.plan()));
            }
        }
        return plans;
    }

    Optional<SentFile> find(PlanId id) throws IOException {
        return read(path(id));
    }

    void remember(PlanState state, Path file) throws IOException {
        String text = String.join(
                "\n",
                file.getFileName().toString(),
                hash(state),
                state.plan().id().toString());
        WholeFile.write(path(state.plan().id()), out -> out.write(text.getBytes(UTF_8)));
    }

    void forget(PlanId id) throws IOException {
        Files.deleteIfExists(path(id));
    }

    private Optional<SentFile> read(Path path) throws IOException {
        try {
            String[] lines = new String(Files.readAllBytes(path), UTF_8).split("\n", 3);
            return lines.length < 3
                    ? Optional.empty()
                    : PlanId.parse(lines[2]).map(id -> new SentFile(id, folder.resolve(lines[0]), lines[1]));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
    }

    private Path path(PlanId id) throws IOException {
        return records().resolve(hash(id.toString()) + EXTENSION);
    }

    /** Fails if the saw's folder is away, which must not look as if nothing had been sent. */
    private Path records() throws IOException {
        return Files.isDirectory(records) ? records : Files.createDirectory(records);
    }

    private static String hash(PlanState state) {
        StringBuilder text = new StringBuilder();
        state.cuts().forEach(cut -> {
            text.append('\n')
                    .append(cut.pattern().count())
                    .append(' ')
                    .append(cut.pattern().stock().length())
                    .append(cut.fetch())
                    .append(cut.keep());
            cut.pattern()
                    .pieces()
                    .forEach(piece -> text.append(' ')
                            .append(piece.quantity())
                            .append('x')
                            .append(piece.length())
                            .append(piece.angles())
                            .append(piece.label()));
        });
        return hash(text.toString());
    }

    private static String hash(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString();
    }
}
