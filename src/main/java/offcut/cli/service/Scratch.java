package offcut.cli.service;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.kafka.common.utils.Utils;

/** A temporary folder that goes when it is closed. */
record Scratch(Path folder) implements AutoCloseable {
    static Scratch create() throws IOException {
        return new Scratch(Files.createTempDirectory("offcut-"));
    }

    @Override
    public void close() {
        try {
            Utils.delete(folder.toFile());
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
