package offcut.web.http;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** The files that are packed with these classes. */
public final class Resources {
    private Resources() {}

    public static Optional<byte[]> find(String name) {
        try (InputStream in = Resources.class.getResourceAsStream("/offcut/web/" + name)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    public static byte[] require(String name) {
        return find(name).orElseThrow(() -> new IllegalStateException(name + " is missing from this build"));
    }
}
