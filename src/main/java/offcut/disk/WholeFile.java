package offcut.disk;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Writes a file so that whoever watches its folder sees all of it or none. */
public final class WholeFile {
    /** Writes the bytes, and may close the stream. */
    public interface Filler {
        void fill(OutputStream out) throws IOException;
    }

    private WholeFile() {}

    /** The bytes go to a hidden file with another extension, reach the disk, and only then get their name. */
    public static void write(Path file, Filler filler) throws IOException {
        Path draft = file.resolveSibling(".offcut-" + UUID.randomUUID() + ".part");
        try {
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
                filler.fill(out);
            }
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
