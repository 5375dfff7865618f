package offcut.streams.runtime;

import org.jspecify.annotations.Nullable;

/** The service cannot answer now. The same call is safe to repeat, and may work later. */
public final class UnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnavailableException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
